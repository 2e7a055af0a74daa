import { parseJson, tidy } from "@loopwire/core";
import { refuseLinksAmong } from "../instance.ts";
import type { Problem } from "../problem.ts";

const OPTIONAL = ["needs", "after", "earliest", "deadline"];

type Fields = Record<string, unknown>;
const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const tidyName = (name: unknown): unknown => (typeof name === "string" ? tidy(name) : name);
const tidyKeys = (amounts: unknown): unknown =>
  isFields(amounts) ? Object.fromEntries(Object.entries(amounts).map(([name, x]) => [tidy(name), x])) : amounts;

/** Exports write null for an empty cell. */
function jobOf(job: unknown): unknown {
  if (!isFields(job)) return job;
  const fields = Object.entries(job).filter(([key, value]) => value !== null || !OPTIONAL.includes(key));
  const tidied = (key: string, value: unknown): unknown =>
    key === "needs"
      ? tidyKeys(value)
      : Array.isArray(value)
        ? value.map(tidyName)
        : key === "name"
          ? tidyName(value)
          : value;
  return Object.fromEntries(fields.map(([key, value]) => [key, tidied(key, value)]));
}

/** Only the syntax is checked here. A list is taken for the jobs. */
export function readJson(text: string): Problem {
  const read = parseJson(text);
  const { resources, jobs, ...others } = isFields(read) ? read : { resources: {}, jobs: read };
  refuseLinksAmong(others);
  return { resources: tidyKeys(resources ?? {}), jobs: Array.isArray(jobs) ? jobs.map(jobOf) : jobs } as Problem;
}
