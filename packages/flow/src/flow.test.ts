import { dcMotor, extendedKalmanFilter, gain, integrator, pid, scope, sine, step, sum } from "@loopwire/blocks";
import { defineBlock, diagram, ModelError, partOf, positive, tune } from "@loopwire/core";
import { readProjectFile } from "@test/cli";
import { block, env, node, tab } from "@test/flow-nodes";
import { expectNear, lastRow, messageOf, model, rows } from "@test/run";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readFlow, writeFlow } from "./index.ts";

const source = (id, value, targets, more = {}) => block(id, "constant", { value }, [targets], more);
const sink = (more = {}) => block("scope", "scope", {}, [], more);
const valueOf = async (flow, options?) => (await lastRow(readFlow(flow, options).diagram, { stop: 0 })).y;
const refusal = (flow, options?) => messageOf(() => readFlow(flow, options).diagram);

describe("wires", () => {
  const difference = (from, a = ["sum"], b = ["sum"]) => [
    tab(),
    source("a", 5, a),
    source("b", 3, b),
    sink(),
    block("sum", "sum", { signs: "+-" }, [["scope"]], { from, fromPort: [0, 0] }),
  ];

  it("go to the inputs that the node records", async () => {
    expect([await valueOf(difference(["a", "b"])), await valueOf(difference(["b", "a"]))]).toEqual([2, -2]);
    expect(await valueOf(difference(["a", "a"], ["sum"], []))).toBe(0);
  });

  it("take the one free input, and are refused where that is a guess", async () => {
    expect(await valueOf(difference(["", "a"]))).toBe(-2);
    expect(await refusal(difference([]))).toContain('"sum": it does not record which input is fed by "a" and "b"');
  });

  it("do not depend on a place that is damaged", async () =>
    expect(await valueOf(difference(["a", "b"]).map((node) => ({ ...node, y: { toString: 1 } })))).toBe(2));

  it("are the truth, whatever is recorded", async () => {
    expect(await refusal(difference(["a", "b"], ["sum"], []))).toBe('"sum": nothing is wired to its input "u2".');
  });

  it("pass through junctions and link nodes", async () => {
    const relays = [
      node("j", "junction", [["out"]]),
      node("out", "link out", [], { links: ["in"] }),
      node("in", "link in", [["sum"]]),
    ];
    expect(await valueOf([...difference(["b", "in"], ["j"]), ...relays])).toBe(-2);
  });

  it("do not come from disabled nodes", async () => {
    expect(await valueOf([tab(), source("a", 1, ["scope"], { d: true }), source("b", 2, ["scope"]), sink()])).toBe(2);
  });

  it.each([
    [[source("a", 1, ["scope"]), source("b", 2, ["scope"])], 'it has 1 input, but 2 wires: "a" and "b".'],
    [
      [source("a", 1, ["j"]), source("b", 2, ["j"]), node("j", "junction", [["scope"]])],
      'the wires from "a" and "b" meet.',
    ],
    [[node("j", "junction", [["j", "scope"]])], 'it is wired from "j", which gets no signal.'],
    [[node("path", "link in", [["scope"]])], 'it is wired from "path", which gets no signal.'],
    [[node("Tick", "inject", [["scope"]])], 'it is wired from "Tick", which is not a loopwire block'],
    [[block("a", "constant", {}, [[], ["scope"]])], "which has no output 2."],
  ])("that make no sense are refused by name: %#", async (nodes, message) => {
    expect(await refusal([tab(), sink(), ...nodes])).toMatch(/^"scope": /);
    expect(await refusal([tab(), sink(), ...nodes])).toContain(message);
  });
});

