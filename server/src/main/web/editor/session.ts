import { element, request } from "../shared/page";

/** Something that the checker found, or a departure from a standard. */
export interface Finding {
  kind: "error" | "warning" | "departure";
  file: string;
  element: string;
  label: string;
  message: string;
}

export interface Choice {
  value: string;
  label: string;
}

/** A draft's file as the server has it, with what the file may refer to. */
export interface Opened {
  text: string;
  digest: string;
  phases: Choice[];
  tables: Choice[];
  forms: Choice[];
  /** What the standard asks of an element, by its id. */
  demands: Record<string, string>;
}

/** What the three editors have in common. */
export interface Editor {
  text(): Promise<string>;
  mark(findings: Finding[]): void;
  show(element: string): void;
}

const QUIET_MILLIS = 600;

/** One file of a draft in an editor: it is checked after each change, and saved only over the version that was opened. */
export class Session {
  readonly draft: string;
  private readonly file: string;
  private readonly address: string;
  private readonly rig = document.querySelector<HTMLSelectElement>("#rig");
  private editor?: Editor;
  private digest = "";
  private edits = 0;
  private savedEdits = 0;
  private checking?: number;
  private saving = Promise.resolve(true);

  constructor() {
    const { draft = "", file = "" } = element("#editor").dataset;
    this.draft = `/procedures/drafts/${draft}`;
    this.file = file;
    this.address = `${this.draft}/files/${file}`;
  }

  async run(start: (opened: Opened) => Promise<Editor>): Promise<void> {
    try {
      const opened: Opened = await (await request(`${this.address}/state`)).json();
      this.digest = opened.digest;
      this.editor = await start(opened);
    } catch (failure) {
      this.complain(failure);
      return;
    }
    element("#save").onclick = () => this.save();
    element("#done").onclick = () => this.saveAndGo(this.draft);
    element("#download").onclick = () => this.download();
    this.rig?.addEventListener("change", () => this.check());
    addEventListener("keydown", (key) => {
      if ((key.ctrlKey || key.metaKey) && key.key === "s") {
        key.preventDefault();
        this.save();
      }
    });
    addEventListener("beforeunload", (leaving) => this.edits !== this.savedEdits && leaving.preventDefault());
    await this.check();
    // The properties panel hears of a selection only once it has been drawn.
    await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
    if (location.hash.length > 1) {
      this.editor.show(decodeURIComponent(location.hash.slice(1)));
    }
    this.showState();
  }

  changed(): void {
    this.edits++;
    this.showState();
    clearTimeout(this.checking);
    this.checking = setTimeout(() => this.check(), QUIET_MILLIS);
  }

  async saveAndGo(address: string): Promise<void> {
    if (await this.save()) {
      location.assign(address);
    }
  }

  complain(failure: unknown): void {
    const notice = element("#complaint");
    notice.textContent = failure instanceof Error ? failure.message : String(failure);
    notice.hidden = false;
  }

  private save(): Promise<boolean> {
    // A field that still has the focus has not handed over its last keystrokes.
    const focused = document.activeElement as HTMLElement | null;
    focused?.blur();
    focused?.focus();
    this.saving = this.saving.then(async () => {
      const edits = this.edits;
      try {
        if (edits !== this.savedEdits) {
          this.digest = (await this.send<{ digest: string }>(`save?over=${this.digest}`)).digest;
        }
      } catch (failure) {
        this.complain(failure);
        return false;
      }
      this.savedEdits = edits;
      element("#complaint").hidden = true;
      this.showState();
      return true;
    });
    return this.saving;
  }

  private async check(): Promise<void> {
    const edits = this.edits;
    try {
      const findings = await this.send<Finding[]>(`check?rig=${encodeURIComponent(this.rig?.value ?? "")}`);
      if (edits === this.edits) {
        this.list(findings);
        this.editor?.mark(findings.filter((finding) => finding.file === this.file));
      }
    } catch (failure) {
      this.complain(failure);
    }
  }

  private async send<T>(action: string): Promise<T> {
    const headers = { "Content-Type": "application/octet-stream" };
    const body = await this.editor?.text();
    return (await request(`${this.address}/${action}`, { method: "POST", headers, body })).json();
  }

  private async download(): Promise<void> {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([(await this.editor?.text()) ?? ""]));
    link.download = this.file;
    link.click();
    URL.revokeObjectURL(link.href);
  }

  private showState(): void {
    element("#state").textContent = this.edits === this.savedEdits ? "Saved" : "Not saved";
  }

  private list(findings: Finding[]): void {
    const items = findings.map((finding) => {
      const item = element<HTMLTemplateElement>("#finding").content.cloneNode(true) as DocumentFragment;
      const badge = element(".badge", item);
      badge.textContent = finding.kind;
      badge.classList.add(finding.kind === "error" ? "bad" : "warn");
      const place = element<HTMLAnchorElement>("a", item);
      const here = finding.file === this.file;
      place.textContent = [here ? "" : finding.file, finding.label].filter(Boolean).join(", ");
      place.href = `${this.draft}/files/${finding.file}#${encodeURIComponent(finding.element)}`;
      place.hidden = !place.textContent;
      if (here) {
        place.addEventListener("click", () => this.editor?.show(finding.element));
      }
      element(".message", item).textContent = finding.message;
      return item;
    });
    element("#findings").replaceChildren(...items);
    element("#passed").hidden = findings.length > 0;
  }
}
