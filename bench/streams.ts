// A block in a pipe, and a run against the clock.
import { generalBlocks } from "@loopwire/blocks";
import { clock, equations, type Sample, simulate } from "@loopwire/core";
import { lastValueFrom, map, type OperatorFunction, scan } from "rxjs";
import { compare, duration, quantile, type Timing, verdict } from "./measure.ts";

const [SAMPLES, PERIOD, TAU] = [2e6, 1e-3, 0.5];

async function through(operator: OperatorFunction<Sample<number>, Sample<unknown>>): Promise<Timing> {
  const start = performance.now();
  const sawtooth = clock({ step: PERIOD, stop: SAMPLES * PERIOD }).pipe(
    map(({ t }) => ({ t, value: t - Math.floor(t) })),
  );
  const { value } = await lastValueFrom(sawtooth.pipe(operator));
  return { seconds: (performance.now() - start) / 1000 / SAMPLES, answer: value as number };
}

export async function benchPipe(): Promise<boolean> {
  const share = 1 - Math.exp(-PERIOD / TAU);
  const byHand = scan(
    (last, { t, value: held }: Sample<number>) => ({ t, held, value: last.value + share * (last.held - last.value) }),
    { t: 0, held: 0, value: 0 },
  );
  const times: number[] = [];
  await compare("a sample through a lag, against its closed form in a scan", {
    ours: () => through(generalBlocks.lag({ tau: TAU })).then((timing) => (times.push(timing.seconds), timing)),
    baseline: () => through(byHand),
    limit: Infinity,
  });
  const millions = 1e-6 / quantile(times, 0.5);
  return verdict(
    `that is ${millions.toFixed(2)} million samples a second, with the clock and a map (limit 2)`,
    millions >= 2,
  );
}

export async function benchPaced(): Promise<boolean> {
  const model = equations({ text: "sample 0.001\nstate n = 0\nnext(n) = n + 1\noutput ticks = n" });
  const offsets: number[] = [];
  let lost = 0;
  await simulate(model, { stop: 60, every: 1e-3, pace: 1 }).forEach(({ t, value }) => {
    if (value.ticks !== offsets.length) lost++;
    offsets.push(performance.now() / 1000 - t);
  });
  // No row comes early, so the earliest marks the origin.
  const origin = quantile(offsets, 0);
  const [usual, rare, worst] = [0.5, 0.99, 1].map((share) => duration(quantile(offsets, share) - origin));
  const text = `a minute at 1 kHz: ${offsets.length} ticks, ${lost} lost. Late by ${usual} at the median, ${rare} at the 99th percentile, and ${worst} at worst`;
  return verdict(text, lost === 0 && offsets.length === 60_001);
}
