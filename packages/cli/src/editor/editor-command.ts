import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import open from "open";
import { BAD_INPUT, Failure, plainCause, RUN_FAILED } from "../failure.ts";
import { loadBlocks } from "../input/load-blocks.ts";
import { HOST, settingsFor } from "./settings.ts";
import { seedUserDir } from "./user-dir.ts";

export interface EditorFlags {
  readonly port: number;
  readonly userDir?: string;
  readonly open: boolean;
  readonly blocks?: readonly string[];
}

type App = (request: IncomingMessage, response: ServerResponse, next?: () => void) => void;

interface EmbeddedNodeRed {
  init(server: Server, settings: object): void;
  start(): Promise<void>;
  stop(): Promise<void>;
  readonly httpAdmin: App;
  readonly httpNode: App;
}

const LOOPBACK = /^(https?:\/\/)?(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/;

/** The editor has no login and can run code, so a page from another site must not reach it through the user's browser. */
const isLocal = ({ headers: { host = "", origin = host } }: IncomingMessage): boolean =>
  LOOPBACK.test(host) && LOOPBACK.test(origin);

async function importNodeRed(): Promise<EmbeddedNodeRed> {
  const name = "node-red";
  try {
    return ((await import(name)) as { default: EmbeddedNodeRed }).default;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_MODULE_NOT_FOUND") throw error;
    throw new Failure(
      "The editor needs Node-RED beside loopwire. Install it with: npm install node-red@4\nAdd --global if you did for loopwire.",
      RUN_FAILED,
    );
  }
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, HOST), "listening");
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === "EADDRINUSE";
    const cause = isTaken
      ? "is taken, perhaps by another loopwire or Node-RED"
      : `cannot be used: ${plainCause(error)}`;
    throw new Failure(
      `Port ${port} ${cause}. Choose another with --port, such as --port ${port === 1881 ? 1882 : 1881}.`,
      BAD_INPUT,
    );
  }
}

/** Serves the editor on loopback until Ctrl-C. */
export async function editorCommand({
  port,
  userDir = join(homedir(), ".loopwire"),
  open: shouldOpen,
  blocks = [],
}: EditorFlags): Promise<never> {
  await loadBlocks(blocks);
  const RED = await importNodeRed();
  const server = createServer();
  const boundPort = await listen(server, port);
  // Nothing may be left listening if the rest fails.
  server.unref();
  const flows = seedUserDir(resolve(userDir));

  server.on("upgrade", (request, socket) => isLocal(request) || socket.destroy());
  RED.init(server, settingsFor(resolve(userDir), boundPort, blocks));
  server.ref().on("request", (request, response) => {
    if (isLocal(request)) RED.httpAdmin(request, response, () => RED.httpNode(request, response));
    else response.writeHead(403).end("The editor answers only on localhost.\n");
  });
  await RED.start();

  const interrupted = Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  const url = `http://${HOST}:${boundPort}/`;
  console.log(`The editor is at ${url}\nYour flows are in ${flows}\nCtrl-C stops it.`);
  // With no browser to open, the address above is enough.
  if (shouldOpen)
    open(url).then(
      (child) => child.on("error", () => undefined),
      () => undefined,
    );
  await interrupted;
  // The signal has stopped any real drive. That message must get through the flow before its nodes close.
  await sleep(100);
  await RED.stop();
  // Other people's nodes may keep timers after they are closed.
  process.exit(0);
}
