// Runs a model over the rows of a log.
import { type AnyBlock, compile, completeRunOptions, contentsOf, isFixedStep, type Model } from "@loopwire/core";
import { partOf, RunError, Simulation } from "@loopwire/core";
import type { Columns } from "../identification.ts";
import type { WorkMeter } from "../progress.ts";
import { type Between, type Ramps, rampsOf } from "../ramps.ts";

/** The columns that feed each input, by its name. */
export type Feeds = ReadonlyMap<string, readonly string[]>;

/** A trial may take this many times the work of the first run, and a little more. The first is bounded by the solver, as any run is. */
const [PATIENCE, GRACE] = [20, 300];
const ROWS_PER_REPORT = 4096;

/** A vector's columns are "u[0]", "u[1]" and so on. An optional input that has none is not fed. */
export function feedsOf(block: AnyBlock, has: (column: string) => boolean): Feeds {
  const feeds = new Map<string, string[]>();
  for (const { name, optional } of partOf(block).shape.inputs) {
    const elements: string[] = [];
    while (has(`${name}[${elements.length}]`)) elements.push(`${name}[${elements.length}]`);
    if (elements.length > 0 || !optional || has(name)) feeds.set(name, elements.length > 0 ? elements : [name]);
  }
  return feeds;
}

export function compileFor(block: AnyBlock, feeds: Feeds): Model {
  const { part, solving } = contentsOf(block);
  return compile(part, solving.solver ?? "auto", new Map([...feeds].map(([name, { length }]) => [name, length])));
}

/** The names of a model's columns: those that feed it, and those that it may be compared with. */
export function columnsFor(block: AnyBlock, has: (column: string) => boolean): Record<"inputs" | "outputs", string[]> {
  const feeds = feedsOf(block, has);
  const inputs = [...feeds.values()].flat();
  const names = compileFor(block, feeds).system.channels.map(({ name }) => name);
  return { inputs, outputs: names.filter((name) => name !== "t" && !inputs.includes(name)) };
}

export type Runner = (model: Model, parameters: ReadonlyMap<string, number>, rows: number) => Float64Array[];

/** A model that is fed starts at the first row. One that drives itself starts at 0, as its own run does. */
export function runnerOf(
  block: AnyBlock,
  log: Columns,
  feeds: Feeds,
  outputs: readonly string[],
  between: Between,
  meter: WorkMeter,
): Runner {
  const { t } = log;
  const columns = [...feeds.values()].flat().map((name) => log[name]!);
  const ramps = columns.map((column) => rampsOf(t, column, between));
  const time = columns.length > 0 ? t[0]! : Math.min(0, t[0]!);
  const { solving } = contentsOf(block);
  const { solver, step, rtol, atol } = completeRunOptions({ ...solving, stop: t.at(-1)! - time });
  // Slopes are differences of runs, so the runs must be finer than usual.
  const accuracy = isFixedStep(solver) ? { rtol, atol } : { rtol: Math.min(rtol, 1e-10), atol: Math.min(atol, 1e-12) };
  let allowed: number | undefined;

  return (model, parameters, rows) => {
    const inputs = Float64Array.from(columns, (column) => column[0]!);
    const simulation = new Simulation(model, { ...accuracy, step, time, parameters, inputs: [...inputs] });
    const channels = outputs.map((name) => model.system.channels.findIndex((channel) => channel.name === name));
    const series = outputs.map(() => new Float64Array(rows));
    let bursts = 0;
    for (let row = 0; row < rows; row++) {
      const now = t[row]!;
      if (columns.length > 0) simulation.expect(now);
      while (!simulation.runTowards(now))
        if (++bursts > (allowed ?? Infinity)) throw new RunError("the run takes too many steps.", simulation.time);
      for (let j = 0; j < columns.length; j++) inputs[j] = columns[j]![row]!;
      if (columns.length > 0 && row > 0) simulation.feed(now, inputs);
      const observed = simulation.observe(now);
      for (let j = 0; j < channels.length; j++) series[j]![row] = observed[channels[j]!]!;
      if (between === "smooth" && takeMeans(ramps, row, (t[row + 1] ?? now) - now, inputs))
        simulation.feed(now, inputs);
      if ((row + 1) % ROWS_PER_REPORT === 0) meter.count(ROWS_PER_REPORT);
    }
    meter.count(rows % ROWS_PER_REPORT);
    allowed ??= PATIENCE * bursts * (t.length / rows) + GRACE;
    return series;
  };
}

/** A ramp is fed as its mean over the row, which is right to second order. Returns whether that changes `inputs`. */
function takeMeans(ramps: readonly Ramps[], row: number, length: number, inputs: Float64Array): boolean {
  let isChanged = false;
  for (let j = 0; j < ramps.length; j++) {
    const mean = ramps[j]!.starts[row]! + (ramps[j]!.slopes![row]! * length) / 2;
    isChanged ||= mean !== inputs[j];
    inputs[j] = mean;
  }
  return isChanged;
}
