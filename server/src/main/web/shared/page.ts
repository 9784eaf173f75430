/** The element that the page's template is known to hold. */
export function element<T extends HTMLElement = HTMLElement>(selector: string, within: ParentNode = document): T {
  const found = within.querySelector<T>(selector);
  if (!found) {
    throw new Error(`The page has no ${selector}`);
  }
  return found;
}

/** Asks this server, with the page's CSRF token. A refusal is thrown as an Error that holds the server's message. */
export async function request(url: string, init: RequestInit = {}): Promise<Response> {
  const headers = new Headers(init.headers);
  headers.set("X-Requested-With", "fetch");
  headers.set("X-CSRF-TOKEN", element<HTMLMetaElement>("meta[name=csrf]").content);
  const response = await fetch(url, { ...init, headers });
  if (!response.ok) {
    const problem: { message?: string } = await response.json().catch(() => ({}));
    throw new Error(problem.message ?? `The server answered with status ${response.status}.`);
  }
  return response;
}
