import { ModelError, unknown, within } from "../errors.ts";
import { spelledAs } from "../files/typeset.ts";
import { elementName, type Signal } from "../graph/expr.ts";
import { inDependencyOrder } from "../language/dependency-order.ts";
import type { Equations, Statement } from "../language/parse-equations.ts";
import { parseQuantity } from "../language/parse-expression.ts";
import type { TextBuilder } from "./builder.ts";
import type { Overrides } from "./params.ts";
import type { Declaration, Port, Shape } from "./part.ts";

export interface TextOptions {
  readonly overrides?: Overrides;
  readonly logStates?: boolean;
  readonly isUserText?: boolean;
}

const portOf = ({ name, unit, description }: Statement): Port => ({ name, unit, description });

/** The block that a text of equations describes. */
export function equationsShape(equations: Equations, options: TextOptions = {}): Shape {
  // In this order a width runs down a chain of lines in one build, and not one line in each.
  const { input, state, der, next, local, output } = equations;
  const ordered = inDependencyOrder([...input, ...state, ...der, ...next, ...local, ...output]);
  return {
    inputs: equations.input.map((input) => ({ ...portOf(input), optional: input.value.length > 0 })),
    outputs: equations.output.map(portOf),
    parameters: declarations(equations.param, options.overrides ?? {}),
    isUserText: options.isUserText,
    build(builder) {
      const outputs = build(equations, ordered, builder);
      if (options.logStates) for (const state of equations.state) log(state, builder);
      return outputs;
    },
  };
}

function declarations(lines: readonly Statement[], overrides: Overrides): Map<string, Declaration> {
  const declared = new Map<string, Declaration>(
    lines.map(({ name, value, at }) => [name, { syntax: value, place: at }]),
  );
  for (const [given, value] of Object.entries(overrides)) {
    const name = declared.has(given) ? given : spelledAs(given, declared.keys());
    if (!declared.has(name)) throw new ModelError(unknown("parameter", name, declared.keys()));
    const place = { parameter: name };
    declared.set(name, { syntax: within(place, () => parseQuantity(value)), place });
  }
  return declared;
}

function build(equations: Equations, ordered: readonly Statement[], builder: TextBuilder): Map<string, Signal> {
  const { der, output, sample, when } = equations;
  const statements = ordered.filter(({ kind, name }) => kind !== "input" || !builder.isWired(name));
  for (const { kind, name, at } of statements) if (kind !== "der" && kind !== "next") builder.declare(name, at);
  for (const { value, offset, at } of sample)
    within(at, () => builder.sample(builder.lower(value), offset && builder.lower(offset)));
  for (const { kind, name, value, at } of statements) {
    const method = kind === "state" || kind === "der" || kind === "next" ? kind : "define";
    within(at, () => builder[method](name, builder.lower(value)));
  }

  for (const { value, resets, at } of when) {
    const values = (): [string, Signal][] => resets!.map((reset) => [reset.name, builder.lower(reset.value)]);
    within(at, () => builder.when(builder.lower(value), Object.fromEntries(values())));
  }

  // With a period and nothing continuous, the whole block is sampled.
  const isSampled = sample.length > 0 && der.length === 0;
  return new Map(output.map(({ name }) => [name, isSampled ? builder.hold(name, name) : builder.math(name)]));
}

function log({ name, unit }: Statement, builder: TextBuilder): void {
  const elements = builder.math(name);
  elements.forEach((element, i) => {
    builder.record(
      { name: elementName(name, i, elements.length), unit, view: "plot", logged: true, isInternal: true },
      [element],
    );
  });
}
