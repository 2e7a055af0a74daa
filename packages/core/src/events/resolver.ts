import type { Assignment } from "../compile/print-js.ts";
import { readable, RunError } from "../errors.ts";
import type { Variable } from "../graph/expr.ts";
import { evaluator, nodesOf } from "../graph/traverse.ts";
import type { Context } from "../solve/context.ts";
import { describeStore } from "../solve/diagnose.ts";
import type { Tolerance } from "../solve/methods/method.ts";
import { Holder, restingOn, SLIDING } from "./holder.ts";
import type { Margins } from "./margins.ts";
import { hasRunOut } from "./root.ts";
import type { Surface } from "./surfaces.ts";

/** Crossings have piled up once this many in a row swing by less than the tolerance; or many more by not much above it. */
const SHORT_STREAK = 3;
const LONG_STREAK = 40;
const NEAR = 1000;

/** Decides, at an instant, which side of each surface the run is on, and lets limits, resets and memories settle. */
export class Resolver {
  readonly memory;
  readonly #context: Context;
  readonly #margins: Margins;
  readonly #holder: Holder;
  readonly #surfaces: readonly Surface[];
  readonly #tolerance: Tolerance;
  readonly #anchors = new Map<number, readonly [Variable, number] | undefined>();
  /** For the surfaces reached at this instant: the side towards which the run was going. */
  readonly #headings = new Map<number, number>();
  readonly #piledUp = new Set<number>();
  /** Those that the run is known to leave, though their gaps do not move yet. */
  readonly #departing = new Set<number>();
  /** Those that were let go at this instant, and may not be held again in it. */
  readonly #loose = new Set<number>();
  /** The memories of the resets whose conditions have been true at this instant. */
  readonly #fired = new Set<Variable>();

  readonly #notes = [this.#headings, this.#piledUp, this.#departing, this.#loose, this.#fired];

