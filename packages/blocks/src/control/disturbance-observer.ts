import { type Builder, defineBlock, ModelError, op, positive, real, scalar, type Signal, ZERO } from "@loopwire/core";
import { over, scale, subtract } from "../linear/algebra.ts";
import { withoutLeadingZeros } from "../linear/ratio.ts";

/** Routh's test: each is true if all the roots are in the left half-plane, and one is false if not. */
function routh(polynomial: Signal): Signal {
  const everyOther = (from: number): Signal => polynomial.filter((_, i) => i % 2 === from);
  let [above, below] = [everyOther(0), everyOther(1)];
  return polynomial.slice(1).map(() => {
    const ratio = over(above[0]!, below[0]!);
    const test = op("less", ZERO, op("multiply", op("sign", above[0]!), below[0]!));
    [above, below] = [below, subtract(above, scale([...below, ZERO], ratio)).slice(1)];
    return test;
  });
}

function polynomialOf(block: Builder, setting: string): Signal {
  const coefficients = withoutLeadingZeros(block, block.math(setting));
  if (coefficients.length === 0) throw new ModelError("must not be 0.", { setting });
  return block.define(setting, coefficients);
}

/**
 * For y = P (u + d): d̂ = Q (y / P − u), with Q = 1 / (1 + s / bandwidth)^r, so d̂ = Q d. The order r is the plant's
 * relative degree, and at least 1, so u does not pass straight through, and u = command − d̂ makes no algebraic loop.
 */
export const disturbanceObserver = defineBlock({
  name: "disturbance-observer",
  category: "control",
  keywords: ["DOB", "load estimator", "disturbance rejection"],
  symbol: "d̂",
  summary:
    "Estimates what is added to a plant's input, from the plant's transfer function. Subtract it from the command to " +
    "cancel it. The plant is taken to start at rest.",
  formula:
    "disturbance = (denominator(s) / numerator(s) * measurement - u) / (1 + s / bandwidth)^r\n" +
    "r = the plant's relative degree, and at least 1",
  params: {
    numerator: real(1, "the plant's numerator, from the highest power of s"),
    denominator: real([1, 1], "the plant's denominator, from the highest power of s"),
    bandwidth: scalar(positive(20, "bandwidth of the estimate", "rad/s")),
  },
  inputs: {
    measurement: { description: "the plant's output" },
    u: { description: "the input that the plant is given" },
  },
  outputs: { disturbance: { description: "in the units of u" } },
  build(block) {
    const [top, bottom] = [polynomialOf(block, "numerator"), polynomialOf(block, "denominator")];
    if (top.length > bottom.length) {
      throw new ModelError("its degree must not be above the denominator's.", { setting: "numerator" });
    }
    block.require("numerator[0] != 0", 'the leading coefficient of the setting "numerator" must not become 0.');
    block.require(
      routh(top),
      'the setting "numerator" has a zero whose real part is 0 or more, so the inverse of the plant is not stable.',
    );
    block.define("a", top);
    for (let r = 0; r < Math.max(1, bottom.length - top.length); r++) block.define("a", "[a / bandwidth, 0] + [0, a]");
    const order = block.math("a").length - 1;

    // (denominator y − numerator u) / a in observer form: d̂ = x1 + fed(0), and xi' = x(i+1) + fed(i) − ai d̂ / a0.
    const coefficient = (name: string, { length }: Signal, i: number, of: string): string =>
      i > order - length ? `${name}[${i - 1 - order + length}] * ${of}` : "0";
    const fed = (i: number, u: string): string =>
      `(${coefficient("denominator", bottom, i, "measurement")} - ${coefficient("numerator", top, i, u)}) / a[0]`;
    block.define("restingInput", `denominator[${bottom.length - 1}] / numerator[${top.length - 1}] * measurement`);
    for (let i = 1; i <= order; i++) block.state(`x${i}`, `-${fed(i - 1, "restingInput")}`);
    const disturbance = block.define("out", `x1 + ${fed(0, "u")}`);
    for (let i = 1; i <= order; i++) {
      block.der(`x${i}`, `${i < order ? `x${i + 1}` : "0"} + ${fed(i, "u")} - a[${i}] / a[0] * out`);
    }
    return { disturbance };
  },
});
