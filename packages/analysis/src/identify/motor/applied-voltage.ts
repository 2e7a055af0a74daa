// The voltage that reached the motor may differ from the logged one: a drive rounds it, and a sensor adds noise to it.
import { assess, descend, type Fit } from "../fit/minimize.ts";
import { leastBy } from "../fit/vectors.ts";
import { SMOOTHING_GAIN, smoothInput } from "../input-noise.ts";
import { isInWholeCounts } from "./counted.ts";
import { fitInStages, type StagedFit } from "./long-log.ts";
import { modelOf } from "./predictions.ts";
import { excerptOf, type MotorLog } from "./prepare-log.ts";
import { likelySupplies, throughPwm } from "./pwm.ts";
import type { Assumptions, Reading } from "./readings.ts";

/** With neither, it is the logged voltage. */
export interface AppliedVoltage {
  /** In V: that of the PWM that rounded it. */
  readonly supply?: number;
  /** In V: the standard deviation of the noise that was taken out. */
  readonly noise?: number;
}

interface Candidate {
  readonly readings: readonly Reading[];
  readonly applied: AppliedVoltage;
}

/** In deviance: what the best of many supplies must gain to be tried, and then to be believed. */
const [PROMISING, CONVINCING] = [6, 20];
/** In deviance for each row: a smoothed voltage that loses more has lost real changes. */
const OVERSMOOTHED = 0.1;

const devianceOf = ({ readings }: Pick<Candidate, "readings">): number => readings[0]!.fit.deviance;

/** What a reading gains in deviance with another voltage, after so many steps of the search. */
function gainWith(
  log: MotorLog,
  reading: Reading,
  steps: number,
  { meter }: Assumptions,
  colours: Fit["colours"],
): number {
  const { between, speed, fit } = reading;
  const start = assess({ ...fit.problem, ...modelOf(log, between, speed, meter) }, fit.values, colours);
  return start ? fit.deviance - descend(start, steps).deviance : -Infinity;
}

function roundedByPwm(log: MotorLog, period: number, assumed: Assumptions, plain: StagedFit): Candidate | undefined {
  const [chosen, { from, to, reading }] = [plain.readings[0]!, plain.searched];
  const hasEncoder =
    [chosen, reading].some(({ speed }) => speed === "mean") ||
    log.signals.some(
      ({ name, measured }) => name === "angle" || (name === "speed" && isInWholeCounts(measured, period)),
    );
  const trials = (hasEncoder ? likelySupplies(log) : []).map((supply) => {
    const gain = gainWith(throughPwm(excerptOf(log, from, to), supply), reading, 2, assumed, reading.fit.colours);
    // A long log may show what its excerpt does not.
    const isLong = to - from < log.t.length;
    const whole = isLong ? gainWith(throughPwm(log, supply), chosen, 0, assumed, chosen.fit.colours) : -Infinity;
    return { supply, gain: Math.max(gain, whole) };
  });
  const best = leastBy([{ supply: 0, gain: PROMISING }, ...trials], ({ gain }) => -gain);
  if (best.supply === 0) return undefined;
  const rounded = fitInStages(throughPwm(log, best.supply), period, assumed);
  const isConvincing = devianceOf(rounded) < devianceOf(plain) - CONVINCING;
  return isConvincing ? { readings: rounded.readings, applied: { supply: best.supply } } : undefined;
}

function smoothed(log: MotorLog, period: number, assumed: Assumptions, plain: StagedFit): Candidate | undefined {
  const input = smoothInput(log.voltage);
  if (!input) return undefined;
  const smooth = { ...log, voltage: input.values, perturbVoltage: input.perturbed };
  const { from, to, reading } = plain.searched;
  const gains = [reading.fit.colours, []].map((colours) =>
    gainWith(excerptOf(smooth, from, to), reading, 3, assumed, colours),
  );
  if (Math.max(...gains) < -OVERSMOOTHED * (to - from)) return undefined;
  const { readings } = fitInStages(smooth, period, assumed);
  const isBetter = devianceOf({ readings }) < devianceOf(plain) - SMOOTHING_GAIN;
  return isBetter ? { readings, applied: { noise: input.noise } } : undefined;
}

/** The readings, with the voltage that explains the log best. */
export function fitWithVoltage(log: MotorLog, period: number, assumed: Assumptions): Candidate {
  const { supply } = assumed.known;
  if (supply !== undefined)
    return { readings: fitInStages(throughPwm(log, supply), period, assumed).readings, applied: { supply } };
  const plain = fitInStages(log, period, assumed);
  return (
    smoothed(log, period, assumed, plain) ??
    roundedByPwm(log, period, assumed, plain) ?? { readings: plain.readings, applied: {} }
  );
}
