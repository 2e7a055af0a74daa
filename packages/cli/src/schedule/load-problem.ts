import { extname } from "node:path";
import { ModelError, quote } from "@loopwire/core";
import { type Calendar, isProblemFormat, type Problem, readProblem, timeUnitIn } from "@loopwire/schedule";
import { blame } from "../failure.ts";
import { readText } from "../input/read-text.ts";
import { warn } from "./warn.ts";

/** The format is that of the extension, or else is detected. */
export function loadProblem(path: string, encoding?: string, calendar?: Calendar): Problem {
  try {
    const extension = extname(path).slice(1).toLowerCase();
    if (/^(xls[xmb]?|ods|numbers)$/.test(extension)) throw new ModelError("a workbook cannot be read. Save it as CSV.");
    const text = readText(path, encoding);
    const doubts: string[] = [];
    const format = isProblemFormat(extension) ? extension : undefined;
    const problem = readProblem(text, format, { calendar, warn: (doubt) => doubts.push(doubt) });
    warn(path, doubts);
    const unit = calendar && timeUnitIn(text);
    if (unit && !/^h/i.test(unit))
      warn(path, [`the durations are headed ${quote(unit)}, but --start takes them as hours.`]);
    return problem;
  } catch (error) {
    throw blame(path, error);
  }
}
