// Made-up projects of any size, for the scheduler's benchmarks.
import type { Problem } from "@loopwire/schedule";

function randomFrom(seed: number): () => number {
  let state = 7919 * seed;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

export interface Shape {
  /** A job's predecessors are among this many jobs before it. */
  readonly reach: number;
  /** The chance that a job needs a given resource, of four. It then needs 1 to 10. */
  readonly density: number;
  readonly capacity: number;
}

export function project({ reach, density, capacity }: Shape, jobCount: number, seed: number): Problem {
  const random = randomFrom(seed);
  const upTo = (most: number): number => 1 + Math.floor(random() * most);
  const kinds = ["a", "b", "c", "d"];
  return {
    resources: Object.fromEntries(kinds.map((kind) => [kind, capacity])),
    jobs: Array.from({ length: jobCount }, (_, j) => ({
      name: `job ${j}`,
      duration: upTo(10),
      needs: Object.fromEntries(kinds.filter(() => random() < density).map((kind) => [kind, upTo(10)])),
      after: Array.from({ length: upTo(3) }, () => j - upTo(reach)).flatMap((i) => (i < 0 ? [] : `job ${i}`)),
    })),
  };
}

export interface Laboratory {
  /** The chance that a job needs a given kind. */
  readonly density: number;
  /** The most of one kind that a job needs. */
  readonly team: number;
  /** The least and the most that there are of a kind. */
  readonly staff: readonly [number, number];
}

export function laboratory({ density, team, staff }: Laboratory, seed: number, jobCount = 200): Problem {
  const random = randomFrom(seed);
  const between = (low: number, high: number): number => low + Math.floor(random() * (high - low + 1));
  const kinds = Array.from({ length: 10 }, (_, k) => `kind ${k + 1}`);
  return {
    resources: Object.fromEntries(kinds.map((kind) => [kind, between(...staff)])),
    jobs: Array.from({ length: jobCount }, (_, j) => {
      const needed = kinds.filter(() => random() < density);
      if (needed.length === 0) needed.push(kinds[between(0, 9)]!);
      const needs = Object.fromEntries(needed.map((kind) => [kind, between(1, team)]));
      return { name: `job ${j + 1}`, duration: between(1, 40), needs };
    }),
  };
}
