import { readable, RunError } from "../errors.ts";
import { evaluator } from "../graph/traverse.ts";
import type { Context } from "../solve/context.ts";
import { describeStore } from "../solve/diagnose.ts";
import { NEAR } from "../solve/thresholds.ts";
import type { Crossings } from "./crossings.ts";
import { type Holder, SLIDING } from "./holder.ts";
import type { Margins } from "./margins.ts";
import type { Notes } from "./notes.ts";
import type { Surface } from "./surfaces.ts";

/** Makes the sides agree with the gaps after a jump, and the limits, resets and memories with the sides. */
export class Settler {
  /** `seen` is each gap when its side was last decided. */
  readonly memory: { seen: Float64Array };
  readonly #context: Context;
  readonly #margins: Margins;
  readonly #holder: Holder;
  readonly #crossings: Crossings;
  readonly #notes: Notes;

  constructor(context: Context, margins: Margins, holder: Holder, crossings: Crossings, notes: Notes) {
    const { all } = context.model.surfaces;
    [this.#context, this.#margins, this.#holder, this.#crossings, this.#notes] = [
      context,
      margins,
      holder,
      crossings,
      notes,
    ];
    this.memory = { seen: new Float64Array(all.length).fill(NaN) };
    for (const { side, stair } of all) context.write(side, stair?.inside ?? NaN);
  }

  /** If the hold has run out, the run leaves to the side to which it leans. If it was knocked off, that is decided afresh. */
  release(i: number, isSpent: boolean): void {
    const context = this.#context;
    const { slots } = context;
    const { slack, holds } = this.#margins.memory;
    const lean = context.m[slots.leans + i]!;
    const side = (isSpent || holds[i] !== SLIDING) && Number.isFinite(lean) ? Math.sign(lean) : 0;
    if (isSpent && side === 0) this.#notes.loose.add(i);
    if (!isSpent) this.#notes.knocked.set(i, holds[i]!);
    const released = this.#holder.release(i);
    this.#margins.measure();
    for (const j of released) {
      context.m[slots.sides + j] = j === i ? side : 0;
      slack[j] = this.#crossings.memory.error[j]!;
      this.memory.seen[j] = context.m[slots.gaps + j]!;
    }
  }

  /** Until nothing changes: the sides follow the gaps, and then the settling stores follow the sides. */
  settle(): void {
    const context = this.#context;
    const { settles, kicks } = context.model.system;
    for (let rounds = 0; ; rounds++) {
      this.#decideAll();
      if (settles.length === 0) return;
      context.code.settle(context.m);
      if (context.m[context.slots.changed] === 0) return;
      for (let k = 0; k < kicks.length; k++) if (context.read(kicks[k]!.was)) this.#notes.fired.add(kicks[k]!.was);
      if (rounds > 2 * settles.length + 100) throw this.#unsettled();
    }
  }

  /**
   * For a run that goes on from saved states, which has no sides yet. A gap that is 0 but for the solver's error does not
   * tell its side, so it takes the one that the memories agree with. Else an edge would count twice, or a rest would end.
   */
  recoverSides(): void {
    const context = this.#context;
    const { m, slots, model } = context;
    const { slack } = this.#margins.memory;
    if (model.system.settles.length === 0 || this.#unrest() === 0) return;
    const slopes = this.#crossings.slopes().slice();
    const { error } = this.#crossings.memory;
    model.surfaces.all.forEach(({ stair }, i) => {
      const [gap, own] = [m[slots.gaps + i]!, m[slots.sides + i]!];
      if (stair || !(Math.abs(gap) <= NEAR * error[i]!) || (gap === 0 && slopes[i] === 0)) return;
      const take = (side: number): number => {
        m[slots.sides + i] = side;
        slack[i] = side === own ? 0 : Math.abs(gap);
        return this.#unrest();
      };
      const sides = [own, 1, -1];
      const unrests = sides.map(take);
      take(sides[unrests.indexOf(Math.min(...unrests))]!);
    });
  }

  /** How many memories would change, once the other sides have followed their gaps. */
  #unrest(): number {
    const { m, slots, code } = this.#context;
    this.#decideAll();
    const before = m.slice();
    code.settle(m);
    const changes = m[slots.changed]!;
    m.set(before);
    return changes;
  }

  #hasFired(kicks: Surface["kicks"]): boolean {
    return kicks.some(({ was }) => this.#notes.fired.has(was));
  }

  /** Each pass puts one rank right for good, unless it ends a hold. No pass takes a hold, so those run out. */
  #decideAll(): void {
    const most = 2 * this.memory.seen.length + 100;
    for (let passes = 0, change; (change = this.#decide()) !== "none";) {
      passes = change === "hold" ? 0 : passes + 1;
      if (passes > most) throw this.#unsettled();
    }
  }

  /** Puts right the sides of the lowest rank that has a wrong one, or ends a hold. Returns which it has changed. */
  #decide(): "sides" | "hold" | "none" {
    const context = this.#context;
    const { m, slots } = context;
    const { now, slack, holds } = this.#margins.memory;
    const { seen } = this.memory;
    const { error } = this.#crossings.memory;
    let changedRank = -1;
    this.#margins.measure();
    for (let i = 0; i < now.length; i++) {
      const { rank, stair, kicks } = context.model.surfaces.all[i]!;
      if (changedRank >= 0 && rank > changedRank) break;
      const gap = m[slots.gaps + i]!;
      if (holds[i]) {
        if (gap <= error[i]!) continue;
        this.release(i, false);
        return "hold";
      }
      if (stair) {
        if (now[i]! > 0) continue;
        const index = m[slots.leans + i]!;
        if (!Number.isFinite(index) || index === context.read(stair.index)) continue;
        context.write(stair.index, index);
        this.#notes.stairError = Math.max(this.#notes.stairError, 2 * Number.EPSILON * Math.abs(index));
        changedRank = rank;
        continue;
      }
      // What wraps round, as mod(t, 0.1) does, lands on 0 but for rounding.
      const isZero = gap === 0 || Math.abs(gap) < this.#notes.stairError * Math.abs(seen[i]!);
      const hasLanded = isZero && seen[i] !== 0 && m[slots.sides + i] !== 0;
      const isSlight = kicks.length > 0 && Math.abs(gap) <= error[i]! && Math.abs(seen[i]!) <= error[i]!;
      // A limit that has just put its state back must be ready again, however short the way was.
      const hasStirred = isSlight && !(hasLanded && this.#hasFired(kicks));
      seen[i] = gap;
      if (hasStirred && now[i]! < 0) slack[i] = Math.abs(gap);
      // Putting the run on one surface stirs its neighbours, which must not set off their resets.
      if (hasStirred || (now[i]! >= 0 && !hasLanded)) continue;
      m[slots.sides + i] = hasLanded ? 0 : Math.sign(gap);
      slack[i] = hasLanded ? Math.abs(gap) : 0;
      this.#notes.headings.delete(i);
      changedRank = rank;
    }
    return changedRank >= 0 ? "sides" : "none";
  }

  #unsettled(): RunError {
    const context = this.#context;
    const time = context.m[context.slots.time]!;
    context.accept();
    const valueOf = evaluator(context.read);
    const { settles } = context.model.system;
    const [store] =
      settles.find(([old, value]) => valueOf(context.regime.read(value)) !== context.read(old)) ?? settles[0] ?? [];
    const place = store && describeStore(context, store).place;
    return new RunError(`at t = ${readable(time)} s, resets or switches set each other off without end.`, time, place);
  }
}
