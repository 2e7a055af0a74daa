// Turns a user's equations into functions of the state, which a filter can evaluate and differentiate anywhere.
import { count, differentiate, type Equations, type Expr, inDependencyOrder, ModelError } from "@loopwire/core";
import { ONE, quote, type Signal, substitution, type TextBuilder, TIME, variable, widen, within } from "@loopwire/core";
import { type Grid, transpose } from "../linear/algebra.ts";

export interface TextModel {
  readonly initial: Signal;
  /** The name of the output that each measured element belongs to. */
  readonly outputNames: readonly string[];
  /** The rate of the state, or its next value. */
  move(x: Signal, time?: Expr): Signal;
  output(x: Signal): Signal;
}

const substitute = (exprs: Signal, values: ReadonlyMap<Expr, Expr>): Signal => exprs.map(substitution(values));

const pairs = (leaves: Signal, values: Signal): Map<Expr, Expr> => new Map(leaves.map((leaf, i) => [leaf, values[i]!]));

/** A function's value at x, and its exact Jacobian there. */
export function tangentOf(f: (x: Signal) => Signal, x: Signal): { value: Signal; slope: Grid } {
  const leaves = x.map((_, i) => variable(`x[${i}]`));
  const value = f(leaves);
  const columns = leaves.map((moved) => differentiate(value, (leaf) => (leaf === moved ? ONE : undefined)));
  const point = pairs(leaves, x);
  return { value: substitute(value, point), slope: transpose(columns).map((row) => substitute(row, point)) };
}

/** The text's names become the block's, so read the block's own inputs and settings first. */
export function modelOf(block: TextBuilder, { input, state, local, output, der, next }: Equations): TextModel {
  const ordered = inDependencyOrder([
    ...input.filter(({ name }) => !block.isWired(name)),
    ...state,
    ...local,
    ...output,
  ]);
  const waiting = new Set(ordered.map(({ name }) => name));
  const signals = new Map<string, Signal>();
  const firstValues = new Map<Expr, Expr>();
  for (const { kind, name, value, at } of ordered) {
    for (const step of value) {
      if (step.kind === "name" && waiting.has(step.name)) {
        throw new ModelError(`${quote(step.name)} depends on itself.`, step.at);
      }
    }
    let signal = within(at, () => block.lower(value));
    if (kind === "state") {
      const first = substitute(signal, firstValues);
      signal = first.map(() => variable(name));
      signal.forEach((leaf, i) => firstValues.set(leaf, first[i]!));
    }
    signals.set(name, block.define(name, signal));
    waiting.delete(name);
  }

  const moves = state.flatMap(({ name }) => {
    const { kind, value, at } = [...der, ...next].find((line) => line.name === name)!;
    const [moved, width] = [within(at, () => block.lower(value)), signals.get(name)!.length];
    if (moved.length !== 1 && moved.length !== width) {
      const first = `the first value of ${quote(name)} has ${count(width, "element")}`;
      block.mismatch(`${first}, but its ${quote(kind)} on line ${at.line} has ${moved.length}.`);
    }
    return widen(moved, width);
  });
  const leaves = state.flatMap(({ name }) => signals.get(name)!);
  const outputs = output.flatMap(({ name }) => signals.get(name)!);
  return {
    initial: substitute(leaves, firstValues),
    outputNames: output.flatMap(({ name }) => signals.get(name)!.map(() => name)),
    move: (x, time = TIME) => substitute(moves, pairs(leaves, x).set(TIME, time)),
    output: (x) => substitute(outputs, pairs(leaves, x)),
  };
}
