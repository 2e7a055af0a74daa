import { ModelError } from "@loopwire/core";
import type { Problem } from "../problem.ts";

/** Only the syntax is checked here. */
export function readJson(text: string): Problem {
  try {
    return JSON.parse(text) as Problem;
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
