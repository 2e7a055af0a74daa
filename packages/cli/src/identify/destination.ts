// The flow or the model that takes a result.
import { extname } from "node:path";
import { locate } from "@loopwire/analysis";
import { type Block, circuitOf, ModelError, parseEquations, partOf, quote, unknown } from "@loopwire/core";
import { type Change, setInFlow } from "@loopwire/flow";

export interface Destination {
  readonly path: string;
  readonly text: string;
  readonly tab?: string;
  readonly diagram: Block;
}

/** The id of the dc-motor with this name or, with none given, of the only one. */
export function motorIn(diagram: Block, name: string | undefined): string {
  const members = [...(circuitOf(partOf(diagram))?.members ?? [])];
  const motors = members.filter(([, { part }]) => part.definition?.name === "dc-motor");
  if (motors.length === 0)
    throw new ModelError("it has no dc-motor block. To fit its own parameters, use --model and --fit.");
  const labels = motors.map(([, { label }]) => label);
  const named = motors.filter(([id, { label }]) => name === undefined || name === id || name === label);
  if (named.length === 0) throw new ModelError(unknown("dc-motor", name!, labels));
  if (named.length === 1) return named[0]![0];
  const choices = new Set(labels).size === labels.length ? labels : named.map(([id]) => id);
  throw new ModelError(`it has several dc-motors. Pick one with --motor: ${choices.map(quote).join(", ")}.`);
}

/** New values on the `param` lines. Their comments stay. */
function setInEquations(text: string, values: readonly Change[]): string {
  const { param } = parseEquations(text);
  const pieces = text.split(/(\r\n?|\n)/);
  for (const [name, value] of values) {
    const index = 2 * (param.find((statement) => statement.name === name)!.at.line! - 1);
    pieces[index] = pieces[index]!.replace(/(=\s*)[^#]*?(\s*(#.*)?)$/, (_, before, after) => before + value + after);
  }
  return pieces.join("");
}

/** Its text with the values in it, and the same as `--set` takes them. */
export function withValues(
  { path, text, tab, diagram }: Destination,
  values: readonly Change[],
  options?: Parameters<typeof setInFlow>[3],
): { text: string; changes: readonly Change[] } {
  if (extname(path).toLowerCase() === ".eq") return { text: setInEquations(text, values), changes: values };
  return setInFlow(
    text,
    tab,
    values.map(([name, value]) => [locate(partOf(diagram), name).path, value]),
    options,
  );
}
