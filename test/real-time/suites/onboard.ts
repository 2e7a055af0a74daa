import { join } from "node:path";
import { parseCsv, readProjectFile, scratch } from "@test/cli";
import { LANES, startNodeRed } from "@test/node-red";
import { loopwire, SOON } from "@test/rigs";
import { buildSketch, describeWithArduino } from "@test/sketch";
import { expect, it, onTestFinished, vi } from "vitest";

describeWithArduino("a sketch on the virtual board", () => {
  it("is run by the command, and is armed, tuned and stopped in Node-RED", async () => {
    const flowWith = (motor) =>
      JSON.parse(readProjectFile("flows/speed-loop.json")).map((node) => {
        const changes = {
          "speed.motor": { load: "0", rate: "1000", timeout: "2", ...motor },
          "speed.run": { stop: "Infinity" },
        }[node.id];
        return changes ? { ...node, settings: { ...node.settings, ...changes } } : node;
      });
    const { folder, read, loopwire: command } = scratch({ "flow.json": JSON.stringify(flowWith({})) });
    const starting = startNodeRed(LANES[0]);
    onTestFinished(async () => void (await (await starting).stop()));
    expect(command("export", "flow.json", "--target", "arduino", "--out", "loop").status).toBe(0);
    buildSketch(join(folder, "loop.hex"), join(folder, "loop/loop.ino"));
    const board = loopwire(["emulate", "flow.json", "--firmware", "loop.hex", "--port", "0"], { cwd: folder });
    await vi.waitUntil(() => board.output.includes("Ctrl-C"), SOON);
    const [, address] = /--drive "onboard:(.*)"/.exec(board.output);
    const red = await starting;

    const flags = ["--drive", `onboard:${address}`, "--set", "Target.after=4", "--stop", "1", "--out", "log.csv"];
    expect(command("run", "flow.json", ...flags)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/load on the chip \d+% \(at most \d+%\)/),
    });
    expect(parseCsv(read("log.csv")).at(-1)).toMatchObject({ t: 1, target: 4, speed: expect.closeTo(4, 1) });

    const post = (path, body = {}) => red.call(`loopwire/${path}`, body);
    const comesTo = (state, text) =>
      vi.waitFor(async () => {
        const view = await (await red.call("loopwire/models/speed/drive")).json();
        expect(view).toMatchObject({ state, text: expect.stringMatching(text) });
      }, SOON);
    const speedComesTo = (speed) =>
      vi.waitFor(
        async () => {
          const { status, trace } = await red.view("speed");
          const rows = Buffer.from(trace.rows, "base64");
          expect(status.fault).toBeUndefined();
          expect(rows.readDoubleLE(rows.length - 8)).toBeCloseTo(speed, 0);
        },
        { ...SOON, interval: 100 },
      );
    await red.deploy(flowWith({ drive: "onboard", address }));
    await comesTo("disarmed", "");
    await post("models/speed/arm");
    await comesTo("armed", /load on the chip/);
    await speedComesTo(10);
    expect((await post("models/speed/parameters", { "Target.after": -3 })).status).toBe(200);
    await speedComesTo(-3);
    await post("emergency-stop");
    await comesTo("faulted", "emergency stop");
  });
});
