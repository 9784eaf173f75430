import type ElementFactory from "bpmn-js/lib/features/modeling/ElementFactory";
import type Modeling from "bpmn-js/lib/features/modeling/Modeling";
import type BpmnReplace from "bpmn-js/lib/features/replace/BpmnReplace";
import type Modeler from "bpmn-js/lib/Modeler";
import type { Connection, Element, Moddle, ModdleElement, Parent, Shape } from "bpmn-js/lib/model/Types";
import { is } from "bpmn-js/lib/util/ModelUtil";
import type ElementRegistry from "diagram-js/lib/core/ElementRegistry";
import type Selection from "diagram-js/lib/features/selection/Selection";
import type SpaceTool from "diagram-js/lib/features/space-tool/SpaceTool";
import type { Opened } from "./session";

export interface Template {
  id: string;
  name: string;
  description: string;
  category: { name: string };
}

interface Templates {
  applyTemplate(element: Element, template: Template): Element;
}

export const TEMPLATE_PREFIX = "org.vaclab.";

/** A task's width, and a flow's length beside it. */
const ROOM = 150;

/** The changes that the properties panel makes to a diagram. */
export class Edits {
  constructor(
    private readonly modeler: Modeler,
    readonly templates: Template[],
    readonly opened: Opened,
  ) {}

  private get modeling(): Modeling {
    return this.modeler.get("modeling");
  }

  /** What an activity does, as a value of {@link setWork}. */
  workOf(element: Element): string {
    const drawn = element.businessObject;
    if (is(element, "bpmn:UserTask")) {
      return `person:${drawn.get("camunda:candidateGroups")}`;
    }
    if (is(element, "bpmn:CallActivity")) {
      return `phase:${drawn.calledElement}`;
    }
    if (is(element, "bpmn:BusinessRuleTask")) {
      return `table:${drawn.get("camunda:decisionRef")}`;
    }
    return `step:${TEMPLATE_PREFIX}${drawn.get("camunda:topic")}`;
  }

  /** Makes an activity a step, a person's task, a call or a decision. */
  setWork(element: Element, work: string, label: string): void {
    const [kind, key] = work.split(":");
    const name = element.businessObject.name || (kind === "person" ? undefined : label);
    const template = this.templates.find((one) => one.id === key);
    let made: Element;
    if (kind === "step" && template) {
      const blank = this.become(element, "bpmn:ServiceTask", true);
      made = this.modeler.get<Templates>("elementTemplates").applyTemplate(blank, template);
    } else if (kind === "person") {
      made = this.become(element, "bpmn:UserTask", false);
      this.set(made, { "camunda:candidateGroups": key });
    } else if (kind === "phase" && is(element, "bpmn:CallActivity") && element.businessObject.calledElement) {
      // The other phase is mostly a copy, which takes and gives the same variables.
      made = element;
      this.set(made, { calledElement: key });
    } else if (kind === "phase") {
      made = this.become(element, "bpmn:CallActivity", true);
      this.set(made, {
        calledElement: key,
        "camunda:calledElementBinding": "deployment",
        extensionElements: this.create("bpmn:ExtensionElements", {
          values: [this.create("camunda:In", { variables: "all" })],
        }),
      });
    } else {
      made = this.become(element, "bpmn:BusinessRuleTask", false);
      this.set(made, {
        "camunda:decisionRef": key,
        "camunda:decisionRefBinding": "deployment",
        "camunda:mapDecisionResult": "singleResult",
        "camunda:resultVariable": made.businessObject.get("camunda:resultVariable") ?? "decided",
      });
    }
    this.set(made, { name });
    this.select(made);
  }

  set(element: Element, properties: Record<string, unknown>): void {
    this.modeling.updateProperties(element, properties);
  }

  /** Changes something inside an element, such as one of a call's mappings. */
  setPart(element: Element, part: ModdleElement, properties: Record<string, unknown>): void {
    this.modeling.updateModdleProperties(element, part, properties);
  }

  setForm(element: Element, key: string): void {
    this.set(element, {
      "camunda:formRef": key || undefined,
      "camunda:formRefBinding": key ? "deployment" : undefined,
    });
  }

  setDuration(element: Element, duration: string): void {
    this.setPart(element, element.businessObject.eventDefinitions[0], {
      timeDuration: this.create("bpmn:FormalExpression", { body: duration }),
      timeDate: undefined,
      timeCycle: undefined,
    });
  }

  setCondition(flow: Element, condition: string): void {
    const body = condition.startsWith("${") ? condition : `\${${condition}}`;
    this.set(flow, { conditionExpression: condition ? this.create("bpmn:FormalExpression", { body }) : undefined });
  }

  setDefault(flow: Connection, isDefault: boolean): void {
    this.setCondition(flow, "");
    this.set(flow.source as Element, { default: isDefault ? flow : undefined });
  }

  /** Puts a task or a wait on a flow, and moves what lies to its right out of the way. */
  insert(flow: Connection, wait: boolean): void {
    const legs = flow.waypoints.slice(1).map((to, i) => ({ from: flow.waypoints[i] ?? to, to }));
    const { from, to } = legs.reduce((one, other) =>
      Math.abs(other.to.x - other.from.x) > Math.abs(one.to.x - one.from.x) ? other : one,
    );
    const middle = { x: Math.round((from.x + to.x) / 2), y: Math.round((from.y + to.y) / 2) };
    if (from.y === to.y && Math.abs(to.x - from.x) < ROOM + 20) {
      const space = this.modeler.get<SpaceTool>("spaceTool");
      const shapes = this.modeler.get<ElementRegistry>("elementRegistry").filter((one) => Boolean(one.parent));
      const { movingShapes, resizingShapes } = space.calculateAdjustments(
        shapes as Shape[],
        "x",
        ROOM as never,
        middle.x,
      ) as {
        movingShapes: Shape[];
        resizingShapes: Shape[];
      };
      space.makeSpace(movingShapes, resizingShapes, { x: ROOM, y: 0 }, "e", middle.x);
      middle.x += ROOM / 2;
    }
    const shape = this.modeler
      .get<ElementFactory>("elementFactory")
      .createShape(
        wait
          ? { type: "bpmn:IntermediateCatchEvent", eventDefinitionType: "bpmn:TimerEventDefinition" }
          : { type: "bpmn:Task" },
      );
    this.select(this.modeling.createShape(shape, middle, flow as unknown as Parent));
  }

  select(element: Element): void {
    this.modeler.get<Selection>("selection").select(element);
  }

  /** The same shape as another kind of activity. What belonged to its old work is dropped. */
  private become(element: Element, type: string, afresh: boolean): Element {
    if (is(element, type) && !afresh) {
      return element;
    }
    this.set(element, { extensionElements: undefined, "camunda:modelerTemplate": undefined });
    return is(element, type)
      ? element
      : this.modeler.get<BpmnReplace>("bpmnReplace").replaceElement(element, { type } as never);
  }

  private create(type: string, properties: Record<string, unknown>): ModdleElement {
    return this.modeler.get<Moddle>("moddle").create(type, properties);
  }
}
