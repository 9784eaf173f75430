// A page imports a stylesheet for esbuild to bundle beside its script.
declare module "*.css";
