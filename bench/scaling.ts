// Whether cost grows faster than the job: the processor's time at ten times a size, over that at the size.
import { programOf } from "@loopwire/codegen";
import { type AnyBlock, equations, prepareRun, readSamples, simulate, type SimulateOptions } from "@loopwire/core";
import { type FlowNode, readFlow, Workspace } from "@loopwire/flow";
import { instrumentsOf, plotsOf, Report } from "@loopwire/report";
import { type Problem, solveNow } from "@loopwire/schedule";
import { chainText, DIFFERING } from "./chains.ts";
import { between, block, chain, enabled, lines, nested, plan, relays, times, vector } from "./large-inputs.ts";
import { duration, verdict } from "./measure.ts";

/** Ten times the work takes up to twice ten times as long once it outgrows the caches. A square law gives 100. */
const LIMIT = 25;
const ROUNDS = 3;
/** Short work is repeated until it has taken this long, in s. */
const SHORTEST = 0.1;

type Work = () => unknown;

const BRIEFLY = { solver: "rk4", step: 0.01, stop: 0.1, every: 0.01 } as const;

const run = (model: AnyBlock, options?: SimulateOptions): Promise<void> =>
  simulate(model, { ...BRIEFLY, ...options }).forEach(() => undefined);

const ofText =
  (text: string): Work =>
  () =>
    run(equations({ text }));

function ofFlow(nodes: readonly FlowNode[]): Work {
  const text = JSON.stringify(nodes);
  return () => run(readFlow(text).diagram);
}

const ofPlan =
  (problem: Problem): Work =>
  () =>
    solveNow(problem, { schedules: 10 });

function foreignNodes(length: number): Work {
  const others = times(length, (i) => ({ id: `f${i}`, type: "function", z: "tab", func: "return msg;".repeat(80) }));
  return ofFlow([...chain(10, "lag"), ...others]);
}

function inputRows(length: number): Work {
  const csv = `t,u\n${lines(length, (i) => `${i / 100},${Math.sin(i)}`)}`;
  const model = equations({ text: "input u\nstate x = 0\nder(x) = u - x\noutput y = x" });
  return () => run(model, { inputs: readSamples(csv, [{ name: "u" }]), stop: length / 100 });
}

function fanOut(length: number): Work {
  const gains = times(length, (i) => block(`n${i}`, "gain", { k: i }, i === 0 ? ["end"] : []));
  const ids = gains.map(({ id }) => id);
  return ofFlow(between(ids, gains));
}

/** As a deploy does: each tab is taken out of the workspace, and read. */
function tabs(length: number): Work {
  const nodes = times(length, (i) =>
    chain(10, "lag").map((node) => ({
      ...node,
      id: `${i} ${node.id}`,
      z: node.z && `${i} ${node.z}`,
      wires: node.wires?.map((ids) => ids.map((id) => `${i} ${id}`)),
    })),
  ).flat();
  return () => {
    const workspace = new Workspace(nodes);
    return workspace.models().map((tab) => readFlow(workspace.extract(tab)));
  };
}

function htmlReport(columns: number, rows: number): Work {
  const model = equations({ text: lines(columns, (i) => `output y${i} = sin(${i + 1} * t)`) });
  const { model: compiled, progress } = prepareRun(model, { stop: 10, every: 10 / rows });
  const { channels } = compiled.system;
  return async () => {
    const heading = { title: "", facts: [], parameters: [] };
    const report = new Report({ ...heading, ...instrumentsOf(channels), plots: plotsOf(channels), robots: [] });
    await progress.forEach(({ t, value }) => value && report.add(t, value));
    return report.html("");
  };
}

function exported(length: number): Work {
  const nodes = chain(length, "lag");
  return () => programOf(readFlow(nodes).diagram, { ...BRIEFLY, name: "large" });
}

const AXES: readonly (readonly [name: string, usual: number, workOf: (size: number) => Work])[] = [
  ["kB of other nodes in a flow", 2000, foreignNodes],
  ["rows of input", 10_000, inputRows],
  ["states in a text", 1000, (n) => ofText(chainText(n, DIFFERING))],
  ["parameters in a text", 1000, (n) => ofText(lines(n, (i) => `param p${i} = ${i}\noutput y${i} = p${i} * t`))],
  ["resets in a text", 300, (n) => ofText(lines(n, (i) => `state x${i} = 0\nwhen t > ${i + 1}: x${i} = 1`))],
  ["levels of an expression", 19, (n) => ofText(`output y = ${"sin(".repeat(n)}t${")".repeat(n)}`)],
  ["terms of an expression", 2000, (n) => ofText(`output y = ${times(n, (i) => `${i} * t`).join(" + ")}`)],
  ["levels of subflows", 9, (n) => ofFlow(nested(n))],
  ["lags in a chain", 1000, (n) => ofFlow(chain(n, "lag"))],
  ["saturations in a chain", 300, (n) => ofFlow(chain(n, "saturation", {}, "t"))],
  ["unit delays in a chain", 500, (n) => ofFlow(chain(n, "unit-delay"))],
  ["enabled subflows", 200, (n) => ofFlow(enabled(n))],
  ["wires from one output", 1000, fanOut],
  ["junctions and links", 500, (n) => ofFlow(relays(n))],
  ["tabs", 100, tabs],
  ["elements of a signal", 1000, (n) => ofFlow(chain(3, "lag", {}, vector(n)))],
  ["logged columns", 1000, (n) => ofText(lines(n, (i) => `output y${i} = ${i} * t`))],
  ["points of a lookup table", 2000, (n) => ofFlow(chain(1, "lookup", { points: vector(n), values: vector(n) }, "t"))],
  ["lags exported to C", 500, exported],
  ["columns of a report", 100, (n) => htmlReport(n, 1000)],
  ["rows of a report", 20_000, (n) => htmlReport(5, n)],
  ["jobs", 500, (n) => ofPlan(plan(n))],
  ["resources", 20, (n) => ofPlan(plan(500, n))],
  ["precedences of each job", 20, (n) => ofPlan(plan(1000, 4, n))],
];

/** Of all threads, so the collector's work counts, and that of other processes does not. */
async function processorSeconds(work: Work): Promise<number> {
  const start = process.cpuUsage();
  for (let repeats = 1; ; repeats++) {
    await work();
    const { user, system } = process.cpuUsage(start);
    if (user + system >= SHORTEST * 1e6) return (user + system) / 1e6 / repeats;
  }
}

export async function benchScaling(): Promise<boolean> {
  const verdicts: boolean[] = [];
  for (const [name, usual, workOf] of AXES) {
    if (process.env.AXIS && !name.match(process.env.AXIS)) continue;
    const [small, large] = [workOf(usual), workOf(10 * usual)];
    let [short, long] = [Infinity, Infinity];
    for (let round = 0; round < ROUNDS; round++) {
      short = Math.min(short, await processorSeconds(small));
      long = Math.min(long, await processorSeconds(large));
    }
    const text = `${name}: ${duration(short)} for ${usual}, ${duration(long)} for ${10 * usual}`;
    verdicts.push(verdict(`${text}, ratio ${(long / short).toFixed(1)} (limit ${LIMIT})`, long / short <= LIMIT));
  }
  return !verdicts.includes(false);
}
