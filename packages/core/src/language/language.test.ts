import { failureOf, lastRow, messageOf, model } from "@test/run";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { partOf } from "../block/block.ts";
import { compile } from "../compile/compile.ts";
import { ModelError } from "../errors.ts";
import { evaluateNumber } from "../compile/evaluate.ts";

const CASES: [string, number][] = [
  ["1 + 2 * 3", 7],
  ["\u22122\u00a0×\u20093 – 1\u200b", -7],
  ["2 · 3 ⋅ 4 ∗ 5 ÷ 6", 20],
  ["2.5×10^−2 + 5·10⁻¹ + 3²", 9.525],
  ["−2² + 2³ * 2", 12],
  ["(1 ⩽ 1) + (2 ≥ 3) + (1 ≠ 2)", 2],
  ["（１＋２）＊𝑐𝑜𝑠(𝜋)", -3],
  ["8 - 3 - 2", 3],
  ["8 / 4 / 2", 1],
  ["2^3^2", 512],
  ["-2^2", -4],
  ["2^-1", 0.5],
  ["2^-1 * 4", 2],
  ["-2^-2^2", -1 / 16],
  ["2 * -3 + 1", -5],
  ["-7 % 3", -1],
  ["7 % -3", 1],
  ["mod(-7, 3)", 2],
  ["mod(7, -3)", -2],
  ["mod(6, -3)", 0],
  ["sign(0)", 0],
  ["round(-2.5)", -3],
  ["round(2.5)", 3],
  ["1 + 1 > 1 && 2 <= 1 || 3 != 4", 1],
  ["1 || 0 && 0", 1],
  ["!0 + 1", 2],
  ["2 < 3 == 1", 1],
  ["0 ? 1 : 0 ? 2 : 3", 3],
  ["1 ? 0 ? 4 : 5 : 6", 5],
  ["max(1, 5, 3) - min(4, 2)", 3],
  ["hypot(3, 4)", 5],
  ["clamp(7, 0, 2)", 2],
  ["atan2(1, 0)", Math.PI / 2],
  ["log10(1000) + log2(8) + ln(1)", 6],
  ["1.5e2 + .5 + 2.", 152.5],
  ["[4, 5, [6, 7]][2]", 6],
  ["(2 * [1, 2] + [10, 20])[1]", 24],
  ["3\u00a0×\u00a0−2 ≤ −6", 1],
  ["2 · π", 2 * Math.PI],
];

describe("expressions", () => {
  it.each(CASES)("%s is %d, folded and compiled", async (text, value) => {
    expect(evaluateNumber(text)).toBe(value);
    // Each number is made to depend on a state, so that generated code has to work it out.
    const live = text.replace(/(?<![\w.]|[\])]\[)[\d.]+(e\d)?/g, "($& * one)");
    expect((await lastRow(model(`state one = 1\nder(one) = 0\noutput y = ${live}`), { stop: 0 })).y).toBe(value);
  });

  const leaf = fc.constantFrom(["a", 0.75], ["b", -2.5], ["x", 1.25], ["t", 0.5], ["0", 0], ["1", 1], ["2", 2]);
  const binary = Object.entries({
    "+": (a, b) => a + b,
    "-": (a, b) => a - b,
    "*": (a, b) => a * b,
    "/": (a, b) => a / b,
    "%": (a, b) => a % b,
    "^": (a, b) => a ** b,
    ">": (a, b) => +(a > b),
    "<=": (a, b) => +(a <= b),
    "==": (a, b) => +(a === b),
  });
  const unary = Object.entries({ "-": (a) => -a, sin: Math.sin, abs: Math.abs, sign: Math.sign, exp: Math.exp });
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 5, depthSize: "large" },
      leaf,
      fc.tuple(fc.constantFrom(...unary), tie("tree")).map(([[name, f], [text, a]]) => [`(${name}(${text}))`, f(a)]),
      fc
        .tuple(fc.constantFrom(...binary), tie("tree"), tie("tree"))
        .map(([[symbol, f], [left, a], [right, b]]) => [`(${left} ${symbol} ${right})`, f(a, b)]),
      fc
        .tuple(tie("tree"), tie("tree"), tie("tree"))
        .map(([c, a, b]) => [`(${c[0]} ? ${a[0]} : ${b[0]})`, c[1] !== 0 ? a[1] : b[1]]),
    ),
  }));

  it("compile to what JavaScript gives, bit for bit", async () => {
    const property = fc.asyncProperty(tree, async ([text, value]) => {
      fc.pre(Number.isFinite(value));
      const block = model(
        `param a = 0.75\nparam b = -2.5\nstate x = 1.25\nder(x) = 0\noutput y = t < 0.5 ? 0 : ${text}`,
      );
      expect((await lastRow(block, { stop: 0.5, every: 1, step: 1 })).y).toBe(value);
    });
    await fc.assert(property, { numRuns: 300 });
  });

  it("may be twenty thousand terms long", () => {
    expect(evaluateNumber(Array(20_000).fill("1").join(" + "))).toBe(20_000);
  });
});

