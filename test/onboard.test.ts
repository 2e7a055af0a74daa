// Exported controllers on the emulated chip, in lockstep with their host.
import { dcMotor, transportDelay } from "@loopwire/blocks";
import { compile, completeRunOptions, diagram, equations, partOf, Rig, Simulation, tune } from "@loopwire/core";
import { UNARY_FUNCTIONS } from "@loopwire/core/printing";
import { readFlow } from "@loopwire/flow";
import { connectBoard, followOnboard, parseDriveUrl, sketchOf, withDrive } from "@loopwire/hardware";
import { Bench, example, FLASH } from "@test/bench";
import { block, env, tab } from "@test/flow-nodes";
import { rows as simulated } from "@test/run";
import { describeWithArduino, flashFor } from "@test/sketch";
import { beforeAll, beforeEach, describe, expect, it, vi } from "vitest";
import { frameOf, frameReader } from "../packages/hardware/src/firmware/frames.ts";
import { timerFor } from "../packages/hardware/src/onboard/timer.ts";

// A link's first sequence number is random, and changes how long the chip takes over each CRC. So it is seeded.
beforeEach(() => {
  let state = Number(process.env.SEED ?? 2018);
  const random = vi.spyOn(Math, "random").mockImplementation(() => (state = (state * 48271) % 2147483647) / 2147483647);
  return () => random.mockRestore();
});

/** The default motor: at a steady voltage with no load, it turns at voltage / K. */
const [K, R] = [0.8, 2];

const LAW = `
  input speed
  input torque
  input offset
  sample 1 / rate
  state n = 0
  next(n) = n + 1
  state torn = 0
  next(torn) = torn + (a + b + c != d + e + f) + (trick < 0)
  output voltage = t < nanAt ? U + offset : sqrt(-1 - abs(speed))
  output steps = n
  output tears = torn
  output done = t > endAt`;

/** A constant voltage, with parameters that cause trouble. */
function trials(changes = {}, text = LAW) {
  const wired = (from, fromPort) => ({ from, fromPort });
  const values = { rate: 1000, U: 8, nanAt: 99, endAt: 99, trick: 0, a: 1, b: 1, c: 1, d: 1, e: 1, f: 1 };
  const nodes = [
    tab({ env: env(Object.fromEntries(Object.entries(values).map(([name, value]) => [name, `${value}`]))) }),
    block("offset", "message-in", {}, [["Law"]]),
    block(
      "Law",
      "equations",
      { text },
      [["Motor"], ["Scope"], ["Scope"], ["Stop"]],
      wired(["Motor", "Motor", "offset"], [1, 2, 0]),
    ),
    block(
      "Motor",
      "dc-motor",
      { drive: "realistic", rate: "rate", R, k: K, currentScale: "10" },
      [["Scope"], ["Law", "Scope"], ["Law", "Scope"]],
      wired(["Law", "", ""], [0, 0, 0]),
    ),
    block("Stop", "stop", {}, []),
    block(
      "Scope",
      "scope",
      { signals: ["steps", "tears", "angle", "speed", "torque"] },
      [],
      wired(["Law", "Law", "Motor", "Motor", "Motor"], [1, 2, 0, 1, 2]),
    ),
  ];
  return { diagram: tune(readFlow(JSON.stringify(nodes)).diagram, changes), run: { stop: 1, every: 0.02 } };
}

/** After a rehearsal's time, a `trick` of 1 adds 2 ms to each step, and 2 makes it hang. 3 always adds 0.375 ms. */
const sabotage = (name: string, text: string) =>
  name !== "glue.c"
    ? text
    : text.replace(
        "  const uint8_t status =",
        `  if (state.p.trick == 3) __builtin_avr_delay_cycles(6000);
  else if (state.t > 0.12 && state.p.trick) do __builtin_avr_delay_cycles(32000); while (state.p.trick == 2);
$&`,
      );

