import type { DriveSpec, MotorSpec } from "@loopwire/blocks";

/** An encoder that rests on an edge flickers by this many counts. */
const FLICKER = 2;

const rounded = (value: number): number => Number(value.toPrecision(3));

/** The size of a value that has passed a limit, with the digits that it takes to show that. */
const beyond = (value: number, limit: number): number =>
  [3, 5].map((digits) => Number(Math.abs(value).toPrecision(digits))).find((size) => size > limit) ?? Math.abs(value);

const under = ({ stallTime, stallShare }: DriveSpec, { supply }: MotorSpec): string =>
  `for ${stallTime} s under more than ${rounded(stallShare * supply)} V`;

/** What is said after the motor's name, whether the host or a board has found the fault. */
export const MOTOR_FAULTS = {
  speed: ({ speedLimit }: MotorSpec, speed: number): string =>
    `turns at ${beyond(speed, speedLimit)} rad/s, above its speedLimit of ${speedLimit}.`,
  current: ({ currentLimit }: MotorSpec, current: number): string =>
    `draws ${beyond(current, currentLimit)} A, above its currentLimit of ${currentLimit}.`,
  stall: (spec: DriveSpec, motor: MotorSpec): string =>
    `has stood still ${under(spec, motor)}. It is blocked or has no power, or its encoder is unplugged.`,
  runaway: (spec: DriveSpec, motor: MotorSpec): string =>
    `has turned against its voltage ${under(spec, motor)}. Its encoderDirection may be wrong: loopwire probe tells.`,
};

export const motorName = ({ motors }: DriveSpec, motor: number): string =>
  motors.length === 1 ? "the motor" : `motor ${motor + 1}`;

/** Looks at one motor's readings for what must stop it. */
export class MotorWatch {
  readonly #spec: DriveSpec;
  readonly #motor: MotorSpec;
  #restingAt = 0;
  /** In s. Time under a low voltage takes from it, so that a brief dip does not start it anew. */
  #stalledFor = 0;
  #opposedFor = 0;
  #opposingSpeed = 0;

  constructor(spec: DriveSpec, motor: MotorSpec) {
    [this.#spec, this.#motor] = [spec, motor];
  }

  /** `voltage` has been on for `elapsed` s. Returns the fault, if there is one. */
  see(elapsed: number, voltage: number, counts: number, speed: number, current: number): string | undefined {
    const { stallTime, stallShare } = this.#spec;
    const { supply, speedLimit, currentLimit } = this.#motor;
    if (Math.abs(speed) > speedLimit) return MOTOR_FAULTS.speed(this.#motor, speed);
    if (Math.abs(current) > currentLimit) return MOTOR_FAULTS.current(this.#motor, current);

    const isHigh = Math.abs(voltage) > stallShare * supply;
    const hasMoved = Math.abs(counts - this.#restingAt) > FLICKER;
    if (hasMoved) this.#restingAt = counts;
    this.#stalledFor = hasMoved ? 0 : Math.max(0, this.#stalledFor + (isHigh ? elapsed : -elapsed));
    if (this.#stalledFor >= stallTime) return MOTOR_FAULTS.stall(this.#spec, this.#motor);

    // A motor that is being braked turns against its voltage too, but it slows.
    const isOpposed = isHigh && speed * voltage < 0;
    if (!isOpposed || Math.abs(speed) < 0.9 * this.#opposingSpeed || this.#opposedFor === 0) {
      [this.#opposedFor, this.#opposingSpeed] = [0, Math.abs(speed)];
    }
    if (isOpposed) this.#opposedFor += elapsed;
    return this.#opposedFor >= stallTime ? MOTOR_FAULTS.runaway(this.#spec, this.#motor) : undefined;
  }
}
