import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";

/** `import text from "./file.h?raw"`, as Vite has it. */
export const rawText = {
  name: "raw-text",
  resolveId: (source, importer) => (source.endsWith("?raw") ? resolve(dirname(importer), source) : null),
  load: (id) =>
    id.endsWith("?raw")
      ? { code: readFileSync(id.slice(0, -"?raw".length), "utf8").replaceAll("\r", ""), moduleType: "text" }
      : null,
};
