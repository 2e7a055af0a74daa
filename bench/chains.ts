// Chains of first-order lags, driven by a unit step: beside Xcos, and long beside short.
import { type AnyBlock, equations, type RunOptions, simulate } from "@loopwire/core";
import { readFlow } from "@loopwire/flow";
import { compare, type Timing } from "./measure.ts";
import { numbersFrom } from "./programs.ts";

/** The time constant of each lag, in s. */
type Constants = (index: number) => number;

/** The chain's output `y` is that of this lag, so chains of any length agree. */
const WATCHED = 99;

export const DIFFERING: Constants = (i) => 0.01 + i * 1e-7;

export const chainText = (length: number, tau: Constants): string =>
  Array.from(
    { length },
    (_, i) => `state x${i} = 0\nder(x${i}) = (${i === 0 ? 1 : `x${i - 1}`} - x${i}) / ${tau(i)}\n`,
  ).join("") + `output y = x${WATCHED}`;

export function chainFlow(length: number, tau: Constants): string {
  const node = (id: string, type: string, settings: object, to: string[]): object => {
    return { id, type: `loopwire-${type}`, z: "tab", name: id, settings, wires: type === "scope" ? [] : [to] };
  };
  const lags = Array.from({ length }, (_, i) =>
    node(`lag ${i}`, "lag", { tau: `${tau(i)}` }, [
      ...(i < length - 1 ? [`lag ${i + 1}`] : []),
      ...(i === WATCHED ? ["scope"] : []),
    ]),
  );
  const ends = [node("one", "constant", { value: "1" }, ["lag 0"]), node("scope", "scope", { signals: ["y"] }, [])];
  return JSON.stringify([{ id: "tab", type: "tab", label: "Chain" }, ...ends, ...lags]);
}

/** The time of a run over `units` of work, and y(1). A model is compiled in its first run, which the median passes over. */
async function timed(model: AnyBlock, options: RunOptions, units = 1): Promise<Timing> {
  const start = performance.now();
  let answer = NaN;
  await simulate(model, { every: 1, ...options }).forEach(({ t, value }) => t === 1 && (answer = value.y!));
  return { seconds: (performance.now() - start) / 1000 / units, answer };
}

const RK4 = { solver: "rk4", step: 1e-3 } as const;

export function benchXcos(): Promise<boolean> {
  const { diagram } = readFlow(chainFlow(100, () => 0.01));
  return compare("a step of 100 lags, RK4, against Xcos", {
    ours: () => timed(diagram, { ...RK4, stop: 40 }, 40_000),
    baseline() {
      const [stepsPerSecond = NaN, answer = NaN] = numbersFrom(
        "scilab-cli",
        ["-nb", "-f", "bench/xcos-baseline.sce"],
        "scilab",
      );
      return { seconds: 1 / stepsPerSecond, answer };
    },
    limit: 1 / 30,
    rounds: 3,
  });
}

export async function benchChains(): Promise<boolean> {
  const forms: Record<string, (length: number) => AnyBlock> = {
    blocks: (length) => readFlow(chainFlow(length, DIFFERING)).diagram,
    "an .eq file": (length) => equations({ text: chainText(length, DIFFERING) }),
  };
  const verdicts: boolean[] = [];
  for (const [form, modelOf] of Object.entries(forms)) {
    const [ours, baseline] = [10_000, 100].map((length) => {
      const model = modelOf(length);
      // As many steps of states on both sides.
      return () => timed(model, { ...RK4, stop: 1e5 / length }, 1e8);
    }) as [() => Promise<Timing>, () => Promise<Timing>];
    verdicts.push(
      await compare(`a state's RK4 step at 10,000 lags against 100, as ${form}`, {
        ours,
        baseline,
        limit: 2,
        rounds: 5,
      }),
    );
  }
  const [ours, baseline] = [10_000, 1000].map((length) => {
    const model = equations({ text: chainText(length, (i) => (i % 2 === 0 ? 0.02 : 1e-6)) });
    return () => timed(model, { stop: 2 });
  }) as [() => Promise<Timing>, () => Promise<Timing>];
  verdicts.push(
    await compare("a stiff chain of 10,000 states against 1,000, auto", { ours, baseline, limit: 15, rounds: 3 }),
  );
  return !verdicts.includes(false);
}
