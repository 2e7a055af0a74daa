import { expectNear } from "@test/run";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { FUNCTIONS } from "../language/functions.ts";
import { lower } from "../language/lower.ts";
import { parseQuantity } from "../language/parse-expression.ts";
import { differentiate } from "./differentiate.ts";
import { constant, ONE, TIME, variable } from "./expr.ts";
import { linker, NodePool } from "./link.ts";
import { evaluator, fold } from "./traverse.ts";

const n = variable("n");
const graphOf = (text: string) => lower(parseQuantity(text), { lookup: () => [n], known: () => [] })[0];
const rateOf = (expr) => differentiate([expr], (leaf) => (leaf === TIME ? ONE : undefined))[0];
const valueAt = (expr, t: number) => evaluator((leaf) => (leaf === TIME ? t : 2))(expr);

describe("folding and sharing", () => {
  it("works out what is constant", () => {
    expect(graphOf("2 * (3 + 4)^2 - sqrt(16)")).toEqual(constant(94));
    expect(graphOf("1 < 2 ? --t * 1 / 1 - 0 : n")).toBe(TIME);
  });

  it("keeps a product with 0, which may be NaN", () => {
    expect(valueAt(graphOf("0 * sqrt(t)"), -1)).toBeNaN();
  });

  it("keeps one copy of each subexpression, whichever way round a product is written", () => {
    const link = linker(new NodePool(), () => undefined, expect.unreachable);
    const nodes = [...fold([link(graphOf("sin(n*t) / (2 + sin(t*n))"))], () => 0).keys()];
    expect(nodes.flatMap((node) => (node.kind === "operation" ? node.name : []))).toEqual([
      "multiply",
      "sin",
      "add",
      "divide",
    ]);
  });
});

describe("differentiation", () => {
  const args = ["(0.3 + 0.4*t^2)", "(1.7 - t)", "(2 + t)"];
  const calls = [...FUNCTIONS].map(
    ([name, { arity }]) => `${name}(${name === "acosh" ? args[2] : args.slice(0, arity)})`,
  );
  const operators = ["+", "-", "*", "/", "^"].map((symbol) => args[0] + symbol + args[1]);

  it.each([...calls, ...operators, "(9 + t) % (2 - t/9)", "t > 0 ? -t^3 : t", "abs(-t)", "mod(-t, 2 + t)"])(
    "of %s agrees with a difference quotient",
    (text) => {
      const f = graphOf(text);
      const property = fc.property(fc.integer({ min: 10, max: 65 }), (hundredths) => {
        const [t, h] = [hundredths / 100 + 0.003, 1e-4];
        const at = (k: number) => valueAt(f, t + k * h);
        expectNear(valueAt(rateOf(f), t), (8 * (at(1) - at(-1)) - at(2) + at(-2)) / (12 * h), 1e-9);
      });
      fc.assert(property, { numRuns: 10 });
    },
  );

  it.each([
    ["exp(t) * sin(t)", 0.7, -4 * Math.exp(0.7) * Math.sin(0.7)],
    ["1 / (1 + t)", 1, 24 / 32],
    ["sqrt(t)", 4, -15 / 16 / 4 ** 3.5],
    ["t^5", -2, -240],
    ["t^3", 0, 0],
    ["t^n", 0, 0],
  ])("gives the fourth derivative of %s", (text, t, expected) => {
    expectNear(valueAt(rateOf(rateOf(rateOf(rateOf(graphOf(text))))), t), expected, 1e-14);
  });
});
