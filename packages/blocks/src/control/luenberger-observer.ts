import { type Complex, place } from "@loopwire/analysis";
import { type Builder, count, defineBlock, matrix, ModelError, real } from "@loopwire/core";
import { add, apply, type Grid, gridOf, subtract, transpose } from "../linear/algebra.ts";
import { blaming, listOf, matrixOf, numbersOf } from "../linear/matrix-settings.ts";
import { overPeriod, type Plant, plantInputs, plantOf, plantParams } from "../linear/plant.ts";
import { firstState, needShape } from "../linear/state-space.ts";
import { timingOf, timingParams } from "../sampled/timing.ts";

type Settings = Readonly<Record<"poles" | "polePairs", unknown> & { model: string }>;

function polesOf(block: Builder, settings: Settings): Complex[] {
  const listed = (name: "poles" | "polePairs"): readonly number[] =>
    settings[name] === undefined ? [] : listOf(block, name);
  const pairs = listed("polePairs");
  if (pairs.length % 2 === 1) throw new ModelError("needs two numbers for each pair.", { setting: "polePairs" });
  const given = {
    poles: listed("poles").map((re) => ({ re, im: 0 })),
    polePairs: pairs.flatMap((re, i) => (i % 2 === 0 ? [1, -1].map((side) => ({ re, im: side * pairs[i + 1]! })) : [])),
  };
  const isDiscrete = settings.model === "discrete";
  for (const [setting, poles] of Object.entries(given)) {
    if (poles.every(({ re, im }) => (isDiscrete ? Math.hypot(re, im) < 1 : re < 0))) continue;
    const rule = isDiscrete ? "lie inside the unit circle" : "have a real part below 0";
    throw new ModelError(`each pole must ${rule}, or the error would not die away.`, { setting });
  }
  return Object.values(given).flat();
}

/** z = exp(s T). */
function sampledPole({ re, im }: Complex, period: number): Complex {
  const radius = Math.exp(re * period);
  return { re: radius * Math.cos(im * period), im: radius * Math.sin(im * period) };
}

/** Placing the poles of A − L C is placing those of Aᵀ − Cᵀ Lᵀ. */
function gainFor(block: Builder, { A, C }: Plant, poles: readonly Complex[]): Grid {
  if (poles.length !== A.length) {
    const reason = `the model has ${count(A.length, "state")}, so it needs as many poles, not ${poles.length}.`;
    throw new ModelError(`${reason} A pair counts as two.`, { setting: "poles" });
  }
  const dual = { A: transpose(numbersOf(block, "A", A)), B: transpose(numbersOf(block, "C", C)) };
  const reason = "the outputs do not show every mode of A, or show it too faintly, so the poles cannot be placed.";
  return gridOf(transpose(blaming("C", reason, () => place(dual, poles))));
}

/** The setting L. That of a continuous model acts on an innovation that is held for the period, if there is one. */
function givenGain(block: Builder, { A, C }: Plant, heldFor: number): Grid {
  const L = matrixOf(block, "L");
  needShape("L", L, A.length, C.length);
  return heldFor > 0 ? overPeriod(block, matrixOf(block, "A"), L, heldFor, "L").B : L;
}

/** x̂' = A x̂ + B u + L (y − C x̂ − D u), or the same for x̂[k + 1]. The error has the poles of A − L C. */
export const luenbergerObserver = defineBlock({
  name: "luenberger-observer",
  category: "control",
  keywords: ["state observer", "state estimator", "pole placement"],
  symbol: "x̂",
  summary:
    "Estimates the state of a linear plant, with a gain that is given or placed from poles. " +
    "Poles are in s for a continuous model, and in z for a discrete one.",
  formula:
    "innovation = measurement - C estimate - D u\nder(estimate) = A estimate + B u + L innovation\n" +
    "if sampled, u and the innovation are held for a period; for a discrete model, next in place of der",
  params: {
    ...plantParams,
    L: matrix("1", "gain, unless poles are given"),
    poles: real(undefined, "real poles of the error"),
    polePairs: real(undefined, "complex poles of the error, as [re, im, re, im, …]"),
    ...timingParams,
  },
  inputs: plantInputs,
  outputs: { estimate: {}, innovation: { description: "the measurement less its prediction" } },
  build(block, settings) {
    const timing = timingOf(block);
    const plant = plantOf(block, settings.model, timing.period);
    const heldFor = settings.model === "continuous" ? timing.period : 0;
    const poles = polesOf(block, settings).map((pole) => (heldFor > 0 ? sampledPole(pole, heldFor) : pole));
    const L = poles.length > 0 ? gainFor(block, plant, poles) : givenGain(block, plant, heldFor);

    block.state("x", firstState(block, plant.A.length));
    const x = block.math("x");
    const innovation = subtract(plant.measurement, plant.output(x));
    block[timing.isSampled ? "next" : "der"]("x", add(plant.move(x), apply(L, innovation)));
    return { estimate: x, innovation: timing.output("innovation", innovation) };
  },
});
