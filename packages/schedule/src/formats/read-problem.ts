import { checkOptionNames, decodeText, type FileContent, isZip, ModelError, unknown } from "@loopwire/core";
import { instanceOf } from "../instance.ts";
import type { Problem } from "../problem.ts";
import { readCsv, type ReadOptions } from "./csv.ts";
import { readJson } from "./json.ts";
import { readPatterson } from "./patterson.ts";
import { readPsplib } from "./psplib.ts";

/** A workbook is read as a table is, so "csv" serves for .xlsx too. */
export type ProblemFormat = "csv" | "json" | "sm" | "rcp";

const READERS: Readonly<Record<Exclude<ProblemFormat, "csv">, (text: string) => Problem>> = {
  json: readJson,
  sm: readPsplib,
  rcp: readPatterson,
};
const FORMATS = ["csv", ...Object.keys(READERS)];

export const isProblemFormat = (name: string): name is ProblemFormat => FORMATS.includes(name);

function formatOf(text: string): ProblemFormat {
  const start = text.trimStart();
  if (/^(\{|\[\s*[{[\]])/.test(start)) return "json";
  if (/PRECEDENCE\s+RELATIONS\s*:/i.test(start)) return "sm";
  return /^\d+\s+\d+\s/.test(start) && !/duration/i.test(start) ? "rcp" : "csv";
}

function parse(content: FileContent, given: ProblemFormat | undefined, options: ReadOptions): Problem {
  if (typeof content !== "string" && isZip(content)) return readCsv(content, options);
  // The reader of tables decodes for itself, and a doubt should be told once.
  const doubts: string[] = [];
  const text = decodeText(content, { ...options, warn: options.warn && ((doubt) => doubts.push(doubt)) });
  if (text.trim() === "") throw new ModelError("there is nothing in it.");
  const format = given ?? formatOf(text);
  if (format === "csv") return readCsv(content, options);
  for (const doubt of doubts) options.warn!(doubt);
  return READERS[format](text);
}

/** Reads a problem from a file's bytes or its text, and checks it. The format is detected if it is left out. A mistake names its row. */
export function readProblem(content: FileContent, format?: ProblemFormat, options: ReadOptions = {}): Problem {
  if (format !== undefined && !isProblemFormat(format)) throw new ModelError(unknown("format", format, FORMATS));
  checkOptionNames(options, ["encoding", "decimal", "sheet", "dateOrder", "calendar", "warn"]);
  const { dateOrder } = options;
  if (dateOrder !== undefined && dateOrder !== "dmy" && dateOrder !== "mdy")
    throw new ModelError(unknown("date order", String(dateOrder), ["dmy", "mdy"]));
  const problem = parse(content, format, options);
  instanceOf(problem);
  return problem;
}
