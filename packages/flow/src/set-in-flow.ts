import { equations, ModelError, quote, tidy } from "@loopwire/core";
import { setInJson } from "./json-text.ts";
import { type FlowNode, labelOf, locateNodes, parseNodes, settingsOf, TYPE_PREFIX, variablesOf } from "./nodes.ts";
import { Workspace } from "./workspace.ts";

/** A number that was written, under the name that `--set` knows its place by. */
export type Change = readonly [name: string, value: number];

/** A variable of a tab or of an instance, or a setting of a block. */
interface Spot {
  readonly node: FlowNode;
  readonly key: string;
}

/**
 * The text of a flow with new numbers, and all else as it was. A path is a variable's name, or a node's id and a setting's name.
 * A setting that only names a variable of the tab stays, and the variable changes. With `isExact` the setting
 * itself changes, as it does with `--set`, so that no other block that names the variable does.
 */
export function setInFlow(
  flow: string,
  tabName: string | undefined,
  values: readonly (readonly [path: readonly string[], value: number])[],
  { isExact = false } = {},
): { text: string; changes: Change[] } {
  const nodes = parseNodes(flow);
  const workspace = new Workspace(nodes);
  const tab = workspace.pick(tabName);
  const variables = workspace.parametersOf(tab);
  const blocks = workspace.nodesOn(tab);
  const isEquations = ({ type }: FlowNode): boolean => type === TYPE_PREFIX + equations.definition.name;

  function spotOf(path: readonly string[]): Spot {
    if (path.length > 2)
      throw new ModelError(
        `${quote(path.at(-1)!)} is set inside a subflow, which all its instances share. Make it a variable of the subflow.`,
      );
    return { node: path.length === 1 ? tab : blocks.find(({ id }) => id === path[0])!, key: path.at(-1)! };
  }

  function follow(spot: Spot): Spot {
    const { node, key } = spot;
    if (node === tab) return spot;
    const settings = isEquations(node) ? settingsOf({ settings: node.settings?.params as never }) : settingsOf(node);
    let name = String(workspace.subflowOf(node) ? variablesOf(node).get(key) : settings[key]).trim();
    if (!variables.has(name) || workspace.groupsOf(node).some((group) => variablesOf(group).has(name))) return spot;
    for (let hops = 0; hops < variables.size && variables.has(String(variables.get(name)).trim()); hops++)
      name = String(variables.get(name)).trim();
    return { node: tab, key: name };
  }

  function write(text: string, { node: owner, key }: Spot, value: number): string {
    // A global variable is overridden on the tab, so that other tabs keep theirs.
    const found = locateNodes(text).find(({ node }) => node.id === owner.id);
    if (!found) throw new ModelError(`the flow has no tab to hold the variable ${quote(key)}.`);
    const { node, path: at } = found;
    if (owner !== tab && !workspace.subflowOf(node))
      return setInJson(text, [...at, "settings", ...(isEquations(node) ? ["params"] : []), key], String(value));
    const { env = [] } = node;
    const row = env.findLastIndex(({ name }) => tidy(name) === key);
    if (row < 0) return setInJson(text, [...at, "env", env.length], { name: key, value: String(value), type: "num" });
    const typed = ["num", "str", undefined].includes(env[row]!.type)
      ? text
      : setInJson(text, [...at, "env", row, "type"], "num");
    return setInJson(typed, [...at, "env", row, "value"], String(value));
  }

  const followed = values.map(([path]) => (isExact ? spotOf(path) : follow(spotOf(path))));
  // One variable cannot take two values.
  const isShared = (spot: Spot): boolean =>
    followed.some((other) => other !== spot && other.node === spot.node && other.key === spot.key);
  const spots = followed.map((spot, i) => (isShared(spot) ? spotOf(values[i]![0]) : spot));
  const nameOf = ({ node, key }: Spot): string => {
    const isUnique = blocks.filter((other) => labelOf(other) === labelOf(node)).length === 1;
    const isNamed = isUnique && (node.name || !workspace.subflowOf(node));
    return node === tab ? key : `${isNamed ? labelOf(node) : node.id}.${key}`;
  };
  return {
    text: spots.reduce((text, spot, i) => write(text, spot, values[i]![1]), flow),
    changes: spots.map((spot, i) => [nameOf(spot), values[i]![1]]),
  };
}
