import { expect, it } from "vitest";
import { RobotRecorder } from "./robot-recorder.ts";
import type { RobotSpec } from "./spec.ts";

const ROBOT: RobotSpec = { title: "", pose: [2, 1, 0], target: [3, 4], halfTrack: 0.2, wheelRadius: 0.075 };

it("keeps whole rows at an even stride, and the last row", () => {
  for (let rows = 1; rows < 200; rows++) {
    const recorder = new RobotRecorder(ROBOT, 8);
    for (let t = 0; t < rows; t++) recorder.add(t, [3 * t, 2 * t, t, 4 * t, 5 * t]);
    const { times, x, y, theta, target } = recorder.result();

    let stride = 1;
    while (Math.ceil(rows / stride) > 8) stride *= 2;
    expect([...times]).toEqual([...Array(rows).keys()].filter((t) => t % stride === 0 || t === rows - 1));
    [x, y, theta, target!.x, target!.y].forEach((column, i) => expect(column).toEqual(times.map((t) => (i + 1) * t)));
  }
});

it("finds the worst distance in a row that it does not keep", () => {
  const recorder = new RobotRecorder(ROBOT, 8);
  for (let t = 0; t < 1000; t++) recorder.add(t, t === 333 ? [0, 5, 4, 1, 1] : [0, 1, 2, 1, 1]);
  const { times, worst } = recorder.result();
  expect(times).not.toContain(333);
  expect(worst).toEqual({ distance: 5, t: 333 });
});

it("leaves out a pose that is not finite, and has no worst distance without a target", () => {
  const recorder = new RobotRecorder({ ...ROBOT, target: undefined }, 8);
  recorder.add(0, [0, 0, 0]);
  recorder.add(1, [0, NaN, 0]);
  expect(recorder.result()).toMatchObject({ times: Float64Array.of(0), target: undefined, worst: undefined });
});
