import { CheckboxEntry, SelectEntry, TextAreaEntry, TextFieldEntry } from "@bpmn-io/properties-panel";
import { h } from "@bpmn-io/properties-panel/preact";
import type { Connection, Element, ModdleElement } from "bpmn-js/lib/model/Types";
import { is, isAny } from "bpmn-js/lib/util/ModelUtil";
import { useService } from "bpmn-js-properties-panel";
import { toIso, toWords } from "./durations";
import type { Edits } from "./edits";
import type { Choice } from "./session";

interface Entry {
  id: string;
  component: unknown;
  [property: string]: unknown;
}

interface Group {
  id: string;
  label?: string;
  shouldOpen?: boolean;
  entries?: Entry[];
}

/** Ways to leave the diagram for a file that it uses. */
export interface Exits {
  open(file: string): void;
  newForm(task: Element): void;
}

/** Of the libraries' groups, those whose settings the checker allows. */
const KEPT = /^(general|documentation|error|link|multiInstance|ElementTemplates__CustomProperties.*)$/;
const KEPT_WITHOUT_TEMPLATE = /^CamundaPlatform__(Input|Output|InMapping|OutMapping|(In|Out)MappingPropagation)$/;

/** A key is a file's name, and the other entries are for what the server does not run. */
const DROPPED_ENTRIES =
  /^(processId|versionTag|isExecutable|multiInstanceAsync.*|multiInstanceExclusive|multiInstanceRetry.*)$/;

/** The groups that come first and last. */
const OUTER = /^(general|documentation)$/;

const PEOPLE: Choice[] = [
  { value: "operator", label: "An operator's task" },
  { value: "quality-manager", label: "A quality manager's task" },
];

function Text(properties: object): unknown {
  return TextFieldEntry({ ...properties, debounce: useService("debounceInput") });
}

function Area(properties: object): unknown {
  return TextAreaEntry({ ...properties, rows: 1, autoResize: true, debounce: useService("debounceInput") });
}

function Note({ text }: { text: string }): unknown {
  return h("p", { class: "panel-note" }, text);
}

function Button({ label, press }: { label: string; press: () => void }): unknown {
  return h("button", { type: "button", class: "panel-button", onClick: press }, label);
}

/** Puts the laboratory's own words first in the properties panel, and leaves out what the checker would refuse. */
export class Panel {
  constructor(
    private readonly edits: Edits,
    private readonly exits: Exits,
  ) {}

  getGroups(selected: Element): (groups: Group[]) => Group[] {
    const element = (selected.labelTarget ?? selected) as Element;
    return (groups) => {
      const mapped = isAny(element, ["bpmn:CallActivity", "bpmn:UserTask", "bpmn:SubProcess"]);
      const kept = groups
        .filter((group) => KEPT.test(group.id) || (mapped && KEPT_WITHOUT_TEMPLATE.test(group.id)))
        .map((group) => ({
          ...group,
          shouldOpen: group.id === "general" || group.id.startsWith("ElementTemplates"),
          entries: group.entries?.filter(
            (entry) => !DROPPED_ENTRIES.test(entry.id) && !(entry.id === "id" && is(element, "bpmn:Process")),
          ),
        }));
      const entries = this.entries(element).map((entry) => ({ ...entry, id: `${entry.id}-${element.id}` }));
      const own = entries.length ? [{ id: "work", label: "In the procedure", shouldOpen: true, entries }] : [];
      const rank = (group: Group) => ["documentation", "", "general"].indexOf(OUTER.test(group.id) ? group.id : "");
      return [...own, ...kept].sort((one, other) => rank(other) - rank(one));
    };
  }

  private entries(element: Element): Entry[] {
    const demand = this.edits.opened.demands[element.id];
    const drawn = element.businessObject;
    const entries: Entry[] = demand ? [{ id: "demand", component: Note, text: demand }] : [];
    if (isAny(element, ["bpmn:Task", "bpmn:CallActivity"])) {
      entries.push(this.work(element), ...this.details(element));
    } else if (is(element, "bpmn:SequenceFlow")) {
      entries.push(...this.flow(element as Connection));
    } else if (is(element, "bpmn:StartEvent") && !is(drawn.$parent, "bpmn:SubProcess")) {
      entries.push(...this.form(element));
    } else if (isAny(element, ["bpmn:Process"])) {
      entries.push({
        id: "startable",
        component: CheckboxEntry,
        label: "A run can start with this diagram",
        getValue: () => drawn.get("camunda:isStartableInTasklist"),
        setValue: (value: boolean) => this.edits.set(element, { "camunda:isStartableInTasklist": value }),
      });
    }
    const trigger = drawn.eventDefinitions?.[0];
    if (trigger && is(trigger, "bpmn:TimerEventDefinition")) {
      entries.push(this.duration(element));
    }
    return entries;
  }

