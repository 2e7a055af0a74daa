import { linearize } from "@loopwire/analysis";
import { gain, integrator, sampleAndHold, saturation } from "@loopwire/blocks";
import { expectCurve } from "@test/drive-block";
import { column, expectNear, failureOf, lastRow, model, rows } from "@test/run";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { diagram } from "../diagram/diagram.ts";

const { cbrt, exp, min, sqrt } = Math;

const feedback = (forward, input) =>
  diagram({}, (_, add) => {
    const block = add("forward", forward);
    block.u(block.y.times(-1).plus(input).times(9));
    return { y: block };
  });

describe("an algebraic loop", () => {
  it("is solved though its gain is far above 1", async () => {
    expectCurve(await rows(feedback(gain({ k: 100 }), "t")), "y", (t) => (900 / 901) * t, 1e-12);
  });

  it("is solved through a limit, and through a sampler at each of its ticks", async () => {
    expectCurve(await rows(feedback(saturation(), "t"), { stop: 3 }), "y", (t) => min(0.9 * t, 1), 1e-14);
    expectNear(
      await column(feedback(sampleAndHold({ sampleTime: 1 }), "t + 1"), "y", { stop: 2, every: 0.5 }),
      [0.9, 0.9, 1.8, 1.8, 2.7],
      1e-15,
    );
  });

  it("is solved for any regular linear equations", async () => {
    const numbers = (length) => fc.array(fc.integer({ min: -9, max: 9 }), { minLength: length, maxLength: length });
    const property = fc.asyncProperty(numbers(16), numbers(4), async (A, x) => {
      const entry = (i, j) => A[4 * i + j] + (i === j ? 50 : 0);
      const lines = x.map((wanted, i) => {
        const offset = x.reduce((rest, other, j) => rest - entry(i, j) * other, wanted);
        return `output y${i} = ${offset} + ${x.map((_, j) => `${entry(i, j)} * y${j}`).join(" + ")}`;
      });
      expectNear(Object.values(await lastRow(model(lines.join("\n")), { stop: 0 })).slice(1), x, 1e-13);
    });
    await fc.assert(property, { numRuns: 30 });
  });

  it.each([
    ["y = y - (y^3 - t - 1)", (t) => cbrt(t + 1)],
    ["y = y - atan(y - 30 - t)", (t) => 30 + t],
    ["y = y - log(y) + t", exp],
  ])("is solved from a poor first guess: %s", async (line, exact) => {
    expectCurve(await rows(model(`output ${line}`), { stop: 2 }), "y", exact, 1e-13);
  });

  it("stays on the root that it has found, though another comes nearer to 0", async () => {
    expectCurve(
      await rows(model("output y = y - (y - 3 * t) * (y - 3 * t + 5)"), { stop: 4, every: 1 }),
      "y",
      (t) => 3 * t,
      1e-13,
    );
  });

  it.each(["auto", "radau", "rk4"])("drives states under %s", async (solver) => {
    // i² + 2i = x, and x' = −2i (i + 1), so i' = −i.
    const found = await rows(model("state x = 3\noutput i = (x - i^2) / 2\nder(x) = -2 * i * (i + 1)"), {
      stop: 3,
      solver,
    });
    expectCurve(found, "i", (t) => exp(-t), 1e-8);
  });

  it("has its kinks found", async () => {
    const summed = diagram({}, (_, add) => ({
      y: add("area", integrator(), { u: add("loop", feedback(saturation(), "t")) }),
    }));
    expectNear((await lastRow(summed, { stop: 3, solver: "heun", step: 0.7 })).y, 3 - 0.5 / 0.9, 1e-14);
  });

  it("gives first values, and exact slopes", async () => {
    expectNear((await lastRow(model("root = root - root^2 + 2\nstate x = root^2\nder(x) = 0"))).x, 2, 1e-15);
    expectNear(linearize(model("input u\noutput y = u + 2 - y^3")).D, [[1 / 4]], 1e-15);
  });

  it("that loses its root names its ports and the time, after the rows before it", async () => {
    const losing = diagram({}, (_, add) => {
      const square = add("Square", model("input u\noutput y = u^2 + t"));
      square.u(add("Back", gain(), { u: square }));
      return { y: square };
    });
    expectCurve(await rows(losing, { stop: 0.24 }), "y", (t) => 0.5 - sqrt(0.25 - t), 1e-14);
    const { message, time } = await failureOf(() => losing);
    expect(message).toMatch(/the algebraic loop .*"Square"\.u → "Square"\.y → "Back"\.u.* has no single solution/);
    expectNear(time, 0.255, 0.00501);
  });

  it("is not blamed for a NaN that it is given", async () => {
    const { message } = await failureOf(() => model("output a = sqrt(0.5 - t)\noutput y = cos(y) + a"));
    expect(message).toContain('the output "a" became NaN');
  });
});

describe("a loop that Newton's method alone would not solve", () => {
  it.each([
    ["y = 12 - 10 / y", () => 6 - sqrt(26)],
    ["y = sqrt(max(0, t - y))", (t) => sqrt(t + 0.25) - 0.5],
    ["y = clamp(1e6 * (t - y / 2), -3, 3)", (t) => min(3, (1e6 * t) / 500001)],
    ["y = sqrt(y - 5000) + 5090", () => 5100],
    // By bisection.
    ["y = 1e-12 * (exp((24 - 100 * y) / 0.025) - 1)", () => 0.2334559352045],
  ])("is solved: %s", async (line, exact) => {
    expectCurve(await rows(model(`output ${line}`), { stop: 2 }), "y", exact, 1e-10);
  });

  it.each(["y + exp(-y)", "y + 1 / (1 + y^2)", "0.5 - sign(y)", "y + 1 / (y - 1)"])(
    "is refused if it has no root: y = %s",
    async (formula) => {
      expect((await failureOf(() => model(`output y = ${formula}`))).message).toContain("no single solution");
    },
  );
});
