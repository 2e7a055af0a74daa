import { extname } from "node:path";
import { type Calendar, isProblemFormat, type Problem, readProblem, type ReadOptions } from "@loopwire/schedule";
import { blame } from "../failure.ts";
import { type FileFlags, optionsFor, readBytes } from "../input/read-text.ts";
import { warn } from "./warn.ts";

export type ProblemFlags = FileFlags & Pick<ReadOptions, "dateOrder">;

/** The format is that of the extension, or else is detected. */
export function loadProblem(path: string, flags: ProblemFlags, calendar?: Calendar): Problem {
  const doubts: string[] = [];
  try {
    const extension = extname(path).slice(1).toLowerCase();
    const problem = readProblem(readBytes(path), isProblemFormat(extension) ? extension : undefined, {
      ...optionsFor(path, flags),
      dateOrder: flags.dateOrder,
      calendar,
      warn: (doubt) => doubts.push(doubt),
    });
    warn(path, doubts);
    return problem;
  } catch (error) {
    throw blame(path, error);
  }
}
