import type { Instance, Piece } from "../instance.ts";

/** Two times this near, as a share of their size, are the same. */
export const TIME_ROUNDING = 1e-13;
/** A length this near its bound, as a share of it, has reached it. It is within what `solve` allows. */
export const PROOF_GAP = 8e-10;

export interface Timetable {
  readonly pieces: readonly Piece[];
  /** By job, of its first piece. */
  readonly starts: Float64Array;
  /** By job, of its last piece. */
  readonly ends: Float64Array;
  readonly makespan: number;
  /** The total time by which deadlines are missed. */
  readonly lateness: number;
}

export function timetableOf({ jobCount, deadlines }: Instance, pieces: readonly Piece[]): Timetable {
  const starts = new Float64Array(jobCount).fill(Infinity);
  const ends = new Float64Array(jobCount);
  for (const { job, start, end } of pieces) {
    starts[job] = Math.min(starts[job]!, start);
    ends[job] = Math.max(ends[job]!, end);
  }
  const makespan = ends.reduce((last, end) => Math.max(last, end), 0);
  const lateness = ends.reduce(
    (sum, end, j) => (end > deadlines[j]! * (1 + PROOF_GAP) ? sum + end - deadlines[j]! : sum),
    0,
  );
  return { pieces, starts, ends, makespan, lateness };
}

/** Less late, or else shorter, or else less interrupted. */
export function isBetter(a: Timetable, b: Timetable): boolean {
  const rounding = 100 * TIME_ROUNDING;
  if (Math.abs(a.lateness - b.lateness) > rounding * b.lateness) return a.lateness < b.lateness;
  if (Math.abs(a.makespan - b.makespan) > rounding * b.makespan) return a.makespan < b.makespan;
  return a.pieces.length < b.pieces.length;
}

/** The groups of jobs that run together at some time. */
export function setsOf(pieces: readonly Piece[]): number[][] {
  const sets: number[][] = [];
  let running: Piece[] = [];
  const inOrder = pieces.toSorted((a, b) => a.start - b.start);
  inOrder.forEach((piece, k) => {
    running.push(piece);
    const next = inOrder[k + 1]?.start ?? Infinity;
    if (running.every(({ end }) => end > next)) return;
    sets.push(running.map(({ job }) => job));
    running = running.filter(({ end }) => end > next);
  });
  return sets;
}
