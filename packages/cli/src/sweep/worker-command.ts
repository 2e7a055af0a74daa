import { count } from "@loopwire/core";
import { serve, type ServeOptions } from "@loopwire/sweep";
import { firstValueFrom } from "rxjs";
import { interruption } from "../interruption.ts";
import { explain, plain } from "./setting.ts";

export type WorkerFlags = ServeOptions;

const COMMAND = "loopwire worker";

export async function workerCommand(flags: WorkerFlags): Promise<never> {
  const say = (message: string): void => console.error(`${COMMAND}: ${plain(message)}`);
  const server = await serve(flags, say).catch((error: unknown) => Promise.reject(explain(COMMAND, error)));
  const stopped = firstValueFrom(interruption);
  say(`serving ${server.address} with ${count(server.threads, "thread")}.`);
  await stopped;
  say("stopping. Jobs that are not finished go back to the queue.");
  await server.close();
  // If Redis has stopped answering, BullMQ keeps its timers and its own connection.
  process.exit(0);
}
