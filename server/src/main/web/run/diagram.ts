import type { Element as Shape } from "bpmn-js/lib/model/Types";
import Viewer from "bpmn-js/lib/Viewer";
import type Canvas from "diagram-js/lib/core/Canvas";
import type ElementRegistry from "diagram-js/lib/core/ElementRegistry";
import type Overlays from "diagram-js/lib/features/overlays/Overlays";
import MoveCanvas from "diagram-js/lib/navigation/movecanvas";
import { element, request } from "../shared/page";

/** The way that the run has gone through one diagram. */
interface Path {
  process: string;
  visits: Record<string, number>;
  active: string[];
  interrupted: string[];
  calls: Record<string, Path>;
}

/** A call activity that has been opened. */
interface Call {
  id: string;
  process: string;
}

const MARGIN = 24;

function untouched(process: string): Path {
  return { process, visits: {}, active: [], interrupted: [], calls: {} };
}

/** The calls that lead to the step under way. */
function toCurrentStep(path: Path): Call[] {
  const [id, called] = Object.entries(path.calls).find(([call]) => path.active.includes(call)) ?? [];
  return id && called ? [{ id, process: called.process }, ...toCurrentStep(called)] : [];
}

function button(textContent: string, onclick: () => void): HTMLButtonElement {
  return Object.assign(document.createElement("button"), { textContent, onclick });
}

/** The run's diagram in the version that it uses, with its path marked, and the way into each called process. */
export class Diagram {
  private readonly viewer: Viewer;
  private readonly follow: HTMLInputElement | null;
  private readonly files = new Map<string, string>();
  private root = untouched("");
  private opened: Call[] = [];
  private imported = "";
  private drawn = "";
  private drawing = Promise.resolve();

  constructor(
    private readonly section: HTMLElement,
    private readonly run: string,
  ) {
    this.viewer = new Viewer({ container: element(".canvas", section), additionalModules: [MoveCanvas] });
    this.follow = section.querySelector("#follow");
    this.follow?.addEventListener("change", () => this.draw());
    for (const control of section.querySelectorAll<HTMLElement>("[data-zoom]")) {
      const factor = Number(control.dataset.zoom);
      control.onclick = () => (factor ? this.canvas.zoom(this.canvas.zoom() * factor) : this.fit());
    }
  }

  async refresh(): Promise<void> {
    this.root = await (await request(`${this.run}/path`)).json();
    await this.draw();
  }

  private get canvas(): Canvas {
    return this.viewer.get<Canvas>("canvas");
  }

  private async open(calls: Call[]): Promise<void> {
    if (this.follow) {
      this.follow.checked = false;
    }
    this.opened = calls;
    await this.draw();
    element("nav [aria-current]", this.section).focus({ preventScroll: true });
  }

  /** One import at a time, whether a click or the run asks for it. */
  private draw(): Promise<void> {
    const next = () => this.drawNow();
    this.drawing = this.drawing.then(next, next);
    return this.drawing;
  }

  private async drawNow(): Promise<void> {
    if (this.follow?.checked) {
      this.opened = toCurrentStep(this.root);
    }
    const opened = this.opened;
    const path = opened.reduce((outer, call) => outer.calls[call.id] ?? untouched(call.process), this.root);
    const state = JSON.stringify([opened, { ...path, calls: null }]);
    if (state === this.drawn) {
      return;
    }
    if (this.imported !== path.process) {
      await this.viewer.importXML(await this.file(path.process));
      this.imported = path.process;
      this.fit();
    }
    this.mark(path, opened);
    const crumbs = [this.root, ...opened].map((level, depth) => {
      const crumb = button(level.process, () => this.open(opened.slice(0, depth)));
      crumb.ariaCurrent = depth === opened.length ? "true" : null;
      return crumb;
    });
    element("nav", this.section).replaceChildren(...crumbs);
    this.drawn = state;
  }

  private async file(process: string): Promise<string> {
    const text =
      this.files.get(process) ??
      (await (await request(`${this.run}/procedure/${encodeURIComponent(process)}.bpmn`)).text());
    this.files.set(process, text);
    return text;
  }

  private fit(): void {
    this.canvas.resized();
    const { inner, outer } = this.canvas.viewbox();
    const scale = Math.min(1.1, outer.width / (inner.width + 2 * MARGIN), outer.height / (inner.height + 2 * MARGIN));
    const [width, height] = [outer.width / scale, outer.height / scale];
    this.canvas.viewbox({
      x: inner.x + (inner.width - width) / 2,
      y: inner.y + (inner.height - height) / 2,
      width,
      height,
    });
  }

  private mark(path: Path, opened: Call[]): void {
    const overlays = this.viewer.get<Overlays>("overlays");
    overlays.remove({ type: "run" });
    for (const shape of this.viewer.get<ElementRegistry>("elementRegistry").getAll() as Shape[]) {
      const visits = Object.hasOwn(path.visits, shape.id) ? (path.visits[shape.id] ?? 0) : 0;
      const marks = {
        taken: visits > 0,
        current: path.active.includes(shape.id),
        interrupted: path.interrupted.includes(shape.id),
      };
      for (const [mark, applies] of Object.entries(marks)) {
        this.canvas[applies ? "addMarker" : "removeMarker"](shape.id, mark);
      }
      if (visits > 1 && shape.businessObject.$instanceOf("bpmn:Activity")) {
        const html = Object.assign(document.createElement("span"), { className: "visits", textContent: `${visits}×` });
        overlays.add(shape.id, "run", { position: { top: -10, right: 22 }, html });
      }
      if (shape.type === "bpmn:CallActivity") {
        const call = { id: shape.id, process: shape.businessObject.calledElement };
        const html = button("", () => this.open([...opened, call]));
        html.className = "call";
        html.title = `Open ${shape.businessObject.name ?? call.process}`;
        Object.assign(html.style, { width: `${shape.width}px`, height: `${shape.height}px` });
        overlays.add(shape.id, "run", { position: { top: 0, left: 0 }, html });
      }
    }
  }
}
