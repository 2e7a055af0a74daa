import { eachSecond, refusalOf, trace } from "@test/drive-block";
import { expect, it } from "vitest";
import { sampleAndHold } from "../library.ts";
import { sampledFunction } from "./sampled-function.ts";

it("a function is called once at each tick, and nowhere else", async () => {
  const times = [];
  const block = sampledFunction({ sampleTime: 0.5, firstTick: 0.25, run: ([u], _, t) => (times.push(t), 2 * u) });
  expect(await trace(block, { u: "t" }, 1.5, 0.5)).toEqual([0, 0.5, 1.5, 2.5]);
  expect(times).toEqual([0.25, 0.75, 1.25]);
});

it("its state belongs to the run, so a second run starts afresh", async () => {
  const run = (u, state) => [(state[0] = Math.max(state[0], ...u)), state[1]++];
  const peak = sampledFunction({ sampleTime: 1, initial: [-99, 0], width: 2, run });
  for (let i = 0; i < 2; i++)
    expect(
      await eachSecond(peak, [
        [1, 3],
        [2, 0],
        [0, 5],
      ]),
    ).toEqual([
      [3, 0],
      [3, 1],
      [5, 2],
    ]);
});

it.each([
  [() => [1, 2], "must return a number, not [1,2]"],
  [() => undefined, "must return a number"],
  [() => NaN, '"it": the output "y" became NaN'],
  [(_, state) => state.push(1), "changed the length of its state"],
])("a function that goes wrong stops the run: %#", async (run, message) => {
  expect(await refusalOf(sampledFunction({ run }), {})).toContain(message);
});

it("any sampled block takes an offset", async () => {
  expect(await trace(sampleAndHold({ sampleTime: 0.2, firstTick: 0.1 }), { u: "t" }, 0.5, 0.1)).toEqual([
    0, 0.1, 0.1, 0.3, 0.3, 0.5,
  ]);
});
