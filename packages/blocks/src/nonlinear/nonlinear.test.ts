import { diagram } from "@loopwire/core";
import { areaOf, driven, eachSecond, expectCurve, once, refusalOf, trace } from "@test/drive-block";
import { expectNear, lastRow, PRECISE, rows } from "@test/run";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { backlash, friction, integrator, lookup, lookup2d, pwm, rateLimiter, relay, sigmaDelta } from "../library.ts";

const { abs, cos, max, min, PI, sin, sqrt } = Math;

/** A recursion on a very fine grid, read at each quarter of a second. */
function bruteForce(first, update, stop) {
  const [perRow, found] = [100_000, [first]];
  for (let k = 1, y = first; k <= 4 * stop * perRow; k++) {
    y = update(y, k / perRow / 4, 1 / perRow / 4);
    if (k % perRow === 0) found.push(y);
  }
  return found;
}

const WAVY = "sin(t) + 0.5 * sin(3.3 * t) + (t >= 4.1)";
const wavy = (t) => sin(t) + 0.5 * sin(3.3 * t) + Number(t >= 4.1);

describe("a rate limiter", () => {
  it("agrees with brute force, through turns and a jump", async () => {
    const expected = bruteForce(0, (y, t, h) => min(max(wavy(t), y - 0.8 * h), y + 1.5 * h), 10);
    expectNear(await trace(rateLimiter({ rising: 1.5, falling: 0.8 }), { u: WAVY }, 10, 0.25), expected, 1e-5);
  });

  it("passes a slow input exactly", async () => {
    expectCurve(await rows(driven(rateLimiter({ rising: 2 }), { u: "sin(t)" }), PRECISE), "y", sin, 1e-12);
  });

  it("has a sampled form", async () => {
    expect(await eachSecond(rateLimiter({ rising: 2, initial: 0, sampleTime: 1 }), [5, 5, 5, -9, 2.5])).toEqual([
      2, 4, 5, 3, 2.5,
    ]);
  });
});

describe("backlash", () => {
  it.each(["auto", "rk4"])("agrees with brute force under %s, though no row is at a turn", async (solver) => {
    const expected = bruteForce(0, (y, t) => min(max(y, wavy(t) - 0.2), wavy(t) + 0.2), 10);
    const found = await rows(driven(backlash({ width: 0.4 }), { u: WAVY }), { stop: 10, every: 0.25, solver });
    expectNear(
      found.map(({ y }) => y),
      expected,
      1e-7,
    );
  });

  it("takes jumps, and with no width is a wire", async () => {
    expect(await eachSecond(backlash({ width: 2, initial: 0 }), [0.5, 3, 2, 0, -4])).toEqual([0, 2, 2, 1, -3]);
    expect(await eachSecond(backlash({ width: 0 }), [1, 2, 1])).toEqual([1, 2, 1]);
  });
});

describe("friction", () => {
  const pushed = (settings, push) =>
    diagram({}, (_, add) => {
      const speed = add("speed", integrator());
      const force = add("friction", friction(settings), { speed });
      speed.u(force.times(-1).plus(push));
      return { speed, force };
    });

  it("follows Stribeck's curve", async () => {
    const curve = friction({ coulomb: 1, breakaway: 3, stribeck: 2, viscous: 0.5 });
    expectNear(await once(curve, [-2, 0, 100]), [-2 - 2 / Math.E, 0, 51], 1e-15);
  });

  it("holds a body still with just the force that is needed, until that passes the breakaway", async () => {
    const found = await rows(pushed({ coulomb: 1, breakaway: 2, stribeck: 1e-3 }, "t"), { stop: 4, every: 0.25 });
    const stuck = found.filter(({ t }) => t > 0 && t <= 2);
    expectCurve(stuck, "speed", () => 0, 0);
    expectCurve(stuck, "force", (t) => t, 1e-14);
    expectNear(found.at(-1).force, 1, 1e-14);
  });

  it("lets it slip, and stick again, as the closed form says", async () => {
    const found = await rows(pushed({ coulomb: 1 }, "t < 2 ? 3 : 0.5"), { stop: 12, every: 0.5 });
    expectCurve(found, "speed", (t) => max(0, min(2 * t, 5 - t / 2)), 1e-13);
  });
});

