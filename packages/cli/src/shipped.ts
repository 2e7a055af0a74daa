// The files that come with the package.
import { existsSync } from "node:fs";
import { basename, extname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";

/** This code runs from dist/. */
export const PACKAGE_ROOT = fileURLToPath(new URL("..", import.meta.url));
export const EXAMPLES_FOLDER = join(PACKAGE_ROOT, "flows");

/** The manual names an example as flows/NAME, which is where it lies in a clone. This says where it lies here, if anywhere. */
export function pointToExample(missing: string): string {
  const example = join(EXAMPLES_FOLDER, basename(missing));
  if (!extname(missing) || existsSync(missing) || !existsSync(example)) return "";
  const near = relative(".", example);
  return ` loopwire's example of that name is "${near.startsWith("..") ? example : near}".`;
}
