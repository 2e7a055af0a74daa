// What a worker is sent, and what it answers. All of it is plain data that survives JSON.
import { SOLVER_NAMES } from "@loopwire/core";
import * as z from "zod";
import { packedLogSchema } from "./packed-inputs.ts";
import { envelopeSchema } from "./run/envelope.ts";

/** Not z.record, which drops the name __proto__. */
export const recordOf = <T>(schema: z.ZodType<T>): z.ZodType<Record<string, T>> =>
  z
    .custom<object>((data) => typeof data === "object" && data !== null && !Array.isArray(data), "expected an object")
    .transform((data): unknown => Object.entries(data))
    .pipe(z.array(z.tuple([z.string(), schema])))
    .transform((entries) => Object.fromEntries(entries));

const positive = z.number().positive();
const value = z.union([z.number(), z.boolean(), z.array(z.number()).readonly()]);

/** All that the runs of a sweep share, apart from the model. */
export const experimentSchema = z.object({
  options: z.object({
    solver: z.enum(SOLVER_NAMES),
    step: positive.optional(),
    rtol: positive,
    atol: positive,
    stop: z.number().nonnegative(),
    every: positive,
  }),
  inputs: z.array(z.object({ t: z.number(), value: z.union([value, recordOf(value)]).optional() })),
  inputLog: packedLogSchema.optional(),
  /** The varied parameters. A point has a value for each, in this order. */
  names: z.array(z.string()),
  /** The point at which the model is compiled, whichever run comes first. */
  reference: z.array(z.number()),
  metrics: z.array(z.object({ name: z.string(), formula: z.string() })),
  /** The columns whose envelopes are kept. */
  plotted: z.array(z.string()),
  /** How long a run may take by the clock, in s. */
  timeout: positive.optional(),
});

export const outcomeSchema = z.object({
  /** Null where there is no finite value, and then there is a failure. */
  metrics: z.array(z.number().nullable()),
  failure: z.string().optional(),
  /** Why the metrics are only estimates. */
  warning: z.string().optional(),
});

/** The answer to a batch of points. The envelope is of those runs that did not fail. */
export const answerSchema = z.object({
  outcomes: z.array(outcomeSchema),
  envelope: envelopeSchema,
  seconds: z.number(),
});

export type Experiment = z.infer<typeof experimentSchema>;
export type Outcome = z.infer<typeof outcomeSchema>;
export type Answer = z.infer<typeof answerSchema>;
export type Point = readonly number[];

/** The data, if it has the shape of the schema. Otherwise `refuse` is told where it has not. */
export function shaped<T>(schema: z.ZodType<T>, data: unknown, refuse: (where: string) => Error): T {
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues as [z.core.$ZodIssue];
  throw refuse(path.length > 0 ? `at ${JSON.stringify(path.join("."))}: ${message}` : message);
}
