import "bpmn-js/dist/assets/diagram-js.css";
import "uplot/dist/uPlot.min.css";
import "../styles/run.css";
import { Diagram } from "../run/diagram";
import { Trace } from "../run/trace";
import { keepLive } from "../shared/live";
import { element } from "../shared/page";

// A task's form links to the question that it wants asked.
document.getElementById(location.hash.slice(1))?.closest<HTMLElement>("[popover]")?.showPopover();

const run = element("main").dataset.run ?? "";
const parts = [new Diagram(element("#diagram"), run), new Trace(element("#trace"), run)];
const refresh = () => Promise.all(parts.map((part) => part.refresh()));

const shown = await refresh().then(
  () => true,
  () => false,
);
if (!shown || !document.querySelector("[data-final]")) {
  await keepLive(refresh);
}
