import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  bode,
  discretize,
  findingsOf,
  kalman,
  lqr,
  margins,
  place,
  pointAfter,
  poles,
  stepResponse,
  study,
} from "@loopwire/analysis";
import { configure, evaluateVector, ModelError, partOf, RunError, startRun } from "@loopwire/core";
import { readFlow } from "@loopwire/flow";
import { calendar } from "@loopwire/schedule";
import { designOf, prepareTuning, someOf, sweep } from "@loopwire/sweep";
import { EXAMPLES, readProjectFile, ROOT, scratch } from "@test/cli";
import { damagedJson, damagedText, fuzz, oddValue, tryEach } from "@test/fuzz";
import { model } from "@test/run";
import { showcase, SPECIMENS } from "@test/specimens";
import fc from "fast-check";
import { lastValueFrom } from "rxjs";
import { describe, expect, it } from "vitest";
import { Failure } from "../packages/cli/src/failure.ts";
import { Journal } from "../packages/cli/src/sweep/journal.ts";

/** A few steps, since a damaged model may well be one that takes very many. */
function tryOut(block, options = {}) {
  const run = startRun(block, { stop: 1, ...options });
  for (let i = 0; i < 4; i++) {
    expect(Object.entries(run.values).filter(([, value]) => !Number.isFinite(value))).toEqual([]);
    run.step();
  }
}

function trySetting([label, name, value]) {
  const { part, feeds } = SPECIMENS.find((specimen) => specimen.label === label);
  tryOut(showcase([{ label, feeds, part: configure(part.definition, { ...part.settings, [name]: value }) }]));
}

