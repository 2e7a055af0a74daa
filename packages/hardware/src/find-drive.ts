import { isDrive } from "@loopwire/blocks";
import {
  type AnyBlock,
  circuitOf,
  contentsOf,
  ModelError,
  type Part,
  partOf,
  type Place,
  quote,
  toBlock,
  tune,
  unknown,
} from "@loopwire/core";
import type { DriveUrl } from "./url.ts";

export interface FoundDrive {
  /** The ids, and the names, of the subsystems round it and then of itself. */
  readonly path: readonly string[];
  readonly labels: readonly string[];
  readonly part: Part;
}

const drivesIn = (part: Part): FoundDrive[] =>
  isDrive(part.definition)
    ? [{ path: [], labels: [], part }]
    : [...(circuitOf(part)?.members ?? [])].flatMap(([id, { label, part: inner }]) =>
        drivesIn(inner).map((found) => ({ ...found, path: [id, ...found.path], labels: [label, ...found.labels] })),
      );

const nameOf = ({ labels }: FoundDrive): string => labels.join(".");

/** Throws if a part that is to run on a board has several drives. To name one of them would not help. */
export function checkSoleDrive(part: Part, place?: Place): void {
  const names = drivesIn(part).map(nameOf).map(quote);
  if (names.length < 2) return;
  throw new ModelError(
    `a board runs the whole diagram, with one drive, but there are ${names.join(" and ")}. ` +
      "Join two motors into one drive with a vector of voltages, or give each board a tab of its own.",
    place,
  );
}

/** The model's one drive, or the one of that name. */
export function findDrive(model: AnyBlock, name?: string): FoundDrive {
  const drives = drivesIn(partOf(model));
  const names = drives.map(nameOf);
  if (drives.length === 0) throw new ModelError("it has no drive: no dc-motor and no robot-drive block.");
  const named = drives.filter((_, i) => name === undefined || names[i] === name);
  if (named.length === 0) throw new ModelError(unknown("drive", name!, names));
  if (named.length > 1)
    throw new ModelError(`it has several drives: ${names.map(quote).join(", ")}. Name one, with ?block=NAME.`);
  return named[0]!;
}

/** The model with its drive set as the URL says. A setting that is just a parameter's name changes that parameter, so that the rest agrees. */
export function withDrive<B extends AnyBlock>(model: B, { settings, block }: DriveUrl): B {
  if (settings.drive === "onboard") checkSoleDrive(partOf(model));
  const { path, part } = findDrive(model, block);
  const { params } = circuitOf(partOf(model)) ?? {};
  const changes = Object.entries(settings).map(([name, value]) => {
    const old = String(part.settings[name]).trim();
    const isShared =
      path.length === 1 &&
      part.definition!.params[name]!.kind === "quantity" &&
      params?.has(old) &&
      !value.includes(old);
    return [isShared ? old : [...path, name].join("."), value] as const;
  });
  const { part: whole, solving } = contentsOf(model);
  return tune(toBlock(whole, solving), Object.fromEntries(changes)) as AnyBlock as B;
}
