import { freeze } from "immer";
import { ModelError, quote, unknown, within } from "../errors.ts";
import { type AnyBlock, toBlock } from "./block.ts";
import type { Params, SettingsOf } from "./params.ts";
import { type Definition, namesOf, type Part, type Settings } from "./part.ts";

/** Checks settings, and fills in the defaults. */
export function checkSettings<P extends Params>(params: P, given: Settings): SettingsOf<P> {
  const names = Object.keys(params);
  const stray = Object.keys(given).find((name) => !names.includes(name));
  if (stray !== undefined) throw new ModelError(unknown("setting", stray, names));

  return Object.fromEntries(
    Object.entries(params).map(([name, param]) => {
      const value = Object.hasOwn(given, name) ? given[name] : undefined;
      return [name, value === undefined ? param.default : within({ setting: name }, () => param.parse(value))];
    }),
  ) as SettingsOf<P>;
}

export function configure(definition: Definition, given: Settings): Part {
  const settings = checkSettings(definition.params, given);
  const shape = Object.freeze(definition.shapeOf(settings));
  checkPortNames([...namesOf(shape.inputs), ...namesOf(shape.outputs)]);
  return Object.freeze({ definition, settings: freeze(settings, true), shape });
}

export function checkPortNames(names: readonly string[]): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name)) throw new ModelError(`two ports are named ${quote(name)}.`);
    seen.add(name);
  }
}

/** Makes blocks of one kind. */
export interface BlockFactory<S = never, B extends AnyBlock = AnyBlock> {
  (settings?: S): B;
  readonly definition: Definition;
}

/** A factory with a signature of its own, for a block whose ports follow its settings. */
export type Typed<Make = unknown> = Make & Pick<BlockFactory, "definition">;

export function factoryOf(definition: Definition): BlockFactory<Settings> {
  if (!/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(definition.name)) {
    throw new ModelError(`a block's name is written like "dc-motor", not ${quote(definition.name)}.`);
  }
  Object.freeze(definition);
  const place = { labels: [definition.name] };
  const make = (settings: Settings = {}): AnyBlock => toBlock(within(place, () => configure(definition, settings)));
  return Object.assign(make, { definition });
}
