// A sweep's runs, as a table.
import { count } from "@loopwire/core";
import { csvText } from "@loopwire/report";
import type { Design, Envelope, Outcome, Prepared } from "@loopwire/sweep";
import { plain } from "./setting.ts";

export interface Row extends Outcome {
  /** From 0. People count runs from 1. */
  readonly index: number;
  readonly values: readonly number[];
}

export interface Results extends Prepared {
  readonly design: Design;
  /** Those that are done, in order. */
  readonly rows: readonly Row[];
  readonly envelope: Envelope;
  /** What was assumed in reading the inputs. */
  readonly notes: readonly string[];
}

export const rowsOf = (design: Design, outcomes: ReadonlyMap<number, Outcome>): Row[] =>
  [...outcomes]
    .sort(([a], [b]) => a - b)
    .map(([index, outcome]) => ({ index, values: design.pointAt(index), ...outcome }));

export const isSound = ({ failure }: Outcome): boolean => failure === undefined;

/** Of the runs that did not fail, the earliest in which the first metric is greatest. */
export const worstOf = (rows: readonly Row[]): Row | undefined =>
  rows
    .filter(isSound)
    .reduce<Row | undefined>((worst, row) => (worst && worst.metrics[0]! >= row.metrics[0]! ? worst : row), undefined);

/** One sentence for all the runs whose metrics are only estimates, if there are any. */
export function warningsOf(outcomes: readonly Outcome[]): string[] {
  const warnings = outcomes.flatMap(({ warning }) => warning ?? []);
  if (warnings.length === 0) return [];
  return [`In ${warnings.length} of ${count(outcomes.length, "run")}, ${plain(warnings[0]!)}`];
}

export const headerOf = ({ experiment: { names, metrics } }: Prepared): string[] => [
  "run",
  ...names,
  ...metrics.map(({ name }) => name),
  "failure",
];

export const csvOf = (results: Results): string =>
  `${csvText([
    headerOf(results),
    ...results.rows.map(({ index, values, metrics, failure }) => [
      index + 1,
      ...values,
      ...metrics.map((value) => value ?? ""),
      failure ?? "",
    ]),
  ])}\n`;

export function jsonOf(results: Results): string {
  const { design, experiment, rows } = results;
  const worst = worstOf(rows);
  const head = {
    format: "loopwire-sweep",
    version: 1,
    runs: design.size,
    seed: design.seed,
    options: experiment.options,
    parameters: experiment.names,
    metrics: experiment.metrics,
    worst: worst ? worst.index + 1 : null,
    notes: [...results.notes, ...warningsOf(rows)],
    columns: headerOf(results),
  };
  const lines = rows.map(({ index, values, metrics, failure }) =>
    JSON.stringify([index + 1, ...values, ...metrics, failure ?? null]),
  );
  return `${JSON.stringify(head).slice(0, -1)},\n"rows":[\n${lines.join(",\n")}\n]}\n`;
}
