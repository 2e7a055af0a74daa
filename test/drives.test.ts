import { dcMotor, enable, gain, sampleAndHold } from "@loopwire/blocks";
import { diagram, ModelError, RunError, simulate, startRun, swap, tune } from "@loopwire/core";
import { parseDriveUrl, rosbridgeDrive, serialDrive, withDrive } from "@loopwire/hardware";
import { Bench, example, trackingOf } from "@test/bench";
import { expectNear, rows } from "@test/run";
import { lastValueFrom } from "rxjs";
import { describe, expect, it } from "vitest";

const ROBOT = example("robot-encoders");
const COUNT = (2 * Math.PI) / 1920;

function expectTracking(log, k = 0.8) {
  expect(trackingOf(log, 2)).toBeLessThan(5);
  for (const name of ["W2R", "W2L"]) expect(Math.abs(log.at(-1)[name] / k - 1)).toBeLessThan(0.05);
}

/** The furthest that a logged angle is from its wheel's true one, in rad. */
const worstAngleOf = (log) =>
  Math.max(
    ...log.flatMap((row) => [row.angleR, row.angleL].map((angle, i) => Math.abs(angle - row.trueCounts[i] * COUNT))),
  );

/** Just a drive, under a voltage. */
const openLoop = (voltage, settings = {}) => ({
  diagram: diagram({}, (_, add) => {
    const { angle, speed } = add("motor", dcMotor(settings), { voltage });
    return { angle, speed };
  }),
  run: { every: 0.02, stop: 3 },
});

describe("the robot under the reduced law tracks to 5 mm, and learns k to 5%", () => {
  it.each(["simulated", "realistic"])("when it is %s", async (drive) => {
    expectTracking(await rows(tune(ROBOT.diagram, { "Drive.drive": drive }), ROBOT.run));
  });

  it("through the firmware on the emulated chip, for the whole path", async () => {
    const bench = new Bench("serial", ROBOT.diagram);
    const { rows, error } = await bench.run(ROBOT);
    expect([error, rows.at(-1).t, bench.board.isPowered]).toEqual([undefined, 40, false]);
    expectTracking(rows);
    expect(bench.timing).toMatchObject({ ticks: 2000, overruns: 0, missed: 0 });
    // The chip has lost no count: it is behind the wheels only by the reply's few milliseconds.
    expect(worstAngleOf(rows)).toBeLessThan(0.1);
  });

  it.each(["serial", "rosbridge"])("on another robot, with other encoders and another rate, over %s", async (link) => {
    const other = example("robot-encoders", { k: 0.6, R: 1.5, mc: 9, U: 18, "Drive.countsPerTurn": 1000 });
    const bench = new Bench(link, other.diagram);
    const believed = example("robot-encoders");
    const { rows, error } = await bench.run(believed, "countsPerTurn=20&gearRatio=50&supply=18&rate=80", { stop: 10 });
    expect(bench.timing.ticks).toBe(800);
    expect([error, rows.length]).toEqual([undefined, 501]);
    expectTracking(rows, 0.6);
  });
});

describe("a realistic drive", () => {
  it("rounds the voltage to 8 bits, delays it, and counts whole counts", async () => {
    const [settings, volts] = [{ drive: "realistic", supply: 10, delay: 0.03, countsPerTurn: 100 }, (10 * 26) / 255];
    const [real, ideal] = await Promise.all(
      [openLoop(1, settings), openLoop(`t < 0.03 ? 0 : ${volts}`)].map((each) => rows(each.diagram, each.run)),
    );
    const counted = ideal.map(({ angle }) => (Math.round((angle * 100) / (2 * Math.PI)) * 2 * Math.PI) / 100);
    expectNear(
      real.map(({ angle }) => angle),
      counted,
      1e-12,
    );
    expectNear(
      real.map(({ speed }) => speed),
      counted.map((angle, k) => 50 * (angle - (counted[k - 1] ?? 0))),
      1e-9,
    );
  });

  it("holds the example's motor at its targets", async () => {
    const { diagram, run } = example("motor-speed");
    const log = await rows(diagram, run);
    const meanOver = (from) =>
      log.filter(({ t }) => t > from && t <= from + 1).reduce((sum, { speed }) => sum + speed / 50, 0);
    expectNear([1.5, 3.5, 5.5].map(meanOver), [5, 10, -5], 0.02);
  });
});

