// A build step: ships the licence of every library that has code in the bundle, as dist/licences/NAME.
import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative } from "node:path";

/** A module's path, as far as the package's name after the last node_modules. */
const LIBRARY = /^(.*[\\/])?node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

/** The text of its licence file or, failing that, of the section of its README that stands for one. */
function licenceIn(folder) {
  const read = (pattern) =>
    readdirSync(folder)
      .filter((name) => pattern.test(name))
      .map((name) => readFileSync(join(folder, name), "utf8"))
      .join("\n");
  const text = read(/^(licen[cs]e|notice)/i) || /^#+ licen[cs]e\b[^]*copyright[^]*/im.exec(read(/^readme/i))?.[0];
  if (!text) throw new Error(`${folder} has no licence to ship.`);
  return text;
}

/** The names and folders of an installed library and of all that it depends on. */
export function withDependencies(folder) {
  const manifest = join(realpathSync(folder), "package.json");
  const { name, dependencies = {} } = JSON.parse(readFileSync(manifest, "utf8"));
  const folderOf = (used) =>
    createRequire(manifest)
      .resolve.paths(`${used}/package.json`)
      .map((path) => join(path, used))
      .find(existsSync);
  return [[name, folder], ...Object.keys(dependencies).map(folderOf).flatMap(withDependencies)];
}

export const licences = {
  name: "licences",
  generateBundle(_, bundle) {
    const folders = Object.values(bundle)
      .flatMap(({ moduleIds = [] }) => moduleIds)
      .flatMap((id) => LIBRARY.exec(relative(".", id))?.[0] ?? []);
    // A library may come with its dependencies built into its own file, as ml-matrix does.
    for (const [name, folder] of new Map([...new Set(folders)].flatMap(withDependencies)))
      this.emitFile({ type: "asset", fileName: `licences/${name}`, source: licenceIn(folder) });
  },
};
