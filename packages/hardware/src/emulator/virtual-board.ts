import { type Wiring, WIRINGS } from "../wiring.ts";
import { type BridgeState, type Interval, TRUTH_TABLES } from "./bridge.ts";
import { HERTZ, Uno } from "./uno.ts";

/** The motors behind a virtual board. Each list is by channel. */
export interface Plant {
  /**
   * Goes on for `seconds` at these duties, from −1 to 1. A bridge that can be open also gives its states in that time, since
   * its voltage then depends on the motor. The counts need not be whole.
   */
  advance(
    duties: readonly number[],
    seconds: number,
    intervals?: readonly (readonly Interval[])[],
  ): { readonly counts: readonly number[]; readonly amps: readonly number[] };
}

/** As in docs/firmware.md. */
const PINS = [
  { pwm: 9, forward: 8, backward: 7, encoder: 2 },
  { pwm: 10, forward: 11, backward: 12, encoder: 4 },
];
/** The sensors rest at 2.5 V. */
export const AMPS_PER_VOLT = 10;
/** The motors are solved in steps of this many cycles, 0.5 ms. */
const STEP = 8000;
/** Of the slowest PWM, in steps. */
const PWM_PERIOD = 5;
/** (B, A) at each count. */
const QUADRATURE = [0b00, 0b01, 0b11, 0b10];

/** The real firmware on an emulated chip. Its pins switch simulated motors, whose encoders and current sensors drive its pins. */
export class VirtualBoard {
  /** Gets what the board sends. */
  onBytes: (bytes: Uint8Array) => void = () => undefined;
  readonly wiring: Wiring;
  readonly #flash: Uint16Array;
  readonly #plant: Plant;
  readonly #outgoing: number[] = [];
  readonly #channels = PINS.map((pins) => ({
    pins,
    state: 0 as BridgeState,
    intervals: [] as Interval[],
    /** The cycles at a voltage in this step, with its sign. */
    area: 0,
    position: 0,
    count: 0,
  }));
  #uno!: Uno;
  #steps = 0;
  /** The step at which the chip was last reset, and its cycle at which the pins were last looked at. */
  #bootStep = 0;
  #lookedAt = 0;
  #drivenStep = -Infinity;

  /** `wiring` is the kind of bridge on its pins, whatever the host tells the firmware. */
  constructor(flash: Uint16Array, plant: Plant, wiring: Wiring = WIRINGS[0]) {
    [this.#flash, this.#plant, this.wiring] = [flash, plant, wiring];
    this.reset();
  }

  /** In s. */
  get time(): number {
    return (this.#steps * STEP) / HERTZ;
  }

  /** Whether a pin of either bridge is high. With two-pwm high pins may be a brake, so it is whether one has just driven. */
  get isPowered(): boolean {
    if (this.wiring === "two-pwm") return this.#steps - this.#drivenStep <= PWM_PERIOD;
    return PINS.some(({ pwm, forward, backward }) => [pwm, forward, backward].some((pin) => this.#uno.isHigh(pin)));
  }

  receive(bytes: Uint8Array): void {
    this.#uno.receive(bytes);
  }

  /** As by its button. The motors keep their motion. */
  reset(): void {
    const uno = (this.#uno = new Uno(this.#flash, (byte) => this.#outgoing.push(byte)));
    [this.#bootStep, this.#lookedAt] = [this.#steps, 0];
    for (const port of [uno.portB, uno.portD]) port.addListener(() => this.#look());
    this.#look();
    for (const { pins, count } of this.#channels) this.#show(pins.encoder, count);
  }

  step(): void {
    const uno = this.#uno;
    const start = (this.#steps++ - this.#bootStep) * STEP;
    const duties = this.#channels.map((channel) => channel.area / STEP);
    const intervals = this.#channels.map((channel) => channel.intervals.splice(0));
    for (const channel of this.#channels) channel.area = 0;
    const canOpen = this.wiring !== "pwm-direction";
    const { counts, amps } = this.#plant.advance(duties, STEP / HERTZ, canOpen ? intervals : undefined);

    // Each edge comes when a steady speed over the step would reach it, since a controller may time them.
    const edges = this.#channels.flatMap((channel, m) => {
      const [before, position] = [channel.position, counts[m] ?? 0];
      const [from, change] = [channel.count, Math.round(position) - channel.count];
      [channel.position, channel.count] = [position, from + change];
      uno.adc.channelValues[m] = Math.max(0, Math.min(5, 2.5 + (amps[m] ?? 0) / AMPS_PER_VOLT));
      const length = Math.min(Math.abs(change), STEP / 16);
      return Array.from({ length }, (_, k) => ({
        at: (from + (change * (k + 0.5)) / length - before) / (position - before),
        pin: channel.pins.encoder,
        count: from + Math.sign(change) * (k + 1),
      }));
    });
    for (const { at, pin, count } of edges.sort((a, b) => a.at - b.at)) {
      uno.runUntil(start + Math.round(at * STEP));
      this.#show(pin, count);
    }
    uno.runUntil(start + STEP);
    this.#look();
    if (this.#outgoing.length > 0) this.onBytes(Uint8Array.from(this.#outgoing.splice(0)));
    if (uno.needsReset) this.reset();
  }

  /** Adds up what each bridge has put out since the last look. */
  #look(): void {
    const uno = this.#uno;
    const cycles = uno.cpu.cycles - this.#lookedAt;
    for (const channel of this.#channels) {
      const { pins, state } = channel;
      if (cycles > 0) channel.intervals.push({ state, seconds: cycles / HERTZ });
      if (state === 1 || state === -1) [channel.area, this.#drivenStep] = [channel.area + state * cycles, this.#steps];
      channel.state = TRUTH_TABLES[this.wiring]({
        pwm: uno.isHigh(pins.pwm),
        forward: uno.isHigh(pins.forward),
        backward: uno.isHigh(pins.backward),
      });
    }
    this.#lookedAt = uno.cpu.cycles;
  }

  #show(pinA: number, count: number): void {
    const phases = QUADRATURE[count & 3]!;
    this.#uno.portD.setPin(pinA, (phases & 1) !== 0);
    this.#uno.portD.setPin(pinA + 1, (phases & 2) !== 0);
  }
}
