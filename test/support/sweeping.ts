import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished } from "vitest";
import { CLI } from "./cli.ts";

/** x = exp(-a t), so it diverges for a far below 0. */
export const DECAY = "param a = 1\nparam x0 = 1\nstate x = x0\nder(x) = -a * x\n";

/**
 * A block that gives its `k`. While the file `gate` exists, a run whose k is `from` or more waits, having added its
 * process's id to the file `held`. So a test can catch a sweep in the middle of a run, with no timing.
 */
export const GATE_MODULE = `
import { appendFileSync, existsSync } from "node:fs";
import { defineBlock, real } from ${JSON.stringify(new URL("../../dist/index.js", import.meta.url).href)};
function wait([k, from]) {
  if (k < 0) throw new Error("k is below 0");
  if (k >= from && existsSync("gate")) appendFileSync("held", process.pid + "\\n");
  while (k >= from && existsSync("gate")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  return [k];
}
export const gate = defineBlock({
  name: "gate",
  params: { k: real(0, "value"), from: real(6, "first value that waits") },
  outputs: { y: {} },
  build: (b) => {
    b.sample("1");
    return { y: b.call("value", wait, "[k, from]", 1) };
  },
});`;

export const GATE_FLOW = JSON.stringify([
  { id: "tab", type: "tab", label: "Gate" },
  { id: "g", z: "tab", type: "loopwire-gate", name: "Gate", settings: {}, wires: [["s"]] },
  { id: "s", z: "tab", type: "loopwire-scope", settings: { signals: ["y"] }, from: ["g"], fromPort: [0], wires: [] },
]);

/** Starts the command, and kills it if it outlives the test. */
export function launch(folder: string, args: string[], env: Record<string, string> = {}) {
  const child = spawn(process.execPath, [CLI, ...args], { cwd: folder, env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  child.stdout.on("data", (text) => (output.stdout += text));
  child.stderr.on("data", (text) => (output.stderr += text));
  return { child, output, ended: once(child, "close").then(([status]) => ({ status, ...output })) };
}

export const until = (condition: () => unknown) =>
  expect.poll(condition, { timeout: 60_000, interval: 20 }).toBeTruthy();