/** A run that is taken report by report, so that a test can tune it on the way. */
async function stepped(bench: Bench, diagram, query = "", inputWidths = new Map()) {
  const part = partOf(withDrive(diagram, parseDriveUrl(`onboard:bench?${query}`)));
  const { model } = followOnboard(part, compile(part, "auto", inputWidths), completeRunOptions({}));
  const simulation = new Simulation(model, { isConnected: true });
  const connect = async ({ spec }) => connectBoard(await bench.open(spec), spec, bench);
  const rig = new Rig(model, simulation, { timekeeper: bench, connect });
  await bench.until(rig.start());
  return {
    rig,
    simulation,
    async rowAt(t: number) {
      await bench.until(rig.reach(t));
      rig.actuate();
      const row = simulation.observe(t);
      return Object.fromEntries(model.system.channels.map(({ name }, i) => [name, row[i]]));
    },
  };
}

/** Makes the bench note when a bridge first had power, and when it last had. */
function watchPower(bench: Bench) {
  const power = { from: NaN, until: NaN };
  const step = bench.board.step.bind(bench.board);
  bench.board.step = () => {
    step();
    if (bench.board.isPowered) [power.from, power.until] = [power.from || bench.now(), bench.now()];
  };
  return power;
}

describeWithArduino("an exported speed loop at 1 kHz", () => {
  it("follows the simulation of flows/motor-speed.json, with a row for each report", async () => {
    const model = example("motor-speed", { rate: 1000, "Target.csv": "t,speed\n0,0\n0.1,0\n0.2,10\n0.8,10\n1,-5" });
    const bench = new Bench("onboard", model.diagram, flashFor(model.diagram));
    const { rows, error } = await bench.run(model, "", { stop: 1.51 });
    const ideal = await simulated(tune(model.diagram, { "Motor.drive": "simulated" }), { stop: 1.5, every: 0.02 });
    expect([error, bench.board.isPowered, bench.timing.missed]).toEqual([undefined, false, 0]);
    expect(rows.map(({ t }) => t)).toEqual(ideal.map(({ t }) => t));
    const worst = (name) => Math.max(...rows.map((row, i) => Math.abs(row[name] - ideal[i][name])));
    // One count in one step would be 3.3 rad/s.
    expect(worst("target")).toBeLessThan(1e-4);
    expect(worst("speed")).toBeLessThan(0.5);
  });

  it("is tuned while it runs: flows/speed-loop.json settles where each gain should put it", async () => {
    const { diagram } = example("speed-loop", { "Motor.rate": 1000, "Motor.load": 0 });
    const bench = new Bench("onboard", diagram, flashFor(diagram));
    const { rig, simulation, rowAt } = await stepped(bench, tune(diagram, { "PID.ki": 0, "PID.kp": K }));
    expect((await rowAt(0.6)).speed).toBeCloseTo((10 * K) / (K + K), 1);
    simulation.set(new Map([["speed.pid.kp", 3 * K]]), 0.6);
    expect((await rowAt(1)).speed).toBeCloseTo((10 * 3 * K) / (3 * K + K), 1);
    simulation.set(new Map([["speed.pid.ki", 40]]), 1);
    expect((await rowAt(1.6)).speed).toBeCloseTo(10, 1);
    await bench.until(rig.close());
    expect(bench.board.isPowered).toBe(false);
  });
});

describeWithArduino("a sketch", () => {
  const showing = (formulas: string[], rate: number) =>
    diagram({}, (_, add) => {
      add("Motor", dcMotor({ rate }), { voltage: 0 });
      const law = add("Law", equations({ text: formulas.map((formula, i) => `output y${i} = ${formula}`).join("\n") }));
      return Object.fromEntries(formulas.map((_, i) => [`y${i}`, law[`y${i}`]]));
    });

  it("has every function of the language, and reports many signals less often", async () => {
    const calls = UNARY_FUNCTIONS.map((name) => [name, name === "acosh" ? 1.3 : 0.3] as const);
    const model = {
      diagram: showing(
        calls.map(([name, x]) => `${name}(${x} + t)`),
        50,
      ),
      run: { stop: 0.2, every: 0.01 },
    };
    const { rows, error } = await new Bench("onboard", model.diagram, flashFor(model.diagram)).run(model);
    expect([error, rows.map(({ t }) => t)]).toEqual([undefined, [0, 0.06, 0.12, 0.18]]);
    calls.forEach(([name, x], i) => expect(rows[3][`y${i}`], name).toBeCloseTo(Math[name](x + 0.18), 5));
  });

  it("does not build if it leaves its stack no room", () => {
    const model = diagram({}, (_, add) => {
      const motor = add("Motor", dcMotor({ rate: 1000 }));
      motor.voltage(add("Delay", transportDelay({ time: 0.2 }), { u: motor.speed }));
      return {};
    });
    expect(() => flashFor(model)).toThrow(/does not fit the 2 KB of RAM/);
  });
});

