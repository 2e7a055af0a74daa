import type { Place, System } from "@loopwire/core";
import type { Store } from "@loopwire/core/printing";

const known = new WeakMap<System, ReadonlyMap<string, Place>>();

/** The block that a store belongs to. */
export function placeOf(system: System, { path }: Pick<Store, "path">): Place | undefined {
  if (!known.has(system))
    known.set(
      system,
      new Map([...system.watched, ...system.named()].map(({ place }) => [JSON.stringify(place.path), place])),
    );
  return known.get(system)!.get(JSON.stringify(path));
}
