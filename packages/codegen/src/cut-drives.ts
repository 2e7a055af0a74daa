import { isDrive } from "@loopwire/blocks";
import {
  circuitOf,
  type Member,
  ModelError,
  type Part,
  type Place,
  type Variable,
  variable,
  widen,
} from "@loopwire/core";

export const READINGS = ["angle", "speed", "torque"] as const;

export type Reading = (typeof READINGS)[number];

/** Where a drive was. It is complete once the model has been flattened. */
export interface Socket {
  readonly place: Required<Pick<Place, "path" | "labels">>;
  /** A leaf for each motor. */
  readonly readings: Readonly<Record<Reading, Variable[]>>;
  /** In Hz, unless the drive is ideal. */
  rate?: number;
}

/** It has the drive's ports. Its outputs are free leaves, and it records its voltages, as its only channels. */
function standIn(drive: Part, socket: Socket): Part {
  const { settings, shape } = drive;
  const build: Extract<Part["shape"], { build: unknown }>["build"] = (block) => {
    const width = Math.max(
      block.math("voltage").length,
      settings.drive !== "simulated" && settings.drive !== "realistic" && settings.channels !== undefined
        ? block.math("channels").length
        : 1,
    );
    if (settings.drive !== "simulated") socket.rate = block.atStart("rate");
    for (const voltage of widen(block.math("voltage"), width))
      block.record({ name: "voltage", unit: "V", view: "none", logged: false }, [voltage]);
    return new Map(
      READINGS.map((name) => {
        const leaves = socket.readings[name];
        while (leaves.length < width) leaves.push(variable(name));
        return [name, [...leaves]];
      }),
    );
  };
  return { ...drive, shape: { inputs: shape.inputs, outputs: shape.outputs, build } };
}

/** The model with a socket in place of each drive, at any depth. */
export function cutDrives(whole: Part): { readonly part: Part; readonly sockets: readonly Socket[] } {
  const sockets: Socket[] = [];
  function cut(part: Part, place: Socket["place"], isGoverned: boolean): Part {
    if (isDrive(part.definition)) {
      if (isGoverned)
        throw new ModelError(
          "a drive cannot be cut out of an enabled or triggered subsystem, which would leave its voltage on.",
          place,
        );
      sockets.push({ place, readings: { angle: [], speed: [], torque: [] } });
      return standIn(part, sockets.at(-1)!);
    }
    const circuit = circuitOf(part);
    if (!circuit) return part;
    const isInnerGoverned =
      isGoverned ||
      [...circuit.members.values()].some((member) => /^(enable|trigger)$/.test(member.part.definition?.name ?? ""));
    const members = [...circuit.members].map(([id, member]): [string, Member] => {
      const inner = { path: [...place.path, id], labels: [...place.labels, member.label] };
      return [id, { ...member, part: cut(member.part, inner, isInnerGoverned) }];
    });
    return { ...part, shape: { ...part.shape, circuit: { ...circuit, members: new Map(members) } } };
  }
  return { part: cut(whole, { path: [], labels: [] }, false), sockets };
}
