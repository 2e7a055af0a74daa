import { basename, extname } from "node:path";
import { checkKnown, type Identification, identify, type IdentifyOptions } from "@loopwire/analysis";
import { evaluateNumber } from "@loopwire/core";
import type { Change } from "@loopwire/flow";
import { findingsPage } from "@loopwire/report";
import { about, BAD_INPUT, Failure } from "../failure.ts";
import { loadModel, type ModelFlags } from "../input/load-model.ts";
import type { LogFlags } from "../input/read-text.ts";
import { checkOutputs } from "../output/check-outputs.ts";
import { findingsText } from "../output/findings-text.ts";
import { writeEach } from "../output/output-file.ts";
import { print } from "../output/print.ts";
import { blockingProgress } from "../output/progress.ts";
import { setFlag } from "../output/shell-words.ts";
import { type Destination, motorIn, withValues } from "./destination.ts";
import { brief, findingsOf, gapsIn } from "./findings.ts";
import { jsonOf } from "./json.ts";
import { loadLog } from "./log-file.ts";
import { plotsOf } from "./plots.ts";

export interface IdentifyFlags extends ModelFlags, LogFlags, Pick<IdentifyOptions, "between" | "speed"> {
  readonly model?: string;
  readonly fit?: readonly string[];
  readonly into?: string;
  readonly motor?: string;
  readonly save?: string;
  readonly json?: boolean;
  readonly out?: readonly string[];
}

/** Far finer than any interval that matters, and short enough to read in a form. */
const SAVED_DIGITS = 6;
/** In px. */
const TABLE_WIDTH = 600;

function checkFlags({ model, into, fit, save, motor, tab }: IdentifyFlags): void {
  const refuse = (reason: string): never => {
    throw new Failure(`loopwire identify: ${reason}.`, BAD_INPUT);
  };
  if (model !== undefined && !fit) refuse(`name the model's parameters to find, with --fit "a,b"`);
  if ((model ?? into) === undefined && (save ?? motor ?? tab) !== undefined)
    refuse("--save, --motor and --tab need a flow. Give it with --into");
}

const numbersOf = (flag: string, pairs: readonly (readonly [string, string])[]): Record<string, number> =>
  Object.fromEntries(pairs.map(([name, text]) => [name, about(`${flag} ${name}`, () => evaluateNumber(text))]));

/** "a, b = max(1, 2)" is two parameters, the second with a guess. */
function parseFit(lists: readonly string[]): Pick<IdentifyOptions, "fit" | "guess"> {
  const items = lists.flatMap((list) => list.normalize().split(/,(?![^(]*\))/)).filter((item) => item.trim());
  const pairs = items.map((item) => item.split(/=(.*)/s, 2).map((part) => part.trim()) as [string, string?]);
  const guesses = pairs.filter((pair): pair is [string, string] => pair[1] !== undefined);
  return { fit: pairs.map(([name]) => name), guess: numbersOf("--fit", guesses) };
}

async function open(path: string, flags: ModelFlags): Promise<Destination> {
  const { diagram, text } = await loadModel(path, flags);
  return { path, diagram, tab: flags.tab, text };
}

export async function identifyCommand(path: string, flags: IdentifyFlags): Promise<void> {
  checkFlags(flags);
  const { set = [], save, between, speed } = flags;
  const isMotor = flags.model === undefined;
  const source = flags.model ?? flags.into;
  const read = source === undefined ? [path] : [path, source];
  const outs = checkOutputs(flags.out ?? [], [".json", ".html"], read);
  const target = source === undefined ? undefined : await open(source, { ...flags, set: isMotor ? [] : set });
  if (save !== undefined) checkOutputs([save], [extname(source!).toLowerCase()], [...read, ...outs], "--save");
  const prefix = isMotor && target ? `${about(target.path, () => motorIn(target.diagram, flags.motor))}.` : "";
  // A model takes expressions, but only numbers can be saved in it.
  const known = isMotor || save !== undefined ? numbersOf("--set", set) : {};
  if (isMotor) about("--set", () => checkKnown(known));

  const { log, notes } = loadLog(path, flags, isMotor ? undefined : target);
  const model = isMotor ? undefined : target!.diagram;
  const options = { ...parseFit(flags.fit ?? []), model, known: isMotor ? known : {}, between, speed };
  const progress = blockingProgress(`Fitting ${log.t.length.toLocaleString("en-US")} rows`);
  let result: Identification;
  try {
    const fitted = about(flags.model ?? path, () => identify(log, { ...options, onProgress: progress.update }));
    result = { ...fitted, notes: [...notes, ...fitted.notes] };
  } catch (error) {
    progress.stop();
    for (const note of notes) console.error(`${path}: note: ${note}`);
    throw error;
  }
  progress.stop();
  for (const warning of result.warnings) console.error(`${path}: warning: ${warning}`);

  const values = Object.entries(result.settings ? { ...known, ...result.settings } : {}).map(
    ([name, value]): Change => [prefix + name, brief(value, SAVED_DIGITS)],
  );
  const copy =
    target && (isMotor || save !== undefined) ? about(target.path, () => withValues(target, values)) : undefined;
  const setFlags = (copy?.changes ?? values).map(setFlag).join(" ") || undefined;
  const findings = findingsOf(result, isMotor, setFlags);
  print(flags.json ? jsonOf(result, setFlags, false) : findingsText(findings));

  const page = (): string =>
    findingsPage(
      `${isMotor ? "A DC motor" : basename(source!)}, fitted to ${basename(path)}`,
      [
        ...result.warnings.map((note) => ({
          title: "Warning",
          note: note[0]!.toUpperCase() + note.slice(1),
          rows: [],
        })),
        ...findings,
        ...result.signals.map((signal) => plotsOf(result.t, signal)),
      ],
      TABLE_WIDTH,
    );
  const textOf = (out: string): string =>
    extname(out).toLowerCase() === ".json" ? jsonOf(result, setFlags, true) : page();
  writeEach([
    ...outs.map((out) => [out, textOf(out)] as const),
    ...(save === undefined || !result.settings ? [] : [[save, copy!.text] as const]),
  ]);
  if (save !== undefined && !result.settings)
    throw new Failure(
      [`${save}: not written, since the log leaves parameters open.`, ...gapsIn(result, isMotor)].join(" "),
      BAD_INPUT,
    );
}
