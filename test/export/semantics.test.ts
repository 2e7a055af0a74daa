import {
  counter,
  delayLine,
  enable,
  gain,
  integrator,
  noise,
  reset,
  stop,
  transportDelay,
  trigger,
} from "@loopwire/blocks";
import { controllerOf, programOf } from "@loopwire/codegen";
import { diagram, equations, partOf } from "@loopwire/core";
import { buildAndRun, describeWithC, expectAgreement, expectSameRows, rowsInC } from "@test/c";
import { parseCsv, readProjectFile } from "@test/cli";
import { expectNear, model, rows } from "@test/run";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { sampledFunction } from "../../src/index.ts";

/** Models that do not touch, as one, so that they are compiled once. */
const together = (blocks) =>
  diagram({}, (_, add) =>
    Object.fromEntries(
      Object.entries(blocks).flatMap(([name, [block, feeds]]) => {
        const handle = add(name, block, feeds);
        return partOf(block).shape.outputs.map((port) => [`${name}_${port.name}`, handle[port.name]]);
      }),
    ),
  );

const ruled = (governor, block) =>
  diagram({ inputs: ["control", "u"] }, ({ control, u }, add) => {
    add("rule", governor, { u: control });
    return { y: add("inner", block, { u }) };
  });

const tally = (period) => model(`sample ${period}\ninput u\nstate n = 0\nnext(n) = n + u\noutput y = n + u`);
const caseOf = (name) => model(readProjectFile(`test/data/cases/${name}.eq`));

const SUBSYSTEMS = {
  enabled: [ruled(enable({ states: "reset" }), integrator({ initial: 2 })), { control: "sin(9 * t + 1) > 0", u: "t" }],
  triggered: [ruled(trigger({ edge: "either" }), tally(0.01)), { control: "sin(7 * t + 1)", u: "t" }],
  counted: [ruled(trigger(), counter()), { control: "sin(23 * t + 1)", u: "sin(37 * t + 2)" }],
  reset: [ruled(reset(), tally(0.01)), { control: "sin(8 * t + 1)", u: 1 }],
};

describeWithC("a program with events", () => {
  it.each(["euler", "heun", "rk4"])(
    "agrees under %s, with rates, subsystems, delays and inputs off the steps",
    async (solver) => {
      const echo = diagram({}, (_, add) => {
        const x = add("x", integrator({ initial: 1 }));
        x.u(add("late", transportDelay({ time: 0.3137, initial: 1 }), { u: x }).times(-2));
        return { x };
      });
      const whole = diagram({ inputs: ["u"] }, ({ u }, add) => {
        const rest = add(
          "rest",
          together({
            ...SUBSYSTEMS,
            echo: [echo],
            odd: [tally("pi / 100"), { u: "t" }],
            third: [tally("1 / 30"), { u: 1 }],
          }),
        );
        const ports = ["enabled_y", "triggered_y", "counted_y", "reset_y", "echo_x", "odd_y", "third_y"];
        return {
          ...Object.fromEntries(ports.map((name) => [name, rest[name]])),
          sum: add("sum", integrator(), { u }),
          ticks: add("ticks", tally(0.1), { u }),
        };
      });
      const inputs = [0, 0.2, 0.30000000000000004, 0.4567, 1.2].map((t, i) => ({ t, value: { u: [i, -2 * i] } }));
      await expectAgreement(whole, { solver, step: 0.004, stop: 2.001, every: 0.0171, inputs });
    },
  );

  it("bounces to rest, slides, and solves loops", async () => {
    const names = ["bouncing-ball", "sliding", "algebraic-loop"];
    const blocks = {
      ...Object.fromEntries(names.map((name) => [name.replace("-", ""), [caseOf(name)]])),
      pair: [model("output a = cos(b) + t / 10\noutput b = sin(a) / 2 - b^3")],
      limited: [model("output y = clamp(50 * (sin(t) - y), -0.5, 0.5)")],
      twisting: [model("state x = 1\nstate v = 0\nder(x) = v\nder(v) = -3 * sign(x) - 1.5 * sign(v) + 0.5 * sin(t)")],
      brief: [model("state area = 0\nder(area) = abs(t - 1.2345) < 1e-7 ? 5e6 : 0")],
    };
    const last = (await expectAgreement(together(blocks), { stop: 16, every: 0.1, step: 0.01 })).at(-1);
    expectNear(
      [last["bouncingball.h"], last["bouncingball.v"], last["twisting.x"], last["brief.area"]],
      [0, 0, 0, 1],
      1e-8,
    );
  });

  it("ends at a stop block, with a row at that instant", async () => {
    const ending = diagram({}, (_, add) => {
      const x = add("x", integrator(), { u: "2 * t" });
      add("end", stop(), { u: x.minus(2) });
      return { x };
    });
    expectNear((await expectAgreement(ending, { stop: 5, every: 0.5 })).at(-1).t, Math.SQRT2, 1e-12);
  });

  it("keeps its rows when it fails, and says where", async () => {
    const failing = together({ "Root */": [model("output y = sqrt(1.05 - t)")], Gain: [gain(), { u: 1 }] });
    const { code, stdout, stderr } = await buildAndRun(
      programOf(failing, { name: "x", stop: 2, every: 0.5, step: 0.1 }).files,
    );
    expect([code, parseCsv(stdout).map(({ t }) => t), stderr]).toEqual([
      1,
      [0, 0.5, 1],
      'At t = 1.1 s, "Root */": the output "y" is not finite.\n',
    ]);
  });
});

