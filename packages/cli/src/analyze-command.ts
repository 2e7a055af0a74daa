import { extname } from "node:path";
import {
  findingsOf,
  type OperatingPoint,
  pointAfter,
  type Question,
  type Study,
  study,
  trim,
} from "@loopwire/analysis";
import { type Block, evaluateNumber, evaluateVector, ModelError } from "@loopwire/core";
import { findingsPage } from "@loopwire/report";
import { about } from "./failure.ts";
import { loadModel, type ModelFlags } from "./input/load-model.ts";
import { checkOutputs } from "./output/check-outputs.ts";
import { findingsText } from "./output/findings-text.ts";
import { writeEach } from "./output/output-file.ts";
import { print } from "./output/print.ts";

type Assignments = readonly (readonly [name: string, expression: string])[];

export interface AnalyzeFlags extends ModelFlags, Question {
  readonly at?: number;
  readonly with?: Assignments;
  readonly trim?: boolean;
  readonly hold?: Assignments;
  readonly guess?: Assignments;
  readonly free?: readonly string[];
  readonly json?: boolean;
  readonly out?: readonly string[];
}

const valuesOf = <T>(evaluate: (text: string) => T, assignments: Assignments = []): Record<string, T> =>
  Object.fromEntries(assignments.map(([name, text]) => [name, evaluate(text)]));

function pointFor(diagram: Block, { at = 0, hold, guess, free, ...flags }: AnalyzeFlags): OperatingPoint {
  if (!(at >= 0)) throw new ModelError(`--at must be 0 or more, but is ${at}.`);
  const inputs = valuesOf(evaluateVector, flags.with);
  if (!(flags.trim || hold || guess || free)) return pointAfter(diagram, at, inputs);
  return trim(diagram, {
    inputs,
    free,
    time: at,
    hold: valuesOf(evaluateNumber, hold),
    guess: valuesOf(evaluateNumber, guess),
  });
}

const HINT = "The flags --at, --with and --trim choose the operating point.";
const needsHint = (text: string): boolean => /Choose an(other)? (operating )?point|Trim the model/.test(text);

/** The analysis words its advice for the editor too, so the flags are added here. */
function withHint(work: () => Study): Study {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ModelError && needsHint(error.reason))) throw error;
    throw new ModelError(`${error.reason}\n${HINT}`, error.place);
  }
}

export async function analyzeCommand(path: string, flags: AnalyzeFlags): Promise<void> {
  const outs = checkOutputs(flags.out ?? [], [".json", ".html"], [path]);
  const { name, diagram } = await loadModel(path, flags);
  const result = about(path, () => withHint(() => study(diagram, pointFor(diagram, flags), flags)));
  const json = `${JSON.stringify(result)}\n`;
  const textOf = (out: string): string =>
    extname(out).toLowerCase() === ".json" ? json : findingsPage(name, findingsOf(result));
  writeEach(outs.map((out) => [out, textOf(out)]));
  if (flags.json) print(json);
  else if (outs.length === 0)
    print(
      findingsText(
        findingsOf(result).map((one) => (needsHint(one.note ?? "") ? { ...one, note: `${one.note}\n${HINT}` } : one)),
      ),
    );
}
