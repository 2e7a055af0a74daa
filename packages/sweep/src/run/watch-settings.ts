import { circuitOf, type Part } from "@loopwire/core";

/** A setting, as the ids of the blocks that lead to it and then its own name. */
export interface Watched {
  readonly path: readonly string[];
  readonly onRead: () => void;
}

/**
 * The same model, which tells when a block's own code reads one of these settings, rather than naming it in a formula.
 * What the code makes of the value is then compiled in, and no slot can change it.
 */
export function watchSettings(part: Part, watched: readonly Watched[]): Part {
  const { definition, settings, shape } = part;
  if (watched.length === 0) return part;
  if (definition) {
    const get = (target: Part["settings"], key: string): unknown => {
      watched.find(({ path }) => path[0] === key)?.onRead();
      return target[key];
    };
    return { ...part, shape: definition.shapeOf(new Proxy({ ...settings }, { get })) };
  }
  const circuit = circuitOf(part)!;
  const members = [...circuit.members].map(([id, member]) => {
    const inner = watched.flatMap(({ path: [first, ...path], onRead }) =>
      first === id && path[0] ? { path, onRead } : [],
    );
    return [id, { ...member, part: watchSettings(member.part, inner) }] as const;
  });
  return { ...part, shape: { ...shape, circuit: { ...circuit, members: new Map(members) } } };
}