describe("tables", () => {
  const curve = { points: [-1, 0, 2], values: [4, 0, 1] };

  it("of one input hold or extend their ends", async () => {
    expectNear(await once(lookup(curve), [-3, -1, -0.25, 0, 1, 2, 4]), [4, 4, 1, 0, 0.5, 1, 1], 0);
    expectNear(await once(lookup({ ...curve, outside: "extend" }), [-3, 4]), [12, 2], 0);
  });

  it("have their corners found by the solver", async () => {
    expectNear(await areaOf(lookup(curve), { u: "t - 2" }, 5, { rtol: 1e-3, atol: 1e-3 }), 4 + 2 + 1 + 1, 1e-14);
  });

  it("of two inputs give back any bilinear function", async () => {
    const number = fc.integer({ min: -40, max: 40 }).map((n) => n / 4);
    const axis = fc.uniqueArray(number, { minLength: 2, maxLength: 6 }).map((points) => points.sort((a, b) => a - b));
    const property = fc.asyncProperty(axis, axis, number, number, async (rowPoints, columns, row, column) => {
      const f = (p, q) => 1 + 2 * p - 3 * q + p * q;
      const settings = { rows: rowPoints, columns, values: rowPoints.map((p) => columns.map((q) => f(p, q))) };
      const within = (x, points) => min(max(x, points[0]), points.at(-1));
      expectNear(await once(lookup2d({ ...settings, outside: "extend" }), { row, column }), f(row, column), 1e-10);
      expectNear(
        await once(lookup2d(settings), { row, column }),
        f(within(row, rowPoints), within(column, columns)),
        1e-12,
      );
    });
    await fc.assert(property, { numRuns: 40 });
    expect(await once(lookup2d({ values: "0, 8, 0; 0, 0, 4" }), { row: 0.5, column: 1.5 })).toBe(3);
  });

  it.each([
    [lookup({ points: [0, 1, 1] }), { u: 0 }, 'setting "points": the points must rise, but 1 follows 1'],
    [lookup({ points: 1, values: 1 }), { u: 0 }, "at least two"],
    [lookup({ values: [1, 2] }), { u: 0 }, "has 2 values for 3 points"],
    [lookup2d({ values: "1, 2; 3, 4" }), { row: 0, column: 0 }, "must be 2 by 3, but is 2 by 2"],
  ])("refuse mistake %#", async (block, feeds, message) => expect(await refusalOf(block, feeds)).toContain(message));
});

describe("modulators", () => {
  it("PWM is on for exactly the duty read as each period begins", async () => {
    const duties = Array.from({ length: 200 }, (_, k) => min(max(0.5 + 0.7 * sin((10 * k) / 200), 0), 1));
    const expected = duties.reduce((sum, duty) => sum + (24 * duty - 12 * (1 - duty)) / 200, 0);
    expectNear(
      await areaOf(pwm({ frequency: 200, high: 24, low: -12 }), { duty: "0.5 + 0.7 * sin(10 * t)" }, 1),
      expected,
      1e-12,
    );
    expect(await trace(pwm({ frequency: 1 }), { duty: 0.3 }, 1.4, 0.1)).toEqual([
      1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 0, 0,
    ]);
  });

  it("sigma-delta never owes more than one tick of its amplitude", async () => {
    const input = fc.array(
      fc.integer({ min: -30, max: 30 }).map((n) => n / 10),
      { minLength: 1, maxLength: 60 },
    );
    const property = fc.asyncProperty(input, async (values) => {
      let owed = 0;
      (await eachSecond(sigmaDelta({ amplitude: 3, sampleTime: 1 }), values)).forEach((y, k) => {
        expect(abs(y)).toBe(3);
        expect(abs((owed += values[k] - y))).toBeLessThanOrEqual(3 + 1e-12);
      });
    });
    await fc.assert(property, { numRuns: 40 });
  });
});

describe("an unsampled relay round an integrator", () => {
  const loop = (settings, drift) =>
    diagram({}, (_, add) => {
      const x = add("x", integrator({ initial: 1 }));
      const u = add("relay", relay(settings), { u: x });
      x.u(u.times(-1).plus(drift));
      return { x, u };
    });

  it("slides, and gives the equivalent control", async () => {
    const { x, u } = await lastRow(loop({ amplitude: 2 }, "cos(t)"));
    expectNear([x, u], [0, cos(10)], 1e-14);
  });

  it("with hysteresis makes a triangle wave", async () => {
    const found = await rows(loop({ hysteresis: 0.25 }, 0), { every: 0.05 });
    expectCurve(found, "x", (t) => (t < 1 ? 1 - t : -Math.asin(sin(2 * PI * (t - 1))) / (2 * PI)), 1e-7);
  });
});

it("an integrator follows limits that move, in and out", async () => {
  const expected = bruteForce(0, (y, t, h) => min(y + h * (0.6 + cos(sqrt(2) * t)), 1 + 0.8 * sin(2 * t)), 10);
  const found = await trace(integrator({ upper: "1 + 0.8 * sin(2 * t)" }), { u: "0.6 + cos(sqrt(2) * t)" }, 10, 0.25);
  expectNear(found, expected, 1e-5);
});
