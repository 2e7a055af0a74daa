import { diagram } from "@loopwire/core";
import { driven, refusalOf, trace } from "@test/drive-block";
import { column, expectNear, model } from "@test/run";
import { describe, expect, it } from "vitest";
import {
  assert,
  counter,
  enable,
  expression,
  gain,
  integrator,
  relay,
  reset,
  sampleAndHold,
  trigger,
} from "../library.ts";

/** A block in a subsystem with a governor. */
const ruled = (governor, block) =>
  diagram({ inputs: ["control", "u"] }, ({ control, u }, add) => {
    add("rule", governor, { u: control });
    return { y: add("inner", block, { u }) };
  });

const tally = (period) => model(`sample ${period}\ninput u\nstate n = 0\nnext(n) = n + u\noutput y = n + u`);
const WINDOWS = "t >= 1 && t < 3 || t >= 5";

describe("an enabled subsystem", () => {
  const run = (settings, block, u = 1) => trace(ruled(enable(settings), block), { control: WINDOWS, u }, 7, 1);

  it.each([
    [{}, [-1, 10, 11, 12, 12, 12, 13, 14]],
    [{ states: "reset" }, [-1, 10, 11, 12, 12, 10, 11, 12]],
    [{ outputs: "reset" }, [-1, 10, 11, -1, -1, 12, 13, 14]],
  ])("with %j integrates only while it is enabled", async (settings, expected) => {
    expectNear(await run({ initial: -1, ...settings }, integrator({ initial: 10 })), expected, 1e-13);
  });

  it("holds the value that a memoryless block had at the last moment", async () => {
    expectNear(await run({}, gain({ k: 2 }), "t"), [0, 2, 4, 6, 6, 10, 12, 14], 1e-14);
  });

  it("misses the ticks at which it is disabled", async () => {
    expect(await run({}, tally(1))).toEqual([0, 1, 2, 2, 2, 3, 4, 5]);
  });

  it("counts no fault while it is disabled", async () => {
    const guarded = diagram({ inputs: ["u"] }, ({ u }, add) => {
      add("check", assert(), { u });
      return { y: add("root", expression({ formula: "sqrt(u)", inputs: ["u"] }), { u }) };
    });
    expectNear(
      await trace(ruled(enable(), guarded), { control: "t >= 2", u: "t - 1" }, 5, 1),
      [0, 0, 1, 2 ** 0.5, 3 ** 0.5, 2],
      1e-15,
    );
    expect(await refusalOf(ruled(enable(), guarded), { control: "t >= 0.5", u: "t - 1" })).toContain(
      "t = 0.5 s, the assertion failed",
    );
  });

  it("runs only while those round it are enabled too", async () => {
    const inner = diagram({ inputs: ["u"] }, ({ u }, add) => ({
      y: add("in", ruled(enable(), integrator()), { control: "t < 2 || t > 4", u }),
    }));
    expectNear(await run({}, inner), [0, 0, 1, 1, 1, 1, 2, 3], 1e-13);
  });
});

describe("a triggered subsystem", () => {
  it("samples at each edge, wherever that falls, and ignores its blocks' own clocks", async () => {
    const feeds = { control: "-sin(t)", u: "t" };
    expectNear(
      await trace(ruled(trigger({ initial: 7 }), gain()), feeds, 12, 3),
      [7, 7, Math.PI, Math.PI, 3 * Math.PI],
      1e-14,
    );
    expectNear((await trace(ruled(trigger({ edge: "either" }), tally(0.01)), feeds, 10, 10))[1], 6 * Math.PI, 1e-14);
  });

  it("can trigger another at the same instant", async () => {
    const chain = diagram({}, (_, add) => {
      const count = add("first", ruled(trigger(), tally(1)), { control: "mod(t, 1) >= 0.5", u: 1 });
      const isEven = add("even", expression({ formula: "n > 0 && n % 2 == 0", inputs: ["n"] }), { n: count });
      return { y: add("second", ruled(trigger(), gain()), { control: isEven, u: "t" }) };
    });
    expect(await column(chain, "y", { stop: 4, every: 0.5 })).toEqual([0, 0, 0, 1.5, 1.5, 1.5, 1.5, 3.5, 3.5]);
  });

  const HALVES = "mod(t, 1) >= 0.5";

  it.each([
    ["a counter", counter(), [0, 0, 0, 1, 1]],
    ["a relay", relay({ hysteresis: 1 }), [0, -1, -1, 1, 1]],
  ])("shows %s its input only at the edges", async (_, block, expected) => {
    const u = "t > 1.1 && t < 1.2 || t > 2.4 && t < 2.6 ? 2 : -0.5";
    expect(await trace(ruled(trigger(), block), { control: HALVES, u }, 4, 1)).toEqual(expected);
  });

  it("checks an assertion at the edges, on what their ticks give", async () => {
    const guarded = diagram({ inputs: ["u"] }, ({ u }, add) => {
      add("check", assert(), { u: add("held", sampleAndHold(), { u }) });
      return { y: u };
    });
    const feeds = { control: "mod(t, 0.2) >= 0.1", u: "t > 0.15 && t < 0.25 || t > 0.45 ? -1 : 1" };
    expect(await refusalOf(ruled(trigger(), guarded), feeds)).toContain("t = 0.5 s, the assertion failed");
  });

  it("refuses a continuous state", async () => {
    expect(await refusalOf(ruled(trigger(), integrator()), { control: 0, u: 1 })).toContain(
      '"it / rule": a triggered subsystem runs only at instants',
    );
  });
});

describe("a resettable subsystem", () => {
  const feeds = { control: "t >= 2.5", u: 1 };

  it("starts again: states, first values that follow from each other, and ticks to come", async () => {
    const pair = model("input u\nstate a = 2\nstate b = 3 * a\nder(a) = u\nder(b) = 0\noutput y = a + b");
    expectNear(await trace(ruled(reset(), pair), feeds, 4, 1), [8, 9, 10, 8.5, 9.5], 1e-13);
    expect(await trace(ruled(reset(), tally(1)), feeds, 4, 1)).toEqual([1, 2, 3, 1, 2]);
  });

  it("misses an edge while the subsystem round it is disabled", async () => {
    const inner = diagram({ inputs: ["u"] }, ({ u }, add) => ({
      y: add("in", ruled(reset(), integrator()), { control: "t > 1.2 && t < 1.4", u }),
    }));
    expectNear(await trace(ruled(enable(), inner), { control: "t < 1 || t > 2", u: 1 }, 3, 1), [0, 1, 1, 2], 1e-13);
  });

  it("leaves the blocks outside it alone", async () => {
    const both = diagram({}, (_, add) => ({
      y: add("in", driven(ruled(reset(), integrator()), feeds)).plus(add("out", integrator(), { u: 10 })),
    }));
    expectNear(await column(both, "y", { stop: 3, every: 3 }), [0, 30.5], 1e-13);
  });
});
