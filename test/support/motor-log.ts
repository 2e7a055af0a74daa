// Logs of a DC motor, by an integrator and a generator of noise that share nothing with loopwire.
export interface Constants {
  R: number;
  L: number;
  k: number;
  J: number;
  friction: number;
}

export interface Bench {
  period: number;
  rows?: number;
  volts?: number;
  /** Rows between steps of the voltage. */
  dwell?: number;
  /** In place of the steps. */
  wave?: (t: number) => number;
  delay?: number;
  load?: number;
  /** Of the times, as a share of the period. */
  jitter?: number;
  /** Rows that are run before the log starts. */
  skipped?: number;
  /** As a share of each signal's RMS, and the correlation of one row's with the next. */
  noise?: number;
  colour?: number;
  countsPerTurn?: number;
  /** The speed is a difference of counts. */
  isCounted?: boolean;
  seed?: number;
}

/** Mulberry32, and the Box-Muller transform. */
export function generator(seed: number) {
  const uniform = () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let x = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    x = (x + Math.imul(x ^ (x >>> 7), 61 | x)) ^ x;
    return (((x ^ (x >>> 14)) >>> 0) + 0.5) / 2 ** 32;
  };
  return { uniform, normal: () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform()) };
}

export function motorLog({ R, L, k, J, friction }: Constants, bench: Bench) {
  const { period, rows = 500, volts = 12, dwell = 40, wave, delay = 0, load = 0, jitter = 0, skipped = 0 } = bench;
  const { noise = 0.005, colour = 0, countsPerTurn = 2048, isCounted, seed = 1 } = bench;
  const { uniform, normal } = generator(seed);
  const t = Array.from({ length: rows + skipped }, (_, i) => (i + (i && jitter * (uniform() - 0.5))) * period);
  const levels = [0.5, 1, -0.3, 0.7, -1, 0, 0.9, 0.2];
  const voltage = t.map((time, i) => wave?.(time) ?? volts * levels[Math.floor(i / dwell) % levels.length]!);

  let [now, acting, i, w, theta] = [0, -1, 0, 0, 0];
  const longest = Math.min(L / R, Math.sqrt(L * J) / k, period) / 5;
  const runTo = (end: number) => {
    const steps = Math.ceil((end - now) / longest);
    const h = (end - now) / steps;
    const di = (time: number, i: number, w: number) => ((wave?.(time) ?? voltage[acting] ?? 0) - R * i - k * w) / L;
    const dw = (i: number, w: number) => (k * i - friction * w - load) / J;
    for (let n = 0; n < steps; n++, now += h) {
      const [a1, b1] = [di(now, i, w), dw(i, w)];
      const [i2, w2] = [i + (h / 2) * a1, w + (h / 2) * b1];
      const [a2, b2] = [di(now + h / 2, i2, w2), dw(i2, w2)];
      const [i3, w3] = [i + (h / 2) * a2, w + (h / 2) * b2];
      const [a3, b3] = [di(now + h / 2, i3, w3), dw(i3, w3)];
      const [i4, w4] = [i + h * a3, w + h * b3];
      theta += (h / 6) * (w + 2 * w2 + 2 * w3 + w4);
      i += (h / 6) * (a1 + 2 * a2 + 2 * a3 + di(now + h, i4, w4));
      w += (h / 6) * (b1 + 2 * b2 + 2 * b3 + dw(i4, w4));
    }
    now = end;
  };
  const states = t.map((time) => {
    for (; t[acting + 1]! + delay <= time; acting++) runTo(t[acting + 1]! + delay);
    runTo(time);
    return { i, w, theta };
  });

  const sensed = (values: number[]) => {
    const size = noise * Math.sqrt(values.reduce((sum, x) => sum + x * x, 0) / values.length);
    let error = normal();
    return values.map((x) => {
      error = colour * error + Math.sqrt(1 - colour ** 2) * normal();
      return size ? size * Math.round(x / size + error) : x;
    });
  };
  const count = (2 * Math.PI) / countsPerTurn;
  const angle = states.map(({ theta }) => count * Math.floor(theta / count));
  const counted = angle.map((value, n) => n && (value - angle[n - 1]!) / (t[n]! - t[n - 1]!));
  const all = {
    t,
    voltage,
    angle,
    speed: isCounted ? counted : sensed(states.map(({ w }) => w)),
    current: sensed(states.map(({ i }) => i)),
    torque: sensed(states.map(({ i }) => k * i)),
  };
  return (...names: (keyof typeof all)[]) =>
    Object.fromEntries(
      (["t", "voltage", ...names] as const).map((name) => [name, all[name].slice(skipped)]),
    ) as typeof all;
}

export const csvOf = (log: Record<string, readonly number[]>) =>
  [Object.keys(log), ...log.t!.map((_, i) => Object.values(log).map((column) => column[i]))].join("\n") + "\n";
