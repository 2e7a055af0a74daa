import { checkLimit } from "../limits.ts";
import type { Circuit, Part } from "./part.ts";

/** What a part comes to once its subsystems are opened. */
interface Extent {
  readonly blocks: number;
  readonly levels: number;
  readonly hasDevice: boolean;
}

/** Each circuit is measured once, though subsystems that each hold two of the next use it very many times. */
const measured = new WeakMap<Circuit, Extent>();

/** Refuses a part that is past a limit. */
export function extentOf({ shape }: Part): Extent {
  if (!("circuit" in shape)) return { blocks: 1, levels: 0, hasDevice: shape.hasDevice === true };
  const known = measured.get(shape.circuit);
  if (known) return known;
  const whole = { blocks: 0, levels: 0, hasDevice: false };
  for (const { part, groups = [] } of shape.circuit.members.values()) {
    const { blocks, levels, hasDevice } = extentOf(part);
    whole.blocks += blocks + Number("circuit" in part.shape);
    whole.levels = Math.max(whole.levels, 1 + groups.length + levels);
    whole.hasDevice ||= hasDevice;
  }
  checkLimit("nesting", whole.levels);
  checkLimit("blocks", whole.blocks);
  measured.set(shape.circuit, whole);
  return whole;
}

export const hasDevice = (part: Part): boolean => extentOf(part).hasDevice;
