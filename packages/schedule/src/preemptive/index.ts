import type { Finding, Instance, Piece } from "../instance.ts";
import { Search } from "../search/search.ts";
import { withClocks } from "./clocks.ts";
import { closedForm } from "./closed-form.ts";
import { Effort, SECOND } from "../effort.ts";
import { generateColumns } from "./generate-columns.ts";
import { loadHighs, untilHighsFails } from "./highs.ts";
import { packingOf } from "./packing.ts";
import { relaxation } from "./relaxation.ts";
import { reorder } from "./reorder.ts";
import { ListSampler } from "./sample-lists.ts";
import { pathAndLoadBound } from "../simple-bounds.ts";
import { boundOf, plainValues } from "./values.ts";
import { Standing } from "./standing.ts";
import { PROOF_GAP, setsOf, timetableOf } from "./timetable.ts";
import { isUnordered } from "./windows.ts";

/** The conflicts take n² bits, and the LP gets nowhere long before they fill the memory. */
const MOST_JOBS = 5000;
/** With more jobs than this, a second is too little for the LP to beat the simple bounds. */
const JOBS_PER_SECOND = 400;
const HEAD_START = { schedules: 50_000, time: 1 };

/** Timetables with interruptions, each better than the last, and bounds. It ends when it has nothing more to try. */
export async function* withInterruptions(
  instance: Instance,
  seed: number,
  start?: readonly Piece[],
): AsyncGenerator<Finding> {
  const effort = new Effort(seed);
  const sampler = new ListSampler(instance, effort);
  const closed = closedForm(instance);
  const lowerBound = closed?.lowerBound ?? pathAndLoadBound(instance);
  const first = closed ? timetableOf(instance, closed.pieces) : sampler.byUrgency(lowerBound, 0);
  const standing = new Standing(first, lowerBound);
  yield { pieces: first.pieces, lowerBound };
  if (start) yield standing.offer(timetableOf(instance, start));
  if (standing.best.lateness > 0) yield standing.offer(sampler.byDeadline());
  if (standing.isProved) return;
  yield standing.offer(yield* sampler.justify(standing.best));
  if (standing.isProved || instance.jobCount > MOST_JOBS) return;

  const isConstrained = !isUnordered(instance) || instance.deadlines.some((time) => time < Infinity);
  if (isConstrained) {
    // A schedule without interruptions is one with them too, and the search for it is far quicker.
    for (const { pieces } of new Search(instance, { ...HEAD_START, seed }).findings(HEAD_START.time))
      yield pieces ? standing.offer(timetableOf(instance, pieces)) : {};
    if (standing.isProved) return;
  }

  const highs = await loadHighs();
  if (!highs) return;
  const methods = [
    relaxation(highs, instance, standing, effort),
    ...(isConstrained ? [reorder(highs, instance, standing, sampler, effort)] : []),
  ].map((findings) => ({ findings: untilHighsFails(highs, findings), spent: 0 }));
  try {
    while (methods.length > 0 && !standing.isProved) {
      // The one that has had the least work goes next.
      const method = methods.sort((a, b) => a.spent - b.spent)[0]!;
      const began = effort.spent;
      const next = method.findings.next();
      method.spent += effort.spent - began;
      if (next.done) methods.shift();
      else yield next.value;
    }
  } finally {
    for (const { findings } of methods) findings.return();
  }
}

/** Rising bounds from the LP, which hold with and without interruptions. `effort` limits its work, not its time: 1 is about a second's. */
export async function* lpBounds(instance: Instance, effort: number): AsyncGenerator<Finding> {
  let best = pathAndLoadBound(instance);
  yield { lowerBound: best };
  if (instance.jobCount > MOST_JOBS || !(effort > 0)) return;
  const { instance: clocked, ticks } = withClocks(instance);
  const packing = packingOf(clocked);
  const plain = boundOf(packing, plainValues(packing));
  yield plain > best ? { lowerBound: (best = plain) } : {};
  if (packing.jobs.length > JOBS_PER_SECOND * Math.sqrt(effort)) return;

  const work = new Effort(1);
  const { pieces, makespan } = new ListSampler(instance, work).byUrgency(best, 0);
  if (makespan <= best * (1 + PROOF_GAP)) return;
  const start = setsOf([...pieces, ...ticks]);
  const highs = await loadHighs();
  if (!highs) return;
  for (const { lowerBound = 0 } of untilHighsFails(highs, generateColumns(highs, packing, start, best, work))) {
    yield lowerBound > best ? { lowerBound: (best = lowerBound) } : {};
    if (work.spent >= effort * SECOND) return;
  }
}
