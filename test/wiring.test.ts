// The H-bridge wirings in the model, the emulator and the firmware, against a switched circuit.
import { dcMotor, hBridge } from "@loopwire/blocks";
import { diagram } from "@loopwire/core";
import { measureLink, mqttDrive, parseDriveUrl, probedSpec, pulseEach } from "@loopwire/hardware";
import { rosbridgeDrive, serialDrive, withDrive } from "@loopwire/hardware";
import { Bench, example, FLASH, trackingOf } from "@test/bench";
import { readProjectFile } from "@test/cli";
import { refusalOf } from "@test/drive-block";
import { expectNear, lastRow, rows } from "@test/run";
import { describeWithArduino, flashFor } from "@test/sketch";
import { switchedMotor } from "@test/switched-motor";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { flashOf, VirtualBoard } from "../packages/hardware/src/emulator/index.ts";
import { frameOf, frameReader } from "../packages/hardware/src/firmware/frames.ts";

const WIRINGS = ["pwm-direction", "enable-inputs", "two-pwm"];
const OLD_FLASH = flashOf(readProjectFile("test/release/1.0/loopwire.hex"));
const MOTOR = { R: 2, L: 0.01, k: 0.8, J: 0.02, friction: 0.02 };
/** Its current dies away within a small part of a PWM period. */
const SMALL_MOTOR = { R: 6, L: 0.0015, k: 0.3, J: 0.001, friction: 0.002 };

/** Speeds up, backs off, lets go and reverses. */
const VOLTAGE = "t < 0.19 ? 9.6 : t < 0.29 ? 2.4 : t < 0.39 ? 0 : -7.2";
const dutyAt = (t: number) => (t < 0.2 ? 0.8 : t < 0.3 ? 0.2 : t < 0.4 ? 0 : -0.6);
const RUN = { every: 0.02, stop: 0.6 };

const openLoop = (settings, voltage: string | number = VOLTAGE) =>
  diagram({}, (_, add) => ({ angle: add("motor", dcMotor(settings), { voltage }).angle }));

/** Checks the mean speed of each 0.1 s against the switched circuit's, as a share of the no-load speed. */
function expectCircuit(found, motor, wiring: string, delay: number, tolerance: number, frequency = 490) {
  const circuit = { ...motor, supply: 12, frequency, coasts: wiring === "enable-inputs" };
  const periods = switchedMotor(circuit, (t) => (t < delay ? 0 : dutyAt(t - delay)), RUN.stop + 0.01);
  const speedsOf = (log) => {
    const angleAt = (time) => log.find(({ t }) => t > time - 1e-9).angle;
    return [0.1, 0.2, 0.3, 0.4, 0.5].map((t) => ((angleAt(t + 0.1) - angleAt(t)) / 0.1) * (motor.k / 12));
  };
  const [speeds, wanted] = [speedsOf(found), speedsOf(periods)];
  expect(Math.max(...speeds.map((speed, i) => Math.abs(speed - wanted[i])))).toBeLessThan(tolerance);
}

