import { column, expectNear, failureOf, lastRow, model, PRECISE, rows, stepsOf } from "@test/run";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { RunError } from "../errors.ts";

const { abs, acos, cos, exp, LN2, PI, sin, sqrt } = Math;
const SOLVERS = ["auto", "dop853", "radau", "rk4"];

const area = async (rate, options) => (await lastRow(model(`state x = 0\nder(x) = ${rate}`), options)).x;

describe.each(SOLVERS)("with %s, a switch on time", (solver) => {
  it.each([
    ["t > 5 && t < 5 + 2^-30 ? 2^30 : 0", 1],
    ["abs(t - 3.3) < 1e-6 ? 1e6 : 0", 2],
    ["mod(t - 0.5, 1) < 1e-6 ? 1e6 : 0", 10],
    ["(t + 0.05) % 0.1 < 1e-5 ? 1e5 : 0", 100],
    ["exp(-((t - 5.123) / 1e-6)^2) > 0.5 ? 1e6 : 0", 2 * sqrt(LN2)],
    ["sin(10 * t) > 0.999999 ? 1e3 : 0", 3200 * acos(0.999999)],
    ["max(0, 1 - 1e5 * abs(t - 7)) * 1e5", 1],
    ["floor(1e6 * min(max(t - 2, 0), 3e-6) + 0.5) == 1 ? 1e6 : 0", 1],
  ])("is never stepped over: %s", async (rate, expected) => {
    expectNear(await area(rate, { solver, step: 10 }), expected, 1e-8);
  });
});

describe("every kind of switch on a state is found", () => {
  // With u = t − 2.6 each rate is piecewise linear, so a step of Heun's is exact unless it passes over a switch.
  it.each([
    "abs(u)",
    "sign(u)",
    "min(u, 1 - u)",
    "max(u, 0.3)",
    "clamp(2 * u, -1, 0.5)",
    "u < 1",
    "u >= -1",
    "u == 0",
    "u != 0",
    "!(u > 0 && u < 1) || u > 2",
    "u ? 1 : 2",
    "floor(u)",
    "ceil(u)",
    "trunc(1.5 * u)",
    "round(u)",
    "u % 0.7",
    "mod(u, -0.7)",
    "u / abs(u)",
    "abs(abs(u) - 1)",
    "floor(abs(u)) * sign(-3 * u)",
    "floor(u) > 0.5 * u",
  ])("%s", async (rate) => {
    const text = `state u = -2.6\nder(u) = 1\nstate x = 0\nder(x) = ${rate}`;
    // Every switch is at a multiple of 1/60, so the midpoint rule on that grid is exact too.
    const midpoints = await column(model(`u = t - 2.6 + 1/120\noutput y = ${rate}`), "y", { stop: 5, every: 1 / 60 });
    const expected = midpoints.slice(0, -1).reduce((sum, y) => sum + y / 60, 0);
    for (const solver of ["heun", "auto"])
      expectNear((await lastRow(model(text), { stop: 5, solver, step: 0.25 })).x, expected, 1e-12, solver);
  });

  it("though it comes and goes within one step", async () => {
    const grazing = "state x = 0\nstate v = 1\nder(x) = v\nder(v) = -x\nstate n = 0\nwhen x > 0.99999: n = n + 1";
    expect((await lastRow(model(grazing), { stop: 100 })).n).toBe(16);
    const compared = "state level = 0.9\nder(level) = 0\nstate x = 0\nder(x) = level < sin(1000 * t)";
    expectNear((await lastRow(model(compared), { stop: 2 * PI })).x, 2 * acos(0.9), 1e-10);
  });

  it("though its gap jumps across 0", async () => {
    const text = "state x = 1\nstate y = 0\nder(x) = -y\nder(y) = x\nstate n = 0\nder(n) = atan2(y, x) > 0";
    expectNear((await lastRow(model(text), { stop: 4 * PI })).n, 2 * PI, 1e-8);
  });

  it.each(["-sqrt(max(h, 0))", "h > 0 ? -sqrt(h) : 0", "-sign(h) * sqrt(abs(h))"])(
    "though a root ends at it: %s",
    async (rate) => {
      expectNear(
        await column(model(`state h = 1\nder(h) = ${rate}`), "h", { stop: 3, every: 1 }),
        [1, 0.25, 0, 0],
        1e-8,
      );
    },
  );

  it("but not one that only a row can see", () => {
    expect(stepsOf(model("state x = 0\nder(x) = 1\noutput y = floor(1e6 * x)"), { stop: 1 }).length).toBeLessThan(110);
  });
});

