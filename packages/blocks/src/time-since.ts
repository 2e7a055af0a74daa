import { NOW } from "@loopwire/core";

/** t − time, made longer by its own rounding error. `NOW` alone does not cover that of a time before 0. */
export const timeSince = (time: string): string => `(${NOW} - (${time}) - ${6 * Number.EPSILON} * min(${time}, 0))`;
