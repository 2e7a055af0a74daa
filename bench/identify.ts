// Monte Carlo coverage of identify's 95% intervals, and its speed on long logs. It prints the figures in docs/identify.md.
import { identify } from "@loopwire/analysis";
import { closedLoopTrial, coverageOf, lagTrial, motorTrial, SENSORS, type Trial } from "../test/support/coverage.ts";
import { motorLog } from "../test/support/motor-log.ts";
import { duration, verdict } from "./measure.ts";

type Sensor = (typeof SENSORS)["white"];
type Study = readonly [title: string, runs: number, trial: Trial];

/** The priors were chosen on other seeds. */
const SEED = 41;
/** The limits for each study: the least coverage, and the most width over the ideal. */
const [LEAST_COVERED, MOST_WIDTH] = [0.9, 2];

const PLANTS: (readonly [title: string, runs: number, trialWith: (sensor: Sensor) => Trial])[] = [
  ["lag, one step, 100 rows", 200, (sensor) => lagTrial(100, "one step", sensor)],
  ["lag, steps, 100 rows", 200, (sensor) => lagTrial(100, "steps", sensor)],
  ["motor, 200 rows", 80, (sensor) => motorTrial(200, ["speed", "current"], sensor)],
  ["lag, steps, 2,000 rows", 80, (sensor) => lagTrial(2000, "steps", sensor)],
];

const { white, "AR(1), 0.9": colored, "ADC, no dither": rounded } = SENSORS;
const OTHERS: Study[] = [
  ["motor, encoder angle and current", 80, motorTrial(300, ["angle", "current"], white)],
  ["motor, counted speed and current", 80, motorTrial(300, ["counted", "current"], white)],
  ["motor, noisy voltage", 60, motorTrial(300, ["speed", "current"], white, white)],
  ["lag, noisy steps", 80, lagTrial(300, "steps", white, white)],
  ["lag, noisy sines", 80, lagTrial(300, "sines", white, white)],
  ["lag, steps with AR(1) noise of 0.9", 80, lagTrial(300, "steps", white, colored)],
  ["lag, sines through an ADC", 80, lagTrial(300, "sines", white, rounded)],
  ["lag in a PI loop, white", 80, closedLoopTrial(300, white)],
  ["lag in a PI loop, AR(1), 0.9", 80, closedLoopTrial(300, colored)],
];

function report([title, runs, trial]: Study): boolean {
  const { covered, worst, width, given } = coverageOf(trial, runs, SEED);
  const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
  return verdict(
    `${title}: ${percent(covered)} covered (worst parameter ${percent(worst)}), width ${width.toFixed(2)}, ` +
      `${percent(given)} given, ${runs} logs`,
    covered >= LEAST_COVERED && width <= MOST_WIDTH,
  );
}

export async function benchCoverage(): Promise<boolean> {
  const studies = PLANTS.flatMap(([title, runs, trialWith]) =>
    Object.entries(SENSORS).map(([noise, sensor]): Study => [`${title}; ${noise}`, runs, trialWith(sensor)]),
  );
  return [...OTHERS, ...studies].map(report).every(Boolean);
}

/** Processor time for each row must fall as the log grows, since only an excerpt is searched. */
export async function benchIdentify(): Promise<boolean> {
  const motor = { R: 2, L: 0.01, k: 0.8, J: 0.02, friction: 0.02 };
  const [short, ...longer] = [5000, 100_000, 1_000_000].map((rows) => {
    const log = motorLog(motor, { period: 0.002, rows })("speed", "current");
    const start = process.cpuUsage();
    identify(log);
    const { user, system } = process.cpuUsage(start);
    return { rows, seconds: (user + system) / 1e6 };
  });
  return longer
    .map(({ rows, seconds }) => {
      const ratio = seconds / rows / (short!.seconds / short!.rows);
      const text = `a motor's ${rows} rows: ${duration(seconds)}, for each row ${ratio.toFixed(2)} of the time with ${short!.rows}`;
      return verdict(`${text} (limit 0.3)`, ratio < 0.3);
    })
    .every(Boolean);
}
