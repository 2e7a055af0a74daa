import { ModelError, unknown } from "./errors.ts";

/** In JavaScript nothing else would notice a misspelt option, and the result would be of another question. */
export function checkOptionNames<Options extends object>(
  options: Options,
  known: readonly (keyof Options & string)[],
): void {
  const stray = Object.keys(options).find((name) => !(known as readonly string[]).includes(name));
  if (stray !== undefined) throw new ModelError(unknown("option", stray, known));
}