  constructor(context: Context, margins: Margins, tolerance: Tolerance) {
    const { all } = context.model.surfaces;
    const perSurface = (value: number): Float64Array => new Float64Array(all.length).fill(value);
    [this.#context, this.#margins, this.#surfaces, this.#tolerance] = [context, margins, all, tolerance];
    this.#holder = new Holder(context, margins);
    this.memory = {
      /** The gap when its side was last decided. */
      seen: perSurface(NaN),
      /** The error that the solver may make in the gap. */
      error: perSurface(tolerance.atol),
      lastCrossing: perSurface(-Infinity),
      streak: perSurface(0),
    };
    all.forEach(({ side, stair }) => context.write(side, stair?.inside ?? NaN));
  }

  /** Whether crossings have piled up at one of the surfaces that the run has just reached. */
  get isPiledUp(): boolean {
    return this.#piledUp.size > 0;
  }

  /** After a checkpoint has been loaded. */
  resume(): void {
    this.#holder.resume();
  }

  /** At the end of a step, with the margins measured: puts the run on the surfaces that it has reached. Returns whether there are any. */
  arrive(departures: Float64Array): boolean {
    const { now, before } = this.#margins.memory;
    let reached: number[] | undefined;
    for (let i = 0; i < now.length; i++)
      if (departures[i] || (now[i]! <= 0 && hasRunOut(now[i]!, before[i]!))) (reached ??= []).push(i);
    if (reached) this.#touch(reached, departures);
    return reached !== undefined;
  }

  resolve(): void {
    const { holds, now } = this.#margins.memory;
    this.#settle();
    for (let left = 4 * holds.length + 20; left > 0; left--) {
      const undecided = this.#findUndecided();
      if (undecided >= 0) {
        this.#choose(undecided);
        continue;
      }
      // Of several holds that fail, the worst goes first, since that may save the others.
      let worst = -1;
      for (let i = 0; i < holds.length; i++) if (holds[i] && now[i]! < (worst < 0 ? 0 : now[worst]!)) worst = i;
      if (worst < 0) break;
      this.#release(worst, true);
      this.#settle();
    }
    for (const notes of this.#notes) if (notes.size > 0) notes.clear();
  }

  #touch(reached: readonly number[], departures: Float64Array): void {
    const context = this.#context;
    const { slots } = context;
    const { holds, slack, before } = this.#margins.memory;
    const crossed: number[] = [];
    const released = reached.filter((i) => holds[i]);
    const slopes = this.#slopes().slice();
    for (const i of reached) {
      const [side, gap] = [this.#sideOf(i), this.#gapOf(i)];
      if (holds[i] || this.#surfaces[i]!.stair || Number.isNaN(side + gap)) continue;
      const isPiledUp = this.#count(i, slopes);
      // A gap that has jumped across 0, as an angle does at π, was never on the surface.
      if (!isPiledUp && Math.abs(gap) - slack[i]! > 1e-6 * Math.max(1, before[i]!)) continue;
      this.#headings.set(i, departures[i] || -side || Math.sign(gap));
      if (!this.#anchors.has(i)) this.#anchors.set(i, context.model.surfaces.anchorOf(this.#surfaces[i]!));
      const [state, slope] = this.#anchors.get(i) ?? [];
      if (state) context.write(state, context.read(state) - slope! * gap);
      crossed.push(i);
    }
    for (const i of released) if (holds[i]) this.#release(i, true);
    this.#margins.measure();
    for (const i of crossed) {
      context.m[slots.sides + i] = 0;
      slack[i] = Math.abs(this.#gapOf(i));
      if (departures[i]) this.#departing.add(i);
    }
    departures.fill(0);
  }

  /** Counts a crossing, and returns whether they have piled up. */
  #count(i: number, slopes: Float64Array): boolean {
    const { lastCrossing, streak, error } = this.memory;
    const time = this.#context.m[this.#context.slots.time]!;
    const interval = time - lastCrossing[i]!;
    const swing = interval <= 64 * Number.EPSILON * Math.abs(time) ? 0 : (Math.abs(slopes[i]!) * interval) / 4;
    lastCrossing[i] = time;
    streak[i] = swing <= NEAR * error[i]! ? streak[i]! + 1 : 0;
    const isPiledUp = streak[i]! >= (swing <= error[i]! ? SHORT_STREAK : LONG_STREAK);
    if (isPiledUp) this.#piledUp.add(i);
    return isPiledUp;
  }

  /** A surface that the run is on, and does not stay on by itself. */
  #findUndecided(): number {
    const { m, slots } = this.#context;
    const { holds } = this.#margins.memory;
    let slopes: Float64Array | undefined;
    for (let i = 0; i < holds.length; i++) {
      if (m[slots.sides + i] !== 0 || holds[i]) continue;
      if (m[slots.gaps + i] !== 0 || this.#departing.has(i) || (slopes ??= this.#slopes())[i] !== 0) return i;
    }
    return -1;
  }

  /** Goes on through the surface, if it can. If it is turned back, it returns; and if it is turned back again, it is held. */
  #choose(i: number): void {
    const context = this.#context;
    const { slack, holds } = this.#margins.memory;
    const { kicks, gap } = this.#surfaces[i]!;
    const onward = this.#headings.get(i) || Math.sign(this.#slopes()[i]!) || Math.sign(this.#gapOf(i)) || 1;
    const isPiledUp = this.#piledUp.delete(i);
    this.#headings.delete(i);
    this.#departing.delete(i);
    const pushFrom = (side: number): number => {
      context.m[context.slots.sides + i] = side;
      slack[i] = Math.max(slack[i]!, -side * this.#gapOf(i));
      this.#settle();
      const slope = this.#slopes()[i]!;
      return Math.abs(this.#gapOf(i)) <= Math.max(slack[i], this.memory.error[i]!) ? slope * onward : NaN;
    };
    const hold = (how: number): boolean => !this.#loose.has(i) && this.#holder.take(i, how);

    const push = pushFrom(onward);
    const fired = kicks.findIndex(({ was }) => this.#fired.has(was) || context.read(was) !== 0);
    // A reset that sets the very state that crossed, back on the surface, is a limit.
    const pins = ([state, value]: Assignment): boolean =>
      nodesOf([gap]).includes(state) && !nodesOf([value]).includes(state);
    const isPinned = push > 0 && fired >= 0 && kicks[fired]!.targets.some(pins);
    if (push < 0 || isPinned || (push === 0 && fired >= 0)) {
      const again = pushFrom(-onward);
      if (fired >= 0 && (isPinned || isPiledUp)) hold(restingOn(fired));
      else if (again > 0) hold(SLIDING);
    }
    if (isPiledUp && !holds[i] && !hold(SLIDING)) slack[i] = Math.max(slack[i]!, this.memory.error[i]!);
    if (holds[i]) this.#settle();
    else this.#margins.measure();
  }

  /** If the hold has run out, the run leaves to the side to which it leans. If it was knocked off, that is decided afresh. */
  #release(i: number, isSpent: boolean): void {
    const context = this.#context;
    const { slots } = context;
    const { slack, holds } = this.#margins.memory;
    const lean = context.m[slots.leans + i]!;
    const side = (isSpent || holds[i] !== SLIDING) && Number.isFinite(lean) ? Math.sign(lean) : 0;
    if (isSpent && side === 0) this.#loose.add(i);
    const released = this.#holder.release(i);
    this.#margins.measure();
    for (const j of released) {
      context.m[slots.sides + j] = j === i ? side : 0;
      slack[j] = this.memory.error[j]!;
      this.memory.seen[j] = this.#gapOf(j);
      this.memory.streak[j] = 0;
    }
  }

  /** Until nothing changes: the sides follow the gaps, and then the settling stores follow the sides. */
  #settle(): void {
    const context = this.#context;
    const { settles, kicks } = context.model.system;
    for (let rounds = 0; ; rounds++) {
      while (this.#decide());
      if (settles.length === 0) return;
      context.regime.settle(context.m);
      if (context.m[context.slots.changed] === 0) return;
      for (const { was } of kicks) if (context.read(was)) this.#fired.add(was);
      if (rounds > 2 * settles.length + 100) throw this.#unsettled();
    }
  }

  /** Puts right the sides of the lowest rank that has a wrong one, and returns whether there was any. */
  #decide(): boolean {
    const context = this.#context;
    const { m, slots } = context;
    const { now, slack, holds } = this.#margins.memory;
    const { seen, error } = this.memory;
    let changedRank = -1;
    this.#margins.measure();
    for (let i = 0; i < now.length; i++) {
      const { rank, stair } = this.#surfaces[i]!;
      if (changedRank >= 0 && rank > changedRank) break;
      const gap = m[slots.gaps + i]!;
      if (holds[i]) {
        if (gap <= error[i]!) continue;
        this.#release(i, false);
        return true;
      }
      if (stair) {
        if (now[i]! > 0) continue;
        const index = m[slots.leans + i]!;
        if (!Number.isFinite(index) || index === context.read(stair.index)) continue;
        context.write(stair.index, index);
        changedRank = rank;
        continue;
      }
      const hasLanded = gap === 0 && seen[i] !== 0 && m[slots.sides + i] !== 0;
      seen[i] = gap;
      if (now[i]! >= 0 && !hasLanded) continue;
      m[slots.sides + i] = Math.sign(gap);
      slack[i] = 0;
      this.#headings.delete(i);
      changedRank = rank;
    }
    return changedRank >= 0;
  }

  #sideOf(i: number): number {
    return this.#context.m[this.#context.slots.sides + i]!;
  }

  #gapOf(i: number): number {
    return this.#context.m[this.#context.slots.gaps + i]!;
  }

  /** The rates of the gaps. It brings their errors up to date too. */
  #slopes(): Float64Array {
    const { error } = this.memory;
    const { atol, rtol } = this.#tolerance;
    const { holds } = this.#margins.memory;
    const results = this.#context.regime.slopes().at(this.#context.m);
    for (let i = 0; i < error.length; i++) {
      const size = results[error.length + i]!;
      if (!holds[i]) error[i] = atol + (Number.isFinite(size) ? (rtol * size) / 2 : 0);
    }
    return results;
  }

  #unsettled(): RunError {
    const context = this.#context;
    const time = context.m[context.slots.time]!;
    context.accept();
    const valueOf = evaluator(context.read);
    const { settles } = context.model.system;
    const [store] =
      settles.find(([old, value]) => valueOf(context.regime.read(value)) !== context.read(old)) ?? settles[0]!;
    const { place } = describeStore(context, store);
    return new RunError(`at t = ${readable(time)} s, resets or switches set each other off without end.`, time, place);
  }
}
