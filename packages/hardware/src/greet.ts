import { inTime, type Timekeeper } from "@loopwire/core";

/** An Uno resets when its port is opened, and is deaf for up to 2 s. */
const PATIENCE = 4;
const PERIOD = 0.25;

/** Asks again and again until the board answers. */
export async function greet<T>(timekeeper: Timekeeper, ask: () => Promise<T>, silence: string): Promise<T> {
  for (const until = timekeeper.now() + PATIENCE; timekeeper.now() < until;) {
    const answer = await inTime(timekeeper, PERIOD, ask());
    if (answer !== undefined) return answer;
  }
  throw new Error(silence);
}
