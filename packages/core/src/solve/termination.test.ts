// Every iteration of the engine ends, whatever numbers it is given.
import { failureOf, model } from "@test/run";
import fc from "fast-check";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { ModelError, RunError } from "../errors.ts";
import { Margins } from "../events/margins.ts";
import { firstFailure } from "../events/root.ts";
import { Newton } from "../loops/newton.ts";
import { startRun } from "../rx/start-run.ts";
import { Ticker } from "./ticker.ts";

const EXTREMES = [NaN, Infinity, -Infinity, 0, Number.MAX_VALUE, -Number.MAX_VALUE, Number.MIN_VALUE, 1, -1];
const anyNumber = fc.oneof(fc.constantFrom(...EXTREMES), fc.double());

/** Gives these values in a ring, and fails where an endless loop would hang the test. */
function ring(values, most) {
  let calls = 0;
  return () => {
    if (calls >= most) throw new Error(`more than ${most} evaluations`);
    return values[calls++ % values.length];
  };
}

describe("the search for a zero crossing", () => {
  it("ends inside its bracket, whatever the event indicator does", () => {
    const values = fc.array(anyNumber, { minLength: 1 });
    const property = fc.property(fc.tuple(anyNumber, anyNumber, anyNumber, anyNumber), values, ([a, b, ...ends], f) => {
      const t = firstFailure(ring(f, 1000), a, b, ...ends);
      expect(a < b ? t > a && t <= b : Object.is(t, b)).toBe(true);
    });
    fc.assert(property, { numRuns: 500 });
  });

  it("finds a jump to the last bit, though its secants mislead", () => {
    for (const after of [-1e-300, -1e300]) expect(firstFailure((t) => (t < 0.3 ? 1 : after), 0, 1, 1, after)).toBe(0.3);
  });

  it.each([5, 80, 1200])("on time alone is exact after %i changes of its threshold", (changes) => {
    const run = startRun(model("input u = -1\nstate x = 0\nder(x) = t > u"), { inputs: { u: -1 } });
    for (let k = 1; k <= changes; k++) {
      run.advanceTo(k / changes);
      run.feed({ u: -1 - k });
    }
    run.feed({ u: 1.55 });
    run.advanceTo(2);
    expect(run.values.x).toBeCloseTo(1 + (2 - 1.55), 12);
  });
});

it("Newton's method on a loop ends, whatever the residuals and their derivatives are", () => {
  const property = fc.property(anyNumber, fc.array(anyNumber, { minLength: 1 }), (guess, values) => {
    const [z, rows] = [new Float64Array(2), new Float64Array(7)];
    const next = ring(values, 2e7);
    const solve = () => new Newton(z, rows, () => rows.set(rows.map(next))).solve(Float64Array.of(guess, 1), 0);
    expect(solve).not.toThrow();
  });
  fc.assert(property, { numRuns: 40 });
});

it("the event iteration gives up on modes that never agree with their indicators", () => {
  const { measure } = Margins.prototype;
  const count = ring([0], 1000);
  const spy = vi.spyOn(Margins.prototype, "measure").mockImplementation(function () {
    count();
    measure.call(this);
    this.memory.now.fill(-1);
  });
  onTestFinished(() => spy.mockRestore());
  expect(() => startRun(model("state x = 1\nder(x) = x > 2"))).toThrow("set each other off without end");
});

it.each([1e300, Infinity, NaN])("a clock refuses to skip to t = %d, where its ticks cannot be told apart", (time) => {
  expect(() => new Ticker(0.1).skipPast(time)).toThrow(ModelError);
});

describe.each(["auto", "radau", "dop853"])("with %s, step rejection ends", (solver) => {
  it.each([
    ["the derivative turns NaN", "state x = 0\nder(x) = sqrt(1 - t)"],
    ["the state goes to infinity", "state x = 1\nder(x) = x^2"],
    ["the Jacobian overflows", "state x = 1\nstate y = 1\nder(x) = 1e308 * x * y\nder(y) = -1e308 * y * x"],
    ["an algebraic loop loses its root", "state x = 0\nz = z^2 + t / 4\nder(x) = z"],
  ])("when %s", async (_, text) => {
    const failure = await failureOf(() => model(text), { solver, stop: 2 });
    expect(failure).toBeInstanceOf(RunError);
    expect(failure.time).toBeLessThan(1.001);
  });
});
