// Writes the files that Node-RED looks for in a module: its entry, its HTML, its icons and its examples.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { exampleOf } from "./block-example.js";

const FOLDER = "dist/node-red";

// Node-RED 4 loads an entry with require, and caches it. The query lets a reinstall load the code that is there now.
const ENTRY = `module.exports = async (RED) => (await import(\`../node-red-runtime.js?\${Date.now()}\`)).registerLoopwire(RED);\n`;

/**
 * Node-RED's registry owns the types that have a template tag here, and the editor's script fills the tags in.
 * The flow library and its scorecard read the types from calls of a `registerType` with literal arguments.
 */
function htmlOf(types, script) {
  const tags = types.map((type) => `<script type="text/html" data-template-name="${type}"></script>\n`);
  const calls = types.map((type) => `  list.registerType("${type}", { icon: "${type}.svg" });\n`);
  return `${tags.join("")}<script type="text/javascript">
((listTypes) => {
${script}
})((list) => {
${calls.join("")}});
</script>
`;
}

/** Node-RED draws an icon 20 by 30. Ours are dark, since the nodes are pale. */
function iconOf(symbol) {
  // Three capitals or more would run under the port.
  const fit = /^[A-Z]{3}/.test(symbol) ? ' textLength="18" lengthAdjust="spacingAndGlyphs"' : "";
  const drawing = /^M[\d\s]/.test(symbol)
    ? `<path d="${symbol}" fill="none" stroke="#38404c" stroke-width="1.8" stroke-linejoin="round" stroke-linecap="round"/>`
    : `<text${fit} x="10" y="${symbol.length > 2 ? 14 : 16}" font-size="${[20, 15, 11][symbol.length - 1] ?? 9}" font-family="sans-serif" font-weight="bold" text-anchor="middle" fill="#38404c">${symbol.replace(/[<&]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</text>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="60" viewBox="-1 -6.5 22 33">${drawing}</svg>\n`;
}

/** The example flows, and one more for each block that none of them uses. */
function writeExamples(blocks) {
  rmSync("examples", { recursive: true, force: true });
  mkdirSync("examples");
  const shown = new Set();
  for (const name of readdirSync("flows").filter((name) => name.endsWith(".json"))) {
    const text = readFileSync(`flows/${name}`, "utf8");
    writeFileSync(`examples/${name}`, text);
    for (const { type } of JSON.parse(text)) shown.add(type);
  }
  for (const block of blocks.filter(({ type }) => !shown.has(type))) {
    const folder = `examples/more blocks/${block.category}`;
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/${block.name}.json`, JSON.stringify(exampleOf(block, blocks)));
  }
}

export function writeNodeRedModule(blocks) {
  const bundle = "dist/node-red-editor.iife.js";
  // Neither may stand as it is inside a script element. The escape means the same in a string and in a pattern.
  const script = readFileSync(bundle, "utf8").replace(/<(?=!--|\/?script)/gi, "\\x3c");
  rmSync(bundle);
  mkdirSync(`${FOLDER}/icons`, { recursive: true });
  // The flow library finds the HTML file only beside an entry that ends in .js.
  writeFileSync(`${FOLDER}/package.json`, '{ "type": "commonjs" }\n');
  writeFileSync(`${FOLDER}/loopwire.js`, ENTRY);
  const types = blocks.map(({ type }) => type);
  writeFileSync(`${FOLDER}/loopwire.html`, htmlOf(types, script));
  for (const { type, symbol = "" } of blocks) writeFileSync(`${FOLDER}/icons/${type}.svg`, iconOf(symbol));
  writeExamples(blocks);
}