it("a row at a switch shows what the comparison says there", async () => {
  const text = "output a = t > 1\noutput b = t >= 1\noutput c = sign(t - 1)\nstate x = 0\nder(x) = a + b + c";
  expect((await rows(model(text), { stop: 2, every: 1 }))[1]).toMatchObject({ a: 0, b: 1, c: 0 });
});

describe("when", () => {
  const end = (text, stop = 10) => lastRow(model(text), { stop });

  it("makes all the resets of a line at once, and lets a later line win", async () => {
    expect(await end("state a = 1\nstate b = 2\nwhen t > 1: a = b; b = a")).toMatchObject({ a: 2, b: 1 });
    expect((await end("state a = 0\nwhen t > 1: a = 1\nwhen t > 1: a = 2")).a).toBe(2);
  });

  it("fires as its condition turns true, and not for one that is true from the start", async () => {
    expect(
      await end("state a = 0\nstate b = 0\nstate c = 0\nwhen t >= 0: a = 1\nwhen t > 0: b = b + 1\nwhen t == 3: c = t"),
    ).toMatchObject({ a: 0, b: 1, c: 3 });
  });

  it("sets off another at the same instant", async () => {
    expect((await end("state a = 0\nstate b = 0\nwhen a > 0: b = t\nwhen t > 2.5: a = 1")).b).toBe(2.5);
  });

  it("resets a sampled state, and what it was about to become", async () => {
    const text = "sample 1\nstate n = 0\nnext(n) = n + 1\nwhen t > 2.5: n = 10";
    expect(await column(model(text), "n", { stop: 4, every: 1 })).toEqual([0, 1, 2, 10, 11]);
  });

  it("works element by element", async () => {
    expectNear(Object.values(await end("state x = [0, 0]\nder(x) = [1, 3]\nwhen x >= 4: x = 0", 5)), [5, 1, 3], 1e-13);
  });

  it("has a ball bounce as the closed form says, whatever its height and its restitution", async () => {
    const property = fc.asyncProperty(
      fc.integer({ min: 1, max: 999 }),
      fc.integer({ min: 0, max: 95 }),
      async (height, percent) => {
        const [e, fall] = [percent / 100, sqrt(height / 50)];
        const exact = (t) => {
          let [since, speed] = [t + fall, 10 * fall];
          for (; since > speed / 5 && speed > 1e-9; speed *= e) since -= speed / 5;
          return Math.max(0, speed * since - 5 * since ** 2);
        };
        const text = `state h = ${height / 10}\nstate v = 0\nder(h) = v\nder(v) = -10\nwhen h < 0: v = -${e} * v`;
        const found = await rows(model(text), { stop: (1.3 * fall * (1 + e)) / (1 - e) });
        expectNear(
          found.map(({ h }) => h),
          found.map(({ t }) => exact(t)),
          1e-9,
        );
      },
    );
    await fc.assert(property, { numRuns: 15 });
  });
});

describe.each(SOLVERS)("with %s, events that pile up", (solver) => {
  const ball = (force, reset) => model(`state h = 1\nstate v = 0\nder(h) = v\nder(v) = ${force}\nwhen ${reset}`);

  it.each(["h <= 0: h = 0; v = -0.8 * v", "h < 0 && v < 0: v = -0.5 * v", "h < 0: v = 0", "h < 0: v = 0.5 * abs(v)"])(
    "end in rest under %s",
    async (reset) => expect(await lastRow(ball(-9.81, reset), { solver })).toEqual({ t: 10, h: 0, v: 0 }),
  );

  it("rest only until the force turns", async () => {
    const { h, v } = await lastRow(ball("t - 10", "h < 0: v = -0.5 * v"), { stop: 13, solver });
    expectNear([h, v], [4.5, 4.5], 1e-9);
  });

  it("rest on a floor that moves", async () => {
    const { h, v } = await lastRow(ball(-9.81, "h < 0.1 * sin(t): v = 0.15 * cos(t) - 0.5 * v"), { solver });
    expectNear([h, v], [0.1 * sin(10), 0.1 * cos(10)], 1e-12);
  });

  it("leave two bodies moving as one, with their momentum", async () => {
    const text =
      "state a = 0\nstate u = 1\nstate b = 1\nstate w = 0\nder(a) = u\nder(u) = 1\nder(b) = w\nder(w) = 0\nwhen a > b: u = (u + 3*w) / 4; w = (3*u + w) / 4";
    const { u, w } = await lastRow(model(text), { solver });
    expectNear([u, w], [5.5, 5.5], 1e-10);
  });

  it("make a limit of a reset that pins its state", async () => {
    expectNear(
      (await lastRow(model("state x = 0\nder(x) = cos(t)\nwhen x > 0.5: x = 0.5"), { stop: 4, solver })).x,
      sin(4) - 0.5,
      1e-9,
    );
  });

  it.each([
    ["state x = 0\nstate n = 1\nder(x) = 1\nwhen x > 1 / n^2: x = 0; n = n + 1", PI ** 2 / 6],
    ["state x = 0\nstate on = 1\nder(x) = on ? 1 : -2\nwhen x > 1: on = 0\nwhen x < 1: on = 1", 1],
  ])("or else end in a message that gives the time: %#", async (text, time) => {
    const error = await failureOf(() => model(text), { solver });
    expect([error instanceof RunError, error.message]).toEqual([
      true,
      expect.stringContaining("events pile up at t = "),
    ]);
    expect(abs(error.time - time)).toBeLessThan(1e-3);
  });
});

