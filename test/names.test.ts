// A name is only ever a name.
import { spawnSync } from "node:child_process";
import { identify, linearize, trim } from "@loopwire/analysis";
import { gain } from "@loopwire/blocks";
import { diagram, equations, partOf, quote, startRun, swap, tune } from "@loopwire/core";
import { readFlow, setInFlow, writeFlow } from "@loopwire/flow";
import { csvText, findingsPage } from "@loopwire/report";
import { advise, solveNow } from "@loopwire/schedule";
import { sweep } from "@loopwire/sweep";
import { scratch } from "@test/cli";
import { block, env, tab } from "@test/flow-nodes";
import { MARKUP } from "@test/instruments";
import { lastRow, model, respond } from "@test/run";
import { lastValueFrom } from "rxjs";
import { describe, expect, it } from "vitest";
import { alignColumns } from "../packages/cli/src/output/align.ts";
import { setFlag } from "../packages/cli/src/output/shell-words.ts";
import { libraryWith } from "../packages/flow/src/library.ts";
import { experimentSchema } from "../packages/sweep/src/experiment.ts";
import { partFrom, portable } from "../packages/sweep/src/model-data.ts";

const viaJson = (value) => JSON.parse(JSON.stringify(value));
const own = (object, name) => Object.getOwnPropertyDescriptor(object, name)?.value;

describe.each(["__proto__", "constructor", "toString", "hasOwnProperty", "then"])("%s can name", (name) => {
  const ONCE = { stop: 1, every: 1 };

  it("a parameter", async () => {
    const text = `param ${name} = 1\noutput y = ${name}`;
    expect((await lastRow(equations({ text }), ONCE)).y).toBe(1);
    expect((await lastRow(equations({ text, params: { [name]: 2 } }), ONCE)).y).toBe(2);
    expect((await lastRow(tune(model(text), { [name]: 3 }), ONCE)).y).toBe(3);
    expect(() => tune(gain(), { [name]: 3 })).toThrow(`unknown setting "${name}"`);
    expect(() => gain({ [name]: 3 })).toThrow(`unknown setting "${name}"`);
  });

  it("an input and an output in a pipe", async () => {
    const taking = model(`input ${name} = 5\ninput b\noutput y = ${name} + b`);
    expect(await respond(taking, [[0, { [name]: 1, b: 2 }]])).toEqual([3]);
    expect(await respond(taking, [[0, { b: 2 }]])).toEqual([7]);
    const [given] = await respond(model(`output ${name} = 4\noutput b = 5`), [[0]]);
    expect(Object.entries(given)).toEqual(Object.entries({ [name]: 4, b: 5 }));
  });

  it("a block, a port and a parameter of a diagram, also as a flow", async () => {
    const inner = model(`input ${name}\noutput y = 2 * ${name}`);
    const built = diagram({ params: { [name]: 3 } }, (_, add) => ({ [name]: add(name, inner, { [name]: name }) }));
    const valueOf = async (block) => own(await lastRow(block, ONCE), name);
    expect(await valueOf(built)).toBe(6);
    expect(await valueOf(tune(built, { [name]: 4 }))).toBe(8);
    expect(await valueOf(swap(built, name, model(`input ${name}\noutput y = -${name}`)))).toBe(-3);
    expect(await valueOf(readFlow(JSON.stringify(writeFlow(built))).diagram)).toBe(6);
  });

  it("a state, through a reset and a checkpoint", () => {
    const ramp = model(`state ${name} = 0\nder(${name}) = 1\nwhen t > 0.5: ${name} = 10`);
    const run = startRun(ramp, { stop: 2 });
    run.advanceTo(1);
    const resumed = startRun(ramp, { from: viaJson(run.save()) });
    resumed.advanceTo(2);
    expect(own(resumed.values, name)).toBeCloseTo(11.5, 9);
  });

  const flow = [
    tab({ label: name }),
    { id: name, type: "subflow", name, env: env({ [name]: "1" }), out: [{ wires: [{ id: "inner", port: 0 }] }] },
    block("inner", "constant", { value: name }, [[]], { z: name }),
    { id: "use", type: `subflow:${name}`, z: "tab", name, env: env({ [name]: "7" }), wires: [["scope"]] },
    block("scope", "scope", { signals: [name] }),
  ];

  it("a tab, a subflow, its variable and a column, also on the way to a worker", async () => {
    const { diagram: read } = readFlow(JSON.stringify(flow), { tab: name });
    expect(own(await lastRow(read, ONCE), name)).toBe(7);
    expect(own(await lastRow(tune(read, { [`${name}.${name}`]: 8 }), ONCE), name)).toBe(8);
    const { text } = setInFlow(JSON.stringify(flow), name, [[["use", name], 9]]);
    expect(own(await lastRow(readFlow(text).diagram, ONCE), name)).toBe(9);
    const sent = partFrom(JSON.parse(portable(partOf(read), libraryWith())), libraryWith());
    expect(own(sent.shape.circuit.members.get("use").part.settings, name)).toBe("7");
    const inputs = viaJson([{ t: 0, value: { [name]: 1 } }]);
    expect(own(experimentSchema.shape.inputs.parse(inputs)[0].value, name)).toBe(1);
  });

  it("what a sweep varies and measures", async () => {
    const options = { vary: { [name]: [2] }, metrics: { [name]: `final(y) + ${name}` }, workers: 0, ...ONCE };
    const { values, metrics } = await lastValueFrom(sweep(model(`param ${name} = 1\noutput y = 3 * ${name}`), options));
    expect([own(values, name), own(metrics, name)]).toEqual([2, 8]);
  });

  it("what is trimmed and linearized", () => {
    for (const [u, x] of [
      [name, "x"],
      ["u", name],
    ]) {
      const lag = model(`input ${u}\nstate ${x} = 0\nder(${x}) = 2 * ${u} - ${x}\noutput y = ${x}^2`);
      const { A, B, C } = linearize(lag, { at: trim(lag, { inputs: { [u]: 3 } }) });
      expect([A, B, C]).toEqual([[[-1]], [[2]], [[expect.closeTo(12, 6)]]]);
      expect(linearize(lag, { at: { time: 0, inputs: {}, states: { [x]: 1 } } }).C).toEqual([[2]]);
    }
  });

  it("what is fitted to a log", () => {
    const t = Array.from({ length: 30 }, (_, i) => i / 10);
    for (const [k, u, y] of [
      [name, "u", "y"],
      ["k", name, "y"],
      ["k", "u", name],
    ]) {
      const fitted = model(`param ${k} = 1\ninput ${u}\noutput ${y} = ${k} * ${u}`);
      const log = { t, [u]: t, [y]: t.map((time, i) => 3 * time + 1e-6 * Math.sin(i * i)) };
      expect(own(identify(log, { model: fitted, fit: [k] }).settings, k)).toBeCloseTo(3, 4);
    }
  });

  it("a job and a resource", async () => {
    const jobs = [
      { name, duration: 2, needs: { [name]: 1 } },
      { name: "b", duration: 3, needs: { [name]: 1 } },
      { name: "c", duration: 1, after: [name] },
    ];
    const problem = viaJson({ resources: { [name]: 1 }, jobs });
    const schedule = solveNow(problem);
    expect(schedule.makespan).toBe(5);
    expect(await lastValueFrom(advise(problem, schedule))).toMatchObject([{ resource: name, load: 1, saving: 2 }]);
  });
});

