// Fills in the solvers of c/ for one model.
import { ModelError } from "@loopwire/core";
import {
  needsSteps,
  pins,
  restingOn,
  SLIDING,
  type Tableau,
  TABLEAUS,
  thresholds,
  tickFractions,
} from "@loopwire/core/printing";
import cutSteps from "./c/cut-steps.c?raw";
import history from "./c/history.c?raw";
import integrate from "./c/integrate.c?raw";
import surfacesTemplate from "./c/surfaces.c?raw";
import wholeSteps from "./c/whole-steps.c?raw";
import { doubleLiteral, type Filling } from "./dialect.ts";
import type { Job } from "./job.ts";
import type { Layout } from "./layout.ts";
import { placeOf } from "./places.ts";
import { comment } from "./text.ts";
import { stepsIn } from "./timing.ts";

export interface Solver {
  readonly text: string;
  /** For the header. */
  readonly sizes: Filling;
  /** The constants that the text uses. */
  readonly counts: Readonly<Record<string, number>>;
}

/** Of steps, in all of a model's delays. */
const LONGEST_HISTORY = 1e7;

/** C has no empty array. */
export const roomFor = (count: number): number => Math.max(1, count);

const braced = (values: readonly (number | string | boolean)[]): string =>
  `{${values.map((value) => (typeof value === "boolean" ? Number(value) : value)).join(", ")}}`;

function printIntegrator({ dialect, solver }: Job): string {
  const { a, b, c }: Tableau = TABLEAUS[solver];
  const slopeOf = (stage: number): string => (stage === a.length ? "s->rate[i]" : `k${stage + 1}[i]`);
  const stages = [...a, b].flatMap((weights, stage) => {
    const terms = weights.flatMap((weight, j) =>
      weight === 0 ? [] : `${weight === 1 ? "" : `${dialect.literal(weight)} * `}${slopeOf(j)}`,
    );
    const change = `h * ${terms.length > 1 || terms[0]!.includes("*") ? `(${terms.join(" + ")})` : terms[0]}`;
    const isLast = stage === a.length;
    const share = c[stage + 1] ?? 1;
    return [
      "for (int i = 0; i < STATES; i++) {",
      ...(stage === 0 ? ["  x0[i] = x[i];"] : []),
      ...(isLast ? [] : [`  ${slopeOf(stage)} = s->rate[i];`]),
      ...(isLast && dialect.isFloat
        ? [
            `  ${comment("What rounding drops from the sum is carried to the next step.")}`,
            `  const real change = ${change} - s->carry[i];`,
            "  x[i] = x0[i] + change;",
            "  s->carry[i] = (x[i] - x0[i]) - change;",
          ]
        : [`  x[i] = x0[i] + ${change};`]),
      "}",
      ...(share === c[stage]
        ? []
        : [
            `enter_stage(s, ${share === 1 ? "end" : `s->t + ${dialect.literal(share)} * h`}, ${dialect.literal(share)});`,
          ]),
      ...(isLast ? [] : ["evaluate(s, 0);"]),
    ];
  });
  const arrays = ["x0", ...a.map((_, stage) => `k${stage + 1}`)].map((name) => `${name}[STATES]`);
  return dialect.fill(integrate, new Set(), { solver, arrays, stages });
}

/** The rings of the delays, end to end. */
function linesOf(
  { system }: Job,
  describe: (seconds: number) => readonly [length: number, last: string],
): { lines: string[]; total: number } {
  let total = 0;
  const lines = system.delays.map(({ seconds, output }) => {
    const [length, last] = describe(seconds);
    if ((total += length) > LONGEST_HISTORY)
      throw new ModelError(
        `the delays need room for more than ${LONGEST_HISTORY} steps. Use a longer step.`,
        placeOf(system, output),
      );
    return `${braced([total - length, length, last])}, ${comment(output.label)}`;
  });
  return { lines, total };
}

