// One suite, which every solver passes.
import { expectNear, failureOf, lastRow, model, rows, stepsOf } from "@test/run";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { partOf } from "../block/block.ts";
import { compile } from "../compile/compile.ts";
import { patternOf, ShiftedLU } from "./methods/sparse-lu.ts";
import { isFixedStep, SOLVER_NAMES } from "./options.ts";

const { abs, cos, exp, log2, max, sin } = Math;

const PROBLEMS = [
  ["a forced lag", "state x = 1\nder(x) = -x + sin(t)", (t) => 1.5 * exp(-t) + (sin(t) - cos(t)) / 2],
  ["the logistic curve", "state x = 0.1\nder(x) = 2 * x * (1 - x)", (t) => 1 / (1 + 9 * exp(-2 * t))],
  ["an oscillator", "state x = 1\nstate v = 0\nder(x) = v\nder(v) = -x", cos],
] as const;

/** With a step at which the error is well between rounding and its own higher terms. */
const ORDERS = {
  euler: [1, 0.01],
  heun: [2, 0.01],
  rk4: [4, 0.01],
  auto: [5, 0.02],
  dopri5: [5, 0.02],
  radau: [5, 0.1],
  dop853: [8, 0.25],
};

const worstOf = (found, exact) => max(...found.map(({ t, x }) => abs(x - exact(t))));

describe.each(SOLVER_NAMES)("%s", (solver) => {
  const [order, step] = ORDERS[solver];

  it.each(PROBLEMS)(`is of order ${order} on %s`, (_, text, exact) => {
    // Tolerances that any step meets leave an adaptive solver at its longest. Newton's method must still converge.
    const loose = solver === "radau" ? { rtol: 1e-14, atol: 1e-5 } : { rtol: 0.5, atol: 1e3 };
    const error = (h) => worstOf(stepsOf(model(text), { stop: 2, solver, step: h, ...loose }), exact);
    expect(abs(log2(error(step) / error(step / 2)) - order)).toBeLessThan(isFixedStep(solver) ? 0.05 : 0.75);
  });

  it("takes the same steps whatever the rows", async () => {
    const text = "state x = 1\nstate v = 0\nder(x) = v\nder(v) = -x - 0.1 * sign(v)\nwhen x < -0.5: v = -v";
    const end = (every) =>
      lastRow(model(text), { stop: 20, solver, every, ...(isFixedStep(solver) && { step: 0.01 }) });
    const expected = await end(20);
    for (const every of [0.0137, 1 / 3]) expect(await end(every)).toEqual(expected);
  });

  it("gives the same rows in a second run", async () => {
    const block = model("state x = 1\nder(x) = -sign(x) + 2 * sin(3 * t)\noutput y = cos(y) * x");
    expect(await rows(block, { stop: 3, solver })).toEqual(await rows(block, { stop: 3, solver }));
  });

  it("is exact across a switch, a kink and a reset between which the rate is constant", async () => {
    const text = "state x = 0\nder(x) = t < 0.3141 ? 1 : x < 1 ? 2 : 3\nwhen x > 2: x = 1.5";
    const reached = 0.3141 + (1 - 0.3141) / 2 + 1 / 3;
    expectNear((await lastRow(model(text), { stop: 1.1, solver, step: 0.25 })).x, 1.5 + 3 * (1.1 - reached), 1e-14);
  });
});

describe.each(SOLVER_NAMES.filter((solver) => !isFixedStep(solver)))("%s", (solver) => {
  it.each(PROBLEMS)("keeps every row of %s within 30 times the tolerance", async (_, text, exact) => {
    for (const rtol of [1e-3, 1e-6, 1e-9, 1e-12]) {
      const found = await rows(model(text), { stop: 10, step: 10, solver, rtol, atol: rtol });
      expect(worstOf(found, exact), `at ${rtol}`).toBeLessThan(30 * rtol);
    }
  });

  it("closes Arenstorf's orbit", async () => {
    const orbit = model(`
      param m = 0.012277471
      state p = [0.994, 0]
      state v = [0, -2.00158510637908252240537862224]
      der(p) = v
      earth = p + [m, 0]
      moon = earth - [1, 0]
      der(v) = p + 2 * [v[1], -v[0]] - (1 - m) * earth / hypot(earth[0], earth[1])^3 - m * moon / hypot(moon[0], moon[1])^3`);
    const end = await lastRow(orbit, { stop: 17.065216560157964, solver, rtol: 1e-11, atol: 1e-11 });
    expectNear([end["p[0]"], end["p[1]"]], [0.994, 0], 1e-6);
  });
});

