import { ModelError, defineBlock, real, scalar, type Signal } from "@loopwire/core";
import { realizeRatio } from "../linear/ratio.ts";

/** y = gain Π(s − zero) / Π(s − pole) u, from rest. A pair re ± i im gives s² − 2 re s + re² + im². */
export const zeroPole = defineBlock({
  name: "zero-pole",
  category: "continuous",
  keywords: ["zpk", "pole-zero", "LTI"],
  symbol: "×○",
  summary: "A transfer function given by its zeros, poles and gain.",
  formula: "y = gain * (s - zeros[0]) … / ((s - poles[0]) …) * u",
  params: {
    poles: real(undefined, "real poles", "1/s"),
    polePairs: real(undefined, "complex poles, as [re, im, re, im, …]", "1/s"),
    zeros: real(undefined, "real zeros", "1/s"),
    zeroPairs: real(undefined, "complex zeros, as [re, im, re, im, …]", "1/s"),
    gain: scalar(real(1, "gain")),
  },
  inputs: { u: {} },
  outputs: { y: {} },
  build(block, settings) {
    function expand(leading: string, singles: "poles" | "zeros", pairs: "polePairs" | "zeroPairs"): Signal {
      const lengthOf = (name: typeof singles | typeof pairs): number =>
        settings[name] === undefined ? 0 : block.math(name).length;
      if (lengthOf(pairs) % 2 === 1) throw new ModelError("needs two numbers for each pair.", { setting: pairs });
      block.define("p", leading);
      for (let i = 0; i < lengthOf(singles); i++) block.define("p", `[p, 0] - ${singles}[${i}] * [0, p]`);
      for (let i = 0; i < lengthOf(pairs); i += 2) {
        const [re, im] = [`${pairs}[${i}]`, `${pairs}[${i + 1}]`];
        block.define("p", `[p, 0, 0] - 2 * ${re} * [0, p, 0] + (${re}^2 + ${im}^2) * [0, 0, p]`);
      }
      return block.math("p");
    }
    return { y: realizeRatio(block, expand("gain", "zeros", "zeroPairs"), expand("1", "poles", "polePairs"), "der") };
  },
});
