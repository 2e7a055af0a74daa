/** How well a run has kept to its deadlines. Times are in s. */
export interface Timing {
  readonly ticks: number;
  /** From a tick's deadline to when the run woke for it. */
  readonly jitter: { readonly mean: number; readonly max: number };
  /** From the deadline to when the command went out. */
  readonly latency: { readonly mean: number; readonly max: number };
  /** Ticks whose command had not gone out by the next deadline. */
  readonly overruns: number;
  /** Ticks at which no reading came in time. */
  readonly missed: number;
  /** Of a device that runs the model itself: the share of its period that a step takes. */
  readonly load?: { readonly mean: number; readonly max: number };
}

export const NO_TIMING: Timing = {
  ticks: 0,
  jitter: { mean: 0, max: 0 },
  latency: { mean: 0, max: 0 },
  overruns: 0,
  missed: 0,
};

export function withTick(
  before: Timing,
  jitter: number,
  latency: number,
  isOverrun: boolean,
  isMissed: boolean,
): Timing {
  const ticks = before.ticks + 1;
  const add = ({ mean, max }: Timing["jitter"], value: number): Timing["jitter"] => ({
    mean: mean + (value - mean) / ticks,
    max: Math.max(max, value),
  });
  return {
    ticks,
    jitter: add(before.jitter, jitter),
    latency: add(before.latency, latency),
    overruns: before.overruns + Number(isOverrun),
    missed: before.missed + Number(isMissed),
  };
}

export function describeTiming({ ticks, jitter, latency, overruns, missed, load }: Timing): string {
  const percent = (share: number): string => `${Math.round(100 * share)}%`;
  if (load)
    return `load on the chip ${percent(load.mean)} (at most ${percent(load.max)}), and lost reports ${missed} in ${ticks}`;
  const spread = ({ mean, max }: Timing["jitter"]): string =>
    `${(1000 * mean).toFixed(1)} ms (at most ${(1000 * max).toFixed(1)})`;
  return `jitter ${spread(jitter)}, latency ${spread(latency)}, overruns ${overruns} and missed readings ${missed} in ${ticks} ticks`;
}
