import { describeBlock, ModelError, type Place, readable } from "../errors.ts";
import type { Expr } from "../graph/expr.ts";
import { nodesOf } from "../graph/traverse.ts";
import type { Device } from "../real-time/device.ts";
import type { Store } from "./cells.ts";
import type { System } from "./system.ts";

/** Where a device meets a model. */
export interface Attachment {
  readonly device: Device;
  readonly place: Place;
  /** In s. */
  readonly period: number;
  /** Nothing looks at these but the tick, so a reading may be put in them at any time before it. */
  readonly reads: readonly Store[];
  readonly writes: readonly Store[];
}

/** Refuses a block that closes the loop round a device, and ticks faster than the device does. */
export function checkRates({ attachments, rates, settles, atTick, delays, clocks }: System): void {
  if (attachments.length === 0) return;
  const [upstream, downstream] = [new Map<Expr, Expr[]>(), new Map<Expr, Expr[]>()];
  const link = (links: Map<Expr, Expr[]>, from: Expr, to: Expr): unknown =>
    links.get(from)?.push(to) ?? links.set(from, [to]);
  for (const [store, value] of [
    ...rates,
    ...settles,
    ...atTick,
    ...delays.map(({ output, input }) => [output, input] as const),
  ]) {
    for (const node of nodesOf([value])) {
      if (node.kind !== "variable") continue;
      link(upstream, store, node);
      link(downstream, node, store);
    }
  }
  const reached = (links: Map<Expr, Expr[]>, starts: readonly Expr[]): Set<Expr> => {
    const found = new Set(starts);
    for (const node of found) for (const next of links.get(node) ?? []) found.add(next);
    return found;
  };

  for (const { reads, writes, period, place } of attachments) {
    const [before, after] = [reached(upstream, writes), reached(downstream, reads)];
    for (const clock of clocks.filter((each) => each.period < period * (1 - 1e-9))) {
      const ticking = downstream.get(clock.isDue) as Store[] | undefined;
      const culprit = ticking?.find((store) => before.has(store) && after.has(store) && !writes.includes(store));
      if (!culprit) continue;
      const block = describeBlock({ labels: [culprit.label.slice(0, culprit.label.lastIndexOf("."))] });
      throw new ModelError(
        `it runs at ${readable(1 / period)} Hz, but ${block} closes the loop round it at ${readable(1 / clock.period)} Hz. ` +
          `Give that block a sample period of ${readable(period)} s, or use a law that is made for this rate, as flows/robot-encoders.json does.`,
        place,
      );
    }
  }
}