describe("a real drive", () => {
  it("gives a limited voltage in the direction that is set, on the channel that is set", async () => {
    const model = openLoop(100);
    const bench = new Bench("serial", tune(model.diagram, { "motor.channels": 2, "motor.direction": -1 }));
    let duties;
    const { rows } = await bench.run(
      model,
      "voltageLimit=4&direction=-1&channels=2",
      {},
      { 2: () => (duties = bench.motors.counts) },
    );
    // With no load, speed = voltage / k.
    expectNear((rows[150].angle - rows[100].angle) * 0.8, 4, 0.01);
    expect([duties[0], Math.sign(duties[1])]).toEqual([0, -1]);
  });

  it("measures the torque, through the chip's converter", async () => {
    const loaded = diagram({}, (_, add) => ({
      torque: add("motor", dcMotor({ load: "t < 1 ? 0 : 1.5" }), { voltage: 8 }).torque,
    }));
    const { rows } = await new Bench("serial", loaded).run(
      { diagram: loaded, run: { every: 0.02, stop: 2 } },
      "currentScale=10",
    );
    expectNear([rows[30].torque, rows[99].torque], [0, 1.5], 0.05);
  });
});

describe("is refused before anything moves", () => {
  const refusalOf = (model, url) =>
    lastValueFrom(simulate(withDrive(model, parseDriveUrl(url)))).catch(
      (error) => (expect(error).toBeInstanceOf(ModelError), error.message),
    );
  const loop = (block) =>
    diagram({}, (_, add) => {
      const motor = add("motor", dcMotor());
      motor.voltage(add("law", block, { u: motor.speed }));
    });

  it.each([
    [
      "a torque that the board cannot measure",
      example("robot").diagram,
      "rosbridge:x",
      /"Drive": its torque is wired.*flows\/robot-encoders.json/,
    ],
    ["a torque with no sensor", example("robot-smooth-law").diagram, "serial:x", /Set currentScale/],
    [
      "a law that is faster than the link",
      example("robot").diagram,
      "serial:x?currentScale=10",
      /runs at 50 Hz, but "Relay.*20000 Hz/,
    ],
    [
      "a block that is",
      loop(sampleAndHold({ sampleTime: 0.001 })),
      "serial:x",
      /"law" closes the loop round it at 1000 Hz. Give that block a sample period of 0.02 s/,
    ],
    ["a rate that the baud cannot carry", ROBOT.diagram, "rosbridge:x?rate=500", /holds 10 to 100 Hz, and not 500/],
    ["a rate that would starve the watchdog", ROBOT.diagram, "mqtt://x/y?rate=2", /holds 10 to 200 Hz/],
    ["a third motor", openLoop([1, 2, 3]).diagram, "serial:x", /3 motors, and the board of a serial drive has two/],
    ["a direction of 0", ROBOT.diagram, "serial:x?direction=1,0", /"direction": must be 1 or -1/],
    ["no counts in a turn", ROBOT.diagram, "serial:x?countsPerTurn=0", /"countsPerTurn".*must be above 0/],
    [
      "a supply that changes",
      ROBOT.diagram,
      "serial:x?supply=24-t",
      /"supply" must be one number, which does not change/,
    ],
    ["a flow's real drive, in code", ROBOT.diagram, "serial:x", /swap it for one from "loopwire\/hardware"/],
  ])("for %s", async (_, model, url, message) => expect(await refusalOf(model, url)).toMatch(message));

  it("for a link that proves too slow", async () => {
    const bench = new Bench("serial", ROBOT.diagram);
    bench.toHost = (bytes, deliver) => bench.later(0.02, () => deliver(bytes));
    const { rows, error } = await bench.run(ROBOT);
    expect([rows, error.name, bench.motors.counts.map(Math.abs)]).toEqual([[], "ModelError", [0, 0]]);
    expect(error.message).toMatch(/the link takes 4\d\.\d ms .* cannot hold 50 Hz. Use a rate of at most (1|2)\d/);
  });

  it("in code, where it cannot keep to the clock or might be left on", async () => {
    const real = swap(loop(gain()), "motor", serialDrive({ port: "x" }));
    expect(() => startRun(real)).toThrow("runs only in real time");
    await expect(lastValueFrom(simulate(real, { pace: 2 }))).rejects.toThrow("the pace is 1");
    const gated = diagram({}, (_, add) => {
      add("gate", enable(), { u: "t < 1" });
      add("motor", rosbridgeDrive({ port: "x" }), { voltage: 1 });
    });
    await expect(lastValueFrom(simulate(gated))).rejects.toThrow("would leave its voltage on");
  });

  it.each([
    ["usb:x", "expected serial:PORT"],
    ["serial:", "expected serial:PORT"],
    ["serial:x?suply=3", 'Did you mean "supply"'],
    ["serial:x?baud=9600", "does not apply to a serial drive"],
    [
      "mqtt://h/p?password=hunter2",
      /^give the user and the password in LOOPWIRE_MQTT_USERNAME and LOOPWIRE_MQTT_PASSWORD\.$/,
    ],
  ])("for the URL %s", (url, message) => expect(() => parseDriveUrl(url)).toThrow(message));

  it("for a password in a flow, which is not repeated", () => {
    expect(() => dcMotor({ drive: "mqtt", address: "mqtt://me:hunter2@host/x" })).toThrow(
      /^(?!.*hunter2).*must hold no user or password/,
    );
  });
});

