import { column, expectNear, failureOf, lastRow, model, PRECISE, rows } from "@test/run";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { partOf } from "../block/block.ts";
import { compile } from "../compile/compile.ts";
import { diagram } from "../diagram/diagram.ts";
import { RunError } from "../errors.ts";
import { simulate } from "../rx/simulate.ts";
import { Simulation } from "./simulation.ts";
import { Ticker } from "./ticker.ts";

describe("time", () => {
  it("puts tick k of a decimal period on the decimal that a person would write", () => {
    const property = fc.property(
      fc.integer({ min: 1, max: 9999 }),
      fc.integer({ min: 0, max: 7 }),
      (digits, places) => {
        const ticker = new Ticker(Number(`${digits}e-${places}`));
        for (let k = 0; k < 200; k++, ticker.advance()) expect(ticker.next).toBe(Number(`${k * digits}e-${places}`));
      },
    );
    fc.assert(property);
  });

  it("has its first row at 0 and its last at the stop time, on the grid or not", async () => {
    expect(await column(model("output y = t"), "y", { stop: 0.35, every: 0.1 })).toEqual([0, 0.1, 0.2, 0.3, 0.35]);
    expect(await column(model("output y = t"), "t", { stop: 1, every: 1 / 3 })).toEqual([0, 1 / 3, 2 / 3, 1]);
    expect(await column(model("output y = t"), "t", { stop: 0 })).toEqual([0]);
    const usual = await column(model("output y = t"), "t");
    expect([usual.length, usual.at(-1)]).toEqual([1001, 10]);
  });

  it("is as accurate between steps as on them, and looking changes nothing", async () => {
    const decay = model("state x = 1\nder(x) = -x");
    const dense = await rows(decay, { stop: 1, solver: "rk4", step: 0.01, every: 0.0037 });
    expectNear(
      dense.map(({ x }) => x),
      dense.map(({ t }) => Math.exp(-t)),
      1e-10,
    );
    expect(dense.at(-1)).toEqual(await lastRow(decay, { stop: 1, solver: "rk4", step: 0.01, every: 1 }));
  });
});

describe("sampled models", () => {
  const counter = (period: string) => model(`sample ${period}\nstate n = 0\nnext(n) = n + 1\noutput seen = t`);

  it("show x[k] from tick k until the next", async () => {
    const found = await rows(counter("0.1"), { stop: 0.3, every: 0.05 });
    expect(found.map(({ n }) => n)).toEqual([0, 0, 1, 1, 2, 2, 3]);
    expect(found.map(({ seen }) => seen)).toEqual([0, 0, 0.1, 0.1, 0.2, 0.2, 0.3]);
  });

  it("move all their states at once", async () => {
    const fibonacci = model("sample 1\nstate a = 0\nstate b = 1\nnext(a) = b\nnext(b) = a + b");
    expect(await column(fibonacci, "a", { stop: 7, every: 1 })).toEqual([0, 1, 1, 2, 3, 5, 8, 13]);
  });

  it("lose no tick, whatever the periods, the step and the rows", async () => {
    const thousandths = fc.integer({ min: 1, max: 400 });
    const property = fc.asyncProperty(
      thousandths,
      fc.integer({ min: 1, max: 90 }),
      thousandths,
      thousandths,
      async (period, rate, step, every) => {
        const both = diagram({}, (_, add) => ({
          a: add("a", counter(`${period / 1000}`)).seen,
          b: add("b", counter(`1/${rate}`)).seen,
          c: add("c", model("state x = 0\nder(x) = 1\noutput y = x")),
        }));
        for (const row of await rows(both, { stop: 2, step: step / 1000, every: every / 1000 })) {
          const now = Math.round(row.t * 1000);
          expect([row["a.n"], row["b.n"]]).toEqual([Math.floor(now / period), Math.floor((now * rate) / 1000)]);
          expectNear(row.c, row.t, 1e-12);
        }
      },
    );
    await fc.assert(property, { numRuns: 40 });
  });

  it("tick at their offsets, exactly, and read one another in that order", async () => {
    const pair = diagram({}, (_, add) => {
      const early = add("early", model("sample 0.2\noutput y = t"));
      return { early, late: add("late", model("sample 0.2 from 0.1\ninput u\noutput y = t + 100 * u"), { u: early }) };
    });
    const found = await rows(pair, { stop: 0.7, every: 0.1 });
    expect(found.map(({ late }) => late)).toEqual([0, 0.1, 0.1, 20.3, 20.3, 40.5, 40.5, 60.7]);
  });

  it("control a continuous plant as its exact discretisation says", async () => {
    const loop = diagram({}, (_, add) => {
      const plant = add("plant", model("input u\nstate x = 0\nder(x) = u - x\noutput y = x"));
      plant.u(add("control", model("sample 0.25\ninput y\noutput u = 3 * (1 - y)"), { y: plant }));
      return { y: plant };
    });
    const expected = [0];
    for (let k = 0; k < 8; k++)
      expected.push(Math.exp(-0.25) * expected[k] + (1 - Math.exp(-0.25)) * 3 * (1 - expected[k]));
    expectNear(await column(loop, "y", { stop: 2, every: 0.25, step: 0.007 }), expected, 1e-9);
  });

  it("hold their states for the continuous ones beside them", async () => {
    const staircase = model("sample 1\nstate n = 0\nnext(n) = n + 1\nstate x = 0\nder(x) = n\noutput y = x");
    expectNear(await column(staircase, "y", { stop: 3, every: 0.5 }), [0, 0, 0, 0.5, 1, 2, 3], 1e-12);
  });
});

