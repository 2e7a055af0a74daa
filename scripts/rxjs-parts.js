// A build step: `import { map } from "rxjs"` becomes an import of that operator's own file, which RxJS exports too.
// The classes stay those that users have, and Node loads about a fifth of the files.
import { readFileSync } from "node:fs";

const index = readFileSync("node_modules/rxjs/dist/esm/index.js", "utf8");
const FILES = new Map(
  [...index.matchAll(/export \{ (.*) \} from '\.\/(.*)'/g)].flatMap(([, names, file]) =>
    names.split(", ").map((name) => [name, `rxjs/${file}`]),
  ),
);

const importOf = (binding) => `import { ${binding} } from "${FILES.get(binding.split(" ")[0]) ?? "rxjs"}";`;

export const rxjsParts = {
  name: "rxjs-parts",
  renderChunk: (code, { fileName }) =>
    fileName.endsWith(".js")
      ? code
          .replace(/^import "rxjs";\n/m, "")
          .replace(/^import \{ (.*) \} from "rxjs";$/m, (_, bindings) => bindings.split(", ").map(importOf).join("\n"))
      : null,
};
