import type { DriveSpec, MotorSpec } from "@loopwire/blocks";

/** An encoder that rests on an edge flickers by this many counts. */
const FLICKER = 2;

const rounded = (value: number): number => Number(value.toPrecision(3));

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
    if (Math.abs(speed) > speedLimit)
      return `turns at ${rounded(Math.abs(speed))} rad/s, above its speedLimit of ${speedLimit}.`;
    if (Math.abs(current) > currentLimit)
      return `draws ${rounded(Math.abs(current))} A, above its currentLimit of ${currentLimit}.`;

    const isHigh = Math.abs(voltage) > stallShare * supply;
    const hasMoved = Math.abs(counts - this.#restingAt) > FLICKER;
    if (hasMoved) this.#restingAt = counts;
    this.#stalledFor = hasMoved ? 0 : Math.max(0, this.#stalledFor + (isHigh ? elapsed : -elapsed));
    const under = `for ${stallTime} s under more than ${rounded(stallShare * supply)} V`;
    if (this.#stalledFor >= stallTime)
      return `has stood still ${under}. It is blocked or has no power, or its encoder is unplugged.`;

    // A motor that is being braked turns against its voltage too, but it slows.
    const isOpposed = isHigh && speed * voltage < 0;
    if (!isOpposed || Math.abs(speed) < 0.9 * this.#opposingSpeed || this.#opposedFor === 0) {
      [this.#opposedFor, this.#opposingSpeed] = [0, Math.abs(speed)];
    }
    if (isOpposed) this.#opposedFor += elapsed;
    return this.#opposedFor >= stallTime
      ? `has turned against its voltage ${under}. Its encoderDirection may be wrong: loopwire probe tells.`
      : undefined;
  }
}
