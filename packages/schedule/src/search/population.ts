import { comparePlans, type Plan } from "./placer.ts";

/** Plans, the best first, kept apart: a newcomer that is near a member competes with that member alone. */
export class Population {
  readonly members: Plan[] = [];
  /** How many starts it has compared. */
  steps = 0;

  /** Two plans are near if Σ |the difference of their starts| is under `radius`. */
  admit(plan: Plan, size: number, radius: number): void {
    const { members } = this;
    if (members.length > size) members.length = size;
    if (members.length === size && comparePlans(plan, members[size - 1]!) > 0) return;
    for (const { signature, makespan } of members)
      if (signature === plan.signature && makespan === plan.makespan) return;

    let rival = 0;
    while (rival < members.length && !this.#isNear(plan.starts, members[rival]!.starts, radius)) rival++;
    if (rival < members.length && comparePlans(plan, members[rival]!) > 0) return;
    let place = Math.min(rival, size - 1);
    for (; place > 0 && comparePlans(plan, members[place - 1]!) <= 0; place--) members[place] = members[place - 1]!;
    members[place] = plan;
  }

  #isNear(a: Float64Array, b: Float64Array, radius: number): boolean {
    let distance = 0;
    let j = a.length - 1;
    for (; j >= 0 && distance < radius; j--) distance += Math.abs(a[j]! - b[j]!);
    this.steps += a.length - j;
    return distance < radius;
  }
}