describe("the averaged model", () => {
  it("gives a coasting bridge's mean current at any steady speed", () => {
    const between = (min, max) => fc.integer({ min, max });
    return fc.assert(
      fc.asyncProperty(between(-255, 255), between(-130, 130), between(-6, 6), async (steps, percent, octaves) => {
        const [duty, speed, L] = [steps / 255, (percent / 100) * 15, 0.002 * 2 ** (octaves / 2)];
        const held = diagram({}, (_, add) => {
          const bridge = add("bridge", hBridge({ wiring: "enable-inputs", L }), { duty });
          const motor = add("motor", dcMotor({ L, J: 1e12 }), { voltage: bridge, initialSpeed: speed });
          bridge.speed(motor.speed);
          bridge.torque(motor.torque);
          return { torque: motor.torque };
        });
        const circuit = { ...MOTOR, L, J: 1e12, supply: 12, frequency: 490, coasts: true, speed };
        const { current } = switchedMotor(circuit, () => duty, 0.1).at(-1);
        // The stall current is 6 A.
        expect(Math.abs((await lastRow(held, { stop: 0.1 })).torque / 0.8 - current)).toBeLessThan(0.01);
      }),
      { numRuns: 25 },
    );
  });

  it.each(WIRINGS.flatMap((wiring) => [MOTOR, SMALL_MOTOR].map((motor) => [wiring, motor])))(
    "of a realistic drive wired as %s follows the circuit, for %j",
    async (wiring, motor) => {
      const model = openLoop({ ...motor, drive: "realistic", wiring, delay: 0, countsPerTurn: 1e6 });
      expectCircuit(await rows(model, RUN), motor, wiring, 0, 0.003);
    },
  );

  it("takes the PWM's frequency", async () => {
    const model = openLoop({ ...MOTOR, drive: "realistic", wiring: "enable-inputs", delay: 0, pwmFrequency: 3920 });
    expectCircuit(await rows(model, RUN), MOTOR, "enable-inputs", 0, 0.003, 3920);
  });

  it("of a coasting bridge asks for the motor's signals", async () => {
    expect(await refusalOf(hBridge({ wiring: "enable-inputs" }), { duty: 1 })).toMatch(/"speed" and "torque"/);
  });
});

describe("the firmware on the emulated chip", () => {
  it.each(WIRINGS.flatMap((wiring) => [MOTOR, SMALL_MOTOR].map((motor) => [wiring, motor])))(
    "drives a bridge wired as %s as the circuit does, for %j",
    async (wiring, motor) => {
      const model = openLoop({ ...motor, wiring });
      const bench = new Bench("serial", model);
      const { rows, error } = await bench.run({ diagram: model, run: RUN });
      await bench.wait(0.005);
      expect([error, bench.board.isPowered]).toEqual([undefined, false]);
      expectCircuit(rows, motor, wiring, 0.005, 0.02);
    },
  );

  it("tracks with both motors on two-pwm", async () => {
    const robot = example("robot-encoders", { "Drive.wiring": "two-pwm" });
    const { rows, error } = await new Bench("serial", robot.diagram).run(robot, "", { stop: 2.5 });
    expect([error, trackingOf(rows, 2) < 2]).toEqual([undefined, true]);
  });

  it("gives a bridge with a PWM pin the right voltage even if the host names two-pwm", async () => {
    const model = openLoop(MOTOR);
    const { rows } = await new Bench("serial", model).run({ diagram: model, run: RUN }, "wiring=two-pwm");
    expectCircuit(rows, MOTOR, "pwm-direction", 0.005, 0.02);
  });

  it("of 1.0 drives enable-inputs, and is refused two-pwm before anything moves", async () => {
    const run = async (wiring) => {
      const model = openLoop({ ...MOTOR, wiring });
      const bench = new Bench("serial", model, OLD_FLASH);
      return { ...(await bench.run({ diagram: model, run: RUN })), bench };
    };
    expectCircuit((await run("enable-inputs")).rows, MOTOR, "enable-inputs", 0.005, 0.02);
    const { error, bench } = await run("two-pwm");
    expect([error.message, bench.motors.counts.map(Math.abs)]).toEqual([expect.stringMatching(/too old/), [0, 0]]);
  });

  /** The chip alone on two-pwm bridges, after a hello with this body. */
  function chip(...hello: number[]) {
    const seen = { intervals: [], reply: undefined };
    const advance = (_, __, intervals) => (seen.intervals.push(...intervals[0]), { counts: [], amps: [] });
    const board = new VirtualBoard(FLASH, { advance }, "two-pwm");
    board.onBytes = frameReader((payload) => (seen.reply = payload));
    let sequence = 0;
    /** Returns the first bridge's states in that time. */
    function wait(seconds: number) {
      seen.intervals = [];
      for (const until = board.time + seconds; board.time < until;) board.step();
      return new Set(seen.intervals.map(({ state }) => state));
    }
    const send = (type, ...body) => (
      board.receive(frameOf(Uint8Array.of(type, ++sequence, 0, ...body))),
      wait(0.01),
      seen.reply
    );
    const drive = (duty) => send(3, ...send(2).subarray(4, 8), ...new Uint8Array(Int16Array.of(duty, 0).buffer));
    wait(0.01);
    return { wait, drive, info: [...send(1, ...hello)] };
  }

  it("brakes two-pwm in the off time and at 0, and lets go when the host falls silent", () => {
    const { wait, drive, info } = chip(1, 2);
    expect([info.at(-1), wait(0.01)]).toEqual([2, new Set(["open"])]);
    for (const [duty, states] of [
      [-100, [-1, 0]],
      [255, [1]],
      [0, [0]],
      [100, [1, 0]],
    ]) {
      drive(duty);
      expect(wait(0.01)).toEqual(new Set(states));
      wait(0.25);
      expect(wait(0.01)).toEqual(new Set(["open"]));
      drive(0);
    }
  });

  it("gives no power for a wiring that it does not know", () => {
    const { wait, drive, info } = chip(1, 3);
    drive(100);
    expect([info.at(-1), wait(0.01)]).toEqual([0, new Set(["open"])]);
  });
});

