// Bundles each file in pages/ into the server's class path, where it is served as /assets/NAME.js or NAME.css.
import { rmSync } from "node:fs";
import { build } from "esbuild";

const outdir = "../../../target/classes/static/assets";

rmSync(outdir, { recursive: true, force: true });
await build({
  entryPoints: ["pages/*.ts", "pages/*.css", "pages/*.svg"],
  outdir,
  bundle: true,
  format: "esm",
  target: "es2022",
  minify: true,
  legalComments: "linked",
  assetNames: "[name]",
  loader: { ".svg": "copy", ".woff2": "file", ".woff": "file", ".ttf": "file", ".eot": "file" },
  logLevel: "warning",
});
