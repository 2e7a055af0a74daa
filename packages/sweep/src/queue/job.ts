// A job on the queue: one batch, with all that it takes to run it.
import { ModelError } from "@loopwire/core";
import * as z from "zod";
import { version as release } from "../../../../package.json";
import { type Point, shaped } from "../experiment.ts";
import { MAX_BATCH } from "../pool/pool.ts";

export const QUEUE_NAME = "loopwire-sweep";

const [FORMAT, VERSION] = ["loopwire-sweep-job", 1];

const headSchema = z.object({ format: z.literal(FORMAT), version: z.number(), release: z.string().max(100) });
const bodySchema = z.object({ task: z.string(), points: z.array(z.array(z.number())).max(MAX_BATCH) });

export const jobOf = (task: string, points: readonly Point[]): object => ({
  format: FORMAT,
  version: VERSION,
  release,
  task,
  points,
});

/** Another release may give other last digits, so its jobs are refused. The thread that runs the task checks that. */
export function openJob(data: unknown): z.infer<typeof bodySchema> {
  const damaged = (where: string): ModelError => new ModelError(`this is not a job of loopwire's, ${where}.`);
  const head = shaped(headSchema, data, damaged);
  if (head.version !== VERSION || head.release !== release)
    throw new ModelError(
      `this worker is loopwire ${release}, and the job is from ${head.release}. They must be the same.`,
    );
  return shaped(bodySchema, data, damaged);
}
