import { diagram } from "@loopwire/core";
import { once, trace } from "@test/drive-block";
import { expectNear, lastRow } from "@test/run";
import { expect, it } from "vitest";
import * as blocks from "./library.ts";

const { PI } = Math;
const PAIRS = { u1: [0, 0, 2, -1], u2: [0, 3, 0, -1] };

it.each([
  ["divide", {}, { numerator: [1, 6], denominator: 4 }, [0.25, 1.5]],
  ["abs", {}, [-2, 3], [2, 3]],
  ["minimum", {}, PAIRS, [0, 0, 0, -1]],
  ["maximum", {}, PAIRS, [0, 3, 2, -1]],
  ["mathFunction", { f: "log10" }, 1000, 3],
  ["polynomial", { c: [2, 0, -1, 5] }, [0, 2], [5, 19]],
  ["polynomial", { c: 7 }, [0, 2], [7, 7]],
  ["dotProduct", {}, { u1: [1, 2, 3], u2: [4, 5, 6] }, 32],
  ["norm", {}, [2, -3, 6], 7],
  ["atan2", {}, { y: 1, x: -1 }, (3 * PI) / 4],
  ["wrapAngle", {}, [1, 7, -4, PI], [1, 7 - 2 * PI, 2 * PI - 4, -PI]],
  ["rotate", {}, { u: [2, 1], angle: PI / 2 }, [-1, 2]],
  [
    "matrixGain",
    {
      K: [
        [1, 2, 3],
        [0, -1, "1/2"],
      ],
    },
    [1, 10, 100],
    [321, 40],
  ],
  ["matrixGain", { K: "1, 2; max(3, 0), 4" }, [1, 10], [21, 43]],
  ["matrixGain", { K: "[1, 2; 3, 4]" }, [1, 10], [21, 43]],
  ["matrixGain", { K: "[[1, 2], [3, 4]]" }, [1, 10], [21, 43]],
  ["matrixGain", { K: [1, 2] }, 3, [3, 6]],
  ["select", { indices: [2, 0, 2] }, [5, 6, 7], [7, 5, 7]],
  ["toggle", { threshold: 1 }, { high: 8, control: [0, 1, 2], low: 9 }, [9, 9, 8]],
  ["multiportSwitch", {}, { index: [-4, 1.4, 1.6, 3, 9], u1: 10, u2: 20, u3: 30 }, [10, 10, 20, 30, 30]],
  ["compare", { relation: "<=" }, PAIRS, [1, 1, 0, 1]],
  ["compare", { relation: "!=" }, PAIRS, [0, 1, 1, 0]],
  ["logic", { operation: "and" }, PAIRS, [0, 0, 0, 1]],
  ["logic", { operation: "or" }, PAIRS, [0, 1, 1, 1]],
  ["logic", { operation: "xor" }, PAIRS, [0, 1, 1, 0]],
  ["logic", { operation: "nand" }, PAIRS, [1, 1, 1, 0]],
  ["logic", { operation: "nor" }, PAIRS, [1, 0, 0, 0]],
  ["not", {}, [0, -2], [1, 0]],
  ["deadZone", { lower: -1, upper: 2 }, [-3, 0, 2, 5], [-2, 0, 0, 3]],
  ["quantizer", { interval: 0.5 }, [0.2, 0.25, -0.25, -1.4], [0, 0.5, -0.5, -1.5]],
])("%s with %j", async (name, settings, input, output) => {
  expectNear(await once(blocks[name](settings), input), output, 1e-15);
});

it.each([
  ["matrixGain", { K: "1, 2; 3" }, [1, 1], 'setting "K": its rows must be equally long, but have 2, 1 elements.'],
  ["matrixGain", { K: "1, 2" }, [1, 1, 1], 'K has 2 columns, but "u" has 3 elements.'],
  ["select", { indices: 2 }, [1, 1], "its input has 2 elements, so there is no [2]."],
  ["select", { indices: 0.5 }, [1, 1], "needs whole numbers"],
])("%s refuses %j", async (name, settings, input, message) => {
  await expect(once(blocks[name](settings), input)).rejects.toThrow(message);
});

it("a zero in a matrix makes no algebraic loop", async () => {
  const shift = diagram({}, (_, add) => {
    const lower = add("K", blocks.matrixGain({ K: "0, 0; 2, 0" }));
    lower.u(lower.plus(1));
    return { y: lower };
  });
  expect(await lastRow(shift, { stop: 0 })).toEqual({ t: 0, "y[0]": 0, "y[1]": 2 });
});

it("time, ramp and chirp", async () => {
  expect(await trace(blocks.time(), {}, 1, 0.5)).toEqual([0, 0.5, 1]);
  expect(await trace(blocks.ramp({ slope: 2, start: 1, offset: 5 }), {}, 3, 1)).toEqual([5, 5, 7, 9]);
  // From 0 to 1/4 Hz in 2 s is t²/16 cycles, and then a quarter of a cycle each second.
  const swept = await trace(blocks.chirp({ from: 0, to: 0.25, duration: 2, amplitude: 3 }), {}, 4, 1);
  expectNear(swept, [0, 3 * Math.sin(PI / 8), 3, 0, -3], 1e-14);
});