describeWithC("whole steps, as a controller takes them", () => {
  it("act on limits, resets, subsystems and delays at the end of the step", async () => {
    const blocks = {
      ...SUBSYSTEMS,
      limited: [integrator({ upper: 0.7777 }), { u: "cos(3 * t)" }],
      saw: [model("state x = 0\nder(x) = 1\nwhen x > 0.31313: x = 0")],
      late: [transportDelay({ time: 0.12345, initial: 7 }), { u: "t" }],
      loop: [caseOf("algebraic-loop")],
    };
    const options = { solver: "rk4", stop: 2, every: 0.25, step: 1e-4 };
    const [found, wanted] = [
      await rowsInC(together(blocks), { ...options, events: false }),
      await rows(together(blocks), options),
    ];
    // Each of the six resets comes up to a step late.
    expectSameRows(found, wanted, 6e-4);
    expectNear(
      found.map((row) => row.late_y),
      found.map(({ t }) => (t < 0.12345 ? 7 : t - 0.12345)),
      1e-12,
    );
  });

  it("keep sums, noise and several rates right in a float", async () => {
    const blocks = {
      continuous: [integrator({ initial: 1000 }), { u: 0.01 }],
      sampled: [model("sample 0.001\nstate x = 1000\nnext(x) = min(x + 2e-5 - 1e-5, 2000)")],
      restarted: [model("state x = 1e6\nder(x) = 0.01\nwhen t >= 99.0005: x = 0")],
      noise: [noise({ sampleTime: 0.5, firstTick: 0.25, deviation: [1, 2] })],
      line: [delayLine({ sampleTime: 2 }), { u: "t" }],
    };
    const options = { solver: "rk4", stop: 100, every: 1, step: 1e-3 };
    const found = await rowsInC(together(blocks), { ...options, float: true });
    // With no compensation, 1000 + 1e-5 is 1000 in a float.
    expectNear(
      [found.at(-1).continuous_y, found.at(-1)["sampled.x"], found.at(-1)["restarted.x"]],
      [1001, 1001, 0.00999],
      1e-7,
    );
    expectSameRows(found, await rows(together(blocks), options), 1e-5);
  });
});

