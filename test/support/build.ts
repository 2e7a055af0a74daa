import { execFileSync } from "node:child_process";

/** Some tests use the package as its users do, from dist/. */
export function setup() {
  // No test reaches another host, and with extra certificates each of hundreds of commands starts 80 ms later.
  delete process.env.NODE_EXTRA_CA_CERTS;
  execFileSync(process.execPath, ["scripts/build.js"], { stdio: "inherit" });
}
