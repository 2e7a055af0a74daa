import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { readProjectFile, ROOT, scratch } from "@test/cli";
import { LANES, PATIENTLY, startNodeRed } from "@test/node-red";
import { describe, expect, it, onTestFinished, vi } from "vitest";

const HEAVY = /node_modules\/(@?serialport|highs|bullmq|ioredis|mqtt|avr8js)\//g;

/** Every Node that the test starts from now on records what it loads. */
function recording() {
  const place = scratch({ "modules.txt": "" });
  vi.stubEnv("MODULE_LOG", join(place.folder, "modules.txt"));
  vi.stubEnv("NODE_OPTIONS", `--require ${JSON.stringify(join(ROOT, "test/support/record-modules.cjs"))}`);
  onTestFinished(() => void vi.unstubAllEnvs());
  const loaded = () => place.read("modules.txt");
  return { ...place, loaded, heavy: () => [...new Set([...loaded().matchAll(HEAVY)].map(([, name]) => name))] };
}

describe("someone who only simulates loads no library for hardware, queues or linear programs", () => {
  it("by importing every entry", () => {
    const { loaded, heavy } = recording();
    const entries = Object.keys(JSON.parse(readProjectFile("package.json")).exports).filter(
      (path) => !/json/.test(path),
    );
    const code = entries.map((path) => `import "loopwire${path.slice(1)}";`).join("");
    expect(spawnSync(process.execPath, ["--input-type=module", "-e", code], { cwd: ROOT }).status).toBe(0);
    expect(loaded()).toMatch(/dist\/hardware\.js[^]*\/Observable\.js|\/Observable\.js[^]*dist\/hardware\.js/);
    expect(heavy()).toEqual([]);
  });

  it("by running the robot, though a schedule does load HiGHS", () => {
    const { loopwire, heavy } = recording();
    expect(loopwire("run", join(ROOT, "flows/robot.json"), "--stop", "0.1", "--out", "robot.html").status).toBe(0);
    expect(heavy()).toEqual([]);
    loopwire("schedule", join(ROOT, "flows/conformity-lab.csv"), "--preemptive", "--json", "--time", "0.1");
    expect(heavy()).toEqual(["highs"]);
  });

  it("by running a model in Node-RED, in any of its threads", async () => {
    const { loaded, heavy } = recording();
    const flows = { "flows.json": readProjectFile("flows/speed-loop.json") };
    // Node-RED's own MQTT nodes load that library.
    const red = await startNodeRed(LANES[0], { nodesExcludes: ["10-mqtt.js"] }, flows);
    onTestFinished(red.stop);
    await expect.poll(() => red.view("speed"), PATIENTLY).toMatchObject({ status: { state: "finished" } });
    expect(loaded()).toContain("dist/node-red-worker.js");
    expect(heavy()).toEqual([]);
  });
});
