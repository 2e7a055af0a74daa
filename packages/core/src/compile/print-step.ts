import type { Tableau } from "../solve/tableaus.ts";
import type { Layout } from "./layout.ts";
import { printFunction } from "./print-js.ts";

/** Indices in the context. The states lie side by side, and so do their rates. */
export interface StepSlots {
  readonly time: number;
  readonly stepEnd: number;
  readonly states: number;
  readonly rates: number;
  readonly stateCount: number;
}

/**
 * Prints `function step(m)`, one Runge-Kutta step from `time` to `stepEnd`. It starts from the rates that `accept`
 * left behind. Times go through the context, since V8 allocates a box for a number that is passed to a function.
 */
export function printStep({ a, b, c }: Tableau, slots: StepSlots, layout: Layout): string {
  const { time, stepEnd, states, rates, stateCount } = slots;
  const at = (first: number): string => `m[${first} + i]`;
  const start = layout.reserve(stateCount);
  const slopes = b.map((_, stage) => (stage === b.length - 1 ? rates : layout.reserve(stateCount)));
  const lines = [`const t = m[${time}], h = m[${stepEnd}] - t;`];

  [...a, b].forEach((weights, stage) => {
    const isLast = stage === a.length;
    const sum = weights.flatMap((weight, j) => (weight === 0 ? [] : `${weight} * ${at(slopes[j]!)}`)).join(" + ");
    lines.push(
      `for (let i = 0; i < ${stateCount}; i++) {`,
      ...(stage === 0 ? [`  ${at(start)} = ${at(states)};`] : []),
      ...(isLast ? [] : [`  ${at(slopes[stage]!)} = ${at(rates)};`]),
      `  ${at(states)} = ${at(start)} + h * (${sum});`,
      "}",
    );
    const fraction = c[stage + 1] ?? 1;
    if (fraction !== c[stage])
      lines.push(`m[${time}] = ${fraction === 1 ? `m[${stepEnd}]` : `t + ${fraction} * h`};`, "timed(m);");
    if (!isLast) lines.push("rates(m);");
  });
  return printFunction("step", lines);
}
