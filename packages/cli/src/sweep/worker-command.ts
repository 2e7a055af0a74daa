import { count } from "@loopwire/core";
import { serve, type ServeOptions } from "@loopwire/sweep";
import { firstValueFrom } from "rxjs";
import { interruption } from "../interruption.ts";
import { explain, plain } from "./setting.ts";

export type WorkerFlags = ServeOptions;

const COMMAND = "loopwire worker";

export async function workerCommand(flags: WorkerFlags): Promise<void> {
  const say = (message: string): void => console.error(`${COMMAND}: ${plain(message)}`);
  const server = await serve(flags, say).catch((error: unknown) => Promise.reject(explain(COMMAND, error)));
  const stopped = firstValueFrom(interruption);
  say(`serving ${server.address} with ${count(server.threads, "thread")}.`);
  await stopped;
  say("finishing the jobs in hand. Ctrl-C again leaves them to other workers.");
  await server.close();
}
