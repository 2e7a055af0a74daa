import { defineConfig, type UserConfig } from "tsdown";
import { rawText } from "./scripts/raw-text.js";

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

export default defineConfig([
  {
    entry: [
      "src/*.ts",
      {
        "node-red-runtime": "nodes/src/runtime/index.ts",
        "node-red-search": "nodes/src/worker/search.ts",
        "node-red-worker": "nodes/src/worker/main.ts",
      },
    ],
    platform: "node",
    plugins: [rawText],
    fixedExtension: false,
    dts: { eager: true },
    checks: { pluginTimings: false },
  },
  forBrowser("report-page", "packages/report/src/page/main.ts"),
  forBrowser("node-red-editor", "nodes/src/editor/main.ts"),
]);
