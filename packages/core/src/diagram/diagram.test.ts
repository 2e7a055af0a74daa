import {
  constant,
  dcMotor,
  demux,
  gain,
  integrator,
  mux,
  sampleAndHold,
  scope,
  sum,
  unitDelay,
} from "@loopwire/blocks";
import { column, expectNear, lastRow, messageOf, model, rows } from "@test/run";
import { describe, expect, it } from "vitest";
import { partOf } from "../block/block.ts";
import { defineBlock } from "../block/define-block.ts";
import { positive } from "../block/params.ts";
import { expression } from "../block/user-text.ts";
import { diagram } from "./diagram.ts";
import { swap, tune } from "./edit.ts";

const start = { stop: 0 };
const lag = diagram({ inputs: ["u"], params: { rate: 1 } }, ({ u }, add) => {
  const x = add("x", integrator());
  x.u(add("k", gain({ k: "rate" }), { u: u.minus(x) }));
  return { y: x };
});

describe("subsystems", () => {
  it("each have their own parameters and state", async () => {
    const pair = diagram({ params: { rate: 3 } }, (_, add) => ({
      slow: add("slow", lag, { u: 1 }),
      fast: add("fast", tune(lag, { rate: "2 * rate" }), { u: 1 }),
    }));
    const { slow, fast } = await lastRow(pair, { stop: 1 });
    expectNear([slow, fast], [1 - Math.exp(-1), 1 - Math.exp(-6)], 1e-10);
  });

  it("see the parameters around them, while a setting never means the block's own", async () => {
    const inner = diagram({}, (_, add) => ({ y: add("g", gain({ k: "k + t" }), { u: "k" }) }));
    const outer = diagram({ params: { k: 3 } }, (_, add) => ({ y: add("inner", inner) }));
    expect((await lastRow(outer, { stop: 2 })).y).toBe(15);
  });

  it("give their scopes' columns distinct names", async () => {
    const watched = diagram({ inputs: ["u"] }, ({ u }, add) => void add("s", scope({ signals: ["v"] }), { u1: u }));
    const whole = diagram({}, (_, add) => {
      add("left", watched, { u: 1 });
      add("right", watched, { u: 2 });
      add("a", scope({ signals: ["v", "v", "t"] }), { u1: 3, u2: 4, u3: 5 });
    });
    expect(await lastRow(whole, start)).toEqual({ t: 0, "left.v": 1, "right.v": 2, v: 3, v_2: 4, t_2: 5 });
  });
});

describe("widths", () => {
  it("spread round a loop, and through a subsystem written for a number", async () => {
    const row = await lastRow(
      diagram({}, (_, add) => ({ y: add("lag", tune(lag, { rate: [1, 2, 3] }), { u: [1, 1, -1] }) })),
      { stop: 1 },
    );
    expectNear([row["y[0]"], row["y[1]"], row["y[2]"]], [1 - Math.exp(-1), 1 - Math.exp(-2), Math.exp(-3) - 1], 1e-10);
  });

  it("are found for a block that indexes its own feedback", async () => {
    const turning = diagram({}, (_, add) => {
      const turn = add("turn", expression({ formula: "[-p[1], p[0]]", inputs: ["p"] }));
      const p = add("p", integrator({ initial: [1, 0] }), { u: turn });
      turn.p(p);
      return { p };
    });
    expectNear(Object.values(await lastRow(turning, { stop: 1 })), [1, Math.cos(1), Math.sin(1)], 1e-12);
  });

  it("run down five thousand lines, in either order", async () => {
    const lines = [
      "a0 = [t, 1]",
      ...Array.from({ length: 5000 }, (_, i) => `a${i + 1} = a${i} + 1`),
      "output y = a5000",
    ];
    for (const text of [lines.join("\n"), lines.toReversed().join("\n")]) {
      expect(await lastRow(model(text), start)).toEqual({ t: 0, "y[0]": 5000, "y[1]": 5001 });
    }
  });

  it("blame the block where they first clash, not those downstream", async () => {
    const clash = diagram({}, (_, add) => {
      const after = add("After", sum(), { u2: [1, 2] });
      after.u1(add("Error", sum(), { u1: [1, 2], u2: [1, 2, 3] }));
    });
    expect(await messageOf(() => clash)).toBe(
      '"Error": width mismatch: its input "u1" has 2 elements, its input "u2" has 3 elements.',
    );
  });

  it("refuse a vector that contains itself", async () => {
    const growing = diagram({}, (_, add) => {
      const join = add("join", mux(), { u1: 1 });
      join.u2(add("x", integrator(), { u: join }));
    });
    expect(await messageOf(() => growing)).toContain("Does a vector contain itself?");
  });
});

describe("loops", () => {
  const loopThrough = (block) => () =>
    diagram({}, (_, add) => {
      const total = add("Sum", sum(), { u1: 1 });
      total.u2(add("Back", block, { u: total }));
      return { y: total };
    });

  it.each([gain(), sampleAndHold()])("with no solution print their ring of ports", async (block) => {
    const ring = /the algebraic loop (.*) has no single solution/.exec(await messageOf(loopThrough(block)))[1];
    expect('"Sum".u2 → "Sum".y → "Back".u → "Back".y → '.repeat(2)).toContain(ring);
    expect(ring.split(" → ")).toHaveLength(5);
  });

  it("within equations print their ring of names", async () => {
    expect(await messageOf(() => model("a = b + 1\nb = c\nc = a"))).toContain("algebraic loop a → c → b → a has no");
  });

  it("are broken by a delay", async () => {
    expect(await column(loopThrough(unitDelay({ sampleTime: 1 }))(), "y", { stop: 3, every: 1 })).toEqual([1, 2, 3, 4]);
  });

  it("are not made by a subsystem or a vector", async () => {
    const doubler = diagram({ inputs: ["u"] }, ({ u }) => ({ y: u.times(2) }));
    const twice = diagram({}, (_, add) => {
      const join = add("join", mux(), { u1: 3 });
      const parts = add("parts", demux(), { u: add("doubler", doubler, { u: join }) });
      join.u2(parts.y1);
      return { y: parts.y2 };
    });
    expect((await lastRow(twice, start)).y).toBe(12);
  });
});

