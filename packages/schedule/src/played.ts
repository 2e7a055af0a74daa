// The player's setting: what it plays.
import { ModelError, type Param, parseJson } from "@loopwire/core";
import * as z from "zod";
import type { Schedule } from "./problem.ts";

/** All that a player needs of a schedule. */
export type Played = Pick<Schedule, "segments">;

const segment = z
  .object({ job: z.string(), start: z.number().min(0), end: z.number() })
  .refine(({ start, end }) => end >= start, "it ends before it starts");
const played = z.object({ segments: z.array(segment) });

function parse(value: unknown): Played | string {
  if (typeof value === "string" && !value.trim().startsWith("{")) return value.trim();
  const { data, error } = played.safeParse(typeof value === "string" ? parseJson(value) : value);
  if (data) return data;
  const { path, message } = error.issues[0]!;
  throw new ModelError(
    path.length > 1
      ? `segment ${Number(path[1]) + 1} needs a job, a start of 0 or more and an end: ${message}.`
      : 'must be a schedule, with a list of "segments".',
  );
}

/** A text that is not JSON names a scheduler node, and the reader of the flow puts that node's schedule in its place. */
export const playedParam: Param<Played | string> = {
  kind: "text",
  default: "",
  description: "name of a scheduler node on this tab, or empty for the only one; or a schedule as JSON",
  parse,
};