describeWithArduino("an onboard sketch", () => {
  it("takes its wiring when it is armed, with no new export", async () => {
    const modelOf = (wiring) =>
      openLoop({ ...MOTOR, wiring, rate: 500 }, "t < 0.2 ? 9.6 : t < 0.3 ? 2.4 : t < 0.4 ? 0 : -7.2");
    const flash = flashFor(modelOf("pwm-direction"));
    for (const wiring of WIRINGS.slice(1)) {
      const bench = new Bench("onboard", modelOf(wiring), flash);
      const { rows, error } = await bench.run({ diagram: modelOf(wiring), run: RUN });
      await bench.wait(0.01);
      expect([error, bench.board.isPowered]).toEqual([undefined, false]);
      expectCircuit(rows, MOTOR, wiring, 0.002, 0.02, 3920);
    }
  });
});

describe("a probe", () => {
  async function probe(settings, query = "") {
    const bench = new Bench("serial", openLoop(settings));
    const spec = probedSpec(parseDriveUrl(`serial:bench?${query}`), 1);
    async function pulse() {
      const board = await bench.open(spec);
      for await (const { angles } of pulseEach(board, spec, await measureLink(board, spec, bench), 0.25, bench))
        return angles[0];
    }
    return bench.until(pulse());
  }

  it("finds a bridge with only IN1 and IN2 that is not named so", async () => {
    await expect(probe({ wiring: "two-pwm" })).rejects.toThrow(/gets the full supply.*wiring=two-pwm/);
    // A quarter of the no-load speed, for 0.4 s less the time constant J R / k².
    expectNear(await probe({ wiring: "two-pwm" }, "wiring=two-pwm"), 3.75 * (0.4 - 0.0625), 0.03);
  });

  it("passes a motor so free that the least duty turns it", async () => {
    expect(await probe({ J: 1e-4, k: 0.1, countsPerTurn: 8000 }, "countsPerTurn=8000&stallShare=1")).toBeGreaterThan(0);
  });
});

it.each([
  [() => parseDriveUrl("rosbridge:x?wiring=two-pwm"), "does not apply to a rosbridge drive"],
  [() => parseDriveUrl("serial:x?rate=50&rate=100"), '"rate" is given twice'],
  [
    () => withDrive(openLoop({}), parseDriveUrl("serial:x?wiring=l298n")),
    /"pwm-direction" or "enable-inputs" or "two-pwm"/,
  ],
  [() => serialDrive({ port: "x", wireing: "two-pwm" }), 'Did you mean "wiring"'],
  [() => rosbridgeDrive({ port: "x", wiring: "two-pwm" }), 'unknown setting "wiring"'],
  [() => mqttDrive({ url: "mqtt://127.0.0.1/x", credentials: { pasword: "x" } }), 'Did you mean "password"'],
])("an option that cannot be honored is refused: %#", (attempt, reason) => expect(attempt).toThrow(reason));