describeWithArduino("a controller on the chip", () => {
  let flash;
  beforeAll(() => void (flash = flashFor(trials().diagram, sabotage)));
  const benchFor = () => new Bench("onboard", trials().diagram, flash);

  it("has its rows at the chip's own steps, and none for a report that is lost", async () => {
    const bench = benchFor();
    const [power, stamps] = [watchPower(bench), []];
    let count = 0;
    const see = frameReader((payload) => payload[0] === 0x92 && stamps.push(bench.now()));
    bench.toHost = (bytes, deliver) => (see(bytes), ++count % 4 !== 0 && deliver(bytes));
    const { rows, error } = await bench.run(trials());
    expect(error).toBeUndefined();
    expect(rows.map(({ steps }) => steps)).toEqual(rows.map(({ t }) => Math.round(1000 * t)));
    expect(rows.length).toBeLessThan(42);
    expect(bench.timing.missed).toBeGreaterThan(9);
    expect(Math.abs(stamps[50] - stamps[0] - 1)).toBeLessThan(0.002);
    expect(power.until - power.from).toBeLessThan(1.05);
  });

  it("limits the voltage, and reads angle, speed and torque, with the settings that the host gives it", async () => {
    const settings = { channels: 2, direction: -1, countsPerTurn: 500, gearRatio: 2, supply: 24, voltageLimit: 6 };
    const model = trials(
      Object.fromEntries(
        Object.entries({ ...settings, friction: 0.1 }).map(([name, value]) => [`Motor.${name}`, value]),
      ),
    );
    const bench = new Bench("onboard", model.diagram, flash);
    const { rows, error } = await bench.run(model, "", { stop: 0.5 });
    const [{ angle, speed, torque, trueCounts }, volts] = [rows.at(-1), (63 / 255) * 24];
    expect(error).toBeUndefined();
    expect(speed).toBeCloseTo((volts * K) / (K * K + R * 0.1), 1);
    expect(angle - rows.at(-6).angle).toBeCloseTo(0.1 * speed, 1);
    expect([trueCounts[0], Math.sign(trueCounts[1])]).toEqual([0, -1]);
    // The sensor's reading and its zero may each be off by a step of the converter.
    expect(Math.abs(torque - 0.1 * speed)).toBeLessThan(2 * K * 10 * (5 / 1024));
  });

  it("has no ripple in its speed from an encoder whose edges are uneven", async () => {
    const bench = benchFor();
    const { advance } = bench.motors;
    // The gaps between its edges differ by a third.
    bench.motors.advance = (...args) => {
      const { counts, amps } = advance(...args);
      return { counts: counts.map((count) => count + 0.2 * Math.sin((Math.PI / 2) * count)), amps };
    };
    const { rows } = await bench.run(trials({ U: 2.4 }), "", { stop: 0.56 });
    for (const { speed } of rows.slice(-10)) expect(Math.abs(speed / (2.4 / K) - 1)).toBeLessThan(0.03);
  });

  it("takes a change of many parameters whole, over a link that loses commands, and takes inputs", async () => {
    const bench = benchFor();
    const { rig, simulation, rowAt } = await stepped(bench, trials().diagram, "", new Map([["offset", 1]]));
    let count = 0;
    bench.toBoard = (bytes, deliver) => (bytes.length < 15 || ++count % 2 === 0) && deliver(bytes);
    simulation.set(new Map([...[..."abcdef"].map((name) => [name, 2]), ["U", 2]]), 0);
    simulation.feed(0, [2]);
    const { speed, tears } = await rowAt(0.7);
    expect(speed).toBeCloseTo(4 / K, 0);
    expect(tears).toBe(0);
    simulation.set(new Map([["a", 3]]), 0.7);
    expect((await rowAt(0.9)).tears).toBeGreaterThan(0);
    await bench.until(rig.close());
  });

  it("is refused before anything moves if a step leaves too little of its period", async () => {
    const bench = benchFor();
    const power = watchPower(bench);
    const { rows, error } = await bench.run(trials({ trick: 3 }));
    expect(error.message).toMatch(
      /"Motor": at t = 0 s, a step takes 0.[89]\d+ ms on the board, so it cannot hold 1000 Hz/,
    );
    expect([rows, power.from]).toEqual([[], NaN]);
  });

  it("does not run on to its first report if it is to stop before that", async () => {
    const bench = benchFor();
    const power = watchPower(bench);
    const { rows, error } = await bench.run({ ...trials(), run: { stop: 0.01, every: 0.02 } });
    await bench.wait(0.05);
    expect([error, rows.map(({ t }) => t)]).toEqual([undefined, [0]]);
    expect(power.until - power.from).toBeLessThan(0.01);
  });

  const deafen = (bench) => (bench.motors.isDeaf = true);
  it.each([
    // The last number is for how long the motor has power, in s.
    ["a NaN", { nanAt: 0.1 }, "", undefined, /on the board, .*"Law".*voltage/, 0.1],
    [
      "an overrun",
      { trick: 1 },
      "",
      undefined,
      /overrun: a step of about 2.\d+ ms had not ended when the next was due/,
      0.121,
    ],
    ["a hung step", { trick: 2 }, "", undefined, /the board has restarted/, 0.121],
    ["a still encoder", {}, "stallTime=0.15", deafen, /has stood still for 0.15 s under more than 6 V/, 0.15],
    ["a runaway", {}, "stallTime=0.15&encoderDirection=-1", undefined, /has turned against its voltage/, 0.155],
    // 10 (1 − exp(−t / T)) rad/s, with T = J R / K² = 62.5 ms.
    ["too high a speed", {}, "speedLimit=5", undefined, /turns at 5(\.\d+)? rad\/s, above its speedLimit of 5/, 0.047],
    ["too high a current", {}, "currentLimit=2", undefined, /draws [23](\.\d+)? A, above its currentLimit of 2/, 0.005],
    ["a stop block", { endAt: 0.11 }, "", undefined, undefined, 0.11],
  ])("%s cuts the power, and says why", async (_, changes, query, prepare, reason, seconds) => {
    const bench = benchFor();
    const power = watchPower(bench);
    prepare?.(bench);
    // The host's own stop would hide whether the chip has acted.
    bench.toBoard = (bytes, deliver) => (bytes[2] === 0x16 ? bench.later(0.05, () => deliver(bytes)) : deliver(bytes));
    const { error } = await bench.run(trials(changes), query);
    expect(error?.message).toEqual(reason && expect.stringMatching(reason));
    expect(Math.abs(power.until - power.from - seconds)).toBeLessThan(0.006);
  });

  it.each([
    ["commands that no longer arrive", (bench) => (bench.toBoard = () => {}), /watchdog has cut the power/],
    ["reports that no longer arrive", (bench) => (bench.toHost = () => {}), /stale/],
    ["an unplugged board", (bench) => bench.unplug(), /link to the board is lost/],
  ])("%s ends the power within 250 ms or so", async (_, cut, reason) => {
    const bench = benchFor();
    const power = watchPower(bench);
    let cutAt;
    const { error } = await bench.run(trials(), "", {}, { 0.1: () => ((cutAt = bench.now()), cut(bench)) });
    await bench.wait(0.3);
    expect(error.message).toMatch(reason);
    expect(power.until - cutAt).toBeLessThan(0.26);
  });

  it("stays off after a reset, and says so", async () => {
    const bench = benchFor();
    const power = watchPower(bench);
    let resetAt;
    const { error } = await bench.run(trials(), "", {}, { 0.1: () => ((resetAt = bench.now()), bench.board.reset()) });
    await bench.wait(0.1);
    expect(error.message).toMatch("the board has restarted");
    expect(power.until - resetAt).toBeLessThan(0.001);
  });

  it("stays off under a replay of the commands that ran it, and of those that kept it running", async () => {
    const bench = benchFor();
    const sent = [];
    bench.toBoard = (bytes, deliver) => (sent.push(bytes), deliver(bytes));
    const { rowAt, rig } = await stepped(bench, trials().diagram);
    await rowAt(0.1);
    const power = watchPower(bench);
    bench.toHost = () => {};
    const began = bench.now();
    for (let k = 0; k < 20; k++) {
      for (const type of [0x14, 0x15]) bench.board.receive(sent.findLast((bytes) => bytes[2] === type));
      await bench.wait(0.02);
    }
    expect(Math.abs(power.until - began - 0.25)).toBeLessThan(0.01);
    await bench.until(rig.close().catch(() => {}));
  });

  it("does not run straight after a boot or a hello, however fresh the command", async () => {
    const bench = benchFor();
    const power = watchPower(bench);
    let status;
    bench.toHost = frameReader((payload) => (status = payload));
    const send = (...bytes) => (bench.board.receive(frameOf(Uint8Array.from(bytes))), bench.wait(0.01));
    await bench.wait(0.01);
    for (const mode of [0, 1]) {
      await send(0x10, 0, 0);
      await send(0x14, 0, 0, ...status.subarray(3, 7));
      expect([status[7], power.from]).toEqual([mode, NaN]);
      await send(1, 0, 0, 0x81);
    }
  });

  it.each([
    ["another diagram", "onboard", () => flash, trials({}, LAW.replace("U +", "U -")), /holds another diagram/],
    ["another rate", "onboard", () => flash, trials({ rate: 500 }), /holds another diagram/],
    ["the plain firmware", "onboard", () => FLASH, trials(), /holds the plain firmware.* use the drive serial/],
    ["a controller, for a serial drive", "serial", () => flash, trials({ rate: 50 }), /holds an exported controller/],
  ])("a board that holds %s is refused", async (_, link, flashOf, model, reason) => {
    const bench = new Bench(link, model.diagram, flashOf());
    expect((await bench.run(model)).error.message).toMatch(reason);
  });
});

