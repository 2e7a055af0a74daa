// Writes the built package again under a scoped name, which Node-RED's flow library asks of a new module.
// Programs import "loopwire", so that name stays. Usage: write-palette-package.js [--name @SCOPE/NAME] [--out FOLDER]
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";

const DEFAULT_FOLDER = "palette";

const { name, out } = parseArgs({
  options: {
    name: { type: "string", default: "@loopwire/node-red-loopwire" },
    out: { type: "string", default: DEFAULT_FOLDER },
  },
}).values;

function refuse(reason) {
  console.error(reason);
  process.exit(2);
}

if (!/^@[a-z\d][a-z\d._-]+\/[a-z\d][a-z\d._-]*$/.test(name))
  refuse(`--name must be a scoped name in lower case, such as @my-lab/node-red-loopwire, but is "${name}".`);
if (out === DEFAULT_FOLDER) rmSync(out, { recursive: true, force: true });
else if (existsSync(out) && readdirSync(out).length > 0) refuse(`--out must be an empty folder, but ${out} has files.`);

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const files = manifest.files.filter((path) => !path.startsWith("scripts/"));
// The command belongs to loopwire, and the rest is for building.
for (const field of ["bin", "scripts", "devDependencies", "peerDependencies", "peerDependenciesMeta"])
  delete manifest[field];

const PREFACE = `# ${name}

This is loopwire as a module for Node-RED's palette. It has the same nodes and exports as the package \`loopwire\`, but no command.
Install only one of the two in a Node-RED. See [Installing](docs/install.md#under-a-scoped-name).

`;

mkdirSync(out, { recursive: true });
for (const path of [...files, "LICENSE"]) cpSync(path, join(out, path), { recursive: true });
writeFileSync(join(out, "README.md"), PREFACE + readFileSync("README.md", "utf8"));
writeFileSync(join(out, "package.json"), `${JSON.stringify({ ...manifest, name, files }, undefined, 2)}\n`);
