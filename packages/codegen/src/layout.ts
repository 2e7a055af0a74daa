// Where each leaf of the graph is, in the structs of one export.
import {
  constant,
  type Expr,
  nodesOf,
  ONE,
  type Parameter,
  type Part,
  substitution,
  TIME,
  type Variable,
} from "@loopwire/core";
import { type Rewrite, splitChecks, type Store } from "@loopwire/core/printing";
import { compensated, type Compensated } from "./compensation.ts";
import type { Job } from "./job.ts";
import { atom, type Code } from "./operations.ts";
import { type Item, type Struct, structOf } from "./struct.ts";
import { stepsIn } from "./timing.ts";

export interface Layout extends Compensated {
  /** Those that can be tuned, in the order of their struct. */
  readonly tunable: readonly Parameter[];
  /** The clocks that are not due at every step. */
  readonly clocks: Job["system"]["clocks"];
  readonly structs: Readonly<Record<"parameters" | "inputs" | "outputs" | "continuous" | "stored", Struct>>;
  readonly leaves: ReadonlyMap<Variable, Code>;
  /** The index of each stair. */
  readonly stairs: readonly Variable[];
  /** Puts numbers in place of the leaves that cannot change. */
  readonly bake: Rewrite;
}

/** What the model's behaviour depends on. */
export function leavesInUse({ system, outputs }: Pick<Job, "system" | "outputs">, watched = system.watched): Set<Expr> {
  const { initial, rates, settles, atTick, guesses, delays } = system;
  const roots = [
    ...[initial, rates, settles, atTick, guesses].flat().map(([, value]) => value),
    ...[...watched, ...outputs].map(({ value }) => value),
    ...delays.map(({ input }) => input),
    ...splitChecks(system).varying.map(({ condition }) => condition),
  ];
  return new Set(nodesOf(roots).filter((node) => node.kind === "variable"));
}

/** A parameter's path has ids, where its label has the names that the user sees. */
function describe({ path, index, width }: Parameter, whole: Part): Item {
  let part = whole;
  const labels = path.flatMap((id, i) => {
    if (i === path.length - 1 || !("circuit" in part.shape)) return id;
    const { members } = part.shape.circuit;
    const member = members.get(id);
    if (member) part = member.part;
    return (
      member?.label ?? ([...members.values()].some(({ groups }) => groups?.some((group) => group.id === id)) ? [] : id)
    );
  });
  const { params = {} } = part.definition ?? {};
  const param = Object.hasOwn(params, path.at(-1)!) ? params[path.at(-1)!] : undefined;
  const note =
    param && [param.description.split(/[;:]/)[0], param.unit && `in ${param.unit}`].filter(Boolean).join(", ");
  return { label: labels.join(".") + (width > 1 ? `[${index}]` : ""), owner: JSON.stringify(path), note };
}

export function layOut(job: Job): Layout {
  const { system, dialect, step, events } = job;
  const sums = dialect.isFloat ? compensated(system) : { ...system, carries: new Map<Store, Store>() };
  const used = leavesInUse(job);
  const tunable = system.parameters.filter((parameter) => !parameter.isStructural && used.has(parameter));
  const isAlwaysDue = ({ period, offset }: Layout["clocks"][number]): boolean =>
    !events && system.triggers.length === 0 && stepsIn(period, step) === 1 && offset === 0;
  const clocks = system.clocks.filter((clock) => !isAlwaysDue(clock));

  const states = system.rates.map(([state]) => state);
  const elsewhere = new Set<Store>([...states, ...system.delays.map(({ output }) => output)]);
  const stores = sums.initial.flatMap(([store]) => (elsewhere.has(store) ? [] : store));
  const itemOf = ({ label, path }: Store): Item => ({ label, owner: JSON.stringify(path) });
  const structs = {
    parameters: structOf(
      tunable.map((parameter) => describe(parameter, job.part)),
      dialect.name,
    ),
    inputs: structOf(job.inputs, dialect.name),
    outputs: structOf(job.outputs, dialect.name),
    continuous: structOf(states.map(itemOf), dialect.name),
    stored: structOf(stores.map(itemOf), dialect.name),
  };

  const surfaces = events?.model.surfaces.all ?? [];
  const stairs = [...new Set(surfaces.flatMap(({ stair }) => stair?.index ?? []))];
  const leaves = new Map<Variable, Code>([[TIME, atom("s->t")]]);
  const put = (group: readonly Variable[], textAt: (i: number) => string, isTruth = false): void =>
    group.forEach((leaf, i) => leaves.set(leaf, atom(textAt(i), isTruth)));
  put(tunable, (i) => `s->p.${structs.parameters.fields[i]}`);
  put(
    job.inputs.map(({ leaf }) => leaf),
    (i) => `s->in.${structs.inputs.fields[i]}`,
  );
  put(states, (i) => `s->x.named.${structs.continuous.fields[i]}`);
  put(stores, (i) => `s->z.${structs.stored.fields[i]}`);
  put(
    clocks.map(({ isDue }) => isDue),
    (i) => `s->due[${i}]`,
    true,
  );
  put(
    system.delays.map(({ output }) => output),
    (i) => `s->delayed[${i}]`,
  );
  put(
    system.delays.map(({ rate }) => rate),
    (i) => `s->delayed_rate[${i}]`,
  );
  put(
    surfaces.map(({ side }) => side),
    (i) => `s->side[${i}]`,
  );
  put(stairs, (i) => `s->stair[${i}]`);

  const fixed = new Map<Expr, Expr>([
    ...system.parameters.flatMap((each) => (leaves.has(each) ? [] : [[each, constant(each.value)] as const])),
    ...system.clocks.filter(isAlwaysDue).map(({ isDue }) => [isDue, ONE] as const),
  ]);
  const { initial, atTick, carries } = sums;
  return { initial, atTick, carries, tunable, clocks, structs, leaves, stairs, bake: substitution(fixed) };
}
