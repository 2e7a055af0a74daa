// Builds dist/. With --quick it leaves out the type declarations, which take most of the time.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { build } from "tsdown";
import { writeNodeRedModule } from "./write-node-red-module.js";

const isQuick = process.argv.includes("--quick");
if (!isQuick) rmSync("dist", { recursive: true, force: true });
await build({ logLevel: "error", clean: false, ...(isQuick && { filter: "code" }) });
writeNodeRedModule(
  JSON.parse(execFileSync(process.execPath, ["dist/cli.js", "blocks", "--json"], { encoding: "utf8" })),
);
