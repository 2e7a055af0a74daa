// What the terminal, the page and the JSON say of a tuning.
import { count } from "@loopwire/core";
import type { Section } from "@loopwire/report";
import type { Envelope, SearchState, Trial, Tuning } from "@loopwire/sweep";
import { warningsOf } from "./results.ts";
import { plain } from "./setting.ts";
import { bandLabels, brief, describePoint, describeSpan } from "./sweep-findings.ts";

const LISTED_SCENARIOS = 12;

const scenarioNames = ({ scenarios }: Tuning): string[] => scenarios.axes.map(({ name }) => name);
const costOf = (trial: Trial | undefined): string =>
  trial && trial.failures > 0 ? "fails" : brief(trial?.cost ?? null);

/** Each constraint's two sides, in the scenario that comes nearest to breaking it, or breaks it most. */
function tightest(
  { constraints }: Tuning,
  { outcomes }: Trial,
): (readonly [left: number, right: number] | undefined)[] {
  const sound = outcomes.filter(({ failure }) => failure === undefined);
  return constraints.map(({ sign }, i) =>
    sound
      .map(({ metrics }) => [metrics[2 * i + 1]!, metrics[2 * i + 2]!] as const)
      .sort((a, b) => sign * (b[0] - b[1] - (a[0] - a[1])))
      .at(0),
  );
}

/** Why the best trial will not do, if it will not. */
export function shortfallOf(tuning: Tuning, { best, trials }: SearchState): string | undefined {
  const lead = `none of ${count(trials, "trial")}`;
  if (best.failures === 0) return best.breach > 0 ? `${lead} met every constraint. The nearest is shown.` : undefined;
  const index = best.outcomes.findIndex(({ failure }) => failure !== undefined);
  const names = scenarioNames(tuning);
  const where = names.length > 0 ? `, with ${describePoint(names, tuning.scenarios.pointAt(index))}` : "";
  return `${lead} ran in every scenario. In the best${where}: ${plain(best.outcomes[index]!.failure!)}`;
}

export function summaryOf(tuning: Tuning, state: SearchState, flags: string): Section[] {
  const { unknowns, constraints, scenarios, over, experiment } = tuning;
  const { before, best, trials, failed, hasConverged } = state;
  const [was, is] = [before && tightest(tuning, before), tightest(tuning, best)];
  const isSeveral = scenarios.size > 1;
  const atBounds = unknowns.filter(({ low, high }, i) => [low, high].includes(best.values[i]!)).map(({ name }) => name);
  const scoreOf = (trial: Trial | undefined, i: number): number | null =>
    trial?.outcomes[i]!.failure === undefined ? (trial?.outcomes[i]!.metrics[0] ?? null) : null;
  const worstFirst = [...best.outcomes.keys()].sort(
    (a, b) => (scoreOf(best, b) ?? Infinity) - (scoreOf(best, a) ?? Infinity) || 0,
  );
  const scenarioRow = (i: number): string[] => [
    ...scenarios.pointAt(i).map(brief),
    ...[before, best].map((trial) => (trial?.outcomes[i]!.failure === undefined ? brief(scoreOf(trial, i)) : "fails")),
  ];
  return [
    {
      title: "Result",
      note: [
        `cost = ${experiment.metrics[0]!.formula}${isSeveral ? `, the ${over} of ${scenarios.size} scenarios` : ""}`,
        describeSpan(tuning),
        ...warningsOf(best.outcomes),
        `${hasConverged ? "It converged, in" : "It had not converged after"} ${count(trials, "trial")}${failed > 0 ? `, ${failed} of which had a run that failed` : ""}.`,
        ...(atBounds.length > 0 ? [`At a bound: ${atBounds.join(", ")}.`] : []),
        `To run with it:\n${flags}`,
      ].join("\n"),
      rows: [
        ["", "before", "after", "limits"],
        ...unknowns.map(({ name, low, high }, i) => [
          name,
          brief(before?.values[i] ?? null),
          String(best.values[i]),
          `${brief(low)} to ${brief(high)}`,
        ]),
        ["cost", costOf(before), costOf(best), ""],
        ...constraints.map(({ sides, sign, isStrict }, i) => [
          sides[0].trim(),
          brief(was?.[i]?.[0] ?? null),
          brief(is[i]?.[0] ?? null),
          `${sign > 0 ? "<" : ">"}${isStrict ? "" : "="} ${brief(is[i]?.[1] ?? null)}`,
        ]),
      ],
    },
    ...(isSeveral
      ? [
          {
            title:
              scenarios.size > LISTED_SCENARIOS
                ? `The metric in the worst ${LISTED_SCENARIOS} scenarios`
                : "The metric in each scenario",
            rows: [
              [...scenarioNames(tuning), "before", "after"],
              ...worstFirst.slice(0, LISTED_SCENARIOS).map(scenarioRow),
            ],
          },
        ]
      : []),
  ];
}

export function chartsOf(
  tuning: Tuning,
  { history, trials }: SearchState,
  before: Envelope,
  after: Envelope,
): Section[] {
  const { plotted, options } = tuning.experiment;
  const bands = after.map((blue, i): Section => ({
    title: plotted[i]!,
    note: `${before[i] ? "Before in orange, and after" : "After,"} in blue${tuning.scenarios.size > 1 ? ", over all the scenarios" : ""}.`,
    rows: [],
    curves: [
      {
        kind: "bands",
        label: bandLabels(tuning)[i]!,
        stop: options.stop,
        blue,
        orange: before[i],
        isOrangeBehind: true,
      },
    ],
  }));
  const stairs = history.flatMap(([from, cost], i) => [
    [from, cost] as const,
    [history[i + 1]?.[0] ?? trials, cost] as const,
  ]);
  const curve = {
    xLabel: "trials",
    yLabel: "cost",
    x: stairs.map(([n]) => n),
    y: stairs.map(([, cost]) => cost),
    isLogarithmic: true,
  };
  return [
    ...bands,
    ...(history.length > 0
      ? [
          {
            title: "The search",
            note: "The lowest cost so far that meets every constraint.",
            rows: [],
            curves: [curve],
          },
        ]
      : []),
  ];
}

export function jsonOf(tuning: Tuning, state: SearchState, flags: string, notes: readonly string[]): string {
  const { unknowns, constraints, scenarios, over, experiment } = tuning;
  const named = (names: readonly string[], values: readonly number[]): object =>
    Object.fromEntries(names.map((name, i) => [name, values[i]]));
  const describe = (trial: Trial): object => ({
    values: named(
      unknowns.map(({ name }) => name),
      trial.values,
    ),
    cost: trial.failures > 0 ? null : trial.cost,
    feasible: trial.failures === 0 && trial.breach === 0,
    constraints: tightest(tuning, trial).map((sides, i) => ({
      text: constraints[i]!.text,
      left: sides?.[0],
      right: sides?.[1],
    })),
    scenarios: trial.outcomes.map(({ metrics, failure }, i) => ({
      values: named(scenarioNames(tuning), scenarios.pointAt(i)),
      metric: metrics[0],
      failure,
    })),
  });
  const { best, before, trials, hasConverged: converged } = state;
  const head = {
    format: "loopwire-tuning",
    version: 1,
    minimize: experiment.metrics[0]!.formula,
    over,
    seed: scenarios.seed,
  };
  return `${JSON.stringify({ ...head, trials, converged, flags, ...describe(best), before: before && describe(before), notes: [...notes, ...warningsOf(best.outcomes)] })}\n`;
}
