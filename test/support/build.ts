import { execFileSync } from "node:child_process";

/** Some tests use the package as its users do, from dist/. */
export function setup() {
  execFileSync(process.execPath, ["scripts/build.js"], { stdio: "inherit" });
}
