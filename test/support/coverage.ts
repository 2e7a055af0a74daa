// Monte Carlo trials of identify's 95% intervals. The logs are made without loopwire, from known parameters.
import { type Identification, identify } from "@loopwire/analysis";
import { equations } from "@loopwire/core";
import { generator, motorLog } from "./motor-log.ts";

type Random = ReturnType<typeof generator>;
type Columns = Record<string, number[]> & { t: number[] };

/** Turns a true signal into a measured one. `size` is 1% of the signal's RMS. */
type Sensor = (signal: number[], size: number, random: Random) => number[];

const white = (rows: number, { normal }: Random): number[] => Array.from({ length: rows }, normal);

/** A stationary AR(1) process of unit variance. */
function autoregression(rows: number, rho: number, { normal }: Random): number[] {
  let x = normal();
  return Array.from({ length: rows }, () => (x = rho * x + Math.sqrt(1 - rho * rho) * normal()));
}

/** White noise through a finite impulse response, with unit variance. */
function filtered(rows: number, taps: number[], random: Random): number[] {
  const [source, gain] = [white(rows + taps.length, random), Math.hypot(...taps)];
  return Array.from({ length: rows }, (_, i) => taps.reduce((sum, tap, j) => sum + tap * source[i + j]!, 0) / gain);
}

const additive =
  (noise: (rows: number, random: Random) => number[]): Sensor =>
  (signal, size, random) =>
    noise(signal.length, random).map((error, i) => signal[i]! + size * error);

const ar = (rho: number): Sensor => additive((rows, random) => autoregression(rows, rho, random));
const fir = (taps: number[]): Sensor => additive((rows, random) => filtered(rows, taps, random));

/** Steps of 2% of the RMS or so, after white noise of `dither` steps. */
const adc =
  (dither: number): Sensor =>
  (signal, size, { normal, uniform }) => {
    const step = size * (1.5 + uniform());
    return signal.map((x) => step * Math.round(x / step + dither * normal()));
  };

export const SENSORS = {
  white: ar(0),
  "AR(1), 0.5": ar(0.5),
  "AR(1), 0.9": ar(0.9),
  "AR(1), 0.98": ar(0.98),
  "moving average of 10": fir(Array<number>(10).fill(1)),
  "MA(1), -0.8": fir([1, -0.8]),
  // Two equal lags of 10 rows.
  "low-pass": fir(Array.from({ length: 120 }, (_, j) => j * Math.exp(-j / 10))),
  // Half of the variance has a time constant of a tenth of the log.
  "white and drift": additive((rows, random) =>
    autoregression(rows, Math.exp(-10 / rows), random).map((x) => Math.SQRT1_2 * (x + random.normal())),
  ),
  "ADC, no dither": adc(0),
  "ADC, dither of 0.2 steps": adc(0.2),
  "ADC, dither of 1 step": adc(1),
} satisfies Record<string, Sensor>;

/** One log, fitted, and the values that made it. */
export type Trial = (random: Random) => { result: Identification; truth: Record<string, number> };

const rms = (values: number[]): number => Math.sqrt(values.reduce((sum, x) => sum + x * x, 0) / values.length);
const read = (sensor: Sensor, signal: number[], random: Random): number[] => sensor(signal, 0.01 * rms(signal), random);
const near = (value: number, { uniform }: Random): number => value * (0.8 + 0.4 * uniform());

const LAG = equations({
  text: "param K = 4\nparam tau = 0.1\ninput u\nstate x = 0\nder(x) = (K * u - x) / tau\noutput y = x",
});

/** What drives the lag, for each row. */
export const INPUTS = {
  steps: (row: number): number => [6, 12, -4, 8, -12, 0, 11, 2][Math.floor(row / 25) % 8]!,
  "one step": (row: number): number => (row < 5 ? 0 : 12),
  sines: (row: number): number => 8 * Math.sin(row / 9) + 4 * Math.sin(row / 31),
};

