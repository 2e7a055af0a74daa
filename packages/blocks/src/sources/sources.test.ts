import { diagram } from "@loopwire/core";
import { areaOf, driven, refusalOf, trace } from "@test/drive-block";
import { column, expectNear, model, rows } from "@test/run";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { noise, prbs, pulse, sawtooth, timeTable, triangle } from "../library.ts";

describe("periodic waves", () => {
  it("a pulse has its new value in the very row of each edge, for any decimal period", async () => {
    const whole = (max) => fc.integer({ min: 1, max });
    const property = fc.asyncProperty(whole(40), whole(9), whole(30), async (tenth, high, start) => {
      const block = pulse({ period: tenth / 100, duty: high / 10, start: (start * tenth) / 1000, low: -2, high: 3 });
      const found = await trace(block, {}, (tenth * 200) / 1000, tenth / 1000);
      expect(found).toEqual(found.map((_, k) => (k >= start && (k - start) % 10 < high ? 3 : -2)));
    });
    await fc.assert(property, { numRuns: 40 });
  });

  it.each(["auto", "rk4"])("%s steps over no pulse, though it lasts a nanosecond", async (solver) => {
    // An edge near 5 s is known to a few times 1e-15 s.
    expectNear(await areaOf(pulse({ duty: 1e-9, high: 1e9, start: 0.37 }), {}, 5, { solver }), 5, 5e-6);
  });

  it("a pulse of duty 0 or 1 is flat, and a greater duty is refused", async () => {
    expectNear([await areaOf(pulse({ duty: 0 }), {}, 3), await areaOf(pulse({ duty: 1 }), {}, 3)], [0, 3], 1e-13);
    expect(await refusalOf(pulse({ duty: 50 }), {})).toContain("must not be above 1");
  });

  it("sawtooth and triangle", async () => {
    const settings = { period: 2, low: 1, high: 5, start: 0.5 };
    expectNear(await trace(sawtooth(settings), {}, 3, 0.5), [1, 1, 2, 3, 4, 1, 2], 1e-13);
    expectNear(await trace(triangle(settings), {}, 3, 0.5), [1, 1, 3, 5, 3, 1, 3], 1e-13);
    for (const wave of [sawtooth, triangle]) expectNear(await areaOf(wave(settings), {}, 6.5), 0.5 + 6 * 3, 1e-12);
  });
});

describe("noise", () => {
  const N = 20000;
  const draws = (settings) => trace(noise({ sampleTime: 1, ...settings }), {}, N - 1, 1);
  const mean = (values) => values.reduce((a, b) => a + b) / values.length;
  const withinChance = (value, variance) => expect(Math.abs(value)).toBeLessThan(4 * Math.sqrt(variance / N));

  it.each([
    ["normal", 3, 0.682689],
    ["uniform", 1.8, 1 / Math.sqrt(3)],
  ])("%s has the moments and the spread of its distribution, and no memory", async (distribution, kurtosis, inside) => {
    const w = (await draws({ distribution, seed: 7, mean: 5, deviation: 2 })).map((y) => (y - 5) / 2);
    withinChance(mean(w), 1);
    withinChance(mean(w.map((x) => x * x)) - 1, kurtosis - 1);
    withinChance(mean(w.map((x) => x ** 4)) - kurtosis, 96);
    withinChance(mean(w.map((x) => Number(Math.abs(x) < 1))) - inside, 0.25);
    for (const lag of [1, 2, 3]) withinChance(mean(w.slice(lag).map((x, k) => x * w[k])), 1);
  });

  it("is the same for one seed, and unrelated between seeds, elements, and blocks that are given none", async () => {
    const several = diagram({}, (_, add) => {
      const source = (name, settings) => add(name, noise({ sampleTime: 1, ...settings }));
      return {
        a: source("a", { seed: 1 }),
        twin: source("twin", { seed: 1 }),
        b: source("b", { seed: 2, mean: [0, 0] }),
        c: source("c"),
        d: source("d"),
      };
    });
    const found = await rows(several, { stop: N - 1, every: 1 });
    expect(found.every(({ a, twin }) => a === twin)).toBe(true);
    for (const [p, q] of [
      ["a", "b[0]"],
      ["b[0]", "b[1]"],
      ["c", "d"],
    ])
      withinChance(mean(found.map((row) => row[p] * row[q])), 1);
  });

  it.each(["auto", "radau", "rk4"])("is not redrawn inside a step of %s", async (solver) => {
    const source = noise({ sampleTime: 0.1, seed: 3 });
    const walk = diagram({}, (_, add) => ({
      y: add("sum", model("input u\nstate x = 0\nder(x) = u\noutput y = x"), { u: add("w", source) }),
    }));
    let sum = 0;
    const expected = (await trace(source, {}, 5, 0.1)).map((w) => (sum += 0.1 * w) - 0.1 * w);
    expectNear(await column(walk, "y", { stop: 5, every: 0.1, solver, step: 0.013 }), expected, 1e-12);
  });

  it("refuses a seed with a fraction", async () => {
    expect(await refusalOf(noise({ seed: 0.5 }), {})).toContain("whole number");
  });
});

