import { type AnyBlock, compile, defineBlock, equations, partOf, real, simulate, tune } from "@loopwire/core";
import { libraryWith, readFlow } from "@loopwire/flow";
import { EXAMPLES, readProjectFile } from "@test/cli";
import { DECAY } from "@test/sweeping";
import { lastValueFrom, toArray } from "rxjs";
import { describe, expect, it } from "vitest";
import { partFrom, portable } from "./model-data.ts";
import { prepare } from "./prepare.ts";
import { variantsOf } from "./run/variants.ts";
import { sweep, type SweepOptions } from "./sweep.ts";

const model = (text: string) => equations({ text, logStates: true });
const runs = (block: AnyBlock, options: SweepOptions) =>
  lastValueFrom(sweep(block, { workers: 0, ...options }).pipe(toArray()));
const measure = async (text: string, formula: string, options = {}) =>
  (await runs(model(text), { vary: { a: [2] }, metrics: { m: formula }, stop: 1, ...options }))[0];

describe("a metric", () => {
  const { exp, log, sqrt } = Math;
  it.each([
    ["final(x)", exp(-2)],
    ["final(x to 0.12345)", exp(-0.2469)],
    ["max(x from 1/(1.5*a))", exp(-2 / 3)],
    ["min(x) + max(a, 3, x0)", exp(-2) + 3],
    ["max(max(x, 2))", 2],
    ["integral(x)", (1 - exp(-2)) / 2],
    ["integral(t * x from 0.2 to 7)", 0.35 * exp(-0.4) - 0.75 * exp(-2)],
    ["mean(x from 0.25005 to 0.75005)", exp(-0.5001) - exp(-1.5001)],
    ["mean(x from 0.5 to 0.5)", exp(-1)],
    ["rms(x)", sqrt((1 - exp(-4)) / 4)],
    ["firstTime(x < 0.5)", log(2) / 2],
    ["lastTime(x > 0.5)", log(2) / 2],
    ["final(v[1]) + final('v[0]') + twice", 3 * exp(-2) + 4],
  ])("%s has its closed form", async (formula, expected) => {
    const { metrics } = await measure(`${DECAY}param twice = 2 * a\noutput v = [x, 2 * x]`, formula);
    expect(metrics.m).toBeCloseTo(expected, 8);
  });

  it("sees the signal between the rows, whatever the other windows are", async () => {
    const [{ metrics }] = await runs(model("param a = 1\noutput y = a * t * (1 - t)"), {
      vary: { a: [9] },
      metrics: { top: "max(y)", area: "integral(y)", half: "max(y to 0.5)" },
      stop: 1,
      every: 1 / 3,
    });
    expect(Object.values(metrics)).toEqual([2.25, 1.5, 2.25].map((value) => expect.closeTo(value, 12)));
  });

  it("follows the model's inputs", async () => {
    const inputs = [
      { t: 0, value: 1 },
      { t: 0.3333, value: -1 },
    ];
    const { metrics } = await measure("param a = 1\ninput u\nstate x = 0\nder(x) = a * u", "final(x)", { inputs });
    expect(metrics.m).toBeCloseTo(2 * (0.3333 - 0.6667), 12);
  });

  it.each([
    ["x", '"x" changes during a run, so it needs a reduction'],
    ["max(x) * t", "it changes with t"],
    ["max(xx)", 'the metric "m", column 5: unknown name "xx". Did you mean "x"?'],
    ["integrl(x)", 'Did you mean "integral"?'],
    ["max(x - mean(x))", "a reduction cannot stand inside another"],
    ["rms(x, 2, 5)", "A window is written rms(x from 2 to 5)."],
    ["max(x from t)", "the ends of a window cannot change"],
    ["max([x, x])", "found a vector of 2"],
  ])("%s is refused", (formula, reason) => expect(measure(DECAY, formula)).rejects.toThrow(reason));

  it.each([
    ["max(x from 3)", "nothing in its window from 3 s, in a run that ended at 1 s"],
    ["max(sqrt(x - 0.5))", 'the metric "m" is NaN.'],
    ["firstTime(x > 5)", 'the metric "m" is Infinity.'],
  ])("%s fails its run", async (formula, reason) =>
    expect(await measure(DECAY, formula)).toMatchObject({
      metrics: { m: NaN },
      failure: expect.stringContaining(reason),
    }),
  );
});