/** A model that is refused as a whole, as for an input with no values, has no line to point to. */
const isOnALine = (error) =>
  error instanceof RunError ||
  (error instanceof ModelError && (error.place.line > 0 || /^the model's|^this model/.test(error.reason)));

const CASES = readdirSync(join(ROOT, "test/data/cases"))
  .filter((name) => name.endsWith(".eq"))
  .map((name) => readProjectFile(`test/data/cases/${name}`));
const FLOWS = EXAMPLES.map((name) => JSON.stringify(JSON.parse(readProjectFile(`flows/${name}`))));
const PLANT = model(
  "param a = 2\ninput u = 1\nstate x = 0\nstate v = 0\nder(x) = v\nder(v) = u - a * v - x\noutput y = x",
);

describe("only a result or a refusal comes from damaged", () => {
  it("equations", () => fuzz(damagedText(CASES), 600, (text) => tryOut(model(text)), isOnALine));

  it("expressions", () =>
    fuzz(
      damagedText(["2 * (3 + 4) ^ -1", "[1, 2, 3][1] < 2 ? max(1, 2, 3) : !0", "mod(7, [2, 3]) % 2"]),
      1000,
      evaluateVector,
    ));

  it("settings of each block", () => {
    const settings = SPECIMENS.flatMap((specimen) =>
      Object.keys(specimen.part.definition.params).map((name) => {
        const usual = specimen.part.settings[name];
        const values = fc.oneof(
          oddValue,
          damagedText([typeof usual === "string" ? usual : (JSON.stringify(usual) ?? "1")]),
        );
        return values.map((value) => [specimen.label, name, value]);
      }),
    );
    return fuzz(fc.oneof(...settings), 800, trySetting);
  });

  it("state machines", () => {
    const { label, part } = SPECIMENS.find(({ label }) => label === "state-machine");
    const [name] = Object.entries(part.definition.params).find(([, { kind }]) => kind === "code");
    return fuzz(damagedText([part.settings[name]]), 300, (text) => trySetting([label, name, text]));
  });

  it.each([
    ["text", damagedText],
    ["structure", damagedJson],
  ])("flows, in their %s", (_, damaged) =>
    fuzz(damaged(FLOWS), 60, (text) => {
      const { diagram, run } = readFlow(text);
      tryOut(diagram, { solver: run.solver, step: run.step });
    }),
  );

  it("checkpoints", () => {
    const saved = ["speed-loop.json", ...CASES, "transport-delay"].flatMap((source) => {
      const specimens = SPECIMENS.filter(({ label }) => label === source);
      const block =
        specimens.length > 0
          ? showcase(specimens)
          : source.endsWith(".json")
            ? readFlow(readProjectFile(`flows/${source}`)).diagram
            : model(source);
      const run = startRun(block, { stop: 2 });
      run.advanceTo(0.3);
      return { block, text: JSON.stringify(run.save()) };
    });
    const inputs = fc.oneof(...saved.map(({ text }, i) => damagedJson([text]).map((damaged) => [i, damaged])));
    return fuzz(inputs, 400, ([i, text]) => tryOut(saved[i].block, { from: JSON.parse(text) }));
  });

  it("metrics", () =>
    fuzz(
      damagedText(["max(abs(y) from 0.2 to 0.5)", "integral(x^2) / final(v) + a", "rms(y - 1)"]),
      200,
      async (peak) => {
        const options = { vary: { a: [1] }, metrics: { peak }, stop: 1, every: 0.1, workers: 0 };
        const { metrics, failure } = await lastValueFrom(sweep(PLANT, options));
        expect(Number.isFinite(metrics.peak) || failure).toBeTruthy();
      },
    ));

  it("variations", () =>
    fuzz(
      damagedText([
        "1, 2, 5",
        "linspace(1, 3, 5)",
        "geomspace(1, 9, 3)",
        "normal(2, 0.1)",
        "uniform(1, 2)",
        "loguniform(1, a)",
      ]),
      600,
      (how) => {
        const points = someOf(designOf(partOf(PLANT), [["a", how]], {}));
        expect(points.flat().filter((value) => !Number.isFinite(value))).toEqual([]);
      },
    ));

  it("bounds and requirements", () => {
    const [bounds, requirement] = ["0.1..10", "max(abs(y)) <= 2 * a"];
    const inputs = fc.oneof(
      fc.tuple(damagedText([bounds]), fc.constant(requirement)),
      fc.tuple(fc.constant(bounds), damagedText([requirement])),
    );
    return fuzz(inputs, 300, ([range, text]) =>
      prepareTuning(PLANT, { find: [["a", range]], minimize: "final(y)", require: [text] }, {}),
    );
  });

  it("journals", async () => {
    const { folder, read } = scratch();
    const path = join(folder, "journal");
    async function open() {
      const journal = new Journal(path);
      await journal.open({ model: "" }, 3, 1);
      return journal;
    }
    const journal = await open();
    const envelope = [{ low: [0, 1], high: [1, 2] }];
    journal.add({ indices: [0, 2], outcomes: [{ metrics: [1] }, { metrics: [null], failure: "no" }], envelope });
    journal.close();
    const [head, line] = read("journal").split("\n");
    const inputs = fc.oneof(
      damagedText([read("journal")]),
      damagedJson([line]).map((text) => `${head}\n${text}\n${line}`),
    );
    await fuzz(
      inputs,
      100,
      (text) => (writeFileSync(path, text), open()),
      (error) => error instanceof Failure,
    );
  });

  it("questions for analyze", () => {
    const asked = {
      lqr: "1, 2; 0.5",
      kalman: "1; 0.1",
      place: "-2+3i",
      loop: "y",
      from: "u[0]",
      to: "x",
      period: "0.1",
    };
    const inputs = fc.oneof(
      ...Object.entries(asked).map(([flag, text]) => damagedText([text]).map((value) => [flag, value])),
    );
    const point = pointAfter(PLANT, 0, {});
    return fuzz(inputs, 150, ([flag, text]) => {
      const value = flag === "period" ? evaluateVector(text)[0] : ["from", "to"].includes(flag) ? [text] : text;
      expect(JSON.stringify(findingsOf(study(PLANT, point, { [flag]: value })))).not.toContain("NaN");
    });
  });

  it("calendars", () => {
    const usual = { start: "2027-01-11 14:00", hours: "9-12,13:30-17", days: "mon,wed-sat" };
    const inputs = fc.oneof(
      ...Object.entries(usual).map(([name, text]) => damagedText([text]).map((value) => ({ ...usual, [name]: value }))),
    );
    return fuzz(inputs, 1000, (options) => {
      const { dateOf, timeOf } = calendar(options);
      expect(timeOf(dateOf(100, "start"), "start")).toBeCloseTo(100, 9);
    });
  });
});

describe("only a result or a refusal comes from the largest and the smallest number", () => {
  const EXTREMES = [1e308, 1e-320];

  /** The value, with each of its numbers in turn made extreme. */
  const extremesOf = (value, extremes = EXTREMES) =>
    Array.isArray(value)
      ? value.flatMap((item, i) => extremesOf(item, extremes).map((changed) => value.with(i, changed)))
      : typeof value === "number"
        ? extremes
        : [];

  it("in each setting of each block", () =>
    tryEach(
      SPECIMENS.flatMap(({ label, part }) =>
        Object.entries(part.settings).flatMap(([name, usual]) =>
          extremesOf(usual).map((value) => [label, name, value]),
        ),
      ),
      trySetting,
    ));

  it("in each place of a linear model", () => {
    const weights = { Q: [1, 1], R: [1] };
    const questions = {
      poles,
      bode: (plant) => bode(plant),
      margins,
      stepResponse,
      zoh: (plant, period) => discretize(plant, period),
      tustin: (plant, period) => discretize(plant, period, "tustin"),
      lqr: (plant) => lqr(plant, weights),
      kalman: (plant) => kalman(plant, weights),
      place: (plant) => place(plant, plant.period ? [0.1, 0.2] : [-1, -2]),
    };
    const plants = extremesOf(
      [
        [
          [-0.1, 1],
          [-0.2, -0.3],
        ],
        [[0], [1]],
        [[1, 0]],
        [[0]],
        0.1,
      ],
      [...EXTREMES, 1e50, 1e-50],
    );
    return tryEach(
      Object.keys(questions).flatMap((name) =>
        plants.flatMap((plant) => [
          [name, false, plant],
          [name, true, plant],
        ]),
      ),
      ([name, isSampled, [A, B, C, D, period]]) => {
        const plant = { A, B, C, D, ...(isSampled && { period }) };
        const answer = ["zoh", "tustin"].includes(name) ? questions[name](plant, period) : questions[name](plant);
        JSON.stringify(answer, (key, value) => (Number.isNaN(value) && expect.fail(`${name}: ${key} is NaN`), value));
      },
    );
  });
});
