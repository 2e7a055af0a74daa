import { defineConfig } from "tsdown";

export default defineConfig([
  {
    entry: ["src/*.ts"],
    platform: "node",
    fixedExtension: false,
    dts: { eager: true },
    checks: { pluginTimings: false },
  },
  {
    entry: { "report-page": "packages/report/src/page/main.ts" },
    format: "iife",
    platform: "browser",
    minify: true,
    dts: false,
    deps: { alwaysBundle: ["uplot"], onlyBundle: false },
  },
]);
