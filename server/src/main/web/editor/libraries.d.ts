// These libraries bring no type declarations.
declare module "@bpmn-io/properties-panel";
declare module "bpmn-js-element-templates";
declare module "bpmn-js-properties-panel";
declare module "camunda-bpmn-js-behaviors/lib/camunda-platform";
declare module "dmn-js/lib/Modeler";
