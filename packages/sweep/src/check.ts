import { ModelError, quote } from "@loopwire/core";

export function checkWhole(name: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new ModelError(`${name} must be a whole number from ${least} to ${most}, but is ${value}.`);
}

/** Runs `work`, and puts the option that it reads, such as a metric, before any mistake in it. */
export function concerning<T>(kind: string, name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    const isPlaced = /^column \d+: /.test(error.message);
    throw new ModelError(`${kind} ${quote(name)}${isPlaced ? "," : ":"} ${error.message}`);
  }
}
