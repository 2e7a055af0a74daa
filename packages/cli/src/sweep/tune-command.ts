import { extname } from "node:path";
import { evaluateNumber } from "@loopwire/core";
import type { Change } from "@loopwire/flow";
import { findingsPage } from "@loopwire/report";
import { type Envelope, envelopeOf, type Goal, type Pool, prepareTuning, search } from "@loopwire/sweep";
import type { SearchState, Trial, Tuning } from "@loopwire/sweep";
import { firstValueFrom, from, takeUntil, tap } from "rxjs";
import { about, Failure, INTERRUPTED, RUN_FAILED, throwAll } from "../failure.ts";
import { withValues } from "../identify/destination.ts";
import { interruption, repeatsPassed } from "../interruption.ts";
import { checkOutputs, filesRead } from "../output/check-outputs.ts";
import { findingsText } from "../output/findings-text.ts";
import { tryWriteEach } from "../output/output-file.ts";
import { print } from "../output/print.ts";
import { statusLine } from "../output/progress.ts";
import { setFlag } from "../output/shell-words.ts";
import { explain, loadSetting, type PoolFlags, withPool } from "./setting.ts";
import { brief } from "./sweep-findings.ts";
import { chartsOf, jsonOf, shortfallOf, summaryOf } from "./tune-findings.ts";

export interface TuneFlags extends PoolFlags, Omit<Goal, "vary"> {
  readonly save?: string;
}

const COMMAND = "loopwire tune";

/** The best that was found and, if the search was cut short, why. */
async function follow(tuning: Tuning, pool: Pool): Promise<{ state: SearchState; failure?: Failure }> {
  const status = statusLine("searching");
  let [state, failure]: [SearchState?, Failure?] = [];
  const stop = interruption.pipe(tap(() => (failure = new Failure(`${COMMAND}: interrupted.`, INTERRUPTED))));
  try {
    await search(tuning, pool)
      .pipe(takeUntil(stop))
      .forEach((next) => {
        const { trials, best } = (state = next);
        status.update(`trial ${trials} of at most ${tuning.trials}, cost ${brief(best.cost)}; Ctrl-C keeps this`);
      });
  } catch (error) {
    const explained = explain(COMMAND, error);
    if (!(explained instanceof Failure)) throw explained;
    failure = explained;
  } finally {
    status.stop();
  }
  if (!state) throw failure;
  return { state, failure };
}

/** Runs a trial again for its curves, unless Ctrl-C comes first. */
function curvesOf({ scenarios }: Tuning, pool: Pool, trial: Trial | undefined): Promise<Envelope> {
  const points = trial?.outcomes.map((_, i) => [...trial.values, ...scenarios.pointAt(i)]) ?? [];
  return firstValueFrom(from(envelopeOf(pool, points)).pipe(takeUntil(interruption)), { defaultValue: [] });
}

export async function tuneCommand(path: string, flags: TuneFlags): Promise<void> {
  const { find, vary = [], set = [], save } = flags;
  const read = filesRead(path, flags);
  const outs = checkOutputs(flags.out ?? [], [".json", ".html"], read);
  const saves = checkOutputs(
    save === undefined ? [] : [save],
    [extname(path).toLowerCase()],
    [...read, ...outs],
    "--save",
  );
  const isPage = (out: string): boolean => extname(out).toLowerCase() === ".html";
  const { model, options, notes } = await loadSetting(
    path,
    flags,
    [...find, ...vary].map(([name]) => name),
  );
  const plot = outs.some(isPage) ? (flags.plot ?? []) : undefined;
  const tuning = about(path, () => prepareTuning(model.diagram, { ...flags, plot }, options));
  for (const warning of tuning.warnings) console.error(`${path}: warning: ${warning}`);

  // The copy is the model that was tuned, so it has what --set gave it too. Only numbers can be saved.
  const given =
    save === undefined
      ? []
      : set.map(([name, text]): Change => [name, about(`--set ${name}`, () => evaluateNumber(text))]);
  const target = { path, diagram: model.diagram, tab: flags.tab, text: model.text };
  const changesOf = (values: readonly number[]): Change[] => tuning.unknowns.map(({ name }, i) => [name, values[i]!]);
  const copyWith = (values: readonly number[]): string =>
    about(path, () => withValues(target, [...given, ...changesOf(values)], { isExact: true })).text;
  if (save !== undefined) copyWith(tuning.experiment.reference);

  const { state, failure, before, after } = await withPool(COMMAND, tuning, flags, async (pool) => {
    const { state, failure } = await follow(tuning, pool);
    const again = (trial?: Trial): Promise<Envelope> => curvesOf(tuning, pool, plot && !failure ? trial : undefined);
    return { state, failure, before: await again(state.before), after: await again(state.best) };
  });

  await repeatsPassed();
  const setFlags = changesOf(state.best.values).map(setFlag).join(" ");
  const [summary, json] = [summaryOf(tuning, state, setFlags), jsonOf(tuning, state, setFlags, notes)];
  const shortfall = shortfallOf(tuning, state);
  const page = (): string =>
    findingsPage(
      `${model.name}: tuning ${find.map(([name]) => name).join(", ")}`,
      [
        ...(shortfall ? [{ title: "Warning", note: `N${shortfall.slice(1)}`, rows: [] }] : []),
        ...summary,
        ...chartsOf(tuning, state, before, after),
      ],
      "rows",
    );
  const unwritten = tryWriteEach([
    ...outs.map((out) => [out, isPage(out) ? page() : json] as const),
    ...(shortfall ? [] : saves).map((out) => [out, copyWith(state.best.values)] as const),
  ]);
  print(flags.json ? json : findingsText(summary));
  const unsaved = shortfall && save !== undefined ? ` ${save} is not written.` : "";
  throwAll([
    unwritten,
    shortfall ? new Failure(`${path}: ${shortfall}${unsaved}`, failure?.status ?? RUN_FAILED) : failure,
  ]);
}