describe("parameters", () => {
  it("are the variables of the group, then of the tab; others' variables do no harm", async () => {
    const group = node("group", "group", undefined, { env: env({ a: "10 * a" }) });
    const variables = [
      ...env({ a: "2", b: "a + 1", broker: "mqtt://far away" }),
      { name: "on", type: "bool", value: "true" },
    ];
    const flow = (more) => [tab({ env: variables }), group, source("c", "${a} + b + on", ["scope"], more), sink()];
    expect([await valueOf(flow({})), await valueOf(flow({ g: "group" }))]).toEqual([6, 24]);
  });

  it("of a subflow are its own, or the instance's, which are read in the names around it", async () => {
    const ports = { in: [{ wires: [{ id: "g" }] }], out: [{ wires: [{ id: "g", port: 0 }] }] };
    const flow = [
      tab({ env: env({ k: "7", j: "100" }) }),
      source("c", 1, ["first"]),
      sink(),
      { id: "sub", type: "subflow", name: "Scale", env: env({ k: "2", j: "1" }), ...ports },
      block("g", "gain", { k: "k * j" }, [[]], { z: "sub" }),
      node("first", "subflow:sub", [["second"]]),
      node("second", "subflow:sub", [["scope"]], { env: env({ k: "k + j", topic: "not an expression" }) }),
    ];
    expect(await valueOf(flow)).toBe(2 * 107);
    expect(await refusal([...flow, node("again", "subflow:sub", [], { z: "sub" })])).toContain(
      "a subflow contains itself",
    );
  });
});

describe("files", () => {
  const simple = [source("c", 4, ["scope"]), sink()];
  const other = [
    { id: "two", type: "tab", label: "Second" },
    source("c2", 9, ["s2"], { z: "two" }),
    sink({ id: "s2", z: "two" }),
  ];

  it("may be a selection, a whole workspace or the admin API's wrapper", async () => {
    const strangers = [
      { id: "cfg", type: "mqtt-broker", name: 7, from: "me" },
      tab({ id: "empty" }),
      node("note", "comment"),
    ];
    for (const flow of [
      simple,
      [tab(), ...simple, ...strangers],
      { rev: "1", flows: simple },
      `\ufeff${JSON.stringify(simple)}`,
    ]) {
      expect(await valueOf(flow)).toBe(4);
    }
  });

  it("with several models need a tab's name, unless the others are disabled", async () => {
    const flow = [tab(), ...simple, ...other];
    expect(await refusal(flow)).toContain('Pick one with --tab: "Tab", "Second".');
    expect(await valueOf(flow, { tab: "Second" })).toBe(9);
    expect(await refusal(flow, { tab: "second" })).toContain('Did you mean "Second"?');
    expect(await valueOf([tab({ disabled: true }), ...simple, ...other])).toBe(9);
  });

  it("give the run node's settings as numbers", async () => {
    const run = (settings) => [...simple, block("Run", "run", settings)];
    expect(readFlow(run({ solver: "heun", step: "1/500", stop: 3, every: "" })).run).toEqual({
      solver: "heun",
      step: 0.002,
      stop: 3,
    });
    expect(await refusal(run({ step: "-1" }))).toBe('"Run", setting "step": step must be a number above 0, but is -1.');
    expect(await refusal([...run({}), block("Also", "run", {})])).toContain("only one run node");
  });

  it("may use the user's own blocks", async () => {
    const twice = defineBlock({ name: "twice", params: { x: positive(1, "value") }, equations: "output y = 2 * x" });
    const flow = [block("Mine", "twice", { x: "21" }, [["scope"]]), sink()];
    expect(await valueOf(flow, { blocks: [twice] })).toBe(42);
    expect(await refusal(flow)).toContain('"Mine": unknown kind of block "twice"');
  });

  it.each([
    ['[\n  {"id": 1,}\n]', "line 2, column 12: this is not valid JSON"],
    ["{}", "this is not a Node-RED flow"],
    ["[]", "the flow has no loopwire blocks"],
    [[{ type: "tab" }], 'node 1 of the flow, field "id"'],
    [[sink(), sink()], 'two nodes have the id "scope"'],
    [[block("G", "gain", { kk: 1 })], '"G": unknown setting "kk". Did you mean "k"?'],
    [[block("E", "equations", { text: "\noutput y = zz" })], '"E", line 2, column 12: unknown name "zz"'],
  ])("that are wrong say where: %#", async (flow, message) => {
    expect(await refusal(flow)).toContain(message);
  });

  const robot = JSON.parse(readProjectFile("flows/robot.json"));
  const brief = { stop: 0.05, every: 0.01 };

  it("change no bit when their nodes are shuffled", async () => {
    const expected = JSON.stringify(await rows(readFlow(robot).diagram, brief));
    const property = fc.asyncProperty(fc.shuffledSubarray(robot, { minLength: robot.length }), async (shuffled) => {
      const reversed = shuffled.map((item) => ({
        ...item,
        ...(item.wires && { wires: item.wires.map((ids) => ids.toReversed()) }),
      }));
      expect(JSON.stringify(await rows(readFlow(reversed).diagram, brief))).toBe(expected);
    });
    await fc.assert(property, { numRuns: 10 });
  });

  it("give a model or a clear error, whichever field is spoilt", async () => {
    const fields = "id type z g name label wires links env in out settings from fromPort x y d".split(" ");
    const junk = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom(...robot.flatMap((item) => Object.values(item))),
    );
    const property = fc.asyncProperty(
      fc.nat(robot.length - 1),
      fc.constantFrom(...fields),
      junk,
      async (index, field, value) => {
        const outcome = await (async () =>
          rows(readFlow(robot.with(index, { ...robot[index], [field]: value })).diagram, { stop: 0 }))().catch(
          (error) => error,
        );
        if (!Array.isArray(outcome)) expect(outcome).toBeInstanceOf(ModelError);
      },
    );
    await fc.assert(property, { numRuns: 400 });
  });
});

