import { findingsOf, type OperatingPoint, type Question, study } from "@loopwire/analysis";
import { partOf, probe, type Typed } from "@loopwire/core";
import { type FlowNode, readModel } from "@loopwire/flow";
import { findingsPage } from "@loopwire/report";

export const signalsOf = (nodes: readonly FlowNode[], blocks: readonly Typed[]): readonly string[] =>
  probe(partOf(readModel(nodes, { blocks }).diagram), new Map(), {}).signals.toSorted();

/** The report that `loopwire analyze` would write. */
export function analyze(
  nodes: readonly FlowNode[],
  blocks: readonly Typed[],
  point: OperatingPoint,
  question: Question,
): string {
  const { name, diagram } = readModel(nodes, { blocks });
  return findingsPage(name, findingsOf(study(diagram, point, question)));
}
