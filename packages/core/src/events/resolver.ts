import type { Context } from "../solve/context.ts";
import type { Tolerance } from "../solve/methods/method.ts";
import { RELAPSES, RETRY_INTERVAL } from "../solve/thresholds.ts";
import { Crossings } from "./crossings.ts";
import { Holder, restingOn, SLIDING } from "./holder.ts";
import type { Margins } from "./margins.ts";
import { Notes } from "./notes.ts";
import { hasRunOut } from "./root.ts";
import { Settler } from "./settler.ts";
import { pins, type Surface } from "./surfaces.ts";

/** About how often one round of the event iteration runs the model's code. */
const EVALUATIONS_PER_ROUND = 10;

/** Decides, at an instant, what a run does at each surface that it is on: crosses, returns, stays, or is held. */
export class Resolver {
  readonly memory;
  readonly #context: Context;
  readonly #margins: Margins;
  readonly #surfaces: readonly Surface[];
  readonly #holder: Holder;
  readonly #crossings: Crossings;
  readonly #settler: Settler;
  readonly #notes = new Notes();
  /** Of an event iteration that has paused; otherwise 0. */
  #roundsLeft = 0;

  constructor(context: Context, margins: Margins, tolerance: Tolerance) {
    [this.#context, this.#margins, this.#surfaces] = [context, margins, context.model.surfaces.all];
    this.#holder = new Holder(context, margins);
    this.#crossings = new Crossings(context, margins, tolerance);
    this.#settler = new Settler(context, margins, this.#holder, this.#crossings, this.#notes);
    this.memory = { settler: this.#settler.memory, crossings: this.#crossings.memory };
  }

  /** Whether crossings have piled up at one of the surfaces that the run has just reached. */
  get isPiledUp(): boolean {
    return this.#notes.piledUp.size > 0;
  }

  /** After a checkpoint has been loaded. */
  resume(): void {
    this.#holder.resume();
  }

  /** After only the states have been loaded. */
  recover(): void {
    this.#settler.recoverSides();
  }

  /** At the end of a step: puts the run on the surfaces that it has reached. Returns whether there are any. */
  arrive(isMeasured: boolean, departures: Float64Array): boolean {
    const { m, slots } = this.#context;
    const { now, before } = this.#margins.memory;
    const { seen } = this.#settler.memory;
    // Two loops, since V8 boxes the result of `? x : NaN`.
    if (!isMeasured) {
      for (let i = 0; i < seen.length; i++) seen[i] = NaN;
      return false;
    }
    for (let i = 0; i < seen.length; i++) seen[i] = m[slots.gaps + i]!;
    let reached: number[] | undefined;
    for (let i = 0; i < now.length; i++)
      if (departures[i] || (now[i]! <= 0 && hasRunOut(now[i]!, before[i]!))) (reached ??= []).push(i);
    if (reached) this.#touch(reached, departures);
    return reached !== undefined;
  }

  /** Runs the event iteration. Returns false, to be called again, if the work budget runs out. */
  resolve(): boolean {
    const { holds, now } = this.#margins.memory;
    if (holds.length === 0 && this.#context.model.system.settles.length === 0) return true;
    const { budget } = this.#context;
    let left = this.#roundsLeft || 4 * holds.length + 20;
    if (this.#roundsLeft === 0) this.#settler.settle();
    for (this.#roundsLeft = 0; left > 0; left--) {
      if (budget.left <= 0) {
        this.#roundsLeft = left;
        return false;
      }
      budget.left -= EVALUATIONS_PER_ROUND * this.#context.regime.program.length;
      const undecided = this.#findUndecided();
      if (undecided >= 0) {
        this.#choose(undecided);
        continue;
      }
      // Of several holds that fail, the worst goes first, since that may save the others.
      let worst = -1;
      for (let i = 0; i < holds.length; i++) if (holds[i] && now[i]! < (worst < 0 ? 0 : now[worst]!)) worst = i;
      if (worst < 0) break;
      this.#settler.release(worst, true);
      this.#settler.settle();
    }
    this.#notes.clear();
    return true;
  }

  #touch(reached: readonly number[], departures: Float64Array): void {
    const context = this.#context;
    const { slots } = context;
    const { holds, slack, before } = this.#margins.memory;
    const crossed: number[] = [];
    const released = reached.filter((i) => holds[i]);
    const slopes = this.#crossings.slopes().slice();
    context.code.rates(context.m);
    for (const i of reached) {
      const [side, gap] = [this.#sideOf(i), this.#gapOf(i)];
      if (holds[i] || this.#surfaces[i]!.stair || Number.isNaN(side + gap)) continue;
      const isPiledUp = this.#crossings.count(i, slopes[i]!);
      if (isPiledUp) this.#notes.piledUp.add(i);
      // A gap that has jumped across 0, as at a pole, was never on the surface.
      if (!isPiledUp && Math.abs(gap) - slack[i]! > 1e-6 * Math.max(1, before[i]!)) continue;
      this.#notes.headings.set(i, departures[i] || -side || Math.sign(gap));
      this.#holder.snap(i);
      crossed.push(i);
    }
    for (const i of released) if (holds[i]) this.#settler.release(i, true);
    this.#margins.measure();
    for (const i of crossed) {
      context.m[slots.sides + i] = 0;
      slack[i] = Math.abs(this.#gapOf(i));
      if (departures[i]) this.#notes.departing.set(i, true);
    }
    departures.fill(0);
  }

  /** A surface that the run is on, and does not stay on by itself. */
  #findUndecided(): number {
    const { m, slots } = this.#context;
    const { holds } = this.#margins.memory;
    let slopes: Float64Array | undefined;
    for (let i = 0; i < holds.length; i++) {
      if (m[slots.sides + i] !== 0 || holds[i]) continue;
      if (m[slots.gaps + i] !== 0 || this.#notes.departing.get(i) || (slopes ??= this.#crossings.slopes())[i] !== 0)
        return i;
    }
    return -1;
  }

  /** Goes on through the surface, if it can. If it is turned back, it returns; and if it is turned back again, it is held. */
  #choose(i: number): void {
    const context = this.#context;
    const { slack, holds } = this.#margins.memory;
    const { kicks } = this.#surfaces[i]!;
    const [notes, streak] = [this.#notes, this.#crossings.memory.streak[i]!];
    const onward = this.#headingAt(i);
    const isPiledUp = notes.piledUp.delete(i);
    const isWorthTrying = isPiledUp && (streak < RETRY_INTERVAL || streak % RETRY_INTERVAL < 2);
    notes.headings.delete(i);
    if (notes.departing.has(i)) notes.departing.set(i, false);
    // Holds that end as soon as they are taken do not end a pile-up.
    if (isWorthTrying && streak >= RELAPSES && this.#bringToRest(i)) return this.#settler.settle();
    const pushFrom = (side: number): number => {
      context.m[context.slots.sides + i] = side;
      slack[i] = Math.max(slack[i]!, -side * this.#gapOf(i));
      this.#settler.settle();
      const slope = this.#crossings.slopes()[i]!;
      return Math.abs(this.#gapOf(i)) <= Math.max(slack[i], this.#crossings.memory.error[i]!) ? slope * onward : NaN;
    };
    const hold = (how: number): boolean => !this.#notes.loose.has(i) && this.#holder.take(new Map([[i, how]]));

    const push = pushFrom(onward);
    const fired = kicks.findIndex(({ was }) => this.#notes.fired.has(was) || context.read(was) !== 0);
    const isPinned = push > 0 && fired >= 0 && pins(this.#surfaces[i]!, kicks[fired]!);
    if (push < 0 || isPinned || (push === 0 && fired >= 0)) {
      const again = pushFrom(-onward);
      if (fired >= 0 && (isPinned || isWorthTrying)) hold(restingOn(fired));
      else if (again > 0) hold(SLIDING);
    }
    const isEnded = isWorthTrying && (holds[i] || hold(SLIDING) || this.#holdTogether(i));
    if (isPiledUp && !isEnded && !holds[i]) slack[i] = Math.max(slack[i]!, this.#crossings.memory.error[i]!);
    // Blows that have piled up are too slight to end another hold.
    if (isEnded && holds[i])
      for (const [j, how] of this.#notes.knocked)
        if (!holds[j] && how !== SLIDING) this.#holder.take(new Map([[j, how]]));
    if (holds[i] || isEnded) this.#settler.settle();
    else this.#margins.measure();
  }

  #headingAt(i: number): number {
    const { headings, fired } = this.#notes;
    const { kicks } = this.#surfaces[i]!;
    const drift = Math.sign(this.#crossings.slopes()[i]!);
    // Another reset at this instant may have turned the run round, and then one here must not fire.
    const mayHaveTurned = kicks.length > 0 && fired.size > 0 && !kicks.some(({ was }) => fired.has(was));
    return (mayHaveTurned && drift) || headings.get(i) || drift || Math.sign(this.#gapOf(i)) || 1;
  }

  /** Crossings can spiral in on a corner that none of its surfaces can hold alone. */
  #holdTogether(i: number): boolean {
    const { holds } = this.#margins.memory;
    const { streak } = this.#crossings.memory;
    const piled = this.#crossings
      .entangledWith(i)
      .filter((j) => streak[j]! > 1 && !holds[j] && !this.#notes.loose.has(j));
    return (piled.length > 1 && this.#holder.take(new Map(piled.map((j) => [j, SLIDING])))) || this.#bringToRest(i);
  }

  /** With sides of 0, the corner may be an equilibrium. */
  #bringToRest(i: number): boolean {
    if (this.#notes.departing.size > 0) return false;
    const { holds } = this.#margins.memory;
    const crossed = this.#crossings.entangledWith(i).filter((j) => !this.#surfaces[j]!.stair);
    const all = [...holds.keys()].filter((j) => holds[j] === SLIDING || crossed.includes(j));
    return this.#holder.still(crossed) || (all.length > crossed.length && this.#holder.still(all));
  }

  #sideOf(i: number): number {
    return this.#context.m[this.#context.slots.sides + i]!;
  }

  #gapOf(i: number): number {
    return this.#context.m[this.#context.slots.gaps + i]!;
  }
}