it.each(Array.from({ length: 15 }, (_, i) => i + 2))(
  "a PRBS of order %i shows every word but 0 once a period",
  async (order) => {
    const period = 2 ** order - 1;
    const found = await column(driven(prbs({ order, seed: 5, sampleTime: 1, amplitude: 2 }), {}), "y", {
      stop: period + order,
      every: 1,
    });
    const bits = found.map((y) => ({ 2: "1", "-2": "0" })[y]).join("");
    const words = new Set(Array.from({ length: period }, (_, k) => bits.slice(k, k + order)));
    expect([words.size, words.has("0".repeat(order)), bits.slice(period)]).toEqual([
      period,
      false,
      bits.slice(0, order + 1),
    ]);
  },
);

describe("a table against time", () => {
  const csv = "t,a,b\n1,2,0\n2,4,1\n2,-1,1\n4,0,3\n";

  it("follows lines, jumps at a repeated time, and holds its ends", async () => {
    const table = (settings) => timeTable({ csv, columns: ["a"], ...settings });
    expectNear(await trace(table(), {}, 5, 0.5), [2, 2, 2, 3, -1, -0.75, -0.5, -0.25, 0, 0, 0], 1e-14);
    expectNear(await trace(table({ between: "hold" }), {}, 4, 0.5), [2, 2, 2, 2, -1, -1, -1, -1, 0], 0);
    expectNear(await areaOf(table(), {}, 6), 2 + 3 - 1, 1e-13);
    expectNear(await areaOf(table({ repeat: true }), {}, 10), 2 + 3 * 2, 1e-13);
  });

  it("gives all its columns by default, however the table was saved", async () => {
    for (const text of [csv, "\ufeffRig 2\r\nTime (s);a;b\r\n1;2,0;0\r\n2;4;1\r\n\r\n", "t\ta\tb\n1\t2\t0\n2\t4\t1"]) {
      const found = await rows(timeTable({ csv: text }), { stop: 1.5, every: 1.5 });
      expect(found[1]).toEqual({ t: 1.5, "y[0]": 3, "y[1]": 0.5 });
    }
  });

  it("agrees with the trapezoid rule on any table", async () => {
    const point = fc.tuple(fc.integer({ min: 0, max: 30 }), fc.integer({ min: -9, max: 9 }));
    const property = fc.asyncProperty(fc.array(point, { minLength: 1, maxLength: 40 }), async (points) => {
      let [t, y, area] = [0, 0, 0];
      const lines = points.map(([gap, next]) => {
        area += (gap * (y + next)) / 200;
        return `${(t += gap) / 100},${(y = next)}`;
      });
      expectNear(
        await areaOf(timeTable({ csv: ["t,y", "0,0", ...lines].join("\n") }), {}, t / 100 + 1),
        area + y,
        1e-11,
      );
    });
    await fc.assert(property, { numRuns: 30 });
  });

  it.each([
    [{ csv: "t,y\n0,1\n1,x" }, '"it", line 3: "y" needs a number'],
    [{ csv: "t,y\n1,1\n0,1" }, "time runs backwards"],
    [{ csv: "x,y\n0,1\n1,2" }, 'no header has a column "t"'],
    [{ csv: "t\n0" }, "a column beside t"],
    [{ csv, columns: ["c"] }, 'unknown column "c"'],
    [{ csv: "t,y\n0,1", repeat: true }, "two different times"],
  ])("refuses %j", async (settings, message) => expect(await refusalOf(timeTable(settings), {})).toContain(message));
});
