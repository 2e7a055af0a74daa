import { type AnyBlock, checkOptionNames, ModelError, partOf, RUN_OPTIONS, type RunOptions } from "@loopwire/core";
import { concatMap, defer, endWith, Observable, switchMap, takeWhile } from "rxjs";
import { checkWhole } from "./check.ts";
import { designOf, someOf } from "./design.ts";
import type { Outcome } from "./experiment.ts";
import { dispatch } from "./pool/dispatch.ts";
import { openPool, type PoolOptions } from "./pool/open-pool.ts";
import type { Pool } from "./pool/pool.ts";
import { prepare, type RunsOptions } from "./prepare.ts";

export interface SweepOptions<Varied extends string = string, Metric extends string = string>
  extends RunsOptions, PoolOptions {
  /**
   * For each parameter or "Block.setting", its values: a list, or one of "linspace(first, last, count)",
   * "geomspace(first, last, count)", "uniform(low, high)", "loguniform(low, high)" and "normal(mean, deviation)".
   */
  readonly vary: Readonly<Record<Varied, string | readonly number[]>>;
  /** Expressions such as "max(abs(error) from 2 to 5)". They are computed from the solution, whatever `every` is. */
  readonly metrics: Readonly<Record<Metric, string>>;
  /** How many random draws are made at each point of the grid. The default is 100. */
  readonly samples?: number;
  /** The default is 1. */
  readonly seed?: number;
  /** Leaves out this many runs at the start, to go on with a sweep that was stopped. */
  readonly skip?: number;
}

export interface SweepRun<Varied extends string = string, Metric extends string = string> {
  /** From 0. */
  readonly index: number;
  readonly values: Readonly<Record<Varied, number>>;
  /** NaN where a run that failed has no value. */
  readonly metrics: Readonly<Record<Metric, number>>;
  /** Why the run diverged, was refused, or left a metric without a finite value. */
  readonly failure?: string;
  /** Why the metrics are only estimates: a signal switched or oscillated too often to be followed. */
  readonly warning?: string;
}

const OWN_OPTIONS = [
  "vary",
  "metrics",
  "samples",
  "seed",
  "skip",
  "inputs",
  "inputLog",
  "timeout",
  "workers",
  "blocks",
  "queue",
] as const;

/** A pool that lasts as long as the subscription. One that opens too late is closed at once. */
const lease = (open: () => Promise<Pool>): Observable<Pool> =>
  new Observable((subscriber) => {
    const opening = open();
    opening.then(
      (pool) => subscriber.next(pool),
      (error: unknown) => subscriber.error(error),
    );
    return () => void opening.then((pool) => pool.close()).catch(() => undefined);
  });

/**
 * Runs a model for many values of its parameters, on worker threads, and emits the runs in order.
 * Each subscription is a new sweep, with the same results however many workers it has. Unsubscribing stops them.
 */
export function sweep<Varied extends string, Metric extends string>(
  model: AnyBlock,
  options: SweepOptions<Varied, Metric>,
): Observable<SweepRun<Varied, Metric>> {
  return defer(() => {
    checkOptionNames<SweepOptions & RunOptions>(options, [...RUN_OPTIONS, ...OWN_OPTIONS]);
    const design = designOf(partOf(model), Object.entries(options.vary), options);
    const names = design.axes.map(({ name }) => name);
    if (names.length === 0) throw new ModelError("a sweep needs a parameter to vary.");
    const metrics = Object.entries<string>(options.metrics).map(([name, formula]) => ({ name, formula }));
    const prepared = prepare(model, { names, metrics, candidates: someOf(design) }, options);
    let next = checkWhole("skip", options.skip ?? 0, 0, design.size);
    const wanted = Array.from({ length: design.size - next }, (_, i) => next + i);
    const early = new Map<number, Outcome>();

    function* inOrder(): Generator<SweepRun<Varied, Metric>> {
      for (let outcome; (outcome = early.get(next)); early.delete(next++)) {
        const { metrics: results, ...rest } = outcome;
        const point = design.pointAt(next);
        yield {
          index: next,
          values: Object.fromEntries(names.map((name, i) => [name, point[i]])) as Record<Varied, number>,
          metrics: Object.fromEntries(metrics.map(({ name }, i) => [name, results[i] ?? NaN])) as Record<
            Metric,
            number
          >,
          ...rest,
        };
      }
    }

    return lease(() => openPool(prepared, options)).pipe(
      switchMap((pool) => dispatch(pool, wanted, design.pointAt).pipe(endWith(undefined))),
      takeWhile((done) => done !== undefined),
      concatMap(({ indices, outcomes }) => {
        indices.forEach((index, i) => early.set(index, outcomes[i]!));
        return inOrder();
      }),
    );
  });
}