describe("first values", () => {
  it("are worked out in the order of their dependence", async () => {
    const text = "state a = b + 1\nstate b = 2 * c + t\nstate c = 5\nder(a) = 0\nder(b) = 0\nder(c) = 0";
    expect(await lastRow(model(text), start)).toEqual({ t: 0, a: 11, b: 10, c: 5 });
  });

  it("may not depend on themselves", async () => {
    const circular = diagram({}, (_, add) => {
      const x = add("X", integrator(), { u: 1 });
      x.initial(x);
    });
    expect(await messageOf(() => circular)).toContain(
      'a first value depends on itself: "X".initial → "X".y → "X".initial.',
    );
  });
});

describe("mistakes", () => {
  const alone = (block, feeds?) => () =>
    diagram({ params: { resistance: 2 } }, (_, add) => void add("Motor", block, feeds));

  it.each([
    [alone(dcMotor()), '"Motor": nothing is wired to its input "voltage".'],
    [alone(dcMotor(), { voltge: 1 }), '"Motor": unknown input "voltge". Did you mean "voltage"?'],
    [
      alone(dcMotor({ R: "resistence" }), { voltage: 1 }),
      '"Motor", setting "R", column 1: unknown name "resistence". Did you mean "resistance"?',
    ],
    [
      alone(dcMotor({ R: "-resistance" }), { voltage: 1 }),
      '"Motor", setting "R": the resistance must be above 0, but is -2.',
    ],
    [alone(dcMotor({ J: "1/0" }), { voltage: 1 }), "must be a finite number, but is Infinity."],
    [
      alone(dcMotor({ R: "t < 0.5 ? 2 : 0" }), { voltage: 1 }),
      '"Motor", setting "R": at t = 0.5 s, the resistance must be above 0, but is 0.',
    ],
    [() => dcMotor({ r: 1 }), '"dc-motor": unknown setting "r". Did you mean "R"?'],
    [
      () => dcMotor({ R: NaN }),
      '"dc-motor", setting "R": must be a finite number, an expression or a list of those, but is NaN.',
    ],
    [alone(dcMotor), "expected a block"],
    [() => diagram({}, (_, add) => void add("a", gain(), { u: 1 }).u(2)), '"a": its input "u" is wired twice.'],
    [() => diagram({}, (_, add) => void [add("a", constant()), add("a", constant())]), 'two blocks are named "a".'],
    [
      () => diagram({}, (_, add) => ({ y: add("m", dcMotor(), { voltage: 1 }) })),
      '"y" needs one output of this diagram',
    ],
    [() => lag, 'the model\'s input "u" is given no values.'],
  ])("%# gets its message", async (make, message) => {
    expect(await messageOf(make)).toContain(message);
  });
});

describe("edits", () => {
  const outer = diagram({}, (_, add) => ({ y: add("lag", lag, { u: 1 }), other: add("other", constant()) }));
  const end = async (block) => (await lastRow(block, { stop: 1 })).y;

  it("make a new diagram that shares the rest, and leave the old one as it was", async () => {
    const swapped = swap(outer, "lag", gain({ k: 7 }));
    expectNear([await end(swapped), await end(outer)], [7, 1 - Math.exp(-1)], 1e-10);
    const [before, after] = [outer, swapped].map((block) => partOf(block).shape.circuit.members);
    expect(after.get("other")).toBe(before.get("other"));
    expect(() => after.delete("other")).toThrow();
    expect(() => (partOf(gain()).settings.k = 2)).toThrow();
  });

  it("reach into subsystems by a path", async () => {
    expectNear(await end(swap(outer, "lag.k", gain({ k: 2 }))), 1 - Math.exp(-2), 1e-10);
    expectNear(await end(tune(outer, { "lag.rate": 3, "lag.x.initial": 2 })), 1 + Math.exp(-3), 1e-10);
  });

  it("refuse a name that is not there, and a replacement that does not fit", () => {
    expect(() => swap(outer, "lga", gain())).toThrow('unknown block "lga". Did you mean "lag"?');
    expect(() => swap(outer, "lag", dcMotor())).toThrow('"lag": the replacement has no output "y", which is in use.');
    expect(() => swap(outer, "lag", constant())).toThrow('the replacement has no input "u", which is wired.');
    expect(() => swap(outer, "other", gain())).toThrow('the replacement needs the input "u", which is not wired.');
    expect(() => tune(lag, { rat: 1 })).toThrow('unknown parameter "rat". Did you mean "rate"?');
  });
});

it("a chain of five thousand blocks, added from its far end, compiles and is right", async () => {
  const cell = defineBlock({
    name: "cell",
    params: { k: positive(1, "gain") },
    equations: "input u\noutput y = k + u",
  });
  const chain = diagram({}, (_, add) => {
    const cells = Array.from({ length: 5000 }, (_, i) => add(`cell ${i}`, cell({ k: i + 1 })));
    cells.forEach((handle, i) => handle.u(cells[i + 1] ?? add("x", integrator(), { u: 1 })));
    return { y: cells[0], middle: cells[2500] };
  });
  expect(await rows(chain, { stop: 1, every: 1, step: 1 })).toEqual([
    { t: 0, y: 12_502_500, middle: 9_376_250 },
    { t: 1, y: 12_502_501, middle: 9_376_251 },
  ]);
});
