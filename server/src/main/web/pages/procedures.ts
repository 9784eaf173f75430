import "bpmn-js/dist/assets/diagram-js.css";
import "bpmn-js/dist/assets/bpmn-js.css";
import "../styles/procedures.css";
import Viewer from "bpmn-js/lib/Viewer";
import type Canvas from "diagram-js/lib/core/Canvas";
import { fit, paint } from "../editor/marks";
import { request } from "../shared/page";

/** Draws the diagram at `data-source`. `data-marks` holds words such as `added=Activity_1`. */
async function draw(container: HTMLElement): Promise<void> {
  const viewer = new Viewer({ container });
  await viewer.importXML(await (await request(container.dataset.source ?? "")).text());
  const { inner, outer } = viewer.get<Canvas>("canvas").viewbox();
  container.style.height = `${Math.ceil((inner.height + 100) * Math.min(1, outer.width / (inner.width + 60)))}px`;
  fit(viewer);
  const words = (container.dataset.marks ?? "").split(" ").map((word) => word.split("="));
  paint(
    viewer,
    words.map(([kind = "", id = ""]) => [id, kind]),
  );
}

for (const container of document.querySelectorAll<HTMLElement>(".drawing")) {
  draw(container).catch((failure: Error) => {
    container.textContent = `The diagram cannot be drawn: ${failure.message}`;
  });
}

// A dry run takes some seconds, and its page comes only when it has ended.
for (const form of document.querySelectorAll<HTMLFormElement>("form[data-busy]")) {
  form.addEventListener("submit", ({ submitter }) => {
    if (submitter instanceof HTMLButtonElement) {
      submitter.textContent = form.dataset.busy ?? "";
      submitter.disabled = true;
    }
  });
}