describe("a run that goes wrong", () => {
  it("names the state and the time, after the rows before it", async () => {
    const seen = [];
    const error = await simulate(model("state x = 1\nder(x) = x^2"), { stop: 2, every: 0.25, ...PRECISE })
      .forEach(({ value }) => seen.push(value.x))
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(RunError);
    expect(error.message).toMatch(/^the state "x" changes too fast to follow at t = (1|0\.9999)/);
    expectNear(error.time, 1, 1e-8);
    expectNear(seen.slice(0, 4), [1, 4 / 3, 2, 4], 1e-9);
  });

  it("names the output where a NaN starts, though a comparison hides it and no row shows it", async () => {
    const hidden = diagram({}, (_, add) => {
      const root = add("Root", model("output y = sqrt(abs(t - 0.55) - 0.0105)"));
      const twice = add("Twice", model("input u\noutput y = 2 * u"), { u: root });
      return { y: add("Switch", model("input u\nstate x = 0\nder(x) = u > 0\noutput y = x"), { u: twice }) };
    });
    const { message } = await failureOf(() => hidden, { stop: 1, every: 1 });
    expect(message).toMatch(
      /^"Root": the output "y" became NaN at t = 0.5395 s. In "Root", sqrt\(abs\(t - 0.55\) - 0.0105\) is NaN for .* = -\d/,
    );
  });

  it("does not count a branch that is not taken, or a sum of large numbers", async () => {
    const text = "state x = -1\nder(x) = x > 0 ? sqrt(x) : 0\noutput y = 1.7e308 + x\noutput z = 1.6e308 + x";
    expect(await lastRow(model(text), { stop: 0.01 })).toEqual({ t: 0.01, x: -1, y: 1.7e308, z: 1.6e308 });
  });
});

describe("a context", () => {
  const ramp = compile(
    partOf(model("param a = 1\nparam b = 2 * a\nparam T = 1\nsample T\nstate x = 0\nder(x) = b")),
    "rk4",
  );

  it("takes a new parameter with no recompile, and leaves other runs of the model alone", () => {
    const [tuned, plain] = [1, 2].map(() => new Simulation(ramp, { step: 0.125 }));
    tuned.observe(1);
    tuned.set(new Map([["a", 5]]), 1);
    expectNear([tuned.observe(2)[0], plain.observe(2)[0]], [12, 4], 1e-14);
  });

  it("refuses a new sample period", () => {
    expect(() => new Simulation(ramp, { step: 0.1 }).set(new Map([["T", 2]]), 0)).toThrow("needs a new run");
  });
});
