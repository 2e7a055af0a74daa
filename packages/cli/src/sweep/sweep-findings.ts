// What the terminal and the page say of a sweep.
import { count, readable } from "@loopwire/core";
import { type Chart, formatNumber, type Section } from "@loopwire/report";
import type { Envelope, Prepared } from "@loopwire/sweep";
import { setFlag } from "../output/shell-words.ts";
import { headerOf, isSound, type Results, type Row, warningsOf, worstOf } from "./results.ts";
import { plain } from "./setting.ts";

const [LISTED_RUNS, LISTED_FAILURES] = [30, 5];

export const brief = (value: number | null): string => formatNumber(value ?? NaN, 6);

export const describePoint = (names: readonly string[], values: readonly number[]): string =>
  names.map((name, i) => `${name} = ${brief(values[i]!)}`).join(", ");

export const describeSpan = ({ experiment: { options } }: Prepared): string =>
  `Metrics are computed from the solution, up to ${readable(options.stop)} s.`;

export function bandLabels({ experiment, units }: Prepared): string[] {
  return experiment.plotted.map((name, i) => (units[i] ? `${name} (${units[i]})` : name));
}

function overview(results: Results): Section {
  const { design, experiment, rows } = results;
  const sound = rows.filter(isSound);
  const figures = experiment.metrics.map(({ name }, metric) => {
    const sorted = Float64Array.from(sound, ({ metrics }) => metrics[metric]!).sort();
    /** Between the two nearest runs. */
    const quantile = (share: number): number => {
      const place = share * (sorted.length - 1);
      return sorted[Math.floor(place)]! * (1 - (place % 1)) + sorted[Math.ceil(place)]! * (place % 1);
    };
    const mean = sorted.reduce((sum, value) => sum + value / sorted.length, 0);
    const shown = [quantile(0), quantile(0.5), mean, quantile(0.95), quantile(1)].map((value) =>
      formatNumber(value, 4),
    );
    return [name, ...shown];
  });
  const done = rows.length < design.size ? `${rows.length} of ${count(design.size, "run")}` : count(design.size, "run");
  const failed = rows.length - sound.length;
  const isRandom = design.axes.some((axis) => "draw" in axis);
  const formulas = experiment.metrics.filter(({ name, formula }) => name !== formula);
  return {
    title: `${done}${failed > 0 ? `, of which ${failed} failed` : ""}`,
    note: [
      ...formulas.map(({ name, formula }) => `${name} = ${formula}`),
      `${describeSpan(results)}${isRandom ? ` The seed is ${design.seed}.` : ""}`,
      ...warningsOf(rows),
    ].join("\n"),
    rows: sound.length > 0 ? [["", "min", "median", "mean", "95%", "max"], ...figures] : [],
  };
}

function worstCase({ experiment: { names, metrics }, rows }: Results): Section[] {
  const worst = worstOf(rows);
  if (!worst) return [];
  const flags = names.map((name, i) => setFlag([name, worst.values[i]!])).join(" ");
  const among = rows.every(isSound) ? "" : " of those that did not fail";
  return [
    {
      title: `Worst case: run ${worst.index + 1}`,
      note: `It has the greatest ${metrics[0]!.name}${among}. To see it, give run these too:\n${flags}`,
      rows: [
        ...names.map((name, i) => [name, brief(worst.values[i]!)]),
        ...metrics.map(({ name }, i) => [name, brief(worst.metrics[i]!)]),
      ],
    },
  ];
}

/** One line for each reason. */
function failures({ experiment: { names }, rows }: Results): Section[] {
  const reasons = new Map<string, { first: Row; others: number }>();
  for (const row of rows.filter((row) => !isSound(row))) {
    const { first = row, others = -1 } = reasons.get(row.failure!) ?? {};
    reasons.set(row.failure!, { first, others: others + 1 });
  }
  const lines = [...reasons].slice(0, LISTED_FAILURES).map(([reason, { first, others }]) => {
    const more = others > 0 ? `, and ${count(others, "other")}` : "";
    return `Run ${first.index + 1} (${describePoint(names, first.values)})${more}: ${plain(reason)}`;
  });
  if (reasons.size > LISTED_FAILURES) lines.push("… and more. A .csv or .json has them all.");
  return lines.length > 0 ? [{ title: "Failed runs", note: lines.join("\n"), rows: [] }] : [];
}

function table(results: Results): Section[] {
  const { rows } = results;
  const cells = ({ index, values, metrics }: Row): string[] => [
    String(index + 1),
    ...[...values, ...metrics].map(brief),
  ];
  return [
    {
      title: rows.length > LISTED_RUNS ? `The first ${LISTED_RUNS} runs` : "Runs",
      rows: rows.length > 0 ? [headerOf(results).slice(0, -1), ...rows.slice(0, LISTED_RUNS).map(cells)] : [],
    },
  ];
}

export const summaryOf = (results: Results, hasTable: boolean): Section[] => [
  ...(hasTable ? table(results) : []),
  overview(results),
  ...worstCase(results),
  ...failures(results),
];

function envelopes(results: Results, worst: Envelope): Section[] {
  const { envelope, experiment } = results;
  const { stop } = experiment.options;
  return envelope.map((blue, i) => ({
    title: `Envelope of ${experiment.plotted[i]}`,
    note: "Blue holds the runs. Orange is the worst case.",
    rows: [],
    curves: [{ kind: "bands", label: bandLabels(results)[i]!, stop, blue, orange: worst[i] }],
  }));
}

/** For each metric, a heat map over the first two parameters that vary, and a scatter against each. */
function maps({ design, experiment, rows }: Results): Section[] {
  const measures = design.axes
    .map(({ name, isLogarithmic }, i) => ({ label: name, isLogarithmic, values: rows.map(({ values }) => values[i]!) }))
    .filter(({ values }) => values.some((value) => value !== values[0]));
  const [x, y] = measures;
  const crosses = rows.every(isSound) ? "" : " A cross is a failure.";
  const metrics = experiment.metrics.map(({ name }, metric) => ({
    label: name,
    values: rows.map((row) => (isSound(row) ? row.metrics[metric]! : NaN)),
  }));
  const section = (title: string, note: string, chart: Chart): Section => ({
    title,
    note: note + crosses,
    rows: [],
    curves: [chart],
  });
  return [
    ...metrics.flatMap((z) =>
      x && y
        ? section(`${z.label} over ${x.label} and ${y.label}`, "A cell is the greatest of its runs.", {
            kind: "heat map",
            x,
            y,
            z,
          })
        : [],
    ),
    ...metrics.flatMap((y) =>
      measures.map((x) => section(`${y.label} against ${x.label}`, "A dot is a run.", { kind: "scatter", x, y })),
    ),
  ];
}

/** `worst` is the envelope of the worst case alone. */
export const sectionsOf = (results: Results, worst: Envelope): Section[] => [
  ...summaryOf(results, false),
  ...envelopes(results, worst),
  ...maps(results),
];
