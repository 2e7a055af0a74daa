import { readable, RunError } from "../errors.ts";

const SWITCHING = "Give the switch some hysteresis, or a sample period.";

/** The pace is judged after each `round` of them. If the rest of the run would take more than `hopeless`, it is given up. */
const KINDS = {
  step: {
    round: 5e5,
    hopeless: 1e9,
    fault: "the steps are too short",
    advice: 'The model may chatter, or be stiff, which the solver "auto" handles.',
  },
  event: { round: 1e5, hopeless: 5e7, fault: "events pile up", advice: SWITCHING },
  /** An event that swings by less than the tolerance, and that no hold has ended. */
  chatter: { round: 1e4, hopeless: 5e5, fault: "events pile up", advice: SWITCHING },
};

export type Cause = keyof typeof KINDS;

/** An endless run must at least be able to go on for this long, in s. */
const FORESEEN = 10;

/** Ends a run that has all but stopped moving, and says why. */
export class Watchdog {
  readonly memory: Record<Cause, { since: number; count: number }>;
  readonly #stop: number;

  constructor(stop: number) {
    const tally = (): { since: number; count: number } => ({ since: NaN, count: 0 });
    this.memory = { step: tally(), event: tally(), chatter: tally() };
    this.#stop = stop;
  }

  /** Counts a step that was cut short. */
  count(time: number, cause: Cause): void {
    const tally = this.memory[cause];
    const { round, hopeless, fault, advice } = KINDS[cause];
    if (tally.count++ === 0) tally.since = time;
    if (tally.count < round) return;
    tally.count = 0;
    const [span, rest] = [time - tally.since, this.#stop < Infinity ? this.#stop - time : FORESEEN];
    if (rest * round <= hopeless * span) return;
    const evidence = `the last ${round} came within ${Number(span.toPrecision(2))} s`;
    throw new RunError(`${fault} at t = ${readable(time)} s: ${evidence}. ${advice}`, time);
  }
}