  private work(element: Element): Entry {
    const { templates, opened } = this.edits;
    const section = (label: string, kind: string, choices: Choice[]) => ({
      label,
      children: choices.map((choice) => ({ value: `${kind}:${choice.value}`, label: choice.label })),
    });
    const subjects = [...new Set(templates.map((template) => template.category.name))];
    const sections = [
      section("People", "person", PEOPLE),
      section("Phases", "phase", opened.phases),
      ...subjects.map((subject) =>
        section(
          subject,
          "step",
          templates.filter((one) => one.category.name === subject).map((one) => ({ value: one.id, label: one.name })),
        ),
      ),
      section("Decision tables", "table", opened.tables),
    ];
    const find = (value: string) => sections.flatMap((one) => one.children).find((one) => one.value === value);
    const work = this.edits.workOf(element);
    return {
      id: "work",
      component: SelectEntry,
      label: "What happens here",
      description: templates.find((template) => work === `step:${template.id}`)?.description,
      getOptions: () => [{ value: "", label: "Choose…", disabled: true }, ...sections],
      getValue: () => find(work)?.value ?? "",
      setValue: (value: string) => this.edits.setWork(element, value, find(value)?.label ?? ""),
    };
  }

  private details(element: Element): Entry[] {
    const drawn = element.businessObject;
    if (is(element, "bpmn:UserTask")) {
      return [
        ...this.form(element),
        { id: "new-form", component: Button, label: "New form", press: () => this.exits.newForm(element) },
      ];
    }
    if (is(element, "bpmn:BusinessRuleTask")) {
      return [
        {
          id: "result",
          component: Text,
          label: "Result variable",
          getValue: () => drawn.get("camunda:resultVariable"),
          setValue: (value?: string) => this.edits.set(element, { "camunda:resultVariable": value }),
        },
        ...this.exit("Edit the table", drawn.get("camunda:decisionRef"), ".dmn"),
      ];
    }
    const handed: ModdleElement[] = drawn.extensionElements?.values ?? [];
    return [
      ...handed
        .filter((value) => is(value, "camunda:In") && value.target && value.sourceExpression !== undefined)
        .map((value) => ({
          id: `in-${value.target}`,
          component: Area,
          label: value.target,
          getValue: () => value.sourceExpression,
          setValue: (text = "") => this.edits.setPart(element, value, { sourceExpression: text }),
        })),
      ...this.exit("Edit the phase", drawn.calledElement, ".bpmn"),
    ];
  }

  private form(element: Element): Entry[] {
    const key = element.businessObject.get("camunda:formRef") ?? "";
    return [
      {
        id: "form",
        component: SelectEntry,
        label: "Form",
        getOptions: () => [{ value: "", label: "None" }, ...this.edits.opened.forms],
        getValue: () => key,
        setValue: (value: string) => this.edits.setForm(element, value),
      },
      ...this.exit("Edit the form", key, ".form"),
    ];
  }

  private exit(label: string, key: string | undefined, extension: string): Entry[] {
    return key ? [{ id: "exit", component: Button, label, press: () => this.exits.open(key + extension) }] : [];
  }

  private duration(element: Element): Entry {
    return {
      id: "duration",
      component: Committed,
      label: "Duration",
      description: "Such as 8 min, or 1 h 30 min.",
      value: toWords(element.businessObject.eventDefinitions[0].timeDuration?.body ?? ""),
      commit: (value: string) => this.edits.setDuration(element, toIso(value)),
    };
  }

  private flow(flow: Connection): Entry[] {
    const entries: Entry[] = [];
    const source = flow.source as Element;
    if (isAny(source, ["bpmn:ExclusiveGateway", "bpmn:InclusiveGateway"])) {
      const isDefault = source.businessObject.default === flow.businessObject;
      entries.push({
        id: "default",
        component: CheckboxEntry,
        label: "Taken when no other flow is",
        getValue: () => isDefault,
        setValue: (value: boolean) => this.edits.setDefault(flow, value),
      });
      if (!isDefault) {
        entries.push({
          id: "condition",
          component: Committed,
          label: "Taken when",
          description: "Such as passed, or decision == 'stop'.",
          value: (flow.businessObject.conditionExpression?.body ?? "").replace(/^\$\{(.*)\}$/s, "$1"),
          commit: (value: string) => this.edits.setCondition(flow, value.trim()),
        });
      }
    }
    return [
      ...entries,
      { id: "add-task", component: Button, label: "Insert a task", press: () => this.edits.insert(flow, false) },
      { id: "add-wait", component: Button, label: "Insert a wait", press: () => this.edits.insert(flow, true) },
    ];
  }
}

interface CommittedProperties {
  id: string;
  label: string;
  description: string;
  value: string;
  commit(value: string): void;
}

/** A text field whose value is rewritten when it is stored, which must therefore wait until the typing has ended. */
function Committed({ id, label, description, value, commit }: CommittedProperties): unknown {
  return h("div", { class: "bio-properties-panel-entry" }, [
    h("label", { class: "bio-properties-panel-label", for: id }, label),
    h("input", {
      id,
      key: value,
      class: "bio-properties-panel-input",
      defaultValue: value,
      autocomplete: "off",
      onChange: (event: Event) => commit((event.target as HTMLInputElement).value),
    }),
    h("div", { class: "bio-properties-panel-description" }, description),
  ]);
}