it("at a tight tolerance, order 8 takes under a fifth of the steps of order 5", () => {
  const count = (solver) =>
    stepsOf(model(PROBLEMS[2][1]), { stop: 50, step: 50, solver, rtol: 1e-12, atol: 1e-12 }).length;
  expect(count("dop853")).toBeLessThan(count("dopri5") / 5);
});

describe.each(["radau", "auto"])("on stiff problems, %s", (solver) => {
  it.each([1e4, 1e8, 1e13])("follows a slow input through a lag of 1/%d s, in the rows too", async (rate) => {
    const block = model(`state x = 1\nder(x) = -${rate} * (x - cos(10 * t)) - 10 * sin(10 * t)`);
    expect(worstOf(await rows(block, { stop: 2, solver }), (t) => cos(10 * t))).toBeLessThan(1e-7);
    expect(stepsOf(block, { stop: 2, solver }).length).toBeLessThan(1000);
  });

  it("solves Robertson's reactions to 4e10 s, and keeps their mass", () => {
    const block = model(
      "state a = 1\nstate b = 0\nstate c = 0\nder(a) = -0.04*a + 1e4*b*c\nder(b) = 0.04*a - 1e4*b*c - 3e7*b^2\nder(c) = 3e7*b^2",
    );
    const steps = stepsOf(block, { stop: 4e10, solver, atol: 1e-16 });
    const { a, b, c } = steps.at(-1);
    // SciPy's Radau at 1e-12.
    expectNear([a / 5.2083451768e-8, a + b + c], [1, 1], 1e-7);
    expect(steps.length).toBeLessThan(3000);
  });

  it("solves the heat equation on 300 points", () => {
    const n = 300;
    const lines = Array.from({ length: n }, (_, i) => {
      const [left, right] = [i > 0 ? `u${i - 1}` : 0, i < n - 1 ? `u${i + 1}` : 0];
      return `state u${i} = sin(pi * ${i + 1} / ${n + 1})\nder(u${i}) = ${(n + 1) ** 2} * (${left} - 2 * u${i} + ${right})`;
    });
    const steps = stepsOf(model(lines.join("\n")), { stop: 0.2, solver });
    const decay = 4 * (n + 1) ** 2 * sin(Math.PI / (2 * (n + 1))) ** 2;
    expectNear(steps.at(-1).u99, sin((Math.PI * 100) / (n + 1)) * exp(-0.2 * decay), 1e-8);
    expect(steps.length).toBeLessThan(400);
  });

  it("steps over a transient that is briefer than the time can tell apart", async () => {
    expectNear(
      (await lastRow(model("state x = 0\nder(x) = 1e12 * ((t > 1e4) - x)"), { stop: 2e4, solver })).x,
      1,
      1e-12,
    );
  });

  it("follows a boundary layer that is as thin as the tolerance", () => {
    const steps = stepsOf(model("state x = 1\nder(x) = 0.5 * sin(t) - tanh(1e9 * x)"), { stop: 5, solver });
    expectNear(steps.at(-1).x, 1e-9 * Math.atanh(0.5 * sin(5)), 1e-12);
    expect(steps.length).toBeLessThan(1000);
  });

  it("is not slowed by the stiffness at ticks and switches", () => {
    const block = model(
      "sample 0.1\nstate u = 0\nnext(u) = 1 - u\nstate x = 0\nder(x) = 1e7 * (u - x)\nstate area = 0\nder(area) = min(x, 0.5)",
    );
    const steps = stepsOf(block, { stop: 1, solver, rtol: 1e-6, atol: 1e-9 });
    expectNear(
      steps.at(-1).area,
      0.25 + 1e-7 * (4 * (0.5 + 0.5 * Math.LN2) - 5 * (0.5 * Math.LN2 - (Math.LN2 - 0.5))),
      1e-8,
    );
    expect(steps.length).toBeLessThan(3000);
  });
});