function withWholeSteps(job: Job, { clocks }: Layout, features: ReadonlySet<string>): Solver {
  const { dialect, step, system } = job;
  const { lines, total } = linesOf(job, (seconds) => {
    const steps = stepsIn(seconds, step) || seconds / step;
    return [Math.ceil(steps), dialect.literal(Math.ceil(steps) - steps)];
  });
  const text = dialect.fill(wholeSteps, features, {
    lines,
    integrate: printIntegrator(job),
    timings: clocks.map(({ period, offset }) => braced([stepsIn(period, step), stepsIn(offset, step)])),
    is_always_due: Number(clocks.length < system.clocks.length),
    is_due: clocks.length > 0 ? "is_due" : "0",
  });
  return { text, sizes: { history_length: total, clock_count: clocks.length }, counts: {} };
}

function printSurfaces({ dialect, system, events }: Job, { stairs }: Layout, sizes: Filling): string {
  const { model, options } = events!;
  const { all } = model.surfaces;
  const kicks: string[] = [];
  const shapes = all.map((surface, i) => {
    const { rank, stair } = surface;
    const [[a, slopeA] = [0, 0], [b, slopeB] = [0, 0]] = model.surfaces.anchorsOf(surface);
    const own = [
      rank,
      stair ? stairs.indexOf(stair.index) : 0,
      stair?.inside ?? 0,
      model.free.isTimed[i]!,
      kicks.length,
      surface.kicks.length,
    ];
    for (const kick of surface.kicks)
      kicks.push(braced([system.kicks.findIndex(({ was }) => was === kick.was), pins(surface, kick)]));
    return `${braced([...own, braced([a, b]), braced([slopeA, slopeB])])},`;
  });
  const holds = [[], ...model.held.map((each) => each.holds)].map((held) => {
    const ways = held.map(
      ({ surface, kick }) => `[${all.indexOf(surface)}] = ${kick ? restingOn(surface.kicks.indexOf(kick)) : SLIDING}`,
    );
    return `{${ways.join(", ") || 0}},`;
  });
  return dialect.fill(surfacesTemplate, new Set(), {
    ...thresholds,
    ...sizes,
    shapes: all.length > 0 ? shapes : "{0}",
    kick_room: roomFor(kicks.length),
    kicks: kicks.length > 0 ? kicks : "{0}",
    holds,
    atol: doubleLiteral(options.atol),
    rtol: doubleLiteral(options.rtol),
  });
}

function withCutSteps(job: Job, layout: Layout, features: ReadonlySet<string>): Solver {
  const { dialect, system, step } = job;
  const { model, changes } = job.events!;
  const hasGrid = needsSteps(model) || system.clocks.length === 0;
  const timings = [...system.clocks, ...(hasGrid ? [{ period: step, offset: 0 }] : [])];
  const lengths = new Set(system.delays.map(({ seconds }) => seconds));
  const shortest = Math.min(...lengths);
  // Each tick and change of input ends a step, and so do its echoes round a loop. Switches get as much room again.
  const perSecond = timings.reduce((sum, { period }) => sum + 1 / period, 1 / shortest);
  const { lines, total } = linesOf(job, (seconds) => [
    Math.ceil(12 * seconds * perSecond) + 6 * changes + 1000,
    doubleLiteral(seconds),
  ]);
  const sizes = {
    history_length: total,
    clock_count: timings.length,
    surface_room: roomFor(model.surfaces.all.length),
    state_room: roomFor(system.rates.length),
    reset_room: roomFor(system.kicks.length),
  };
  const steps = dialect.fill(cutSteps, features, {
    ...thresholds,
    ...sizes,
    slack: doubleLiteral(thresholds.TICK_SLACK * Math.min(...timings.map(({ period }) => period))),
    timings: timings.map(({ period, offset }) => braced(tickFractions(period, offset).map(doubleLiteral))),
    integrate: printIntegrator(job),
    history: dialect.fill(history, features, {
      lines,
      degree: system.rates.length > 0 ? 4 : 8,
      highest_break: lengths.size <= 3 ? 5 : 2,
      shortest_delay: doubleLiteral(shortest),
    }),
  });
  const counts = { SURFACES: model.surfaces.all.length, RESETS: system.kicks.length, REGIMES: 1 + model.held.length };
  return { text: `${printSurfaces(job, layout, sizes)}\n\n${steps}`, sizes, counts };
}

export const solverOf = (job: Job, layout: Layout, features: ReadonlySet<string>): Solver =>
  (job.events ? withCutSteps : withWholeSteps)(job, layout, features);
