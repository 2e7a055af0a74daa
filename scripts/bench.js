// Bundles the benchmarks as the package is bundled, and runs them.
import { build } from "tsdown";

await build({
  config: false,
  entry: "bench/main.ts",
  outDir: "node_modules/.cache/bench",
  dts: false,
  logLevel: "error",
});
await import("../node_modules/.cache/bench/main.mjs");
