import { diagram } from "@loopwire/core";
import { eachSecond, once, outputsOf, refusalOf } from "@test/drive-block";
import { expectNear, lastRow } from "@test/run";
import { describe, expect, it } from "vitest";
import * as blocks from "../library.ts";

const { dcMotor, encoder, gearbox, hBridge } = blocks;
const { PI } = Math;

describe("a gearbox", () => {
  it.each([5, -5])("with a ratio of %i loses the same share of power whichever way it flows", async (ratio) => {
    for (const [motorSpeed, load] of [
      [10, 3],
      [10, -3],
      [-10, 3],
      [-10, -3],
    ]) {
      const found = await once(gearbox({ ratio, efficiency: 0.8 }), { motorSpeed, motorAngle: 20, load });
      expectNear([found.speed * ratio, found.angle * ratio], [motorSpeed, 20], 1e-12);
      const [fromMotor, toLoad] = [found.motorLoad * motorSpeed, load * found.speed];
      expectNear(toLoad > 0 ? toLoad / fromMotor : fromMotor / toLoad, 0.8, 1e-12);
    }
  });

  it("lets a motor on a bridge lift a load at the speed that its steady equations give", async () => {
    const winch = diagram({}, (_, add) => {
      const voltage = add("bridge", hBridge({ supply: 24 }), { duty: 0.5 });
      const motor = add("motor", dcMotor({ R: 2, k: 0.8 }), { voltage, initialSpeed: 5 });
      const gear = add("gear", gearbox({ ratio: 10, efficiency: 0.8 }), { motorSpeed: motor.speed, load: 8 });
      motor.load(gear.motorLoad);
      return { speed: gear.speed };
    });
    const current = 8 / 10 / 0.8 / 0.8;
    expectNear((await lastRow(winch, { stop: 2 })).speed, (12 - 2 * current) / 0.8 / 10, 1e-6);
  });
});

describe("an encoder", () => {
  it("counts the edges passed, in both directions and past a turn", async () => {
    const answers = await eachSecond(encoder({ countsPerTurn: 4 }), [0, 1.5, 1.6, 7, -0.1, -3.2]);
    expect(answers.map(({ counts }) => counts)).toEqual([0, 0, 1, 4, -1, -3]);
    expectNear(
      answers.map(({ measured }) => measured),
      [0, 0, PI / 2, 2 * PI, -PI / 2, -1.5 * PI],
      1e-15,
    );
  });

  it("holds its count between samples", async () => {
    const block = encoder({ countsPerTurn: 100, sampleTime: 0.5 });
    const found = await outputsOf(block, { angle: "2 * pi * t + 0.01" }, { stop: 1, every: 0.25 });
    expect(found.map(({ counts }) => counts)).toEqual([0, 0, 50, 50, 100]);
  });
});

it.each([
  [{}, { duty: [0.25, -0.5, 3, -3] }, [3, -6, 12, -12]],
  [{ limit: 0.9, drop: 2 }, { duty: [0.5, -1] }, [5, -9]],
  [{ drop: 2 }, { duty: 0.5, supply: [22, 1] }, [10, 0]],
  [{ resolution: 4 }, { duty: [0.1, 0.2, -0.2, 0.7] }, [0, 3, -3, 9]],
  [{ resolution: 4, limit: 0.95 }, { duty: [1, -1] }, [9, -9]],
  [{ resolution: 100, limit: 0.29, supply: 100 }, { duty: 1 }, 29],
])("an H-bridge with %j turns %j into %j volts", async (settings, inputs, volts) => {
  expectNear(await once(hBridge(settings), inputs), volts, 1e-12);
});

it.each([
  ["gearbox", { ratio: 0 }, { motorSpeed: 1 }, /^"it".*"ratio" must not be 0/],
  ["gearbox", { efficiency: 90 }, { motorSpeed: 1 }, /^"it".*"efficiency" must not be above 1/],
  ["encoder", { countsPerTurn: 0 }, { angle: 1 }, /^"it", setting "countsPerTurn".*above 0/],
  ["encoder", { sampleTime: -1 }, { angle: 1 }, /^"it", setting "sampleTime".*0 or more/],
  ["hBridge", { limit: 95 }, { duty: 1 }, /^"it".*"limit" must not be above 1/],
])("%s refuses %j", async (name, settings, feeds, reason) => {
  expect(await refusalOf(blocks[name](settings), feeds)).toMatch(reason);
});
