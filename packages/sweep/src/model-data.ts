// A diagram as JSON. A block travels as the name of its kind and its settings, so no code goes with it.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { configure, type Definition, LIMITS, ModelError, type Part, quote, type Source, within } from "@loopwire/core";
import { blocksIn, libraryWith } from "@loopwire/flow";
import * as z from "zod";
import { recordOf, shaped } from "./experiment.ts";

export type Library = ReadonlyMap<string, Definition>;

/** The built-in blocks, and those that these modules export. Each is a path or a file: URL. */
export async function loadLibrary(modules: readonly string[]): Promise<Library> {
  const load = (module: string): Promise<ReturnType<typeof blocksIn>> =>
    import(module.startsWith("file:") ? module : pathToFileURL(resolve(module)).href)
      .then(blocksIn)
      .catch((error: Error) => Promise.reject(new ModelError(`${module}: ${error.message}`)));
  return libraryWith((await Promise.all(modules.map(load))).flat());
}

const mapOf = <T>(value: z.ZodType<T>): z.ZodType<Map<string, T>> =>
  z.array(z.tuple([z.string(), value])).transform((entries) => new Map(entries));

const term = z.union([z.number(), z.string()]);
const params = mapOf(z.union([term, z.array(term)]));
const sources = mapOf(z.object({ member: z.string().optional(), port: z.string() }));
const ports = z.array(
  z.object({
    name: z.string(),
    unit: z.string().optional(),
    width: z.int().min(1).max(LIMITS.width.most).optional(),
    optional: z.boolean().optional(),
    refusal: z.string().optional(),
    fallback: z.array(z.number()).optional(),
    isUnlogged: z.boolean().optional(),
  }),
);
const settings = recordOf(z.unknown());
const member = z.object({
  label: z.string(),
  part: z.unknown(),
  sources,
  groups: z.array(z.object({ id: z.string(), params })).optional(),
});
const blockSchema = z.object({ kind: z.string(), settings });
const subsystemSchema = z.object({
  settings,
  shape: z.object({ inputs: ports, outputs: ports, circuit: z.object({ params, members: mapOf(member), sources }) }),
});

/** The model as JSON text. Every kind of block in it must be in the library, where a worker will look for it. */
export function portable(model: Part, library: Library): string {
  const refuse = (reason: string): never => {
    throw new ModelError(`${reason} Or run the sweep in this thread, with workers: 0.`);
  };
  const dataOf = ({ definition, settings, shape }: Part): unknown => {
    if (!definition) return { settings, shape };
    if (library.get(definition.name) !== definition)
      refuse(`the block ${quote(definition.name)} is your own code. If a module exports it, name that in "blocks".`);
    return { kind: definition.name, settings };
  };
  return JSON.stringify(dataOf(model), function (this: object, key, value: unknown): unknown {
    if (typeof value === "function" || (typeof value === "number" && !Number.isFinite(value)))
      refuse(`the setting ${quote(key)} cannot be written as JSON. Make it a finite number, or text.`);
    if (value instanceof Map) return [...value];
    return key === "part" && "sources" in this ? dataOf(value as Part) : value;
  });
}

/** The model that `portable` wrote, once parsed. It is checked throughout, since it may have come from anywhere. */
export function partFrom(data: unknown, library: Library, depth = 0): Part {
  const damaged = (where: string): ModelError => new ModelError(`the model is damaged, ${where}.`);
  if (depth > LIMITS.nesting.most) throw damaged("being nested too deep");
  if (typeof data === "object" && data !== null && "kind" in data) {
    const { kind, settings } = shaped(blockSchema, data, damaged);
    const definition = library.get(kind);
    if (!definition)
      throw new ModelError(`this worker has no block ${quote(kind)}. Give it the module, with --blocks.`);
    return configure(definition, settings);
  }
  const { settings, shape } = shaped(subsystemSchema, data, damaged);
  const members = new Map(
    [...shape.circuit.members].map(([id, member]) => {
      const part = within({ labels: [member.label] }, () => partFrom(member.part, library, depth + 1));
      return [id, { ...member, part }];
    }),
  );
  const exists = ({ member, port }: Source): boolean =>
    (member === undefined ? shape.inputs : (members.get(member)?.part.shape.outputs ?? [])).some(
      ({ name }) => name === port,
    );
  for (const sink of [shape.circuit, ...members.values()])
    for (const [port, source] of sink.sources)
      if (!exists(source)) throw damaged(`as the wire to ${quote(port)} comes from nowhere`);
  return { settings, shape: { ...shape, circuit: { ...shape.circuit, members } } };
}