describe("one model, written three ways", () => {
  const code = diagram({ params: { kp: 4 } }, (_, add) => {
    const motor = add("motor", dcMotor({ R: 2, L: 0.01, k: 0.8, J: 0.02, friction: 0.01 }));
    const error = add("error", sum({ signs: "+-" }), {
      u1: add("target", step({ time: 0, after: 10 })),
      u2: motor.speed,
    });
    motor.voltage(add("control", pid({ kp: "kp", ki: 20, kd: 0.01 }), { error }));
    add("scope", scope({ signals: ["speed"] }), { u1: motor.speed });
  });
  const flow = [
    tab({ env: env({ kp: "4" }) }),
    block("target", "step", { time: "0", after: "10" }, [["error"]]),
    block("error", "sum", { signs: "+-" }, [["control"]], { from: ["target", "motor"], fromPort: [0, 1] }),
    block("control", "pid", { kp: "kp", ki: "20", kd: "0.01" }, [["motor"]]),
    block("motor", "dc-motor", { R: "2", L: "0.01", k: "0.8", J: "0.02", friction: "0.01" }, [
      [],
      ["error", "scope"],
      [],
    ]),
    block("scope", "scope", { signals: ["speed"] }),
  ];
  const text = `
    state speed = 0
    state torque = 0
    state integral = 0
    state filtered = 0
    error = 10 - speed
    der(filtered) = 100 * (error - filtered)
    der(integral) = 20 * error
    voltage = 4 * error + integral + 0.01 * (100 * (error - filtered))
    der(torque) = 0.8 / 0.01 * (voltage - 0.8 * speed) - 2 / 0.01 * torque
    der(speed) = (torque - 0.01 * speed) / 0.02`;

  it("gives the same numbers", async () => {
    const speeds = async (block) =>
      (await rows(block, { stop: 3, every: 0.01, solver: "rk4" })).map(({ speed }) => speed);
    const expected = await speeds(code);
    expectNear(expected.at(-1), 10, 1e-5);
    for (const twin of [readFlow(flow).diagram, readFlow(writeFlow(code)).diagram, model(text)]) {
      expect(await speeds(twin)).toEqual(expected);
    }
  });
});

