import { ModelError, unknown } from "@loopwire/core";
import { instanceOf } from "../instance.ts";
import type { Problem } from "../problem.ts";
import { readCsv, type ReadOptions } from "./csv.ts";
import { readJson } from "./json.ts";
import { readPatterson } from "./patterson.ts";
import { readPsplib } from "./psplib.ts";

export type ProblemFormat = "csv" | "json" | "sm" | "rcp";

const READERS: Readonly<Record<ProblemFormat, (text: string, options: ReadOptions) => Problem>> = {
  csv: readCsv,
  json: readJson,
  sm: readPsplib,
  rcp: readPatterson,
};

export const isProblemFormat = (name: string): name is ProblemFormat => Object.hasOwn(READERS, name);

function formatOf(text: string): ProblemFormat {
  if (/^\s*(\{|\[\s*[{[\]])/.test(text)) return "json";
  if (/^\s*PRECEDENCE\s+RELATIONS\s*:/im.test(text)) return "sm";
  return /^\s*\d+\s+\d+\s/.test(text) && !/duration/i.test(text) ? "rcp" : "csv";
}

/** Reads a problem and checks it. The format is detected if it is left out. A mistake names its row. */
export function readProblem(text: string, format: ProblemFormat = formatOf(text), options: ReadOptions = {}): Problem {
  if (!isProblemFormat(format)) throw new ModelError(unknown("format", format, Object.keys(READERS)));
  // Files may start with a byte-order mark, and old ones end with Ctrl-Z.
  const content = text.replace(/^\uFEFF+/, "").split("\x1a")[0]!;
  if (content.trim() === "") throw new ModelError("there is nothing in it.");
  const problem = READERS[format](content, options);
  instanceOf(problem);
  return problem;
}