describe.each(["serial", "rosbridge"])("over %s", (link) => {
  /** In s: how long the board's own watchdog takes. */
  const WATCHDOG = link === "serial" ? 0.25 : 2;

  /** Drives the robot, does `harm` at 1 s, and checks how that ends. */
  async function suffer(harm, { model = ROBOT, query = "", stop = 4, isHostAlive = true } = {}) {
    const bench = new Bench(link, ROBOT.diagram);
    const script = { 1: (unsubscribe) => (expect(bench.board.isPowered).toBe(true), harm(bench, unsubscribe)) };
    const result = await bench.run(model, query, { stop }, script);
    await bench.wait(isHostAlive ? 0.01 : WATCHDOG);
    expect([bench.board.isPowered, bench.motors.duties.map(Math.abs)]).toEqual([false, [0, 0]]);
    if (link === "rosbridge") expect(bench.board.malformed).toEqual([]);
    if (link === "rosbridge" && isHostAlive) expect(bench.board.commands.at(-1)).toBe("o 0 0");
    return { ...result, bench };
  }
  const every = (n, spoil) => (bench) => {
    let count = 0;
    bench.toHost = (bytes, deliver) => (++count % n === 0 ? spoil(bytes, deliver, bench, count) : deliver(bytes));
  };
  const EMPTY = Buffer.from(link === "serial" ? [0, 0] : [13, 10]);
  const flipped = (bytes, count) =>
    bytes.map((byte, i) => (i === count % (bytes.length - 2) ? byte ^ (1 << (count % 7)) : byte));

  it.each([
    ["a stop", (_, unsubscribe) => unsubscribe(), {}, undefined, 1],
    ["a finish", () => {}, { stop: 2 }, undefined, 2],
    [
      "a NaN",
      () => {},
      { model: example("robot-encoders", { "Law.formula": "clamp(W1*vd + emf, -U, U) + 0 * sqrt(1.5 - t)" }) },
      /"Law".*NaN/,
      1.5,
    ],
    ["replies that cease", (bench) => (bench.toHost = () => {}), {}, /readings are stale/, 1.3],
    ["replies that are all empty", every(1, (_, deliver) => deliver(EMPTY)), {}, /readings are stale/, 1.3],
    [
      "replies that are all garbage",
      every(1, (bytes, deliver) => deliver(bytes.map((byte) => byte ^ 0x55))),
      {},
      /readings are stale/,
      1.3,
    ],
    [
      "replies that are all late",
      every(1, (bytes, deliver, bench) => bench.later(0.3, () => deliver(bytes))),
      {},
      /readings are stale/,
      1.3,
    ],
    [
      "unplugged encoders",
      (bench) => (bench.motors.isDeaf = true),
      {},
      /motor \d has stood still for 1 s under more than 12 V/,
      2.2,
    ],
    [
      "the same, with other limits",
      (bench) => (bench.motors.isDeaf = true),
      { query: "stallTime=0.3&stallShare=0.25" },
      /for 0.3 s under more than 6 V/,
      1.4,
    ],
    [
      "too high a speed",
      () => {},
      { query: "speedLimit=18", model: example("robot-encoders", { pathX: "0.1*t + 0.1*t^3", pathY: "0*t" }) },
      /above its speedLimit of 18/,
      2.2,
    ],
    ["an unplugged board", (bench) => bench.unplug(), { isHostAlive: false }, /link to the board is lost/, 1.02],
    [
      "commands that no longer arrive",
      (bench) => (bench.toBoard = (bytes, deliver) => bytes.length < (link === "serial" ? 12 : 3) && deliver(bytes)),
      { isHostAlive: false },
      /watchdog has cut the power|taken no command/,
      1.32,
    ],
  ])("%s ends with the motors unpowered", async (_, harm, options, fault, latest) => {
    const { rows, error } = await suffer(harm, options);
    if (fault) expect([error instanceof RunError, error.message]).toEqual([true, expect.stringMatching(fault)]);
    else expect(error).toBeUndefined();
    expect(rows.at(-1).t).toBeGreaterThanOrEqual(1);
    expect(rows.at(-1).t).toBeLessThanOrEqual(latest);
  });

  it("an encoder that counts backwards ends the runaway", async () => {
    const bench = new Bench(link, ROBOT.diagram);
    bench.motors.sign = -1;
    const { error } = await bench.run(ROBOT);
    expect([error.message, bench.board.isPowered]).toEqual([
      expect.stringMatching(/at t = 1(\.\d+)? s, motor \d has turned against its voltage/),
      false,
    ]);
  });

  it("a host that freezes leaves the stop to the board, and does not drive on when it wakes", async () => {
    const powered = [];
    const { error, bench } = await suffer((bench) => {
      bench.isHostFrozen = true;
      for (const wait of [WATCHDOG - 0.01, WATCHDOG + 0.01])
        bench.later(wait, () => powered.push(bench.board.isPowered));
      bench.later(WATCHDOG + 0.1, () => {
        bench.isHostFrozen = false;
        bench.toBoard = (bytes, deliver) => (
          deliver(bytes),
          bench.later(0.003, () => powered.push(bench.board.isPowered))
        );
      });
    });
    expect([powered[0], powered.slice(1).includes(true), bench.timing.ticks]).toEqual([true, false, 51]);
    expect(error.message).toMatch(/The computer is too busy/);
  });

  it.each([
    ["corrupt", every(7, (bytes, deliver, _, count) => deliver(flipped(bytes, count)))],
    ["cut short", every(7, (bytes, deliver) => deliver(Buffer.concat([bytes.subarray(0, 1), bytes.subarray(2)])))],
    [
      "split",
      every(
        1,
        (bytes, deliver, bench) => (
          deliver(bytes.subarray(0, 3)),
          bench.later(0.001, () => deliver(bytes.subarray(3)))
        ),
      ),
    ],
    ["empty", every(7, (_, deliver) => deliver(EMPTY))],
    ["lost", every(7, () => {})],
    [
      "lost in pairs",
      (bench) => ((count) => (bench.toHost = (bytes, deliver) => ++count % 21 > 1 && deliver(bytes)))(0),
    ],
    ["late", every(7, (bytes, deliver, bench) => bench.later(0.03, () => deliver(bytes)))],
    [
      "held up in a bunch",
      (bench) => {
        const until = bench.now() + 1.6;
        bench.toHost = (bytes, deliver) =>
          bench.now() > until - 0.1 && bench.now() < until
            ? bench.later(until - bench.now(), () => deliver(bytes))
            : deliver(bytes);
      },
    ],
    ["duplicated", every(1, (bytes, deliver) => (deliver(bytes), deliver(bytes)))],
    [
      "duplicated late",
      every(3, (bytes, deliver, bench) => (deliver(bytes), bench.later(0.018, () => deliver(bytes)))),
    ],
  ])("replies that are sometimes %s are ridden through", async (_, harm) => {
    const { rows, error } = await suffer(harm);
    expect([error, rows.at(-1).t]).toEqual([undefined, 4]);
    expect(trackingOf(rows, 2)).toBeLessThan(5);
  });

  it("a brief stall of the host is counted, and the deadlines stay where they were", async () => {
    const { rows, error, bench } = await suffer(
      (bench) => ((bench.isHostFrozen = true), bench.later(0.11, () => (bench.isHostFrozen = false))),
    );
    expect([error, bench.timing.overruns]).toEqual([undefined, 4]);
    expectNear(bench.timing.jitter.max, 0.095, 0.006);
    expect(trackingOf(rows, 2)).toBeLessThan(5);
  });

  it("a stall of about the timeout is blamed on the host, and not on the readings", async () => {
    const { error } = await suffer(
      (bench) => ((bench.isHostFrozen = true), bench.later(0.255, () => (bench.isHostFrozen = false))),
    );
    expect(error.message).toMatch("The computer is too busy");
  });

  const expectNoJump = (rows) => expect(worstAngleOf(rows)).toBeLessThan(0.2);

  // Only our own protocol has such news.
  if (link === "serial")
    it("a reset is a fault when its news arrives together with the last counts", async () => {
      const { rows, error } = await suffer((bench) => {
        let held;
        bench.toHost = (bytes, deliver) => {
          if (held) return (bench.toHost = (next) => deliver(next))(Buffer.concat([held, bytes]));
          if (bytes.length < 20) return deliver(bytes);
          held = bytes;
          bench.later(0, () => bench.board.reset());
        };
      });
      expect(error.message).toMatch("the board has restarted");
      expectNoJump(rows);
    });

  it("replies that stay late are not taken for the answers to later requests", async () => {
    const { rows } = await suffer(every(1, (bytes, deliver, bench) => bench.later(0.045, () => deliver(bytes))));
    expectNoJump(rows);
  });

  it("a counter that wraps round causes no jump", async () => {
    const bench = new Bench(link, ROBOT.diagram);
    const open = bench.open;
    if (link === "rosbridge") bench.board.offsets = [2 ** 31 - 5000, 2 ** 31 - 3000];
    // The firmware's own counter would take days to get there, so it is made one of 12 bits.
    else
      bench.open = (spec) =>
        open(spec).then((board) => ({
          ...board,
          read: () => board.read().then((got) => ({ ...got, counts: got.counts.map((count) => count & 0xfff) })),
        }));
    const { rows, error } = await bench.run(ROBOT, link === "serial" ? "counterBits=12" : "", { stop: 4 });
    expect([error, bench.warnings, rows.at(-1).angleR > 6000 * COUNT]).toEqual([undefined, [], true]);
    expectNoJump(rows);
  });
});

it("the firmware takes commands after hours of being only read, as a disarmed editor reads it", async () => {
  const bench = new Bench("serial", ROBOT.diagram);
  const board = await bench.until(bench.open());
  // The reads change nothing in the chip, so it is spared them.
  bench.toBoard = (bytes, deliver) => bytes.length > 12 && deliver(bytes);
  for (let halfSeconds = 0; halfSeconds < 5 * 7200; halfSeconds++) {
    void board.read();
    if (halfSeconds % 500 === 250) await bench.wait(0.005);
  }
  await bench.wait(0.01);
  bench.toBoard = (bytes, deliver) => deliver(bytes);
  await bench.until(board.read());
  for (const duty of [0, 0.5]) void board.write([duty]);
  await bench.wait(0.02);
  expect(bench.board.isPowered).toBe(true);
});
