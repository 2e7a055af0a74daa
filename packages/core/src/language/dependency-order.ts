import { groupBy } from "../group-by.ts";
import type { Statement } from "./parse-equations.ts";

/** The statements, each after those that define the names in it, as far as loops allow. A state's stay in their order. */
export function inDependencyOrder(statements: readonly Statement[]): Statement[] {
  const byName = groupBy(statements, ({ name }) => name);

  const ordered: Statement[] = [];
  const seen = new Set<string>();
  const stack = [...byName.keys()].reverse().map((name) => ({ name, isReady: false }));
  for (let top; (top = stack.pop());) {
    const own = byName.get(top.name);
    if (top.isReady) ordered.push(...own!);
    if (!own || seen.has(top.name)) continue;
    seen.add(top.name);
    stack.push({ name: top.name, isReady: true });
    for (const step of own.flatMap(({ value }) => value))
      if (step.kind === "name") stack.push({ name: step.name, isReady: false });
  }
  return ordered;
}
