import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { diagram, simulate } from "@loopwire/core";
import { mqttDrive } from "@loopwire/hardware";
import { parseCsv, ROOT, scratch } from "@test/cli";
import { describeWith } from "@test/programs";
import { boardFor, cable, loopwire, mosquitto, SOON, start } from "@test/rigs";
import { expectTracking, ROBOT } from "@test/tracking";
import mqtt from "mqtt";
import { lastValueFrom } from "rxjs";
import { describe, expect, it, onTestFinished, vi } from "vitest";

describe("with nothing but Node", () => {
  it("a missing port fails, and a refused model never opens one", async () => {
    const { loopwire } = scratch();
    expect(loopwire("run", ROBOT, "--drive", "serial:no-port")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/no-port cannot be opened: there is no such port/),
    });
    expect(loopwire("run", join(ROOT, "flows/robot.json"), "--drive", "rosbridge:no-port")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/torque/),
    });
  });
});

describeWith(["socat"], "socat", "over a pseudo-terminal", () => {
  async function rig(link: string) {
    const [wire, board] = [await cable(), boardFor(link)];
    await board.plugInto(wire.board);
    return { ...board, wire, url: `${link}:${wire.host}` };
  }

  it("it tracks on a rosbridge board, which gets only sound commands, the last a stop", async () => {
    const { board, motors, url } = await rig("rosbridge");
    const { rows } = await expectTracking(`${url}?countsPerTurn=1920&supply=24`, 10);
    expect([board.malformed, board.commands.at(-1)]).toEqual([[], "o 0 0"]);
    // The right wheel is the right wheel. It has coasted a little since the last row.
    const { angleR, angleL } = rows.find(({ t }) => t === 10);
    expect((motors.counts[0] - motors.counts[1]) * (angleR - angleL)).toBeGreaterThan(0);
  });

  // A rosbridge board would run on for 2 s by itself, so only a stop that was sent passes.
  it.each(["SIGINT", "SIGTERM", "SIGHUP"])("%s stops the motors", async (signal) => {
    const { board, powered, url } = await rig("rosbridge");
    const run = loopwire(["run", ROBOT, "--drive", url]);
    await powered();
    run.child.kill(signal);
    expect(await run.ended).toBe(130);
    await powered(false);
    expect(board.commands.at(-1)).toBe("o 0 0");
  });

  it.each([
    ["throws", 'throw new Error("oops")', 1],
    ["exits", "process.exit(3)", 3],
    ["gets a Ctrl-C that it does not handle", 'process.kill(process.pid, "SIGINT")', "SIGINT"],
  ])("a program that %s stops them", async (_, ending, status) => {
    const { board, powered, wire } = await rig("rosbridge");
    const from = (entry) => JSON.stringify(pathToFileURL(join(ROOT, `dist/${entry}.js`)));
    const program = `import { clock, constant } from ${from("index")}; import { rosbridgeDrive } from ${from("hardware")};
      clock({ step: 0.1 }).pipe(constant({ value: 3 }), rosbridgeDrive({ port: process.argv[1] })).subscribe(({ t }) => { if (t === 0.3) setTimeout(() => { ${ending} }) });`;
    expect(await start(process.execPath, ["--input-type=module", "-e", program, wire.host]).ended).toBe(status);
    await powered(false);
    expect([board.commands.includes("o 64 0"), board.commands.at(-1)]).toEqual([true, "o 0 0"]);
  });

  it("the firmware stops them when the host is killed outright", async () => {
    const board = await rig("serial");
    const run = loopwire(["run", ROBOT, "--drive", board.url]);
    await board.powered();
    run.child.kill("SIGKILL");
    await run.ended;
    expect(await board.timeToStop()).toBeLessThan(0.4);
  });

  it("an unplugged board is a fault, which keeps the rows so far", async () => {
    const [{ powered, wire, url }, { folder, read }] = [await rig("serial"), scratch()];
    const run = loopwire(["run", ROBOT, "--drive", url, "--out", "log.csv"], { cwd: folder });
    await powered();
    await wire.unplug();
    expect([await run.ended, run.output]).toEqual([
      1,
      expect.stringMatching(/"Drive": at t = .* the link to the board is lost/),
    ]);
    expect(parseCsv(read("log.csv")).length).toBeGreaterThan(0);
    await powered(false);
  });

  it.each([
    ["counts backwards", (motors) => (motors.sign = -1), /Motor 1, right: its encoder counts backwards/],
    ["is unplugged", (motors) => (motors.isDeaf = true), /Motor 2, left: its encoder did not count/],
  ])("a probe finds an encoder that %s, and is gentle", async (_, harm, verdict) => {
    const { board, motors, url } = await rig("rosbridge");
    harm(motors);
    const probe = loopwire(["probe", url, "--yes"]);
    expect([await probe.ended, probe.output]).toEqual([1, expect.stringMatching(verdict)]);
    expect([...new Set(board.commands)].sort()).toEqual(["b", "e", "o 0 0", "o 0 64", "o 64 0"]);
    expect(board.commands.at(-1)).toBe("o 0 0");
  });
});

