import {
  type Channel,
  completeRunOptions,
  elementName,
  type Expr,
  flatten,
  op,
  type Parameter,
  type Part,
  type Place,
  type System,
  ZERO,
} from "@loopwire/core";
import { linkSystem } from "@loopwire/core/printing";
import { cutDrives, type Reading, READINGS, type Socket } from "./cut-drives.ts";
import type { FixedSolver, Job, Naming } from "./job.ts";
import { leavesInUse } from "./layout.ts";
import { inputsOf, outputOf } from "./ports.ts";
import { namesOf, type Printed, printModel } from "./print-model.ts";
import { commonStep, timesOf } from "./timing.ts";

export interface ControllerOptions extends Naming {
  readonly solver?: FixedSolver;
  /** In s. By default the period of a sampled drive; or that of the clocks, if nothing moves between them; or 1 ms. */
  readonly step?: number;
  /** Plots and displays are outputs too, and not just the logged columns. */
  readonly allChannels?: boolean;
  /** Of the model's own inputs, where they are not 1 or their fallbacks'. */
  readonly inputWidths?: ReadonlyMap<string, number>;
}

/** A diagram without its drives, as C. A field is a member of one of its structs, such as `kp` or `angle[1]`. */
export interface Controller extends Omit<Printed, "layout"> {
  /** The prefix of its names. */
  readonly name: string;
  readonly solver: FixedSolver;
  /** In s. */
  readonly step: number;
  readonly system: System;
  /** Those that can be tuned. */
  readonly parameters: readonly { readonly parameter: Parameter; readonly field: string }[];
  readonly inputs: readonly {
    readonly name: string;
    readonly fields: readonly string[];
    readonly fallback: readonly number[];
  }[];
  /** A reading that nothing uses is absent. */
  readonly drives: readonly ({ readonly place: Place; readonly voltage: readonly string[] } & Partial<
    Record<Reading, readonly string[]>
  >)[];
  readonly channels: readonly { readonly channel: Channel; readonly field: string }[];
}

const UNITS = { angle: "rad", speed: "rad/s", torque: "N m" };

function usualStep(system: System, sockets: readonly Socket[]): number {
  const periods = sockets.flatMap(({ rate }) => (rate ? 1 / rate : []));
  const isAllSampled = system.clocks.length > 0 && system.rates.length + system.delays.length === 0;
  const wanted = periods.length > 0 || isAllSampled ? periods : [1e-3];
  return commonStep([...wanted, ...timesOf(system)]) ?? wanted[0] ?? system.clocks[0]!.period;
}

export function controllerOf(whole: Part, options: ControllerOptions): Controller {
  const { part, sockets } = cutDrives(whole);
  const ports = part.shape.inputs.filter(({ optional, fallback }) => !optional || fallback);
  const widths = ports.map(
    ({ name, width, fallback }) => [name, options.inputWidths?.get(name) ?? width ?? fallback?.length ?? 1] as const,
  );
  const linked = linkSystem(flatten(part, new Map(widths)));
  const { solver = "rk4" } = options;
  const step = completeRunOptions({ solver, step: options.step ?? usualStep(linked, sockets), stop: Infinity }).step!;

  const isAt = ({ place }: Socket, other: Place): boolean => JSON.stringify(place.path) === JSON.stringify(other.path);
  const isOfDrive = ({ place }: { readonly place: Place }): boolean => sockets.some((socket) => isAt(socket, place));
  const labelOf = ({ place }: Socket, name: string, i: number, width: number): string =>
    [...(sockets.length > 1 ? place.labels : []), elementName(name, i, width)].join(".");
  const unlessStopped = (value: Expr): Expr =>
    linked.stops.reduce((on, hasStopped) => op("select", hasStopped, ZERO, on), value);
  const voltages = sockets.map((socket) =>
    linked.channels
      .filter(({ place }) => isAt(socket, place))
      .map((channel, i, { length }) => ({
        ...outputOf(channel),
        label: labelOf(socket, "voltage", i, length),
        note: "to the drive, in V",
        value: unlessStopped(channel.value),
      })),
  );
  const channels = linked.channels.filter(
    (channel, i) =>
      !isOfDrive(channel) &&
      (options.allChannels || channel.logged || i < linked.outputs.reduce((n, { width }) => n + width, 0)),
  );
  const outputs = [...voltages.flat(), ...channels.map(outputOf)];

  const leaves = new Set<Expr>(sockets.flatMap(({ readings }) => Object.values(readings).flat()));
  const used = leavesInUse(
    { system: linked, outputs },
    linked.watched.filter(({ value }) => !leaves.has(value)),
  );
  const readings = sockets.flatMap((socket) =>
    READINGS.filter((name) => socket.readings[name].some((leaf) => used.has(leaf))).flatMap((name) =>
      socket.readings[name].map((leaf, i, { length }) => {
        const item = { label: labelOf(socket, name, i, length), owner: JSON.stringify(socket.place.path) };
        return { ...item, note: `from the drive, in ${UNITS[name]}`, leaf, socket, name };
      }),
    ),
  );
  for (const { leaf } of readings) leaves.delete(leaf);
  const system = { ...linked, watched: linked.watched.filter(({ value }) => !leaves.has(value)) };

  const job: Job = {
    ...namesOf(options),
    part,
    system,
    solver,
    step,
    inputs: [...readings, ...inputsOf(part, system)],
    outputs,
  };
  const { layout, ...printed } = printModel(job);
  const { structs, tunable } = layout;
  const inputFields = new Map(job.inputs.map(({ leaf }, i) => [leaf, structs.inputs.fields[i]!]));
  const outputFields = new Map(outputs.map((output, i) => [output, structs.outputs.fields[i]!]));
  return {
    ...printed,
    name: job.dialect.name,
    solver,
    step,
    system,
    parameters: tunable.map((parameter, i) => ({ parameter, field: structs.parameters.fields[i]! })),
    inputs: ports.map(({ name, fallback = [0] }) => ({
      name,
      fields: system.inputs.get(name)!.map((leaf) => inputFields.get(leaf)!),
      fallback,
    })),
    drives: sockets.map((socket, k) => ({
      place: socket.place,
      voltage: voltages[k]!.map((output) => outputFields.get(output)!),
      ...Object.fromEntries(
        READINGS.flatMap((name) => {
          const fields = socket.readings[name].map((leaf) => inputFields.get(leaf));
          return fields[0] ? [[name, fields]] : [];
        }),
      ),
    })),
    channels: channels.map((channel, i) => ({ channel, field: structs.outputs.fields[voltages.flat().length + i]! })),
  };
}
