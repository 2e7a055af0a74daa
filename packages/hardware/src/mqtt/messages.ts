// What passes over MQTT. docs/mqtt.md describes it.
import * as z from "zod";

export const [COMMAND_TOPIC, STATE_TOPIC, HOST_TOPIC, NUDGE_TOPIC] = ["command", "state", "host", "nudge"];
/** How long after the state that it answers a command expires, and how long one lasts, in ms. */
export const LIFETIME = 250;

const boot = z.union([z.string(), z.number()]);

export const commandSchema = z.object({
  seq: z.int().optional(),
  duties: z.array(z.number().min(-1).max(1)).optional(),
  boot: boot.optional(),
  expires: z.number().optional(),
});

export const stateSchema = z.object({
  seq: z.int(),
  boot,
  time: z.number(),
  counts: z.array(z.number()),
  currents: z.array(z.number()).optional(),
  refused: z.boolean().optional(),
  tripped: z.boolean().optional(),
});

export const claimSchema = z.object({ claim: z.string().optional(), refuse: z.string().optional() });

export type Command = z.infer<typeof commandSchema>;
export type State = z.infer<typeof stateSchema>;
