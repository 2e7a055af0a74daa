// What package.json lists under devDependencies is bundled. Its other lists are installed beside the package.
import { createRequire } from "node:module";
import { defineConfig, type UserConfig } from "tsdown";
import { importedBuiltins } from "./scripts/imported-builtins.js";
import { licences } from "./scripts/licences.js";
import { rawText } from "./scripts/raw-text.js";
import { rxjsParts } from "./scripts/rxjs-parts.js";

/** One script for a page, with all that it needs. */
const forBrowser = (name: string, entry: string): UserConfig => ({
  name: "code",
  entry: { [name]: entry },
  format: "iife",
  platform: "browser",
  minify: true,
  dts: false,
  plugins: [licences],
  deps: { alwaysBundle: [/./], onlyBundle: false },
  define: { "process.env.NODE_ENV": '"production"' },
});

export default defineConfig([
  {
    name: "code",
    entry: [
      "src/*.ts",
      {
        "node-red-runtime": "nodes/src/runtime/index.ts",
        "node-red-search": "nodes/src/worker/search.ts",
        "node-red-worker": "nodes/src/worker/main.ts",
        "sweep-thread": "packages/sweep/src/pool/thread.ts",
        "schedule-thread": "packages/cli/src/schedule/thread.ts",
      },
    ],
    platform: "node",
    plugins: [rawText, importedBuiltins, rxjsParts, licences],
    // Their builds for browsers do the same work without Node's streams and threads, so they run anywhere.
    alias: {
      fflate: "fflate/browser",
      papaparse: createRequire(import.meta.url).resolve("papaparse/papaparse.min.js"),
    },
    deps: { onlyBundle: false },
    fixedExtension: false,
    dts: false,
    checks: { pluginTimings: false },
  },
  // Apart from the code, so that the types hold only what the public API reaches, and need no one else's but RxJS's.
  {
    name: "types",
    entry: ["src/*.ts", "!src/cli.ts"],

    fixedExtension: false,
    dts: { eager: true, emitDtsOnly: true },
    checks: { pluginTimings: false },
  },
  forBrowser("report-page", "packages/report/src/page/main.ts"),
  forBrowser("node-red-editor", "nodes/src/editor/main.ts"),
]);
