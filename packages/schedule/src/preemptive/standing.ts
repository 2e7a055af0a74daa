import type { Finding } from "../instance.ts";
import { isBetter, PROOF_GAP, type Timetable } from "./timetable.ts";

/** The best timetable and bound so far. Each offer returns what is news in it. */
export class Standing {
  best: Timetable;
  lowerBound: number;

  constructor(best: Timetable, lowerBound: number) {
    this.best = best;
    this.lowerBound = lowerBound;
  }

  get isProved(): boolean {
    return this.best.lateness === 0 && this.best.makespan <= this.lowerBound * (1 + PROOF_GAP);
  }

  offer(timetable: Timetable): Finding {
    if (!isBetter(timetable, this.best)) return {};
    this.best = timetable;
    return { pieces: timetable.pieces };
  }

  raise(lowerBound = 0): Finding {
    if (!(lowerBound > this.lowerBound)) return {};
    this.lowerBound = lowerBound;
    return { lowerBound };
  }
}
