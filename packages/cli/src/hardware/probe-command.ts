import { createInterface } from "node:readline";
import { ModelError, timerResolution, wallClock } from "@loopwire/core";
import {
  type DriveSpec,
  lackOf,
  latencyAdvice,
  measureLink,
  mostRateOf,
  openBoard,
  parseDriveUrl,
  probedSpec,
  type Pulse,
  PULSE,
  pulseEach,
} from "@loopwire/hardware";
import { about, BAD_INPUT, blame, Failure, RUN_FAILED } from "../failure.ts";

export interface ProbeFlags {
  readonly motors: number;
  readonly duty: number;
  readonly yes?: boolean;
}

const MOST_DUTY = 0.5;
/** Fewer counts than this are no movement. */
const LEAST_COUNTS = 4;

const short = (value: number): number => Number(value.toPrecision(3));

async function isConfirmed(question: string): Promise<boolean> {
  process.stderr.write(`${question} [y/N] `);
  for await (const answer of createInterface({ input: process.stdin })) {
    process.stdin.unref?.();
    return /^\s*y(es)?\s*$/i.test(answer);
  }
  return false;
}

/** What a pulse on one motor shows, and whether all is well. */
function verdictOn(
  { motors }: DriveSpec,
  pulsed: number,
  { angles, current }: Pulse,
): { text: string; isGood: boolean } {
  const counts = angles.map((angle, i) => Math.round(angle / Math.abs(motors[i]!.radiansPerCount)));
  const own = counts[pulsed]!;
  const other = counts.findIndex((count) => Math.abs(count) >= Math.max(LEAST_COUNTS, 2 * Math.abs(own)));
  const bad = (text: string): { text: string; isGood: boolean } => ({ text, isGood: false });
  if (other >= 0)
    return bad(
      `motor ${other + 1}'s encoder counted in place of its own. The encoders are swapped, or its own is unplugged.`,
    );
  if (Math.abs(own) < LEAST_COUNTS)
    return bad(
      "its encoder did not count. If it turned, check the encoder. If not, check its power, or try a higher --duty.",
    );
  if (own < 0)
    return bad(
      `its encoder counts backwards, by ${-own}. Swap its two signal wires, or reverse its element of encoderDirection.`,
    );
  if (current < 0)
    return bad(`its current reads backwards, ${short(current)} A. Reverse the sign of its currentScale.`);
  const drawn = motors[pulsed]!.currentScale === 0 ? "" : `, and drew up to ${short(current)} A`;
  return {
    text: `its encoder counts the right way. It turned ${own} counts, ${short(angles[pulsed]! / (2 * Math.PI))} turns${drawn}.`,
    isGood: true,
  };
}

export async function probeCommand(url: string, { motors, duty, yes }: ProbeFlags): Promise<void> {
  const subject = "loopwire probe";
  if (motors !== 1 && motors !== 2) throw new Failure(`${subject}: --motors must be 1 or 2.`, BAD_INPUT);
  if (!(duty > 0 && duty <= MOST_DUTY))
    throw new Failure(`${subject}: --duty must be above 0, and at most ${MOST_DUTY}.`, BAD_INPUT);
  const parsed = about(subject, () => parseDriveUrl(url));
  if (parsed.settings.drive === "onboard")
    throw new Failure(
      `${subject}: it needs the plain firmware. Flash firmware/loopwire, and probe serial:PORT.`,
      BAD_INPUT,
    );
  if (!parsed.settings.address) throw new Failure(`${subject}: it needs a real drive.`, BAD_INPUT);
  const spec = about(subject, () => probedSpec(parsed, motors));
  let isGood: boolean;
  try {
    await wallClock.calibrate?.();
    const board = await openBoard(spec, wallClock, parsed.credentials);
    try {
      const report = await measureLink(board, spec, wallClock);
      const lack = lackOf(report.readings.at(-1)!, spec);
      if (lack) throw new ModelError(`${lack} For one motor, add --motors 1.`);
      isGood = spec.rate <= mostRateOf(report);
      console.log(`Link: the board at ${spec.address} answers. ${report.lost || "No"} replies were lost.`);
      console.log(
        `Latency: ${short(1000 * report.usual)} ms to read and write, and at most ${short(1000 * report.longest)}. That ${isGood ? "holds" : "cannot hold"} ${spec.rate} Hz.`,
      );
      const advice = latencyAdvice(spec, report.usual);
      if (advice) console.log(advice);
      if (timerResolution() > 0)
        console.log("Timers: they are coarse on this computer, so a run polls the clock, and keeps a core busy.");
      if (spec.link === "serial") console.log(`Wiring: ${spec.wiring}. For another kind of H-bridge, set wiring.`);

      const question = `Each motor will get ${short(100 * duty)}% of the supply for ${PULSE} s. Lift the wheels, and keep clear. Go on?`;
      if (!yes && !(await isConfirmed(question)))
        throw new Failure("Nothing was moved, so the encoders are not checked. Answer y, or give --yes.", RUN_FAILED);
      // The wheels may have been turned by hand meanwhile.
      const fresh = await measureLink(board, spec, wallClock);
      let pulsed = 0;
      for await (const pulse of pulseEach(
        board,
        { ...spec, rate: Math.min(spec.rate, mostRateOf(fresh)) },
        fresh,
        duty,
        wallClock,
      )) {
        const verdict = verdictOn(spec, pulsed++, pulse);
        console.log(`Motor ${pulsed}${motors === 2 ? [", right", ", left"][pulsed - 1] : ""}: ${verdict.text}`);
        isGood &&= verdict.isGood;
      }
    } finally {
      await board.close();
    }
  } catch (error) {
    if (error instanceof Failure || error instanceof ModelError) throw blame(subject, error);
    throw new Failure(`${subject}: ${(error as Error).message}`, RUN_FAILED);
  }
  console.log("Each should have turned forwards. For one that did not, reverse its element of direction.");
  if (!isGood) throw new Failure("Mend that before a run: with a wrong encoder, a loop runs away.", RUN_FAILED);
}
