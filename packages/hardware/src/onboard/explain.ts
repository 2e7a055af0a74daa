import { VOLTS_PER_LEVEL, WATCHDOG_FAULT } from "../firmware/protocols.ts";
import { MOTOR_FAULTS, motorName } from "../motor-watch.ts";
import type { Status } from "./packets.ts";
import type { OnboardSpec } from "./program.ts";

/** Of the period, for a step in a rehearsal. A real one meets fewer zeros, and takes up to a third longer. */
const SAFE_LOAD = 0.65;

const ms = (seconds: number): string => `${Number((1000 * seconds).toPrecision(3))} ms`;

/** Why a board is not running. */
export function explain(
  { mode, reason, culprit, measured, longestStep, spareBytes }: Status,
  spec: OnboardSpec,
): string {
  if (mode !== "halted")
    return "the board has restarted. Its supply may have sagged, or its step may have hung or run out of memory.";
  const [name, motor] = [motorName(spec, culprit), spec.motors[culprit]!];
  switch (reason) {
    case "told":
    case "finished":
      return "the board has been stopped.";
    case "failed check":
      return `on the board, ${spec.program.faults[culprit]}`;
    case "refused values":
      return "the board refuses the parameters: one is out of its range once it is rounded to a float.";
    case "not finite":
      return `the voltage for ${name} is ${measured}.`;
    case "overrun":
      return `the board has overrun: a step of about ${ms(longestStep)} had not ended when the next was due. Lower the rate.`;
    case "short of memory":
      return `the diagram does not fit the board's RAM: a step leaves only ${spareBytes} bytes. Use fewer states, tables or scopes.`;
    case "host silent":
      return WATCHDOG_FAULT;
    case "too fast":
      return `${name} ${MOTOR_FAULTS.speed(motor, measured)}`;
    case "too much current":
      return `${name} ${MOTOR_FAULTS.current(motor, measured * VOLTS_PER_LEVEL * motor.currentScale)}`;
    case "stalled":
      return `${name} ${MOTOR_FAULTS.stall(spec, motor)}`;
    case "runaway":
      return `${name} ${MOTOR_FAULTS.runaway(spec, motor)}`;
  }
}

/** Why a board has not passed its rehearsal. */
export const explainRefusal = (status: Status, spec: OnboardSpec): string =>
  status.mode === "halted" && status.reason === "overrun"
    ? `a step takes ${ms(status.longestStep)} on the board, so it cannot hold ${spec.rate} Hz. ` +
      `Export it with a rate of about ${Number((SAFE_LOAD / status.longestStep).toPrecision(2))}, or with less to work out.`
    : explain(status, spec);
