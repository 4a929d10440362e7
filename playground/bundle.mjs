// node bundle.mjs MODULE PAGE: puts the WebAssembly module, the scripts and the style into one file.

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const [module, page] = process.argv.slice(2);
const source = (name) => join(import.meta.dirname, "page", name);
const bundle = (name, define) =>
  buildSync({ entryPoints: [source(name)], bundle: true, minify: true, target: "es2022", write: false, define }).outputFiles[0].text;
const hash = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

const style = bundle("style.css");
const script = bundle("main.ts", {
  WORKER: JSON.stringify(bundle("worker.ts")),
  MODULE: JSON.stringify(gzipSync(readFileSync(module), { level: 9 }).toString("base64")),
});
// The browser runs these two and nothing else, and makes no request.
const policy =
  `default-src 'none'; script-src ${hash(script)} 'wasm-unsafe-eval'; style-src ${hash(style)}; ` +
  "worker-src blob:; img-src data:; base-uri 'none'; form-action 'none'";

const parts = { policy, style, script };
const html = readFileSync(source("index.html"), "utf8").replaceAll(/\{\{(\w+)\}\}/g, (_, name) => parts[name]);
writeFileSync(page, html);
console.log(`${page}: ${Buffer.byteLength(html)} bytes`);
