// An H-bridge of ideal switches and diodes.
import type { Wiring } from "../wiring.ts";

/** The motor's voltage as a share of the supply, where 0 shorts it; or "open", with every switch off. */
export type BridgeState = -1 | 0 | 1 | "open";

/** The levels of a channel's three pins. */
export interface BridgeInputs {
  readonly pwm: boolean;
  readonly forward: boolean;
  readonly backward: boolean;
}

const difference = ({ forward, backward }: BridgeInputs): BridgeState => (forward === backward ? 0 : forward ? 1 : -1);

/** Those of a driver with PWM and DIR pins, an L298 and a DRV8833. */
export const TRUTH_TABLES: Readonly<Record<Wiring, (inputs: BridgeInputs) => BridgeState>> = {
  "pwm-direction": ({ pwm, forward }) => (pwm ? (forward ? 1 : -1) : 0),
  "enable-inputs": (inputs) => (inputs.pwm ? difference(inputs) : "open"),
  "two-pwm": (inputs) => (inputs.forward || inputs.backward ? difference(inputs) : "open"),
};

/** A time for which a bridge kept one state. */
export interface Interval {
  readonly state: BridgeState;
  readonly seconds: number;
}

/** In SI units. The back-EMF is taken as constant over a call. */
export interface Circuit {
  readonly supply: number;
  readonly emf: number;
  readonly R: number;
  readonly L: number;
}

/** The current in a motor's winding, pulse by pulse. It decides the voltage of an open bridge. */
export class Winding {
  #current = 0;

  /** Goes through the intervals, and returns the integral of the motor's voltage over them, in V s. */
  advance(intervals: readonly Interval[], circuit: Circuit): number {
    let area = 0;
    for (const { state, seconds } of intervals)
      area += state === "open" ? this.#coast(seconds, circuit) : this.#apply(state * circuit.supply, seconds, circuit);
    return area;
  }

  /** L i' = voltage − R i − emf. */
  #apply(voltage: number, seconds: number, { emf, R, L }: Circuit): number {
    const final = (voltage - emf) / R;
    this.#current = final + (this.#current - final) * Math.exp((-seconds * R) / L);
    return voltage * seconds;
  }

  /** The diodes set the supply against the current until it is 0. Then the motor shows its back-EMF, up to the supply. */
  #coast(seconds: number, circuit: Circuit): number {
    const { supply, emf, R, L } = circuit;
    const opposing = -Math.sign(this.#current) * supply;
    const final = (opposing - emf) / R;
    const untilZero =
      this.#current === 0 ? 0 : final * this.#current < 0 ? (L / R) * Math.log(1 - this.#current / final) : Infinity;
    if (untilZero >= seconds) return this.#apply(opposing, seconds, circuit);
    this.#current = 0;
    return opposing * untilZero + this.#apply(Math.max(-supply, Math.min(supply, emf)), seconds - untilZero, circuit);
  }
}
