// npm runs this to make the package from a git URL, twice, and pnpm runs it at every install in a clone.
// Before `pack`, and for a git URL under pnpm, it is run as `prepack`.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { basename } from "node:path";

const { npm_lifecycle_event: event, npm_execpath: installer = "" } = process.env;
const isPnpm = basename(installer).startsWith("pnpm");

/** Standard output is left to the installer, which prints the tarball's name there. */
function run(program, ...args) {
  const options = { stdio: ["ignore", 2, 2] };
  if (/\.[cm]?js$/.test(program)) execFileSync(process.execPath, [program, ...args], options);
  else execFileSync(program, args, options);
}

if (event === "prepack" || !(isPnpm || existsSync("dist/index.d.ts"))) {
  if (!existsSync("node_modules/tsdown")) {
    // The flags undo those that the outer command hands down.
    const flags = isPnpm
      ? ["--prod=false"]
      : ["--include=dev", "--include=optional", "--no-package-lock", "--no-global", "--no-dry-run"];
    run(installer, "install", "--ignore-scripts", ...flags);
  }
  run("scripts/build.js");
}
