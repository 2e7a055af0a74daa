import { failureOf, model } from "@test/run";
import { expect, it } from "vitest";

const TANK = "state h = 1\nder(h) = -0.5 * sqrt(h)";

it.each([
  ["an adaptive step", TANK, {}, /at t = 4(\.0+\d*)? s\. In der\(h\), sqrt\(h\) is NaN for h = -\d/],
  [
    "a stage of a fixed step",
    TANK,
    { solver: "rk4", step: 0.03, every: 0.3 },
    /In der\(h\), sqrt\(h\) is NaN for h = -0\.0000/,
  ],
  [
    "a first value",
    "param p = -1\nstate h = sqrt(p)\nder(h) = 1",
    {},
    'In the first value of "h", sqrt(p) is NaN for p = -1.',
  ],
  // ln(0.5) + 0.5 = −0.193147
  [
    "a sampled state",
    "sample 0.1\nstate x = 1\nnext(x) = log(x) + 0.5",
    {},
    "In next(x), log(x) is NaN for x = -0.193147.",
  ],
  [
    "a held output",
    "sample 0.1\nstate x = 1\nnext(x) = x - 0.3\noutput y = 2 * sqrt(x)",
    {},
    'In "y" (line 4), sqrt(x) is NaN for x = -0.2.',
  ],
  [
    "the branch that is taken",
    "param a = 2\nq = asin(a)\noutput y = t < 0 ? 1 / (t - t) : q",
    {},
    'In "q" (line 2), asin(a) is NaN for a = 2.',
  ],
  ["a reset", "state h = 0\nstate z = 0\nder(h) = -1\nwhen h < -1: z = sqrt(h)", {}, "sqrt(h) is NaN for h = -1"],
  ["a quotient", "state x = 0\nstate v = 0\nder(x) = v / x\nder(v) = 1", {}, "v / x is NaN for v = 0 and x = 0."],
  [
    "a division by 0",
    "state x = 1\nder(x) = 1\noutput y = 1 / floor(x - 1)",
    {},
    "1 / floor(x - 1) is infinite for floor(x - 1) = 0.",
  ],
  [
    "no operation of a state that overflows",
    "state x = 1\nder(x) = x^2",
    { solver: "rk4" },
    /became infinite at t = [\d.]+ s\.( The model may be unstable.*)?$/,
  ],
])("a run that ends in NaN names the cause in %s", async (_, text, options, cause) => {
  const { message } = await failureOf(() => model(text), { stop: 10, ...options });
  expect(message).toMatch(cause);
});
