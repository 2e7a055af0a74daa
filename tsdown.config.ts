import { existsSync, readFileSync } from "node:fs";
import { defineConfig, type Rolldown, type UserConfig } from "tsdown";
import { rawText } from "./scripts/raw-text.js";
import { rxjsParts } from "./scripts/rxjs-parts.js";

/** One script for a page, with all that it needs. */
const forBrowser = (name: string, entry: string): UserConfig => ({
  entry: { [name]: entry },
  format: "iife",
  platform: "browser",
  minify: true,
  dts: false,
  deps: { alwaysBundle: [/./], onlyBundle: false },
  define: { "process.env.NODE_ENV": '"production"' },
});

/** Every command and every model's thread loads these, and Node is slow to. RxJS stays outside, since users share its classes. */
const BUNDLED = ["commander", "fastest-levenshtein", "immer", "ml-matrix", "papaparse", "zod"];

const credits: Rolldown.Plugin = {
  name: "credits",
  generateBundle() {
    for (const name of BUNDLED)
      this.emitFile({
        type: "asset",
        fileName: `licences/${name}`,
        source: readFileSync(["", ".md"].map((ending) => `node_modules/${name}/LICENSE${ending}`).find(existsSync)!),
      });
  },
};

export default defineConfig([
  {
    entry: [
      "src/*.ts",
      {
        "node-red-runtime": "nodes/src/runtime/index.ts",
        "node-red-search": "nodes/src/worker/search.ts",
        "node-red-worker": "nodes/src/worker/main.ts",
        "sweep-thread": "packages/sweep/src/pool/thread.ts",
      },
    ],
    platform: "node",
    plugins: [rawText, rxjsParts, credits],
    deps: { alwaysBundle: (id, importer) => BUNDLED.includes(id) && !importer?.endsWith(".d.ts"), onlyBundle: BUNDLED },
    fixedExtension: false,
    dts: { eager: true },
    checks: { pluginTimings: false },
  },
  forBrowser("report-page", "packages/report/src/page/main.ts"),
  forBrowser("node-red-editor", "nodes/src/editor/main.ts"),
]);
