import { enforce, ModelError, type Parameter, quote, unknown } from "@loopwire/core";
import type { Tunable } from "../protocol.ts";
import type { Deployment } from "./deployment.ts";

/** More sliders than this would be of no use, and slow to send. */
const MAX_LISTED = 2000;

/** The numbers of the tab, and of the groups and nodes drawn on it. */
export const tunablesOf = ({ model }: Deployment, tuned: ReadonlyMap<string, number>): Tunable[] =>
  model.system.parameters
    .filter(({ isStructural, path }) => !isStructural && path.length <= 2)
    .slice(0, MAX_LISTED)
    .map(({ name, path, index, width, value }) => ({
      name,
      path,
      index,
      width,
      original: value,
      value: tuned.get(name) ?? value,
    }));

/** The model's own name for a parameter, which may be given as "Node name.setting". */
export function findTunable({ model, labels }: Deployment, wanted: string): string {
  const spoken = ({ name, path: [id, setting] }: Parameter): string =>
    setting === undefined ? name : (labels.get(id!) || id) + name.slice(id!.length);
  const { parameters } = model.system;
  const found = parameters.filter((parameter) => parameter.name === wanted || spoken(parameter) === wanted);
  if (found.length === 0) throw new ModelError(unknown("tunable parameter", wanted, parameters.map(spoken)));
  if (found.length > 1) throw new ModelError(`several nodes have the name in ${quote(wanted)}.`);
  if (found[0]!.isStructural) throw new ModelError(`${quote(wanted)} shapes the model, so it needs a deploy.`);
  return found[0]!.name;
}

export function enforceRanges({ model }: Deployment, tuned: ReadonlyMap<string, number>): void {
  enforce(model.constantChecks, (leaf) => tuned.get(leaf.name) ?? (leaf as Parameter).value);
}