describe("an export for the Uno", () => {
  it.each([10, 50, 125, 1000, 2000, 2500, 5000])("sets the timer to exactly %d Hz", (rate) => {
    const { clock, top, laps } = timerFor(rate);
    // The data sheet's table of TCCR2B.
    expect([0, 1, 8, 32, 64, 128, 256, 1024][clock] * (top + 1) * laps * rate).toBe(16e6);
    expect(Math.max(top, laps)).toBeLessThan(256);
  });

  it.each([
    [{ rate: 6000 }, /"Motor", setting "rate": an onboard drive holds 10 to 5000 Hz/],
    [{ "Motor.currentScale": 0 }, /"Motor": its torque is wired, but it has no current sensor/],
    [{ "Motor.timeout": 0.01 }, /setting "timeout": must be at least two reports/],
  ])("refuses %o", (changes, reason) => {
    expect(() => sketchOf(trials(changes).diagram, "sketch")).toThrow(reason);
  });

  it("refuses two drives, and three motors, with advice that leads to a sketch", () => {
    const driving = (...voltages) =>
      diagram({}, (_, add) => voltages.forEach((voltage, i) => add("AB"[i], dcMotor(), { voltage })));
    for (const url of [undefined, parseDriveUrl("onboard?block=A")])
      expect(() => sketchOf(driving(1, 2), "sketch", "auto", url)).toThrow(
        /"A" and "B". Join two motors into one drive/,
      );
    expect(sketchOf(driving([1, 2]), "sketch").files.get("diagram.h")).toContain("DRIVEN = 2");
    expect(() => sketchOf(driving([1, 2, 3]), "sketch")).toThrow(/"A": it has 3 motors.* a tab of its own/);
  });
});
