import type { Tableau } from "../solve/methods/tableaus.ts";
import type { Layout } from "./layout.ts";
import { printFunction } from "./print-js.ts";
import type { Slots } from "./slots.ts";

/**
 * Prints `function step(m, recall)`, one Runge-Kutta step from `time` to `stepEnd`. It starts from the rates that `accept`
 * left behind. Times go through the context, since V8 allocates a box for a number that is passed to a function.
 */
export function printStep(
  { a, b, c }: Tableau,
  slots: Slots,
  stateCount: number,
  layout: Layout,
  hasDelays: boolean,
): string {
  const { time, stepEnd, states, rates, startTime, startStates, startRates } = slots;
  const at = (first: number): string => `m[${first} + i]`;
  const slopes = b.map((_, stage) =>
    stage === 0 ? startRates : stage === a.length ? rates : layout.reserve(stateCount),
  );
  const lines = [`const t = m[${startTime}] = m[${time}], h = m[${stepEnd}] - t;`];

  [...a, b].forEach((weights, stage) => {
    const sum = weights.flatMap((weight, j) => (weight === 0 ? [] : `${weight} * ${at(slopes[j]!)}`)).join(" + ");
    lines.push(
      `for (let i = 0; i < ${stateCount}; i++) {`,
      ...(stage === 0 ? [`  ${at(startStates)} = ${at(states)};`] : []),
      ...(slopes[stage] === rates ? [] : [`  ${at(slopes[stage]!)} = ${at(rates)};`]),
      `  ${at(states)} = ${at(startStates)} + h * (${sum});`,
      "}",
    );
    const fraction = c[stage + 1] ?? 1;
    if (fraction !== c[stage]) {
      lines.push(`m[${time}] = ${fraction === 1 ? `m[${stepEnd}]` : `t + ${fraction} * h`};`, "timed(m);");
      if (hasDelays) lines.push("recall(m);");
    }
    if (stage < a.length) lines.push("rates(m);");
  });
  return printFunction("step", lines, "m, recall");
}
