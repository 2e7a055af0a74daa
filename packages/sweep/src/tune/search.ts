// A scatter over the whole box, then evolution from its best point, and again from afar for as long as that helps.
import { defer, EMPTY, expand, filter, map, type Observable, of, reduce } from "rxjs";
import { normalDraw, uniformDraw } from "../draws.ts";
import type { Outcome, Point } from "../experiment.ts";
import { dispatch } from "../pool/dispatch.ts";
import type { Pool } from "../pool/pool.ts";
import { coordinateAt, coordinateOf, valueAt } from "./bounds.ts";
import { evolve, populationFor } from "./evolution.ts";
import { byMerit, judge, type Trial, type Tuning } from "./problem.ts";

export interface SearchState {
  /** The model's own values, which may be outside the bounds. */
  readonly before?: Trial;
  readonly best: Trial;
  readonly trials: number;
  /** How many of the trials had a scenario that failed. */
  readonly failed: number;
  /** Whether an evolution has closed in on a point, rather than run out of trials. */
  readonly hasConverged: boolean;
  /** The number of trials at each improvement of a cost that meets every constraint, and that cost. */
  readonly history: readonly (readonly [trials: number, cost: number])[];
}

const SCATTERED_PER_UNKNOWN = 10;
/** In coordinates, where the box is 1 wide. */
const [SIGMA, RESTART_SIGMA, TOLERANCE] = [0.15, 0.3, 1e-4];
/** Costs that differ by less than this share are as good as each other. */
const FLAT = 1e-9;
/** A restart that gains less than this share of the cost is the last. */
const WORTHWHILE = 1e-4;
/** An evolution ends after this many generations in a row whose points are all as good as each other. */
const FLAT_GENERATIONS = 5;

const isAlike = (a: Trial, b: Trial, share: number): boolean =>
  byMerit(a, b) === 0 ||
  (a.failures === b.failures &&
    Math.abs(a.breach - b.breach) <= share * a.breach &&
    Math.abs(a.cost - b.cost) <= share * Math.abs(a.cost));

/** A Latin hypercube: each parameter has one point in each of `count` equal parts of its range. */
function scatter({ unknowns, scenarios: { seed } }: Tuning, count: number): number[][] {
  const indices = Array.from({ length: count }, (_, i) => i);
  const columns = unknowns.map(({ name }) =>
    indices
      .map((i) => ({
        key: uniformDraw(seed, `order ${name}`, i),
        share: (i + uniformDraw(seed, `scatter ${name}`, i)) / count,
      }))
      .sort((a, b) => a.key - b.key),
  );
  return indices.map((i) => columns.map((column) => coordinateAt(column[i]!.share)));
}

/** Yields the values to try next, with the state so far, and takes back their trials. */
function* strategy(tuning: Tuning): Generator<{ state?: SearchState; wanted: Point[] }, SearchState, Trial[]> {
  const { unknowns, present, trials: budget, scenarios } = tuning;
  const valuesAt = (u: Point): Point => unknowns.map((bounds, i) => valueAt(bounds, u[i]!));
  let draws = 0;
  const normal = (): number => normalDraw(scenarios.seed, "evolution step", draws++);

  const isInside = present?.every((value, i) => value >= unknowns[i]!.low && value <= unknowns[i]!.high);
  const scattered = scatter(tuning, Math.min(budget - Number(isInside ?? 0), SCATTERED_PER_UNKNOWN * unknowns.length));
  const first = yield { wanted: [...(present ? [present] : []), ...scattered.map(valuesAt)] };
  const entrants = first.slice(present && !isInside ? 1 : 0);
  let state: SearchState = {
    before: present && first[0],
    best: entrants[0]!,
    trials: 0,
    failed: 0,
    hasConverged: false,
    history: [],
  };

  function record(batch: readonly Trial[]): void {
    for (const trial of batch) {
      const isBetter = state.trials === 0 || byMerit(trial, state.best) < 0;
      const trials = state.trials + 1;
      const isSound = isBetter && trial.failures === 0 && trial.breach === 0;
      const history = isSound ? [...state.history, [trials, trial.cost] as const] : state.history;
      state = {
        ...state,
        trials,
        history,
        best: isBetter ? trial : state.best,
        failed: state.failed + Math.sign(trial.failures),
      };
    }
  }
  record(entrants);

  let start = unknowns.map((bounds, i) => coordinateOf(bounds, state.best.values[i]!));
  for (let round = 0; ; round++) {
    const earlier = state.best;
    const population = populationFor(unknowns.length) << round;
    const evolution = evolve(start, round === 0 ? SIGMA : RESTART_SIGMA, population, TOLERANCE, normal);
    for (let [generation, flat] = [evolution.next([]), 0]; !generation.done && flat < FLAT_GENERATIONS;) {
      if (state.trials === budget) return state;
      const batch: Trial[] = yield { state, wanted: generation.value.slice(0, budget - state.trials).map(valuesAt) };
      record(batch);
      if (batch.length < population) return state;
      const order = batch.map((_, i) => i).sort((a, b) => byMerit(batch[a]!, batch[b]!));
      flat = isAlike(batch[order[0]!]!, batch[order.at(-1)!]!, FLAT) ? flat + 1 : 0;
      generation = evolution.next(order);
    }
    state = { ...state, hasConverged: true };
    if (round > 0 && isAlike(earlier, state.best, WORTHWHILE)) return state;
    start = unknowns.map(({ name }) => coordinateAt(uniformDraw(scenarios.seed, `restart ${name}`, round)));
  }
}

function tryAll(tuning: Tuning, pool: Pool, wanted: readonly Point[]): Observable<Trial[]> {
  const { size, pointAt } = tuning.scenarios;
  const runs = Array.from({ length: wanted.length * size }, (_, i) => i);
  return dispatch(pool, runs, (run) => [...wanted[Math.floor(run / size)]!, ...pointAt(run % size)]).pipe(
    reduce((all, { indices, outcomes }) => {
      indices.forEach((run, i) => (all[run] = outcomes[i]!));
      return all;
    }, new Array<Outcome>(runs.length)),
    map((all) => wanted.map((values, i) => judge(tuning, values, all.slice(i * size, (i + 1) * size)))),
  );
}

/** Emits the state after each generation. It follows from the seed, whatever the pool. */
export function search(tuning: Tuning, pool: Pool): Observable<SearchState> {
  return defer(() => {
    const steps = strategy(tuning);
    return of(steps.next([])).pipe(
      expand((step) =>
        step.done ? EMPTY : tryAll(tuning, pool, step.value.wanted).pipe(map((trials) => steps.next(trials))),
      ),
      map((step) => (step.done ? step.value : step.value.state)),
      filter((state) => state !== undefined),
    );
  });
}
