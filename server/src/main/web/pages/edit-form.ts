import "../styles/procedures.css";
import { Session } from "../editor/session";
import { element } from "../shared/page";

/** A component of a Camunda Form. What this editor does not know of one is kept as it is. */
interface Component {
  id: string;
  type: string;
  key?: string;
  label?: string;
  description?: string;
  text?: string;
  decimalDigits?: number;
  validate?: { required?: boolean };
  values?: { label: string; value: string }[];
  properties?: Record<string, string>;
  components?: Component[];
}

const BLANKS: Record<string, Omit<Component, "id">> = {
  text: { type: "text", text: "" },
  quantity: { type: "textfield", description: unitHelp("Pa"), properties: { quantity: "Pa" } },
  textfield: { type: "textfield" },
  number: { type: "number", decimalDigits: 0 },
  checkbox: { type: "checkbox" },
  radio: { type: "radio", values: [] },
};

const session = new Session();

function unitHelp(unit = ""): string {
  return `A bare number is in ${unit}.`;
}

function variableFor(label: string): string {
  const words = label.normalize("NFD").match(/[A-Za-z][A-Za-z0-9]*/g) ?? [];
  return words
    .slice(0, 4)
    .map((word, i) => (i ? word.charAt(0).toUpperCase() + word.slice(1) : word.toLowerCase()))
    .join("");
}

function setProperty(component: Component, name: string, value: string): void {
  const { [name]: _, ...others } = component.properties ?? {};
  component.properties = value ? { ...others, [name]: value } : others;
}

/** Shows one of a card's inputs, or removes it if the component has no such value. */
function bind(card: HTMLElement, name: string, value: string | undefined, store: (value: string) => void): void {
  const input = element<HTMLInputElement>(`[name=${name}]`, card);
  if (value === undefined) {
    input.closest("label")?.remove();
    return;
  }
  input.value = value;
  input.checked = value === "true";
  input.oninput = () => {
    store(input.type === "checkbox" ? String(input.checked) : input.value);
    session.changed();
  };
}

function bindField(card: HTMLElement, field: Component): void {
  const ofField = (value: string | undefined) => (field.key === undefined ? undefined : (value ?? ""));
  let keyFollowsLabel = field.key === "";
  bind(card, "text", field.text, (text) => Object.assign(field, { text }));
  bind(card, "label", ofField(field.label) ?? field.label, (label) => {
    field.label = label;
    if (keyFollowsLabel) {
      field.key = variableFor(label);
      element<HTMLInputElement>("[name=key]", card).value = field.key;
    }
  });
  bind(card, "key", field.key, (key) => {
    field.key = key;
    keyFollowsLabel = false;
  });
  bind(card, "help", ofField(field.description), (description) => Object.assign(field, { description }));
  bind(card, "unit", field.properties?.quantity, (unit) => {
    field.description = field.description?.replace(unitHelp(field.properties?.quantity), () => unitHelp(unit));
    element<HTMLInputElement>("[name=help]", card).value = field.description ?? "";
    field.properties = { ...field.properties, quantity: unit };
  });
  bind(card, "choices", field.values?.map((choice) => choice.label).join("\n"), (lines) => {
    const before = field.values ?? [];
    field.values = lines
      .split("\n")
      .map((line) => line.trim())
      .filter(Boolean)
      .map((label) => before.find((choice) => choice.label === label) ?? { label, value: label });
  });
  bind(card, "scripted", ofField(field.properties?.scripted), (answer) => setProperty(field, "scripted", answer));
  bind(card, "required", ofField(String(field.validate?.required)), (required) => {
    field.validate = { ...field.validate, required: required === "true" };
  });
}

function cards(components: Component[], redraw: (focused?: string) => void): HTMLElement[] {
  return components.map((component, index) => {
    const card = element("fieldset", element<HTMLTemplateElement>("#card").content).cloneNode(true) as HTMLElement;
    card.id = `component-${component.id}`;
    const kind = component.properties?.quantity === undefined ? component.type : "quantity";
    element("legend", card).textContent =
      document.querySelector(`[data-add="${CSS.escape(kind)}"]`)?.textContent ?? kind;
    bindField(card, component);
    for (const button of card.querySelectorAll<HTMLButtonElement>("button")) {
      const to = index + Number(button.value);
      button.disabled = to < 0 || to >= components.length;
      button.onclick = () => {
        components.splice(index, 1);
        if (to !== index) {
          components.splice(to, 0, component);
        }
        session.changed();
        redraw(component.id);
      };
    }
    card.append(...cards(component.components ?? [], redraw));
    return card;
  });
}

session.run(async (opened) => {
  const form: { components: Component[] } = JSON.parse(opened.text);
  const show = (id = "") => document.getElementById(`component-${id}`)?.querySelector<HTMLElement>("[name]")?.focus();
  const redraw = (focused?: string) => {
    element("#cards").replaceChildren(...cards(form.components, redraw));
    show(focused);
  };
  for (const button of document.querySelectorAll<HTMLElement>("[data-add]")) {
    button.onclick = () => {
      const blank = structuredClone(BLANKS[button.dataset.add ?? ""] ?? { type: "textfield" });
      const id = `field${crypto.getRandomValues(new Uint32Array(1)).join()}`;
      form.components.push({ id, ...(blank.type === "text" ? {} : { key: "", label: "" }), ...blank });
      session.changed();
      redraw(id);
    };
  }
  redraw();
  return {
    text: async () => `${JSON.stringify(form, null, 2)}\n`,
    mark(findings) {
      for (const card of document.querySelectorAll<HTMLElement>("#cards fieldset")) {
        card.dataset.mark = findings.find((finding) => card.id === `component-${finding.element}`)?.kind ?? "";
      }
    },
    show,
  };
});
