import { type Builder, count, matrix, ModelError, quote, real, type Signal, widen } from "@loopwire/core";

export const stateSpaceParams = {
  A: matrix("-1", "state matrix"),
  B: matrix("1", "input matrix"),
  C: matrix("1", "output matrix"),
  D: matrix(undefined, "feedthrough matrix, or none"),
  initial: real(0, "first state"),
};

export function needShape(setting: string, rows: readonly Signal[], height: number, width: number): void {
  if (rows.length === height && rows[0]!.length === width) return;
  throw new ModelError(`must be ${height} by ${width}, but is ${rows.length} by ${rows[0]!.length}.`, { setting });
}

/** The setting `initial`, with an element for each state. */
export function firstState(block: Builder, states: number): Signal {
  const initial = block.math("initial");
  if (initial.length !== 1 && initial.length !== states) {
    throw new ModelError(`needs ${count(states, "element")}, one for each state.`, { setting: "initial" });
  }
  return widen(initial, states);
}

/** A matrix setting times a vector. An element that is 0 is left out, so that it makes no algebraic loop. */
export function multiply(block: Builder, setting: string, vector: string): Signal {
  const elements = block.math(vector);
  return block.matrix(setting).flatMap((row) => {
    if (row.length !== elements.length) {
      block.mismatch(
        `${setting} has ${count(row.length, "column")}, but ${quote(vector)} has ${count(elements.length, "element")}.`,
      );
    }
    block.define("row", row);
    block.define(
      "column",
      row.map((_, i) => elements[i] ?? elements[0]!),
    );
    return block.sum(block.math("row * column").filter((_, i) => !block.isZero([row[i]!])));
  });
}

/** Builds the state `x` from the input `u`, and returns C x + D u. */
export function realizeMatrices(block: Builder, move: "der" | "next"): Signal {
  const [A, B, C, D] = ["A", "B", "C", "D"].map((name) => block.matrix(name)) as [
    Signal[],
    Signal[],
    Signal[],
    Signal[],
  ];
  needShape("A", A, A.length, A.length);
  needShape("B", B, A.length, B[0]!.length);
  needShape("C", C, C.length, A.length);
  const hasFeedthrough = D.length > 0 && !block.isZero("D");
  if (hasFeedthrough) needShape("D", D, C.length, B[0]!.length);

  block.state("x", firstState(block, A.length));
  const affine = (ofState: string, ofInput: string | undefined): Signal => {
    block.define("free", multiply(block, ofState, "x"));
    if (ofInput) block.define("forced", multiply(block, ofInput, "u"));
    return block.math(ofInput ? "free + forced" : "free");
  };
  block[move]("x", affine("A", "B"));
  return affine("C", hasFeedthrough ? "D" : undefined);
}