describeWithC("expressions", () => {
  const UNARY = "sin cos atan tanh asinh exp cbrt abs sign floor ceil trunc round - !".split(" ");
  const PARTIAL = [
    "sqrt(abs(#))",
    "log(1 + abs(#))",
    "log2(1 + abs(#))",
    "log10(2 + sin(#))",
    "asin(sin(#))",
    "acos(cos(#) / 2)",
    "acosh(2 + abs(#))",
    "atanh(sin(#) / 2)",
    "tan(sin(#))",
    "sinh(sin(#))",
    "cosh(sin(#))",
  ];
  const INFIX = "+ - * / % ^ < <= > >= == != && ||".split(" ");
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      fc.constantFrom("a", "b", "c", "zero", "(t - 1)", "-3", "0", "0.5", "2"),
      fc.tuple(fc.constantFrom(...UNARY), tie("formula")).map(([f, x]) => `${f}(${x})`),
      fc.tuple(fc.constantFrom(...PARTIAL), tie("formula")).map(([f, x]) => f.replace("#", x)),
      fc.tuple(tie("formula"), fc.constantFrom(...INFIX), tie("formula")).map(([x, f, y]) => `((${x}) ${f} (${y}))`),
      fc
        .tuple(fc.constantFrom("mod", "min", "max", "atan2", "hypot"), tie("formula"), tie("formula"))
        .map(([f, x, y]) => `${f}(${x}, ${y})`),
      fc.tuple(tie("formula"), tie("formula"), tie("formula")).map(([x, y, z]) => `(${x} ? ${y} : ${z})`),
    ),
  }));
  const textOf = (formulas) =>
    [
      "param a = -7.5",
      "param b = 2",
      "param zero = 0",
      "c = 3 - 2.5 * t",
      ...formulas.map((each, i) => `output y${i} = ${each}`),
    ].join("\n");
  const SPAN = { solver: "euler", stop: 3, every: 0.25, step: 0.25 };

  it("that are random agree", async () => {
    const isFinite = (each) => rows(model(textOf([each])), SPAN).then(Boolean, () => false);
    const kept = [];
    for (const each of fc.sample(formula, 400)) if (await isFinite(each)) kept.push(each);
    expect(kept.length).toBeGreaterThan(250);
    await expectAgreement(model(textOf(kept)), SPAN);
  });

  it("keep the language's meaning where C has another", async () => {
    const known = {
      "a % b": -1.5,
      "mod(a, b)": 0.5,
      "mod(-a, -b)": -0.5,
      "sign(zero)": 0,
      "round(a)": -8,
      "(a < b) / ((a < b) + (b > a))": 0.5,
      "-b ^ 2": -4,
      "b - (a - b)": 11.5,
      "b - -b": 4,
      "1 / 2 * b": 1,
      "atan2(min(zero, -zero), -1)": -Math.PI,
      "!a == b": 0,
      "max(sqrt(a), b) == b": 0,
      "(b / 2) ^ sqrt(a) == 1": 0,
    };
    const [, ...found] = Object.values((await rowsInC(model(textOf(Object.keys(known))), { ...SPAN, stop: 0 }))[0]);
    expect(found).toEqual(Object.values(known));
  });
});

describeWithC("names", () => {
  it("of any kind stay names", async () => {
    const words =
      "double int s p out real sin NAN INFINITY EOF stdout linux v1 v2 loop0 TABLE0 minimum MY_MAIN_STEP my_main_state y1 y0 unused main θ theta скорость 速度 __proto__ _Bool a_b a__b double_ x z".split(
        " ",
      );
    const text = words.map((word, i) =>
      `${["param", "state", "output", ""][i % 4]} ${word} = ${i % 4 < 2 ? i : `sin(t) + ${words[i - 1]}`}`.replace(
        "sin = sin(t)",
        "sin = t",
      ),
    );
    const rates = words.flatMap((word, i) =>
      i % 4 === 1 ? `der(${word}) = min(${words[i - 1]}, ${words[i + 2] ?? 1})` : [],
    );
    const labels = [
      "*/",
      "/* #include <x> */",
      "a\nb\\",
      "??/",
      '"%s%n"',
      "@solver@",
      "model_state",
      "#if HAS_EVENTS",
      "\u202eevil",
      "1st",
      "x".repeat(500),
      "a[0]",
      "a[1]",
    ];
    const whole = diagram({}, (_, add) => {
      add(
        "text",
        equations({
          text: [...text, ...rates]
            .filter((line) => !/\bsin\b =/.test(line))
            .join("\n")
            .replace(/\+ sin\b(?!\()/, "+ 1"),
        }),
      );
      return Object.fromEntries(
        labels.map((label, i) => [words[i], add(label, integrator({ upper: 0.2 + i }), { u: "sin(t) + 2" })]),
      );
    });
    await expectAgreement(whole, { stop: 1, every: 0.5, step: 0.1, name: "main", title: "*/ #error\n" });
    const alone = model(words.map((word, i) => (word === "sin" ? "" : `output ${word} = t * ${i + 2}`)).join("\n"));
    await expectAgreement(alone, { stop: 1, every: 0.5, step: 0.1, name: "main" });
  });
});

describe("a block that cannot be exported", () => {
  const exported =
    (blocks, options = {}) =>
    () =>
      controllerOf(partOf(together(blocks)), { name: "x", ...options });

  it("is refused by name", () => {
    const own = sampledFunction({ sampleTime: 0.1, run: ([u]) => u });
    expect(exported({ Mine: [own, { u: 1 }] })).toThrow('"Mine": it is a function in JavaScript');
    expect(exported({ Slow: [tally(0.0025), { u: 1 }] }, { step: 0.001 })).toThrow(
      '"Slow": its sample period, 0.0025 s, is no whole number of steps of 0.001 s. Change it, or the step, such as to 1/2000.',
    );
    expect(exported({ Pipe: [transportDelay({ time: 1e-4 }), { u: "t" }] })).toThrow(
      '"Pipe": its delay, 0.0001 s, is shorter than a step',
    );
  });
});
