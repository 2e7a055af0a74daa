import { fork } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { describe, it, vi } from "vitest";
import { ROOT } from "./cli.ts";

export const PATIENTLY = { timeout: 30_000 };

/** Node-RED 5 needs Node 22 or later: the one that runs the tests, or else the one that NODE_22 names. */
const NEWER_NODE = parseInt(process.versions.node) >= 22 ? process.execPath : (process.env.NODE_22 ?? "");

export const LANES = [
  { version: "4.1", home: join(ROOT, "node_modules/node-red"), node: process.execPath },
  { version: "5", home: join(ROOT, "test/node-red-5/node_modules/node-red"), node: NEWER_NODE },
];

type Lane = (typeof LANES)[number];

/** A `describe` that skips if this Node-RED is not installed. */
export function describeLane(lane: Lane, tests: (lane: Lane) => void) {
  describe(`Node-RED ${lane.version}`, () => {
    if (existsSync(lane.home) && existsSync(lane.node)) return tests(lane);
    const advice = "needs `npm install --no-package-lock --prefix test/node-red-5`, and NODE_22 set to a Node 22";
    console.warn(`Skipping Node-RED ${lane.version}, which ${advice}`);
    it.skip(advice);
  });
}

/** The same tests on each supported Node-RED. */
export const describeEachLane = (tests: (lane: Lane) => void) => LANES.forEach((lane) => describeLane(lane, tests));

/** An `it` for what does not depend on Node-RED's version. */
export const itOnce = (lane: Lane, name: string, test: () => Promise<void>) => lane === LANES[0] && it(name, test);

/**
 * A stock Node-RED with loopwire installed as a palette module. `files` go into its user folder, which is `installedIn`,
 * or else a new one with a link to this clone.
 */
export async function startNodeRed(
  lane: Lane,
  settings = {},
  files: Record<string, string> = {},
  installedIn?: string,
) {
  const folder = installedIn ?? mkdtempSync(join(tmpdir(), "loopwire-red-"));
  for (const [name, text] of Object.entries({ "node_modules/.keep": "", "flows.json": "[]", ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  if (!installedIn) symlinkSync(ROOT, join(folder, "node_modules/loopwire"), "junction");

  const home = realpathSync(lane.home);
  const args = ["--userDir", folder, "--settings", join(import.meta.dirname, "node-red-settings.cjs"), "--port", "0"];
  const env = {
    ...process.env,
    NODE_RED_PACKAGE: home,
    EXTRA_SETTINGS: JSON.stringify({ uiHost: "127.0.0.1", uiPort: 0, ...settings }),
  };
  const child = fork(join(home, "red.js"), args, { execPath: lane.node, execArgv: [], env, silent: true });
  const closed = once(child, "close");
  let log = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (log += text));
  const messages = [];
  const statuses = new Map();
  child.on("message", ({ message, status }) => (message ? messages.push(message) : status && statuses.set(...status)));

  const root = await vi.waitFor(() => {
    const address = /Server now running at (\S+?)\/?\s/.exec(log);
    if (!address || !/Started flows|Waiting for missing types/.test(log)) throw new Error(`Not started yet:\n${log}`);
    return address[1];
  }, 60_000);
  const url = `${root}/`;
  const call = (path: string, body?: unknown, headers = {}) =>
    fetch(url + path, {
      headers: { "content-type": "application/json", ...headers },
      ...(body && { method: "POST", body: JSON.stringify(body) }),
    });

  return {
    url,
    call,
    messages,
    statuses,
    log: () => log,
    send: (to: string, payload: unknown) => child.send({ to, message: { payload } }),
    view: async (tab = "tab") => (await call(`loopwire/models/${tab}`)).json(),
    async deploy(flow: unknown[], type = "full") {
      const starts = () => log.match(/Started (modified )?(flows|nodes)/g)?.length ?? 0;
      const before = starts();
      await call("flows", flow, { "Node-RED-Deployment-Type": type });
      await vi.waitUntil(() => starts() > before, { ...PATIENTLY, interval: 5 });
    },
    census: () =>
      new Promise((resolve) => {
        const listener = ({ census }) => census && (child.off("message", listener), resolve(census));
        child.on("message", listener).send({});
      }),
    shutDown: () => (child.kill("SIGTERM"), closed),
    async stop() {
      child.kill("SIGKILL");
      await closed;
      if (!installedIn) rmSync(folder, { recursive: true, force: true });
    },
  };
}

export type NodeRed = Awaited<ReturnType<typeof startNodeRed>>;

/** The rows of a view's trace, each as the time and then the channels. */
export function rowsOf({ heading, rows }) {
  const numbers = new Float64Array(Uint8Array.from(Buffer.from(rows, "base64")).buffer);
  const width = 1 + heading.channels.length;
  return Array.from({ length: numbers.length / width }, (_, i) => [...numbers.subarray(i * width, (i + 1) * width)]);
}
