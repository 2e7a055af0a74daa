import { call, type Expr, type Primitive } from "./expr.ts";

/** Stirs 32 bits, so that each one that goes in changes about half of those that come out. */
export function stir(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x7feb352d);
  word = Math.imul(word ^ (word >>> 15), 0x846ca68b);
  return (word ^ (word >>> 16)) >>> 0;
}

const WORD = 2 ** 32;
const GOLDEN = 0x9e3779b9;

const UNIFORM: Primitive = {
  resultCount: 1,
  form: { kind: "uniform" },
  run(memory, at) {
    const index = memory[at + 2]!;
    const key = stir(stir(stir(memory[at]! + GOLDEN) + memory[at + 1]!) + Math.floor(index / WORD));
    const high = stir(stir(index ^ key) + key);
    const low = stir(high ^ stir(index + GOLDEN));
    memory[at + 3] = (high + ((low >>> 12) + 0.5) / 2 ** 20) / WORD;
  },
};

/**
 * A number spread evenly between 0 and 1, ends excluded, that depends on three whole numbers and on nothing else.
 * So a solver may ask for it any number of times, and a run keeps no generator.
 */
export const random = (seed: Expr, stream: Expr, index: Expr): Expr => call(UNIFORM, [seed, stream, index])[0]!;

/** 32 bits that follow from a text. */
export function hashOf(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = stir(hash + GOLDEN + text.charCodeAt(i));
  return hash;
}
