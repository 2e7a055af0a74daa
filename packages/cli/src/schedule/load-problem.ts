import { extname } from "node:path";
import { ModelError, quote } from "@loopwire/core";
import { isProblemFormat, type Problem, readProblem, timeUnitIn } from "@loopwire/schedule";
import { about } from "../failure.ts";
import { readText } from "../input/read-text.ts";

/** The format is that of the extension, or else is detected. */
export const loadProblem = (path: string, encoding: string | undefined, isInHours: boolean): Problem =>
  about(path, () => {
    const extension = extname(path).slice(1).toLowerCase();
    if (/^(xls[xmb]?|ods|numbers)$/.test(extension)) throw new ModelError("a workbook cannot be read. Save it as CSV.");
    const text = readText(path, encoding);
    const problem = readProblem(text, isProblemFormat(extension) ? extension : undefined);
    const unit = isInHours ? timeUnitIn(text) : undefined;
    if (unit && !/^h/i.test(unit))
      console.error(`${path}: warning: the durations are headed ${quote(unit)}, but --start takes them as hours.`);
    return problem;
  });
