import { semanticsOf } from "../graph/operations.ts";
import type { Line, Listing, Operand } from "./listing.ts";
import type { StepPlan } from "./step-plan.ts";

const literal = (value: number): string => (value < 0 || Object.is(value, -0) ? `(-${-value})` : `${value}`);

const printFunction = (name: string, lines: readonly string[], parameters = "m"): string =>
  `function ${name}(${parameters}) {\n  ${lines.join("\n  ")}\n}`;

const operand = (of: Operand): string =>
  of.kind === "constant" ? literal(of.value) : of.kind === "slot" ? `m[${of.slot}]` : `v${of.index}`;

function printLine(line: Line): string {
  if (line.kind === "store") return `m[${line.slot}] = ${operand(line.value)};`;
  if (line.kind === "call") return `p${line.primitive}(m, ${line.at});`;
  const [a = "", b = "", c = ""] = line.args.map(operand);
  return `const v${line.index} = ${semanticsOf(line.name).js(a, b, c)};`;
}

function printStep({ slots, stateCount, stages }: StepPlan): string {
  const { time, stepEnd, states, startTime, startStates } = slots;
  const at = (first: number): string => `m[${first} + i]`;
  const lines = stages.flatMap(({ copies, terms, share, calls }) => [
    `for (let i = 0; i < ${stateCount}; i++) {`,
    ...copies.map(([to, from]) => `  ${at(to)} = ${at(from)};`),
    `  ${at(states)} = ${at(startStates)} + h * (${terms.map(([weight, slope]) => `${weight} * ${at(slope)}`).join(" + ")});`,
    "}",
    ...(share === undefined ? [] : [`m[${time}] = ${share === 1 ? `m[${stepEnd}]` : `t + ${share} * h`};`]),
    ...calls.map((name) => `${name}(m);`),
  ]);
  return printFunction(
    "step",
    [`const t = m[${startTime}] = m[${time}], h = m[${stepEnd}] - t;`, ...lines],
    "m, recall",
  );
}

/** The body of a function of `primitives`, which returns the routines by name. */
export function printJs({ routines, primitives, step }: Listing): string {
  const functions = [...routines].flatMap(([name, pieces]) =>
    pieces.length === 1
      ? printFunction(name, pieces[0]!.map(printLine))
      : [
          ...pieces.map((piece, i) => printFunction(`${name}${i}`, piece.map(printLine))),
          printFunction(
            name,
            pieces.map((_, i) => `${name}${i}(m);`),
          ),
        ],
  );
  return [
    '"use strict";',
    ...[...primitives.values()].map((i) => `const p${i} = primitives[${i}].run;`),
    ...functions,
    ...(step ? [printStep(step)] : []),
    `return { ${[...routines.keys(), ...(step ? ["step"] : [])].join(", ")} };`,
  ].join("\n");
}
