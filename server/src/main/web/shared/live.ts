import { element, request } from "./page";

const PERIOD_MS = 1500;

/** A part's markup without its CSRF tokens, which differ in every answer. */
function markup(part: Element): string {
  return part.outerHTML.replace(/name="_csrf" value="[^"]*"/g, "");
}

function replace(part: Element, fresh: Element): void {
  const focused = part.contains(document.activeElement) ? document.activeElement?.id : undefined;
  part.toggleAttribute("data-final", fresh.hasAttribute("data-final"));
  part.replaceChildren(...fresh.childNodes);
  if (focused) {
    document.getElementById(focused)?.focus();
  }
}

/**
 * Keeps the page's `data-live` parts as the server now renders them, until one of them is marked `data-final`.
 * While the server cannot be reached the page says so, so that nobody takes an old reading for a present one.
 */
export async function keepLive(after: () => Promise<unknown> = async () => {}): Promise<void> {
  const parts = new Map([...document.querySelectorAll("[data-live]")].map((part) => [part, markup(part)]));
  const warning = Object.assign(document.createElement("p"), { className: "notice bad", role: "alert", hidden: true });
  element("main").prepend(warning);
  let shownAt = new Date();
  let tookMs = 0;
  do {
    // A server that is slow to answer is asked less often.
    await new Promise((resolve) => setTimeout(resolve, Math.min(10 * PERIOD_MS, Math.max(PERIOD_MS, 3 * tookMs))));
    if (document.hidden) {
      continue;
    }
    const began = performance.now();
    try {
      const answer = await request(location.href, { signal: AbortSignal.timeout(20 * PERIOD_MS) });
      const page = new DOMParser().parseFromString(await answer.text(), "text/html");
      for (const [part, shown] of parts) {
        const fresh = element(`#${part.id}`, page);
        if (markup(fresh) !== shown) {
          parts.set(part, markup(fresh));
          replace(part, fresh);
        }
      }
      await after();
      shownAt = new Date();
      warning.hidden = true;
    } catch (error) {
      const cause = error instanceof Error && error.name === "Error" ? error.message : "The server does not answer.";
      warning.textContent = `${cause} This page shows how things stood at ${shownAt.toLocaleTimeString()}.`;
      warning.hidden = false;
    }
    tookMs = performance.now() - began;
  } while (!(warning.hidden && document.querySelector("[data-final]")));
}