describe("statements", () => {
  it("come in any order, with comments, blank lines and any line ends", async () => {
    const text =
      "output y = z * k # [m] far\r\n\r\n\tz = x + 1\rder(x) = 0\nstate x = k\nparam k = 2 * j\nparam j = 1.5";
    expect(await lastRow(model(text), { stop: 0 })).toEqual({ t: 0, y: 12, x: 3 });
    expect(partOf(model(text)).shape.outputs).toEqual([{ name: "y", unit: "m", description: "far" }]);
  });

  const NAMES = "__proto__ constructor this null true Math m e double state sample der when sin Infinity ω скорость x₁";
  it.each(NAMES.split(" "))("take %s as an ordinary name", async (name) => {
    const texts = [
      `param ${name} = 3\noutput y = ${name}`,
      `${name} = 3\noutput y = ${name}`,
      `state ${name} = 3\nder(${name}) = sin(0)\noutput y = ${name}`,
    ];
    for (const text of texts) expect((await lastRow(model(text), { stop: 0.01 })).y).toBe(3);
    expect(Object.entries(await lastRow(model(`output ${name} = 3`), { stop: 0 }))[1]).toEqual([name, 3]);
  });

  it("leave none of the user's names in the generated code", () => {
    const block = model("param secretA = 1\nstate secretB = 0\nder(secretB) = secretA # secretC\noutput secretD = t");
    expect(compile(partOf(block), "rk4").free.program.source).not.toMatch(/secret/);
  });

  it.each([
    ["state speed = 0\nder(speed) = 1 - sped", 'line 2, column 18: unknown name "sped". Did you mean "speed"?'],
    ["output y = sine(t)", 'line 1, column 12: unknown function "sine". Did you mean "sin"?'],
    ["output y = atan2(t)", 'line 1, column 12: "atan2" takes 2 arguments, not 1.'],
    ["output y = (1 + t", 'line 1, column 18: expected ")", but the line ends.'],
    ["output y = 2 t", 'line 1, column 14: expected an operator, but found "t". A product needs its *.'],
    ["output y = 0,5", "Decimals take a point"],
    ["output y = t**2", "A power is written a^b."],
    ["output y = 0 < t < 1", "line 1, column 18: comparisons do not chain"],
    ["output y = t @ 2", 'line 1, column 14: unexpected "@".'],
    ["output y = 1e999", "too large"],
    ["outptu y = 1", 'line 1, column 1: unknown statement "outptu". Did you mean "output"?'],
    ["a = 1\na = 2", 'line 2, column 1: "a" is already defined on line 1.'],
    ["param t = 1", '"t" is built in'],
    ["state x = 0", 'line 1, column 7: the state "x" needs a line "der(x) = …"'],
    ["der(x) = 1", '"x" is not a state'],
    ["state x = 0\nder(x) = 1\nsample 1\nnext(x) = 1", 'line 4, column 6: "x" already has its der on line 2.'],
    ["state n = 0\nnext(n) = 1", '"next" needs a period'],
    ["sample 1\nsample 2", "line 2, column 1: the period is already set on line 1."],
    ["sample -1", "line 1, column 1: the sample period must be above 0, but is -1."],
    ["sample t", "does not change during a run"],
    ["z = 1\nparam a = z", 'line 2, column 11: "z" is not a parameter'],
    ["param a = b\nparam b = a", 'line 1, column 7: a parameter is defined by itself: "a" → "b" → "a".'],
    ["param unused = nothing", 'line 1, column 16: unknown name "nothing".'],
    ["output y = [1, 2] + [1, 2, 3]", 'line 1, column 19: width mismatch: "+" has operands of width 2 and 3.'],
    ["output y = [1, 2][2]", "there is no element [2] in a signal of 2 elements"],
    ["state h = 1\nder(h) = -1\nwhen h < 0 h = 1", "line 3, column 12: expected an operator"],
    ["state h = 1\nwhen h < 0", 'line 2, column 11: expected ":"'],
    ["state h = 1\nwhen h < 0: h = 1; h = 2", 'line 2, column 20: this line already resets "h"'],
    ["state h = 1\ny = 2\nwhen h < 0: h = 0; y = 1", 'line 3, column 20: "y" is not a state'],
    ["sample 1 from -1", "the time of the first tick must be 0 or more"],
    [`output y = ${"(".repeat(5000)}1${")".repeat(5000)}`, "past the limit of 200 levels of nesting"],
  ])("refuse mistake %# with its place and cause", async (text, message) => {
    expect(await failureOf(() => model(text))).toBeInstanceOf(ModelError);
    expect(await messageOf(() => model(text))).toContain(message);
  });

  it("give a model or a located error, whatever is typed", () => {
    const words = "param input state output der next sample x y t ( ) [ ] = + - * ^ ? : , < && ! 1 0.5 sin # \n \n \n";
    const soup = fc.array(fc.constantFrom(...words.split(" ")), { maxLength: 14 }).map((parts) => parts.join(" "));
    const property = fc.property(
      fc.oneof(
        soup,
        soup.map((text) => `output y = ${text}`),
        fc.string({ unit: "binary" }),
      ),
      (text) => {
        try {
          const part = partOf(model(text));
          compile(part, "rk4", new Map(part.shape.inputs.map(({ name }) => [name, 1])));
        } catch (error) {
          expect(error).toBeInstanceOf(ModelError);
          expect(error.place.line).toBeGreaterThan(0);
        }
      },
    );
    fc.assert(property, { numRuns: 2000 });
  });
});
