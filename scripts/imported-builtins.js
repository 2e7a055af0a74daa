// A build step: a bundled library's `require("node:fs")` becomes an import in that library's own chunk. Otherwise the
// bundler makes a `require` from node:module in the chunk that every entry shares, and none of them runs in a browser.
import { isBuiltin } from "node:module";

const PREFIX = "\0builtin:";

export const importedBuiltins = {
  name: "imported-builtins",
  resolveId: {
    order: "pre",
    handler: (source, _, { kind }) => (kind === "require-call" && isBuiltin(source) ? PREFIX + source : null),
  },
  load: (id) =>
    id.startsWith(PREFIX) ? `import builtin from "${id.slice(PREFIX.length)}";\nmodule.exports = builtin;` : null,
  // The bundler drops its unused `require`, but not the import that it was made from.
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle))
      if (file.type === "chunk") file.code = file.code.replace(/^import "node:module";\n/m, "");
  },
};
