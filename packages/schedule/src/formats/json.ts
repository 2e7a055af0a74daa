import { ModelError } from "@loopwire/core";
import type { Problem } from "../problem.ts";

const OPTIONAL = ["needs", "after", "earliest", "deadline"];

/** Only the syntax is checked here. Exports write null for an empty cell. */
export function readJson(text: string): Problem {
  try {
    const read: unknown = JSON.parse(text, (key, value: unknown) =>
      value === null && OPTIONAL.includes(key) ? undefined : value,
    );
    return { resources: {}, ...(read as object) } as Problem;
  } catch (error) {
    const { message } = error as SyntaxError;
    const [, cause = message, position] = /^(.*?)(?: in JSON)? at position (\d+)/s.exec(message) ?? [];
    const lines = position === undefined ? undefined : text.slice(0, Number(position)).split(/\r\n?|\n/);
    throw new ModelError(
      `this is not valid JSON: ${cause.replace(/ is not valid JSON$/, "").replace(/\s+/g, " ")}.`,
      lines && { line: lines.length, column: lines.at(-1)!.length + 1 },
    );
  }
}
