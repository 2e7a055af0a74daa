import { count } from "@loopwire/core";
import { maximalSets, type Problem } from "@loopwire/schedule";
import { alignColumns } from "../output/align.ts";

export function listSets(problem: Problem, asJson = false): string {
  const sets = maximalSets(problem);
  if (asJson) return `${JSON.stringify(sets)}\n`;
  const rows = sets.map((set, i) => [String(i + 1), set.join(" | ")]);
  return `${count(sets.length, "maximal set")} of jobs that can run together\n${rows.length > 0 ? alignColumns(rows, [0]) : ""}`;
}
