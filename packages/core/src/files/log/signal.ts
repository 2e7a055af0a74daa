// What is wanted of a log, and where it was found.
import type { Source } from "./source.ts";

export interface LogSignal {
  readonly name: string;
  readonly unit?: string;
  /** A log with no header has the time, the inputs and the outputs, in that order. An extra is read only if it is named. */
  readonly role: "input" | "output" | "extra";
  readonly isNeeded?: boolean;
  /** A column whose header has a unit that cannot be converted is refused, and not just warned of. */
  readonly isStrict?: boolean;
  /** So is a column of another quantity, such as rpm for a voltage. */
  readonly isFitted?: boolean;
}

export interface Picked extends Source {
  /** What picked it: the user, the signal's own name, a name that ends in a unit, or its position. */
  readonly by: "user" | "name" | "unit" | "position";
}

/** By the signal's name. The time is "t", and is absent if a sample period gives it. */
export type Picks = Map<string, Picked>;

export const columnsIn = (picks: Picks): Set<number> => new Set(Array.from(picks.values(), ({ column }) => column));