it("resets that set each other off for ever end in a message", async () => {
  const text = "state a = 0\nwhen t > 0.5 && a == 0: a = 1\nwhen a == 1: a = 0";
  expect((await failureOf(() => model(text))).message).toContain("at t = 0.5 s, resets or switches set each other off");
});

it("a gap that is 0 but for rounding does not hold a run up", async () => {
  const text = "state x = 1\nder(x) = -x + 0 * (sin(t)^2 + cos(t)^2 > 1)";
  expectNear((await lastRow(model(text), { stop: 2, ...PRECISE })).x, exp(-2), 1e-12);
});

describe.each(SOLVERS)("with %s, contacts", (solver) => {
  const end = (lines, stop) => lastRow(model(lines.join("\n")), { stop, solver });
  const body = (x, v, first, speed, force) =>
    `state ${x} = ${first}\nstate ${v} = ${speed}\nder(${x}) = ${v}\nder(${v}) = ${force}`;

  it("pass a blow through balls that touch", async () => {
    const balls = [body("a", "u", -1, 1, 0), body("b", "v", 0, 0, 0), body("c", "w", 0, 0, 0)];
    const { a, b, c } = await end([...balls, "when a > b: u = v; v = u", "when b > c: v = w; w = v"], 3);
    expectNear([a, b, c], [0, 0, 2], 1e-12);
  });

  it.each([0.5, 0.9])("let one ball come to rest on another, with a restitution of %d", async (e) => {
    const blow = `when b < a: u = ${(1 - e) / 2} * u + ${(1 + e) / 2} * v; v = ${(1 + e) / 2} * u + ${(1 - e) / 2} * v`;
    const found = await end(
      [body("a", "u", 0, 0, -10), body("b", "v", 1, 0, -10), `when a < 0: u = -${e} * u`, blow],
      30,
    );
    expectNear(Object.values(found), [30, 0, 0, 0, 0], 1e-9);
  });

  it("end when the rest of their condition turns false", async () => {
    const { h, v } = await end([body("h", "v", 1, 0, -10), "when h < 0 && v < 0 && t < 5: v = -0.5 * v"], 6);
    expectNear([h, v], [-5, -10], 1e-9);
  });

  it("rest though the reset has no slope at 0", async () => {
    expect(await end([body("h", "v", 1, 0, -10), "when h < 0: v = sqrt(v^2 / 2)"], 5)).toEqual({ t: 5, h: 0, v: 0 });
  });
});

it.each([
  ["mod(t, 1) == 0", 10],
  ["t % 0.1 <= 0", 100],
  ["t == floor(t)", 10],
  ["atan2(sin(10 * t), cos(10 * t)) > 3.14", 16],
])("a signal that wraps round fires each time: when %s", async (condition, count) => {
  expect((await lastRow(model(`state n = 0\nwhen ${condition}: n = n + 1`), { stop: 10.01 })).n).toBe(count);
});

it("chatter that has no switch to slide on ends in a message", async () => {
  const text = "state x = [3, 4]\nder(x) = -x / hypot(x[0], x[1])";
  expect((await failureOf(() => model(text), { stop: 10 })).message).toMatch(
    /(steps are too short|too fast to follow) at t = (5|4\.9999)/,
  );
});
