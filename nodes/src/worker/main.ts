// The entry of a worker thread. Each tab's model has one to itself, so a heavy model stalls nothing else.
import { type MessagePort, parentPort } from "node:worker_threads";
import type { OperatingPoint, Question } from "@loopwire/analysis";
import type { Typed } from "@loopwire/core";
import { blocksIn, type FlowNode } from "@loopwire/flow";
import { type Command, type Cursor, type ExportChoices, type Fault, faultOf } from "../protocol.ts";
import { checkTab } from "./deployment.ts";
import { type Report, Runner } from "./runner.ts";

export interface Call {
  readonly id: number;
  readonly method: keyof Methods;
  readonly args: unknown[];
}

export type ToWorker = Call | "delivered";
export type FromWorker = { readonly id: number; readonly result?: unknown; readonly fault?: Fault } | Report;

const post = (message: FromWorker): void => parentPort!.postMessage(message);

const undelivered: (() => void)[] = [];
const runner = new Runner((report) => new Promise((delivered) => (undelivered.push(delivered), post(report))));

const importBlocks = async (urls: readonly string[]): Promise<Typed[]> =>
  (await Promise.all(urls.map((url) => import(url).then(blocksIn)))).flat();

const methods = {
  load: async (nodes: FlowNode[], modules: string[]) => runner.load(nodes, await importBlocks(modules)),
  check: async (nodes: FlowNode[], modules: string[]) => checkTab(nodes, await importBlocks(modules)),
  signals: async (nodes: FlowNode[], modules: string[]) =>
    (await import("./analysis.ts")).signalsOf(nodes, await importBlocks(modules)),
  analyze: async (nodes: FlowNode[], modules: string[], point: OperatingPoint, question: Question) =>
    (await import("./analysis.ts")).analyze(nodes, await importBlocks(modules), point, question),
  export: async (nodes: FlowNode[], modules: string[], choices: ExportChoices) =>
    (await import("./export.ts")).exportTab(nodes, await importBlocks(modules), choices),
  arm: (ports: MessagePort[]) => runner.arm(ports),
  point: () => runner.point(),
  command: (command: Command) => runner.command(command),
  tune: (values: (readonly [string, number])[]) => runner.tune(values),
  feed: (id: string, value: number[] | undefined) => runner.feed(id, value),
  view: (cursor: Cursor) => runner.view(cursor),
};

export type Methods = typeof methods;

async function answer({ id, method, args }: Call): Promise<void> {
  try {
    post({ id, result: await (methods[method] as (...args: unknown[]) => unknown)(...args) });
  } catch (error) {
    post({ id, fault: faultOf(error) });
  }
}

// Calls are answered in order, though one may wait for an import.
let answered = Promise.resolve();
parentPort!.on("message", (message: ToWorker) => {
  if (message === "delivered") undelivered.shift()?.();
  else answered = answered.then(() => answer(message));
});
