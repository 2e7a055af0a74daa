// With options.test.ts, this covers every public function that takes options.
import { bode, discretize, kalman, lqr } from "@loopwire/analysis";
import { lag } from "@loopwire/blocks";
import { defineBlock, equations } from "@loopwire/core";
import { readFlow, writeFlow } from "@loopwire/flow";
import { mqttDrive, rosbridgeDrive, serialDrive } from "@loopwire/hardware";
import { advise, calendar, readProblem } from "@loopwire/schedule";
import { isObservable, lastValueFrom } from "rxjs";
import { expect, it } from "vitest";
import { sampledFunction } from "../../src/index.ts";

const plant = { A: [[-1]], B: [[1]], C: [[1]], D: [[0]] };
const build = () => ({ y: "1" });

it.each([
  ["lqr", (stray) => lqr(plant, { Q: 1, R: 1, ...stray })],
  ["kalman", (stray) => kalman(plant, { Q: 1, R: 1, ...stray })],
  ["discretize", (stray) => discretize(plant, 1, stray)],
  ["a block", (stray) => lag(stray)],
  ["equations", (stray) => equations({ text: "output y = 1", ...stray })],
  ["sampledFunction", (stray) => sampledFunction({ run: () => 1, ...stray })],
  ["defineBlock", (stray) => defineBlock({ name: "x-one", equations: "output y = 1", ...stray })],
  ["a port of defineBlock", (stray) => defineBlock({ name: "x-one", outputs: { y: stray }, build })()],
  ["readFlow", (stray) => readFlow(writeFlow(lag()), stray)],
  ["writeFlow", (stray) => writeFlow(lag(), stray)],
  ["serialDrive", (stray) => serialDrive({ port: "port", ...stray })],
  ["rosbridgeDrive", (stray) => rosbridgeDrive({ port: "port", ...stray })],
  ["mqttDrive", (stray) => mqttDrive({ url: "mqtt://127.0.0.1/robot", ...stray })],
  ["advise", (stray) => advise({ resources: {}, jobs: [] }, { makespan: 0, segments: [] }, stray)],
  ["calendar", (stray) => calendar({ start: "2027-01-04", ...stray })],
  ["readProblem", (stray) => readProblem("Job,Duration\nA,1\n", "csv", stray)],
])("%s refuses an option that it does not know", async (_, call) => {
  const attempt = async () => {
    const result = call({ turbo: 1 });
    return isObservable(result) ? lastValueFrom(result) : result;
  };
  await expect(attempt()).rejects.toThrow(/unknown.*turbo/);
});

it("bode refuses options in place of its frequencies", () =>
  expect(() => bode(plant, { to: 1 })).toThrow("no options"));
