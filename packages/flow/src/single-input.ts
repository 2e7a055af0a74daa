import { demux, mux } from "@loopwire/blocks";
import {
  type Circuit,
  circuitOf,
  flatten,
  type Member,
  type Part,
  partOf,
  type Source,
  subsystem,
} from "@loopwire/core";

type WidthOf = (path: readonly string[], port: string) => number;

/** A subflow has one input. So a subsystem with several gets a mux in front of it, and a demux inside. */
export function withSingleInputs(model: Part): Circuit {
  let widths: Map<string, number> | undefined;
  const widthOf: WidthOf = (path, port) => {
    if (!widths) {
      const { nets } = flatten(
        model,
        new Map(model.shape.inputs.map(({ name, fallback }) => [name, fallback?.length ?? 1])),
      );
      const inputs = nets.filter(({ kind }) => kind === "input");
      widths = new Map(inputs.map(({ place, name, width }) => [JSON.stringify([place.path, name]), width]));
    }
    return widths.get(JSON.stringify([path, port]))!;
  };
  return rewrite(circuitOf(model)!, [], widthOf);
}

const freeId = (wanted: string, circuit: Circuit): string =>
  circuit.members.has(wanted) ? freeId(`${wanted}'`, circuit) : wanted;

function rewrite(circuit: Circuit, path: readonly string[], widthOf: WidthOf): Circuit {
  const members = new Map<string, Member>();
  let isChanged = false;
  for (const [id, member] of circuit.members) {
    members.set(id, member);
    const original = circuitOf(member.part);
    if (!original) continue;
    const { settings, shape } = member.part;
    const inner = rewrite(original, [...path, id], widthOf);
    const names = shape.inputs.map(({ name }) => name);
    // A subflow with no block in it would not be known for ours.
    const needsSplit = names.length > 1 || (names.length === 1 && inner.members.size === 0);
    if (inner === original && !needsSplit) continue;
    isChanged = true;
    if (!needsSplit) {
      members.set(id, { ...member, part: subsystem(shape.inputs, inner, settings) });
      continue;
    }

    const widths = names.map((name) => widthOf([...path, id], name));
    const muxId = freeId(`${id} inputs`, circuit);
    const joined = new Map(names.map((name, i) => [`u${i + 1}`, member.sources.get(name)!]));
    members.set(muxId, { ...member, label: muxId, part: partOf(mux({ inputs: names.length })), sources: joined });
    const part = subsystem([{ name: names[0]! }], splitInside(inner, names, widths), settings);
    members.set(id, { ...member, part, sources: new Map([[names[0]!, { member: muxId, port: "y" }]]) });
  }
  return isChanged ? { ...circuit, members } : circuit;
}

function splitInside(circuit: Circuit, names: readonly string[], widths: readonly number[]): Circuit {
  const id = freeId(names.join(", "), circuit);
  const redirect = (sources: ReadonlyMap<string, Source>): Map<string, Source> =>
    new Map(
      [...sources].map(([port, source]) => [
        port,
        source.member === undefined ? { member: id, port: `y${names.indexOf(source.port) + 1}` } : source,
      ]),
    );
  const part = partOf(demux({ outputs: names.length, widths }));
  const members = new Map<string, Member>([[id, { label: id, part, sources: new Map([["u", { port: names[0]! }]]) }]]);
  for (const [key, member] of circuit.members) members.set(key, { ...member, sources: redirect(member.sources) });
  return { params: circuit.params, members, sources: redirect(circuit.sources) };
}