describe("a name does not become", () => {
  it("a formula", () => {
    const names = ["=A1", "+A1", "-A1", "@A1", " =A1", "＝A1"];
    expect(csvText([[...names, -1]])).toBe(`${names.map((name) => `"'${name}"`)},-1`);
  });

  it("markup in a page of findings", () => {
    const [label, values] = [MARKUP, [1, 2]];
    const axis = { label, values };
    const curves = [
      { xLabel: label, yLabel: label, x: values, y: values },
      { kind: "bands", label, stop: 1, blue: { low: values, high: values } },
      { kind: "scatter", x: axis, y: axis },
      { kind: "heat-map", x: axis, y: axis, z: axis },
    ];
    const page = findingsPage(label, [{ title: label, note: label, rows: [[label]], curves }]);
    expect([page.includes("<img"), page.split("<svg").length - 1]).toEqual([false, 4]);
  });

  it("an order to a shell", () => {
    const names = [
      "a b",
      "$(echo x)",
      "`echo x`",
      'a";echo x;"',
      "a';echo x;'",
      "$HOME",
      "a\\",
      "*",
      "~",
      "a&b",
      "#",
      "’$",
    ];
    const line = names.map((name) => setFlag([name, 1])).join(" ");
    const { stdout } = spawnSync("sh", ["-c", `printf '%s %s\\n' ${line}`], { encoding: "utf8" });
    expect(stdout).toBe(names.map((name) => `--set ${name}=1\n`).join(""));
  });

  it("an order to a terminal", () => {
    const name = "\u001bc\u009b2J\u202e\u2066\r";
    expect(quote(name)).toBe(String.raw`"\u001bc\u009b2J\u202e\u2066\r"`);
    const { loopwire } = scratch({
      "flow.json": JSON.stringify([
        tab({ label: name }),
        block("a", "expression", { formula: "sqrt(1 - t)" }, [["scope"]], { name }),
        block("scope", "scope", { signals: [name] }),
      ]),
    });
    const { stdout, stderr } = loopwire("run", "flow.json");
    for (const text of [stdout, stderr]) expect(text).toMatch(/^[ -~\n]*\\u202e[ -~\n]*$/);
  });
});

it("a table lines up names in any script", () => {
  expect(alignColumns(["速度", "모터", "ne\u0301e", "ток", "🔥"].map((name) => [name, "1"])).split("\n")).toEqual(
    ["速度  1", "모터  1", "ne\u0301e   1", "ток   1", "🔥    1"].map((line) => `  ${line}`).concat(""),
  );
});