describe("a sweep", () => {
  const SAMPLED = "param h = 0.1\nparam a = -1\nparam b = 2 * a\nsample h\nstate n = 0\nnext(n) = n + b";

  it("compiles once, unless a parameter shapes the model", () => {
    const question = { names: ["h", "b"], metrics: [{ name: "n", formula: "final(n)" }], candidates: [[0.1, -3]] };
    const { part, experiment } = prepare(model(SAMPLED), question, {});
    const variantAt = variantsOf(part, experiment);
    const models = [
      [0.1, 1],
      [0.1, 2],
      [0.2, 1],
      [0.2, 5],
      [0.1, 7],
    ].map((point) => variantAt(point).setup.model);
    expect(models.map((each) => models.indexOf(each))).toEqual([0, 0, 2, 2, 0]);
  });

  it("varies a sample period, and a parameter that was an expression, and gives a refused run its reason", async () => {
    const rows = await runs(model(SAMPLED), {
      vary: { h: [-1, 0.5, 0.25], b: [-1, 3] },
      metrics: { n: "final(n)" },
      stop: 1,
    });
    expect(rows.map(({ metrics }) => metrics.n)).toEqual([NaN, NaN, -2, 6, -4, 12]);
    expect(rows[0].failure).toMatch(/period/);
  });

  it("varies a setting that a block's own code reads", async () => {
    const square = defineBlock({
      name: "square",
      params: { k: real(1, "root") },
      outputs: { y: {} },
      build: (_, { k }) => ({ y: `k * ${Number(k)}` }),
    });
    const rows = await runs(square({}), { vary: { k: [2, 3] }, metrics: { y: "final(y)" } });
    expect(rows.map(({ metrics }) => metrics.y)).toEqual([4, 9]);
  });

  it("gives a setting of 0 the equations that a block has for it", async () => {
    const inverse = defineBlock({
      name: "inverse",
      params: { k: real(1, "value") },
      outputs: { y: {} },
      build: (block) => ({ y: block.isZero("k") ? "7" : "1 / k" }),
    });
    const rows = await runs(inverse({}), { vary: { k: [2, 0, 4] }, metrics: { y: "final(y)" } });
    expect(rows.map(({ metrics }) => metrics.y)).toEqual([0.5, 7, 0.25]);
  });

  it("goes on past a run that diverges, and skips what is done", async () => {
    const rows = await runs(model(DECAY), { vary: { a: [5, -1000, 1] }, metrics: { x: "final(x)" }, stop: 1, skip: 1 });
    expect(rows).toEqual([
      { index: 1, values: { a: -1000 }, metrics: { x: NaN }, failure: expect.stringMatching(/"x".*t = 0\.\d+/) },
      { index: 2, values: { a: 1 }, metrics: { x: expect.closeTo(1 / Math.E, 8) } },
    ]);
  });

  it("gives up a run that outlasts its timeout", async () => {
    const { failure } = await measure(DECAY, "final(x)", { solver: "euler", step: 1e-12, timeout: 0.01 });
    expect(failure).toContain("its 0.01 s ran out");
  });

  it("gives the robot's numbers, bit for bit as a run with those values set", async () => {
    const { diagram } = readFlow(readProjectFile("flows/robot.json"));
    const options = { stop: 0.05, every: 0.01 };
    const vary = { K1: [-4, 5], relayRate: [5000, 10_000], "Drive.R": [2.5] };
    const { values, metrics } = (await runs(diagram, { ...options, vary, metrics: { m: "final(torqueR)" } })).at(-1);
    expect(metrics.m).toBe((await lastValueFrom(simulate(tune(diagram, values), options))).value.torqueR);
  });
});

describe("a model as data", () => {
  const library = libraryWith();

  it.each(EXAMPLES)("%s comes back as it went", (name) => {
    const part = partOf(readFlow(readProjectFile(`flows/${name}`)).diagram);
    const plain = (each: typeof part) => JSON.parse(portable(each, library));
    expect(plain(partFrom(plain(part), library))).toEqual(plain(part));
  });

  it("is checked", () => {
    const text = portable(partOf(readFlow(readProjectFile("flows/speed-loop.json")).diagram), library);
    const open = (from: string, to: string) => () =>
      compile(partFrom(JSON.parse(text.replace(from, to)), library), "auto");
    expect(open('"kind":"pid"', '"kind":"mine"')).toThrow('"PID": this worker has no block "mine"');
    expect(open('"port":"speed"', '"port":"sped"')).toThrow("comes from nowhere");
    expect(open('"members":', '"members":7,"x":')).toThrow('damaged, at "shape.circuit.members"');
    expect(open('"kp":"1"', '"kp":"process.exit()"')).toThrow('setting "kp"');
  });
});
