import { dcMotor, type DriveSpec } from "@loopwire/blocks";
import {
  type AnyBlock,
  circuitOf,
  compile,
  configure,
  ModelError,
  type Part,
  partOf,
  Simulation,
  subsystem,
} from "@loopwire/core";
import { robotDrive } from "@loopwire/robot";
import { findDrive } from "./find-drive.ts";
import type { DriveUrl } from "./url.ts";

/** The drive of a model, by itself, among the model's parameters. The output y of each of `others` follows its own. */
export function isolated(
  model: AnyBlock,
  name: string | undefined,
  changes: object,
  others: ReadonlyMap<string, Part> = new Map(),
): { part: Part; widths: Map<string, number> } {
  const { path, part } = findDrive(model, name);
  if (path.length > 1) throw new ModelError("its drive must stand on the tab, and not in a subflow.");
  const { params = new Map(), members } = circuitOf(partOf(model)) ?? {};
  const drive = configure(part.definition!, { ...part.settings, ...changes });
  const member = {
    label: "drive",
    ...members?.get(path[0]!),
    part: drive,
    sources: new Map([["voltage", { port: "voltage" }]]),
  };
  const outputs = drive.shape.outputs
    .filter(({ refusal }) => !refusal)
    .map(({ name: port }) => [port, { member: "drive", port }] as const);
  return {
    part: subsystem([{ name: "voltage" }], {
      params,
      members: new Map([
        ["drive", member],
        ...[...others].map(([id, other]) => [id, { ...member, part: other, sources: new Map() }] as const),
      ]),
      sources: new Map<string, { member: string; port: string }>([
        ...outputs,
        ...[...others.keys()].map((id) => [id, { member: id, port: "y" }] as const),
      ]),
    }),
    widths: new Map([["voltage", drive.shape.inputs[0]!.width ?? 1]]),
  };
}

/** The settings that a model's drive would have, with these changes that make it a real one. */
export function specOf(model: AnyBlock, changes: object, name?: string): DriveSpec {
  const { part, widths } = isolated(model, name, changes);
  const compiled = compile(part, "auto", widths);
  new Simulation(compiled, { isConnected: true });
  return compiled.system.attachments[0]!.device.spec as DriveSpec;
}

/** The drive that a URL gives, with one motor or two. */
export const probedSpec = ({ settings }: DriveUrl, motors: number): DriveSpec =>
  specOf(motors === 1 ? dcMotor() : robotDrive(), settings);
