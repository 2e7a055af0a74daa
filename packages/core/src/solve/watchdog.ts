import { readable, RunError } from "../errors.ts";
import type { SolverName } from "./options.ts";

/** The pace is judged after each `round` of them. If the rest of the run would take more than `hopeless`, it is given up. */
const KINDS = {
  step: { round: 1e5, hopeless: 1e9 },
  event: { round: 1e5, hopeless: 5e7 },
  /** An event that swings by less than the tolerance, and that no hold has ended. */
  chatter: { round: 1e4, hopeless: 2e5 },
};

/** If this share of the steps hardly moves any state, they are chattering, and get a hundredth of the patience. */
const IDLE = 0.3;

export type Cause = keyof typeof KINDS;

/** An endless run must at least be able to go on for this long, in s. */
const FORESEEN = 10;

/** Ends a run that has all but stopped moving, and says why. */
export class Watchdog {
  readonly memory: Record<Cause, { since: number; count: number; idle: number }>;
  readonly #stop: number;
  readonly #solver: SolverName;

  constructor(stop: number, solver: SolverName) {
    const tally = (): Watchdog["memory"][Cause] => ({ since: NaN, count: 0, idle: 0 });
    this.memory = { step: tally(), event: tally(), chatter: tally() };
    [this.#stop, this.#solver] = [stop, solver];
  }

  /** Counts a step that ended short of the next tick, with 1 if it hardly moved any state. */
  count(time: number, cause: Cause, isIdle = 0): void {
    const tally = this.memory[cause];
    const { round, hopeless } = KINDS[cause];
    if (tally.count++ === 0) [tally.since, tally.idle] = [time, 0];
    tally.idle += isIdle;
    if (tally.count < round) return;
    tally.count = 0;
    const [span, rest] = [time - tally.since, this.#stop < Infinity ? this.#stop - time : FORESEEN];
    const patience = cause === "step" && tally.idle > IDLE * round ? hopeless / 100 : hopeless;
    if (rest * round <= patience * span) return;
    const evidence = `at t = ${readable(time)} s: the last ${round} came within ${Number(span.toPrecision(2))} s.`;
    const suspect = this.#solver.startsWith("dop")
      ? 'The model may be stiff, which the solver "auto" handles.'
      : "A formula may jump where it has no switch, as x / hypot(x, y) does at 0, or a delay may be very short.";
    throw new RunError(
      cause === "step"
        ? `the steps are too short ${evidence} ${suspect}`
        : `events pile up ${evidence} Give the switch some hysteresis, or a sample period.`,
      time,
    );
  }
}
