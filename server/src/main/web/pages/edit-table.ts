import "dmn-js/dist/assets/dmn-js-shared.css";
import "dmn-js/dist/assets/dmn-js-decision-table.css";
import "dmn-js/dist/assets/dmn-js-decision-table-controls.css";
import "dmn-js/dist/assets/dmn-font/css/dmn.css";
import "../styles/procedures.css";
import camunda from "camunda-dmn-moddle/resources/camunda.json";
import Modeler from "dmn-js/lib/Modeler";
import { Session } from "../editor/session";

const session = new Session();

const cells = (id: string) => document.querySelectorAll(`#canvas [data-row-id="${CSS.escape(id)}"]`);

session.run(async (opened) => {
  const modeler = new Modeler({ container: "#canvas", moddleExtensions: { camunda } });
  await modeler.importXML(opened.text, { open: false });
  await modeler.open(modeler.getViews().find((view: { type: string }) => view.type === "decisionTable"));
  modeler.getActiveViewer().on("commandStack.changed", () => session.changed());
  return {
    text: async () => (await modeler.saveXML({ format: true })).xml,
    mark(findings) {
      for (const cell of document.querySelectorAll("#canvas [data-mark]")) {
        cell.removeAttribute("data-mark");
      }
      for (const finding of findings) {
        for (const cell of cells(finding.element)) {
          cell.setAttribute("data-mark", finding.kind);
        }
      }
    },
    show: (id) => cells(id)[0]?.scrollIntoView({ block: "nearest" }),
  };
});