/** K / (1 + tau s), as a model. With `inputNoise`, the logged input has noise that the plant never saw. */
export const lagTrial =
  (rows: number, input: keyof typeof INPUTS, sensor: Sensor, inputNoise?: Sensor): Trial =>
  (random) => {
    const [K, tau, period] = [near(5, random), near(0.08, random), 0.01];
    const t = Array.from({ length: rows }, (_, i) => i * period);
    const u = t.map((_, i) => INPUTS[input](i));
    const y = [0];
    for (let i = 1; i < rows; i++) y[i] = K * u[i - 1]! + (y[i - 1]! - K * u[i - 1]!) * Math.exp(-period / tau);
    const log = { t, u: inputNoise?.(u, 0.03 * rms(u), random) ?? u, y: read(sensor, y, random) };
    return { result: identify(log, { model: LAG, fit: ["K", "tau"] }), truth: { K, tau } };
  };

/** The same lag under a PI controller, which feeds the sensor's noise back into the input. */
export const closedLoopTrial =
  (rows: number, sensor: Sensor): Trial =>
  (random) => {
    const [K, tau, period] = [near(5, random), near(0.08, random), 0.01];
    const t = Array.from({ length: rows }, (_, i) => i * period);
    const noise = sensor(Array<number>(rows).fill(0), 0.4, random);
    const [u, y]: [number[], number[]] = [[], []];
    for (let [i, x, integral] = [0, 0, 0]; i < rows; i++) {
      y[i] = x + noise[i]!;
      const error = 5 * INPUTS.steps(i) - y[i]!;
      u[i] = 0.3 * error + (integral += 0.05 * error);
      x = K * u[i]! + (x - K * u[i]!) * Math.exp(-period / tau);
    }
    return { result: identify({ t, u, y }, { model: LAG, fit: ["K", "tau"] }), truth: { K, tau } };
  };

/** The motor, with nothing known. The angle and a counted speed come from an encoder, and the rest from `sensor`. */
export const motorTrial =
  (rows: number, names: ("angle" | "counted" | "speed" | "current")[], sensor: Sensor, inputNoise?: Sensor): Trial =>
  (random) => {
    const [R, L, k, J, friction] = [2, 0.01, 0.8, 0.02, 0.02].map((x) => near(x, random)) as [number, ...number[]];
    const motor = { R, L: L!, k: k!, J: J!, friction: friction! };
    const isCounted = names.includes("counted");
    const columns = names.map((name) => (name === "counted" ? "speed" : name));
    const log: Columns = motorLog(motor, { period: 0.002, rows, noise: 0, isCounted })(...columns);
    for (const name of names) if (name === "speed" || name === "current") log[name] = read(sensor, log[name]!, random);
    if (inputNoise) log.voltage = inputNoise(log.voltage!, 0.03 * rms(log.voltage!), random);
    const gain = motor.k / (motor.k ** 2 + R * motor.friction);
    return { result: identify(log), truth: { ...motor, gain } };
  };

export interface Coverage {
  /** The share of the intervals that hold the truth. */
  readonly covered: number;
  /** The same for the parameter that does worst. */
  readonly worst: number;
  /** The median half-width, over the error that 95% of the estimates stay within. 1 is ideal. */
  readonly width: number;
  /** The share of the parameters that got an interval. */
  readonly given: number;
}

const quantile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1) + 0.5)]!;

export function coverageOf(trial: Trial, runs: number, seed = 1): Coverage {
  const found = new Map<string, { isHit: boolean; error: number; half: number }[]>();
  let asked = 0;
  for (let run = 0; run < runs; run++) {
    const { result, truth } = trial(generator(100_003 * seed + 7919 * run));
    for (const [name, exact] of Object.entries(truth)) {
      asked++;
      const { value, low, high } = [...result.parameters, ...result.combinations].find((e) => e.name === name) ?? {};
      if (value === undefined || low === undefined || high === undefined) continue;
      const [error, half] = [Math.abs(value / exact - 1), (high - low) / 2 / exact];
      found.set(name, [...(found.get(name) ?? []), { isHit: low <= exact && exact <= high, error, half }]);
    }
  }
  const groups = [...found.values()];
  const share = (group: { isHit: boolean }[]): number => group.filter(({ isHit }) => isHit).length / group.length;
  const widths = groups.map((group) => {
    const [halves, errors] = [group.map(({ half }) => half), group.map(({ error }) => error)];
    return quantile(halves, 0.5) / quantile(errors, 0.95);
  });
  return {
    covered: share(groups.flat()),
    worst: Math.min(...groups.filter((group) => group.length > runs / 2).map(share)),
    width: Math.exp(widths.reduce((sum, width) => sum + Math.log(width), 0) / widths.length),
    given: groups.flat().length / asked,
  };
}
