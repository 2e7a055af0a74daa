import type { Instance } from "../instance.ts";
import { type Demand, demandsOf } from "../demands.ts";
import type { Effort } from "../effort.ts";
import { listSchedule } from "./list-schedule.ts";
import { chainsOf } from "../simple-bounds.ts";
import { isBetter, type Timetable, timetableOf } from "./timetable.ts";

/** Quick timetables from lists of jobs. */
export class ListSampler {
  private readonly instance: Instance;
  private readonly demands: Demand[][];
  private readonly effort: Effort;

  constructor(instance: Instance, effort: Effort) {
    this.instance = instance;
    this.demands = demandsOf(instance);
    this.effort = effort;
  }

  /** Jobs go by the latest that they can start, for their deadlines and an end at `horizon`, give or take `noise` × `horizon`. */
  byUrgency(horizon: number, noise: number): Timetable {
    const { durations, order, successors, deadlines } = this.instance;
    const offsets = deadlines.map((deadline) => -Math.min(deadline, horizon));
    const tails = chainsOf(durations, order.toReversed(), successors, offsets);
    const lead = noise > 0 ? this.effort.share() : 1;
    return this.by(tails.map((tail, j) => -tail - lead * durations[j]! + noise * horizon * this.effort.share()));
  }

  /** Jobs go by their deadlines alone, and those of their successors. */
  byDeadline(): Timetable {
    const { durations, order, successors, deadlines } = this.instance;
    const offsets = deadlines.map((deadline) => -Math.min(deadline, Number.MAX_VALUE));
    return this.by(chainsOf(durations, order.toReversed(), successors, offsets).map((tail) => -tail));
  }

  by(keys: Float64Array): Timetable {
    return timetableOf(this.instance, listSchedule(this.instance, this.demands, keys, this.effort));
  }

  /** Packs the jobs towards the end and then towards the start, for as long as that helps. It pauses between passes. */
  *justify(timetable: Timetable): Generator<Record<string, never>, Timetable> {
    const { instance } = this;
    for (;;) {
      const { makespan, ends } = timetable;
      const mirror: Instance = {
        ...instance,
        predecessors: instance.successors,
        order: instance.order.toReversed(),
        earliest: instance.deadlines.map((deadline) => Math.max(0, makespan - deadline)),
      };
      const keys = ends.map((end) => -end);
      const backward = timetableOf(mirror, listSchedule(mirror, this.demands, keys, this.effort));
      yield {};
      const forward = this.by(backward.ends.map((end) => -end));
      yield {};
      if (!isBetter(forward, timetable)) return timetable;
      timetable = forward;
    }
  }
}
