// Runs a model over the rows of a log.
import { type AnyBlock, compile, completeRunOptions, contentsOf, isFixedStep, type Model } from "@loopwire/core";
import { partOf, RunError, Simulation } from "@loopwire/core";
import type { Log } from "../identification.ts";
import { type Between, rampsOf } from "../ramps.ts";

/** The columns that feed each input, by its name. */
export type Feeds = ReadonlyMap<string, readonly string[]>;

/** A trial may take this many times the work of the first run, and a little more. */
const [PATIENCE, GRACE] = [20, 300];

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
  log: Log,
  feeds: Feeds,
  outputs: readonly string[],
  between: Between,
): Runner {
  const { t } = log;
  const columns = [...feeds.values()].flat().map((name) => log[name]!);
  const ramps = columns.map((column) => rampsOf(t, column, between));
  const atRow = t.map((_, row) => columns.map((column) => column[row]!));
  // A ramp is fed as its mean, which is right to second order.
  const afterRow = t.map((now, row) =>
    ramps.map(({ starts, slopes }) => starts[row]! + (slopes[row]! * ((t[row + 1] ?? now) - now)) / 2),
  );
  const time = columns.length > 0 ? t[0]! : Math.min(0, t[0]!);
  const { solving } = contentsOf(block);
  const { solver, step, rtol, atol } = completeRunOptions({ ...solving, stop: t.at(-1)! - time });
  // Slopes are differences of runs, so the runs must be finer than usual.
  const accuracy = isFixedStep(solver) ? { rtol, atol } : { rtol: Math.min(rtol, 1e-10), atol: Math.min(atol, 1e-12) };
  let allowed = Infinity;

  return (model, parameters, rows) => {
    const simulation = new Simulation(model, { ...accuracy, step, time, parameters, inputs: atRow[0] });
    const channels = outputs.map((name) => model.system.channels.findIndex((channel) => channel.name === name));
    const series = outputs.map(() => new Float64Array(rows));
    let [fed, bursts] = [atRow[0]!, 0];
    const differs = (inputs: readonly number[]): boolean => inputs.some((value, i) => value !== fed[i]);
    for (let row = 0; row < rows; row++) {
      const now = t[row]!;
      if (columns.length > 0) simulation.expect(now);
      while (!simulation.runTowards(now))
        if (++bursts > allowed) throw new RunError("the run takes too many steps.", simulation.time);
      if (columns.length > 0 && row > 0) simulation.feed(now, (fed = atRow[row]!));
      const observed = simulation.observe(now);
      channels.forEach((channel, i) => (series[i]![row] = observed[channel]!));
      if (differs(afterRow[row]!)) simulation.feed(now, (fed = afterRow[row]!));
    }
    if (allowed === Infinity) allowed = PATIENCE * bursts + GRACE;
    return series;
  };
}