describe("the writer", () => {
  const mixer = diagram({ inputs: ["a", "b"], params: { k: 2 } }, ({ a, b }, add) => ({
    mixed: add("x", integrator(), { u: add("g", gain({ k: "k" }), { u: a }).minus(b) }),
    same: b,
  }));
  const nested = diagram({ inputs: ["u"] }, ({ u }, add) => ({ y: add("inner", mixer, { a: u, b: "[t, 1]" }).mixed }));
  const whole = diagram({ inputs: ["level"], params: { k: [3, 4] } }, ({ level }, add) => {
    const wave = add("wave", sine());
    const left = add("left", tune(mixer, { k: "k" }), { a: wave, b: level });
    return {
      left: left.mixed,
      same: left.same,
      deep: add("deep", nested, { u: wave }),
      again: add("again", nested, { u: 1 }),
    };
  });
  const options = { stop: 0.5, every: 0.1, inputs: [{ t: 0, value: 0.25 }] };

  it("keeps subsystems, with any number of inputs of any width, as subflows", async () => {
    const flow = JSON.parse(JSON.stringify(writeFlow(whole, { name: "Whole", run: { stop: 5 } })));
    const { name, diagram, run } = readFlow(flow);
    expect([name, run]).toEqual(["Whole", { solver: "auto", stop: 5 }]);
    expect(JSON.stringify(await rows(diagram, options))).toBe(JSON.stringify(await rows(whole, options)));
    expect(flow.filter(({ type }) => type === "subflow").map((subflow) => subflow.in.length)).not.toContain(2);
  });

  it("keeps a subsystem that is only a wire, the names of outputs, and the order of columns", async () => {
    const wire = diagram({ inputs: ["u"] }, ({ u }) => ({ y: u }));
    const watched = diagram(
      { inputs: ["u"] },
      ({ u }, add) => (add("s", scope({ signals: ["v"] }), { u1: u }), { y: u }),
    );
    const all = diagram({}, (_, add) => {
      const first = add("first", scope({ signals: ["first"] }));
      first.u1(add("a", watched, { u: add("wire", wire, { u: 3 }) }));
    });
    const { diagram: back } = readFlow(writeFlow(all));
    expect(JSON.stringify(await rows(back, { stop: 0 }))).toBe(JSON.stringify(await rows(all, { stop: 0 })));
    const instance = [...partOf(back).shape.circuit.members.values()].find(({ label }) => label === "a");
    expect(instance.part.shape.outputs.map(({ name }) => name)).toEqual(["y"]);
  });

  it("writes a single block, and a group's variables", async () => {
    const grouped = [
      tab(),
      node("group", "group", undefined, { env: env({ a: "6" }) }),
      source("c", "a", ["scope"], { g: "group" }),
      sink(),
    ];
    expect(await valueOf(writeFlow(readFlow(grouped).diagram))).toBe(6);
    expect((await lastRow(readFlow(writeFlow(gain({ k: 8 }))).diagram, options)).y).toBe(2);
  });

  it("keeps the ports that a filter has from its text", async () => {
    const text = "input rate\nstate x = 1\nder(x) = rate\noutput y = x";
    const coasting = diagram({}, (_, add) => ({
      x: add("filter", extendedKalmanFilter({ text }), { measurement: 9, rate: 3, absent: 1 }).estimate,
    }));
    const flow = JSON.parse(JSON.stringify(writeFlow(coasting)));
    expectNear((await lastRow(readFlow(flow).diagram, { stop: 2 })).x, 7, 1e-12);
  });

  it("writes the robot back with its columns in order, and no node on top of another", async () => {
    const robot = readFlow(readProjectFile("flows/robot.json"));
    const flow = writeFlow(robot.diagram);
    const trace = async (block) => JSON.stringify(await rows(block, { stop: 0.02, every: 0.01 }));
    expect(await trace(readFlow(flow).diagram)).toBe(await trace(robot.diagram));
    const drawn = flow.filter(({ x }) => x !== undefined);
    for (const a of drawn)
      expect(drawn.filter((b) => Math.abs(a.x - b.x) < 180 && Math.abs(a.y - b.y) < 60)).toEqual([a]);
  });
});
