// Writes `dist`. Its one argument is the engine's WebAssembly file.

import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { gatherLibrary } from "./library.ts";
import { licences } from "./licences.ts";
import { writeManual } from "./manual.ts";

const [wasm] = process.argv.slice(2);
if (!wasm) throw new Error("run playground/build, which names the WebAssembly file");

rmSync("dist", { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: [
    "src/main.ts",
    "src/workers/engine.ts",
    "src/workers/graphviz.ts",
    "page/style.css",
    "page/manual.css",
  ],
  entryNames: "[name]",
  outdir: "dist",
  bundle: true,
  minify: true,
  metafile: true,
  format: "esm",
  define: { LIBRARY: JSON.stringify(gatherLibrary()) },
});
writeFileSync("dist/licences.txt", licences(Object.keys(metafile.inputs)));
writeManual("dist/manual");
copyFileSync(wasm, "dist/tablex.wasm");
copyFileSync("page/icon.svg", "dist/icon.svg");
// Last, since `serve` takes it as the sign of a whole build.
copyFileSync("page/index.html", "dist/index.html");
