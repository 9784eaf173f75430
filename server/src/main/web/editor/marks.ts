import type BaseViewer from "bpmn-js/lib/BaseViewer";
import type Canvas from "diagram-js/lib/core/Canvas";
import type ElementRegistry from "diagram-js/lib/core/ElementRegistry";

const MARGIN = 30;

/** Colours elements by the class `mark-KIND`, and returns what takes the colours off again. */
export function paint(viewer: BaseViewer, marks: [element: string, kind: string][]): () => void {
  const canvas = viewer.get<Canvas>("canvas");
  const drawn = () => marks.filter(([id]) => viewer.get<ElementRegistry>("elementRegistry").get(id));
  for (const [id, kind] of drawn()) {
    canvas.addMarker(id, `mark-${kind}`);
  }
  return () => {
    for (const [id, kind] of drawn()) {
      canvas.removeMarker(id, `mark-${kind}`);
    }
  };
}

/** Shows the whole diagram, at its own size if there is room, and clear of this many pixels at the left. */
export function fit(viewer: BaseViewer, left = 0): void {
  const canvas = viewer.get<Canvas>("canvas");
  canvas.resized();
  const { inner, outer } = canvas.viewbox();
  const width = inner.width + 2 * MARGIN;
  const height = inner.height + 2 * MARGIN;
  const scale = Math.min(1, (outer.width - left) / width, outer.height / height);
  canvas.viewbox({
    x: inner.x - MARGIN - left / scale,
    y: inner.y - MARGIN - (outer.height / scale - height) / 2,
    width: outer.width / scale,
    height: outer.height / scale,
  });
}
