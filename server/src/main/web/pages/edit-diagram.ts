import "bpmn-js/dist/assets/diagram-js.css";
import "bpmn-js/dist/assets/bpmn-js.css";
import "bpmn-js/dist/assets/bpmn-font/css/bpmn.css";
import "@bpmn-io/properties-panel/dist/assets/properties-panel.css";
import "../styles/procedures.css";
import Modeler from "bpmn-js/lib/Modeler";
import type { Element } from "bpmn-js/lib/model/Types";
import { is } from "bpmn-js/lib/util/ModelUtil";
import { ElementTemplatesPropertiesProviderModule } from "bpmn-js-element-templates";
import {
  BpmnPropertiesPanelModule,
  BpmnPropertiesProviderModule,
  CamundaPlatformPropertiesProviderModule,
} from "bpmn-js-properties-panel";
import behaviours from "camunda-bpmn-js-behaviors/lib/camunda-platform";
import camunda from "camunda-bpmn-moddle/resources/camunda.json";
import type Canvas from "diagram-js/lib/core/Canvas";
import type ElementRegistry from "diagram-js/lib/core/ElementRegistry";
import { Edits, TEMPLATE_PREFIX, type Template } from "../editor/edits";
import { fit, paint } from "../editor/marks";
import { Panel } from "../editor/panel";
import { Session } from "../editor/session";
import { element, request } from "../shared/page";

/** Below the libraries' own providers, so that ours sees their groups. */
const LAST = 100;

const PALETTE_WIDTH = 110;

/** The least zoom at which labels can be read. */
const LEGIBLE = 0.8;

const session = new Session();

session.run(async (opened) => {
  const templates: Template[] = await (await request("/procedures/element-templates.json")).json();
  const modeler = new Modeler({
    container: "#canvas",
    propertiesPanel: { parent: "#panel" },
    additionalModules: [
      BpmnPropertiesPanelModule,
      BpmnPropertiesProviderModule,
      CamundaPlatformPropertiesProviderModule,
      ElementTemplatesPropertiesProviderModule,
      behaviours,
    ],
    moddleExtensions: { camunda },
    elementTemplates: templates,
    // A keystroke that is stored late could miss a save, or turn the panel back to an element that was left.
    debounceInput: false,
  });
  const registry = modeler.get<ElementRegistry>("elementRegistry");
  const edits = new Edits(modeler, templates, opened);
  const open = (file: string) => session.saveAndGo(`${session.draft}/files/${file}`);
  const newForm = async (task: Element) => {
    try {
      const body = new URLSearchParams({ title: task.businessObject.name ?? "" });
      const { key } = await (await request(`${session.draft}/forms`, { method: "POST", body })).json();
      edits.setForm(task, key);
      await open(`${key}.form`);
    } catch (failure) {
      session.complain(failure);
    }
  };
  modeler
    .get<{ registerProvider(priority: number, provider: Panel): void }>("propertiesPanel")
    .registerProvider(LAST, new Panel(edits, { open, newForm }));

  // The library drops a template that it finds invalid, and says nothing.
  if (modeler.get<{ getAll(): Template[] }>("elementTemplates").getAll().length !== templates.length) {
    throw new Error("The step catalogue gives an element template that is not valid.");
  }
  await modeler.importXML(opened.text);
  // A step that was drawn with no template still gets its named fields.
  for (const { businessObject: step } of registry.filter((one) => is(one as Element, "bpmn:ServiceTask"))) {
    const id = TEMPLATE_PREFIX + step.get("camunda:topic");
    step.set("camunda:modelerTemplate", templates.some((template) => template.id === id) ? id : undefined);
  }
  fit(modeler, PALETTE_WIDTH);

  const chooser = element<HTMLSelectElement>("#chooser");
  const show = (id: string) => {
    const found = registry.get(id) as Element | undefined;
    if (found) {
      const canvas = modeler.get<Canvas>("canvas");
      canvas.zoom(Math.max(canvas.zoom(), LEGIBLE));
      canvas.scrollToElement(found, 2 * PALETTE_WIDTH);
      edits.select(found);
    }
  };
  const nameOf = (one?: Element) => one?.businessObject.name?.replace(/\s+/g, " ") || one?.id;
  const offer = () => {
    const all = registry.filter((one) => one.type !== "label" && Boolean(one.parent)) as Element[];
    const nodes = all.filter((one) => is(one, "bpmn:FlowNode")).sort((one, other) => one.x - other.x);
    chooser.replaceChildren(
      new Option("Choose an element…", ""),
      ...nodes.flatMap((node) => [
        new Option(nameOf(node), node.id),
        ...node.outgoing
          .filter((flow) => is(flow, "bpmn:SequenceFlow"))
          .map((flow) => new Option(`${nameOf(node)} → ${nameOf(flow.target as Element)}`, flow.id)),
      ]),
    );
  };
  chooser.onchange = () => show(chooser.value);
  offer();

  modeler.on("commandStack.changed", () => {
    offer();
    session.changed();
  });

  let wipe = () => {};
  return {
    text: async () => (await modeler.saveXML({ format: true })).xml ?? "",
    mark(findings) {
      wipe();
      wipe = paint(
        modeler,
        findings.map((finding) => [finding.element, finding.kind]),
      );
    },
    show,
  };
});
