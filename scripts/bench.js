// Bundles the benchmarks as the package is bundled, and runs them.
import { build } from "tsdown";
import { rawText } from "./raw-text.js";

await build({
  config: false,
  entry: "bench/main.ts",
  outDir: "node_modules/.cache/bench",
  plugins: [rawText],
  dts: false,
  logLevel: "error",
});
await import("../node_modules/.cache/bench/main.mjs");