it("Radau is L-stable: one long step all but wipes out a fast mode", () => {
  const [, first] = stepsOf(model("state x = 1\nder(x) = -1e14 * x"), { stop: 1, solver: "radau", atol: 1e30 });
  // For large z, its stability function is −3 / z.
  expectNear((first.x * first.t * 1e14) / 3, 1, 1e-4);
});

it("auto goes back to the explicit pair once the stiffness has passed", () => {
  const block = model("state x = 0\nder(x) = (t < 1 ? 1e8 : 1) * (sin(5 * t) - x)");
  const late = (solver) =>
    stepsOf(block, { stop: 40, solver, rtol: 1e-11, atol: 1e-11 }).filter(({ t }) => t > 5).length;
  expect(late("auto")).toBeLessThan(0.5 * late("radau"));
});

it("an explicit solver gives up a hopelessly stiff model, and says what to use", async () => {
  const { message } = await failureOf(() => model("state x = 1\nder(x) = -1e12 * (x - cos(t))"), { solver: "dopri5" });
  expect(message).toMatch(/^the steps are too short at t = .* which the solver "auto" handles/);
});

describe("sparse matrices", () => {
  it("the Jacobian has just the entries that the equations give it", () => {
    const { free, slots } = compile(
      partOf(model("state a = 0\nstate b = 0\nstate c = 0\nder(a) = a * b\nder(b) = sin(c) + t\nder(c) = a > 0")),
      "radau",
    );
    const [jacobian, context, values] = [free.jacobian(), new Float64Array(free.layout.size), new Float64Array(3)];
    context.set([2, 3, 0.5], slots.states);
    jacobian.fill(context, values);
    const entries = jacobian.rows.map((row, k) => [row, jacobian.columns[k], values[k]]);
    expect(entries.sort()).toEqual([
      [0, 0, 3],
      [0, 1, 2],
      [1, 2, cos(0.5)],
    ]);
  });

  it("a star does not fill in", () => {
    const leaves = Array.from({ length: 999 }, (_, i) => i + 1);
    expect(
      patternOf(
        1000,
        leaves,
        leaves.map(() => 0),
      ).columns.length,
    ).toBe(1000 + 2 * 999);
  });

  it("the factors solve (s I − J) x = b for any pattern", () => {
    const [index, number] = [fc.integer({ min: 0, max: 11 }), fc.integer({ min: -9, max: 9 })];
    const entries = fc.uniqueArray(fc.tuple(index, index, number), { maxLength: 50, selector: ([i, j]) => 12 * i + j });
    const vector = fc.array(number, { minLength: 12, maxLength: 12 });
    const property = fc.property(entries, vector, vector, (J, re, im) => {
      const bRe = Float64Array.from(re, (x, i) => 110 * x - 30 * im[i]);
      const bIm = Float64Array.from(im, (x, i) => 110 * x + 30 * re[i]);
      for (const [i, j, value] of J) [bRe[i], bIm[i]] = [bRe[i] - value * re[j], bIm[i] - value * im[j]];
      const lu = new ShiftedLU(
        patternOf(
          12,
          J.map(([i]) => i),
          J.map(([, j]) => j),
        ),
      );
      lu.factor(
        Float64Array.from(J, ([, , value]) => value),
        110,
        30,
      );
      lu.solve(bRe, bIm);
      expectNear([...bRe, ...bIm], [...re, ...im], 1e-13);
    });
    fc.assert(property);
  });
});
