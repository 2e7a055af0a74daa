import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { count, partOf, quote } from "@loopwire/core";
import { findingsPage } from "@loopwire/report";
import { type Design, designOf, dispatch, type Envelope, envelopeOf, type Experiment } from "@loopwire/sweep";
import { type Pool, prepare, someOf } from "@loopwire/sweep";
import { firstValueFrom, from, takeUntil } from "rxjs";
import { about, BAD_INPUT, Failure, INTERRUPTED, RUN_FAILED, throwAll } from "../failure.ts";
import { jsonOfInputs } from "../input/read-inputs.ts";
import { interruption, repeatsPassed } from "../interruption.ts";
import { checkOutputs, filesRead } from "../output/check-outputs.ts";
import { findingsText } from "../output/findings-text.ts";
import { tryWriteEach } from "../output/output-file.ts";
import { print } from "../output/print.ts";
import { countBar } from "../output/progress.ts";
import { type Identity, Journal } from "./journal.ts";
import { csvOf, headerOf, isSound, jsonOf, type Results, rowsOf, worstOf } from "./results.ts";
import { explain, loadSetting, type PoolFlags, withPool } from "./setting.ts";
import { sectionsOf, summaryOf } from "./sweep-findings.ts";

export interface SweepFlags extends PoolFlags {
  readonly metric?: readonly string[];
  readonly journal?: string;
}

const COMMAND = "loopwire sweep";

/** "peak = max(x)", or "max(x)", which is its own name. */
function metricOf(text: string): Experiment["metrics"][number] {
  const [, name, formula = text] = /^([^=<>!()"']+)=(?!=)(.*)$/s.exec(text.normalize()) ?? [];
  return { name: name?.trim() || formula.trim(), formula: formula.trim() };
}

function identityOf(
  text: string,
  flags: SweepFlags,
  experiment: Experiment,
  { samples, seed, axes }: Design,
): Identity {
  const { options, timeout, inputs, metrics, plotted } = experiment;
  const { tab, set, blocks = [] } = flags;
  // A list is known by its values, and a distribution by two of its draws.
  const variations = axes.map((axis) => [
    axis.name,
    "values" in axis ? axis.values : [0, 1].map((i) => axis.draw(seed, axis.name, i)),
  ]);
  return {
    model: [text, tab, set, blocks.map((module) => readFileSync(module, "utf8"))],
    options: [options, timeout],
    inputs,
    variations: [variations, samples],
    metrics: [metrics.map(({ formula }) => formula), plotted],
  };
}

/** Makes the runs that the journal lacks, until Ctrl-C. */
async function fill(journal: Journal, { size, pointAt }: Design, pool: Pool): Promise<void> {
  const { outcomes } = journal;
  const wanted = Array.from({ length: size }, (_, i) => i).filter((index) => !outcomes.has(index));
  const bar = countBar(size, outcomes.size, "runs");
  try {
    await dispatch(pool, wanted, pointAt)
      .pipe(takeUntil(interruption))
      .forEach((done) => {
        journal.add(done);
        bar.update(outcomes.size);
      });
  } finally {
    bar.stop();
    journal.close();
  }
}

export async function sweepCommand(path: string, flags: SweepFlags): Promise<void> {
  const { vary = [], metric = [], plot = [] } = flags;
  if (vary.length === 0) throw new Failure(`${COMMAND}: say what varies, as in --vary "R=linspace(1,3,5)".`, BAD_INPUT);
  if (metric.length === 0)
    throw new Failure(`${COMMAND}: say what to measure, as in --metric "peak=max(speed)".`, BAD_INPUT);
  const read = filesRead(path, flags);
  const outs = checkOutputs(flags.out ?? [], [".csv", ".json", ".html"], read);
  const journal = new Journal(flags.journal ?? (outs[0] && `${outs[0]}.journal`));
  if (journal.path !== undefined)
    checkOutputs([journal.path], [extname(journal.path).toLowerCase()], [...read, ...outs], "--journal");

  const names = vary.map(([name]) => name);
  const { model, options, notes } = await loadSetting(path, flags, names);
  const design = about(COMMAND, () => designOf(partOf(model.diagram), vary, flags));
  const question = { names, metrics: metric.map(metricOf), candidates: someOf(design), plot };
  const prepared = about(path, () => prepare(model.diagram, question, options));
  const twice = headerOf(prepared).find((name, i, all) => all.indexOf(name) < i);
  if (twice !== undefined && question.metrics.some(({ name }) => name === twice))
    throw new Failure(
      `--metric: two columns would be called ${quote(twice)}. Give the metric another name.`,
      BAD_INPUT,
    );
  for (const warning of prepared.warnings) console.error(`${path}: warning: ${warning}`);

  const formatOf = (out: string): string => extname(out).toLowerCase();
  const [results, worst, failure] = await withPool(COMMAND, prepared, flags, async (pool) => {
    const identity = identityOf(model.text, flags, prepared.experiment, design);
    const log = options.inputLog && { inputs: jsonOfInputs(options.inputLog, model.diagram) };
    await journal.open({ ...identity, ...log }, design.size, metric.length);
    const resumed = journal.outcomes.size;
    if (resumed > 0)
      console.error(`Resuming from ${journal.path}, with ${resumed} of ${count(design.size, "run")} done.`);
    // What is done is written even if the workers fail.
    const failure = await fill(journal, design, pool).catch((error: unknown) => explain(COMMAND, error));
    if (failure !== undefined && !(failure instanceof Failure)) throw failure;
    const rows = rowsOf(design, journal.outcomes);
    const results: Results = { ...prepared, design, rows, envelope: journal.envelope, notes };
    // The worst case is run again for its curves, unless the sweep has been told to stop.
    const row = rows.length === design.size && outs.map(formatOf).includes(".html") ? worstOf(rows) : undefined;
    const again = from(envelopeOf(pool, row ? [row.values] : [])).pipe(takeUntil(interruption));
    return [results, await firstValueFrom(again, { defaultValue: [] as Envelope }), failure] as const;
  });

  await repeatsPassed();
  const textOf = (format: string): string =>
    format === ".csv"
      ? csvOf(results)
      : format === ".json"
        ? jsonOf(results)
        : findingsPage(`${model.name}: a sweep of ${names.join(", ")}`, sectionsOf(results, worst), "rows");
  const { rows } = results;
  const unwritten = rows.length > 0 ? tryWriteEach(outs.map((out) => [out, textOf(formatOf(out))])) : undefined;
  if (rows.length > 0) print(flags.json ? jsonOf(results) : findingsText(summaryOf(results, outs.length === 0)));
  if (flags.journal === undefined && !unwritten && (rows.length === design.size || rows.length === 0)) journal.remove();
  if (rows.length < design.size || failure || unwritten) {
    const advice =
      journal.path === undefined ? "With --out or --journal, it could be resumed." : "The same command resumes it.";
    const interrupted = rows.length < design.size ? new Failure(`${COMMAND}: interrupted.`, INTERRUPTED) : undefined;
    const progress = new Failure(`${rows.length} of ${count(design.size, "run")} are done. ${advice}`, RUN_FAILED);
    throwAll([unwritten, failure ?? interrupted, progress]);
  }
  if (!rows.some(isSound)) throw new Failure(`${path}: every run failed.`, RUN_FAILED);
}
