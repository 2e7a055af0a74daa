// A host and a board in lockstep, on the board's own time. So no result depends on how busy the machine is.
import { prepareRun, tune } from "@loopwire/core";
import { readFlow } from "@loopwire/flow";
import { connectBoard, followOnboard, parseDriveUrl, withDrive } from "@loopwire/hardware";
import { flashOf, plantOf, VirtualBoard } from "../../packages/hardware/src/emulator/index.ts";
import { openFirmwareBoard } from "../../packages/hardware/src/firmware/firmware-board.ts";
import { OnboardBoard } from "../../packages/hardware/src/onboard/onboard-board.ts";
import { openRosbridgeBoard } from "../../packages/hardware/src/rosbridge/rosbridge-board.ts";
import { readProjectFile } from "./cli.ts";
import { RosbridgeMock } from "./rosbridge-mock.ts";

export const FLASH = flashOf(readProjectFile("firmware/loopwire.hex"));

export function example(name: string, changes = {}) {
  const { diagram, run } = readFlow(readProjectFile(`flows/${name}.json`));
  return { diagram: tune(diagram, changes), run: { ...run, pace: 0 } };
}

/** The wheels' distance from where they should be, in mm, over the rows from a time on. */
export function trackingOf(rows, from: number) {
  const errors = rows
    .filter(({ t }) => t >= from)
    .flatMap((row) => [row.angleR - row.desiredAngleR, row.angleL - row.desiredAngleL]);
  return (75 * Math.hypot(...errors)) / Math.sqrt(errors.length);
}

/** The simulated motors of a model, with what a test may do to them. */
export function motorsOf(diagram) {
  const { plant, spec } = plantOf(diagram);
  const motors = {
    duties: [0, 0],
    counts: [0, 0],
    /** While this is set, the encoders are unplugged. */
    isDeaf: false,
    sign: 1,
    wiring: spec.wiring,
    advance(duties, seconds, intervals?) {
      const { counts, amps } = plant.advance((motors.duties = duties), seconds, intervals);
      if (!motors.isDeaf) motors.counts = counts.map((count) => motors.sign * count);
      return { counts: motors.counts, amps };
    },
  };
  return motors;
}

export class Bench {
  readonly motors;
  readonly board;
  readonly warnings = [];
  /** Each passes bytes on through `deliver`, or does something worse. */
  toBoard = (bytes, deliver) => deliver(bytes);
  toHost = (bytes, deliver) => deliver(bytes);
  /** While this is set, the host's timers do not fire. */
  isHostFrozen = false;
  timing;
  #timers = new Set<{ time: number; act: () => void; isHost: boolean }>();
  #reply = [];
  #hasNews = false;
  #onBytes;
  #onLost;
  #lost;

  constructor(
    readonly link: "serial" | "onboard" | "rosbridge",
    plantModel,
    flash = FLASH,
  ) {
    this.motors = motorsOf(plantModel);
    this.board =
      link === "rosbridge" ? new RosbridgeMock(this.motors) : new VirtualBoard(flash, this.motors, this.motors.wiring);
    // Replies are passed on whole, so that a test can tamper with one.
    this.board.onBytes = (bytes) => {
      for (const byte of bytes) {
        this.#reply.push(byte);
        if (byte !== (link === "rosbridge" ? 10 : 0) || this.#reply.length < 2) continue;
        this.toHost(Buffer.from(this.#reply.splice(0)), (passed) => ((this.#hasNews = true), this.#onBytes?.(passed)));
      }
    };
  }

  now = () => this.board.time;

  at = (time, act, isHost = true) => {
    const timer = { time, act, isHost };
    this.#timers.add(timer);
    return () => void this.#timers.delete(timer);
  };

  later = (seconds, act) => this.at(this.now() + seconds, act, false);

  readonly line = {
    send: (bytes) => {
      if (this.#lost) throw this.#lost;
      this.toBoard(bytes, (passed) => this.board.receive(passed));
    },
    listen: (onBytes, onLost) => ([this.#onBytes, this.#onLost] = [onBytes, onLost]),
    close: async () => {},
  };

  unplug() {
    this.toHost = () => {};
    this.#onLost((this.#lost = new Error("the link to the board is lost.")));
  }

  open = (spec) =>
    ({ serial: openFirmwareBoard, onboard: OnboardBoard.open, rosbridge: openRosbridgeBoard })[this.link](
      this.line,
      this,
      spec,
    );

  /** Lets time pass until the promise is settled. */
  async until(promise) {
    let isSettled = false;
    promise.then(
      () => (isSettled = true),
      () => (isSettled = true),
    );
    for (await new Promise(setImmediate); !isSettled; await new Promise(setImmediate)) {
      const due = () =>
        [...this.#timers].filter(({ time, isHost }) => time <= this.now() + 1e-9 && !(isHost && this.isHostFrozen));
      for (this.#hasNews = false; !this.#hasNews && due().length === 0;) this.board.step();
      if (this.now() > 1000) throw new Error("This never ends.");
      if (!this.#hasNews) for (const timer of due()) if (this.#timers.delete(timer)) timer.act();
    }
    return promise;
  }

  wait = (seconds) => this.until(new Promise((resume) => this.later(seconds, resume)));

  /** Runs a model on this board. `script` maps times of the model to what then happens. */
  async run({ diagram, run }, query = "", options = {}, script = {}) {
    const swapped = withDrive(diagram, parseDriveUrl(`${this.link}:bench?${query}`));
    const events = { warn: (text) => this.warnings.push(text) };
    const { model, progress } = prepareRun(
      swapped,
      { ...run, ...options },
      {
        timekeeper: this,
        delegate: followOnboard,
        connect: async ({ spec }) => connectBoard(await this.open(spec), spec, this, events),
        onTiming: (timing) => (this.timing = timing),
      },
    );
    const rows = [];
    const error = await this.until(
      new Promise((end) => {
        const subscription = progress.subscribe({
          next: ({ t, value }) => {
            if (!value) return;
            rows.push({
              t,
              ...Object.fromEntries(model.system.channels.map(({ name }, i) => [name, value[i]])),
              trueCounts: this.motors.counts,
            });
            script[t]?.(() => end(subscription.unsubscribe()));
          },
          error: end,
          complete: end,
        });
      }),
    );
    return { rows, error };
  }
}
