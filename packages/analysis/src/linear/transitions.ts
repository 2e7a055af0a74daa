import { Matrix } from "ml-matrix";
import { normOf } from "./linear-model.ts";

/** The digits of a double. */
const BITS = 53;

/** Moves the state of x' = A x + B, or of x[k + 1] = A x[k] + B, by any power of 2 in seconds, or in ticks. Each is the one before, taken twice. */
export class Transitions {
  /** The least exponent. */
  readonly finest: number;
  /** x becomes x + change x + fed. The identity is left out, so that a slow mode is not lost beside 1. */
  readonly #levels: (readonly [change: Matrix, fed: Matrix])[];

  /** A continuous model can also be moved by the last bit of 2^`usual`. */
  constructor(A: Matrix, B: Matrix, isSampled: boolean, usual: number) {
    // Over so short a time, exp(A t) − I is A t to the last bit.
    this.finest = isSampled ? 0 : Math.min(usual, -Math.ceil(Math.log2(normOf(A)))) - BITS;
    const time = 2 ** this.finest;
    this.#levels = [isSampled ? [Matrix.sub(A, Matrix.eye(A.rows)), B] : [Matrix.mul(A, time), Matrix.mul(B, time)]];
  }

  /** The state after 2^exponent. */
  advance(x: Matrix, exponent: number): Matrix {
    while (this.#levels.length <= exponent - this.finest) {
      const [change, fed] = this.#levels.at(-1)!;
      this.#levels.push([change.mmul(change).add(Matrix.mul(change, 2)), change.mmul(fed).add(Matrix.mul(fed, 2))]);
    }
    const [change, fed] = this.#levels[exponent - this.finest]!;
    return change.mmul(x).add(fed).add(x);
  }
}