describeWith(["mosquitto"], "mosquitto", "through a broker", () => {
  it("a second drive on the same board is refused before anything moves", async () => {
    const [broker, board] = [await mosquitto(), boardFor("serial")];
    await board.serve(broker.url);
    const both = diagram({}, (_, add) => {
      add("right", mqttDrive({ url: broker.url }), { voltage: 6 });
      add("left", mqttDrive({ url: `${broker.url}/`, channels: 2 }), { voltage: 6 });
    });
    await expect(lastValueFrom(simulate(both, { stop: 0.2 }))).rejects.toThrow("in use by another drive");
    expect(board.motors.counts.map(Math.abs)).toEqual([0, 0]);
  });

  async function running(query = "") {
    const [broker, board] = [await mosquitto(), boardFor("serial")];
    await board.serve(broker.url);
    const client = await mqtt.connectAsync(broker.url, { reconnectPeriod: 50 });
    onTestFinished(() => client.endAsync(true));
    const commands = [];
    client
      .on("error", () => {})
      .on("message", (_, payload, { retain }) => commands.push({ ...JSON.parse(payload), retain }));
    await client.subscribeAsync("lab/robot/command");
    const run = loopwire(["run", ROBOT, "--drive", broker.url + query]);
    await board.powered();
    return { broker, board, client, commands, run };
  }

  it("a killed host's will stops the motors, nothing is retained, and a command that is played again has expired", async () => {
    const { board, client, commands, run } = await running();
    run.child.kill("SIGKILL");
    await vi.waitFor(() => expect(commands.at(-1)).toEqual({ duties: [0, 0], retain: false }), SOON);
    await board.powered(false);
    const last = commands.findLast(({ duties }) => duties?.some(Boolean));
    commands.length = 0;
    await client.subscribeAsync("lab/robot/#");
    await sleep(300);
    expect(commands).toEqual([]);
    for (const command of [last, { ...last, expires: undefined }, { ...last, expires: 1e12 }])
      client.publish("lab/robot/command", JSON.stringify(command));
    await vi.waitUntil(() => commands.filter(({ refused }) => refused).length === 3, SOON);
    expect(board.board.isPowered).toBe(false);
  });

  it("a board that resets is a fault, refuses the rest of that run, and takes the next", async () => {
    const query = "?rate=10&timeout=2";
    const { broker, board, run } = await running(query);
    const chip = board.board;
    chip.reset();
    let wasPowered = false;
    const step = chip.step.bind(chip);
    chip.step = () => (step(), (wasPowered ||= chip.isPowered));
    expect([await run.ended, run.output, wasPowered]).toEqual([1, expect.stringMatching(/has restarted/), false]);
    expect(await loopwire(["run", ROBOT, "--drive", broker.url + query, "--stop", "0.5"]).ended).toBe(0);
    expect(wasPowered).toBe(true);
  });

  it("a broker that restarts is a fault, and no command comes after it", async () => {
    const { broker, board, client, commands, run } = await running();
    await broker.down();
    expect(await board.timeToStop()).toBeLessThan(0.4);
    commands.length = 0;
    await broker.up();
    expect([await run.ended, run.output]).toEqual([1, expect.stringMatching(/connection to the broker is lost/)]);
    await vi.waitUntil(() => client.connected, SOON);
    await sleep(1000);
    expect([commands, board.board.isPowered]).toEqual([[], false]);
    // The board has joined again by itself.
    expect(await loopwire(["run", ROBOT, "--drive", broker.url, "--stop", "0.1"]).ended).toBe(0);
  });
});
