import { ModelError } from "@loopwire/core";
import { parseMetric } from "../metrics/parse-metric.ts";

/** A comparison of two metrics, such as max(abs(u)) <= 24. */
export interface Constraint {
  readonly text: string;
  readonly sides: readonly [left: string, right: string];
  /** 1 if the left side must be the smaller, and -1 if the larger. */
  readonly sign: number;
  readonly isStrict: boolean;
}

/** Whether it closes every bracket that it opens. */
function isWhole(text: string): boolean {
  const bare = text.replace(/"[^"]+"|'[^']+'/g, "");
  return bare.split("(").length === bare.split(")").length;
}

export function parseConstraint(given: string): Constraint {
  const text = given.normalize();
  const last = parseMetric(text).syntax.at(-1)!;
  const at = last.at.column - 1;
  const sides = [text.slice(0, at), text.slice(at + 1).replace(/^=/, "")] as const;
  if (last.kind !== "apply" || !/^[<>]=?$/.test(last.symbol) || !isWhole(sides[0]))
    throw new ModelError("expected one comparison with <, <=, > or >=, such as max(abs(u)) <= 24.");
  return { text, sides, sign: last.symbol.startsWith("<") ? 1 : -1, isStrict: last.symbol.length === 1 };
}

/** 0 if it holds. Otherwise by how much it is broken, as a share of the right side unless that is 0. */
export function breachOf({ sign, isStrict }: Constraint, left: number, right: number): number {
  const excess = (sign * (left - right)) / (Math.abs(right) || 1);
  return excess > 0 ? excess : isStrict && left === right ? Number.MIN_VALUE : 0;
}
