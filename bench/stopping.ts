// How soon a stiff model with a dense Jacobian answers a request to stop.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { coupledStiffModel } from "../test/support/stiff.ts";
import { duration, verdict } from "./measure.ts";

const CLI = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
/** In s. */
const LIMIT = 1;
/** When the request comes, in s after the start. These fall in different phases of the work. */
const DELAYS = [0.5, 2, 6];

const COMMANDS = [
  "run m.eq --out a.csv --out a.html --checkpoint c.json",
  "sweep m.eq --vary c=0.4,0.5 --metric max(y) --out s.csv",
  "sweep m.eq --vary c=0.4,0.5 --metric max(y) --workers 0",
  "tune m.eq --find c=0.1..1 --minimize max(y)",
];

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

const report = (title: string, times: readonly number[]): boolean =>
  verdict(`${title}: ${duration(Math.max(...times))} at worst (limit ${LIMIT} s)`, Math.max(...times) <= LIMIT);

async function timeToEnd(child: ChildProcessWithoutNullStreams): Promise<number> {
  if (child.exitCode !== null) throw new Error(`it ended by itself: ${String(child.stderr.read())}`);
  return timed(() => (child.kill("SIGINT"), once(child, "exit")));
}

async function benchEditor(folder: string, text: string, title: string): Promise<boolean> {
  const editor = spawn(process.execPath, [CLI, "--port", "0", "--no-open", "--user-dir", join(folder, "editor")]);
  try {
    const url = await new Promise<string>((resolve) =>
      editor.stdout.on("data", (line) => /http:\S+/.test(line) && resolve(/http:\S+/.exec(line)![0])),
    );
    async function call(path: string, body?: unknown): Promise<{ status?: { state: string } }> {
      const post = { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
      const response = await fetch(url + path, body ? post : {});
      if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
      return JSON.parse((await response.text()) || "{}");
    }
    const view = (): ReturnType<typeof call> => call("loopwire/models/tab");
    const deploy = (c: number): Promise<unknown> =>
      call("flows", [
        { id: "tab", type: "tab", label: "Stiff" },
        { id: "run", z: "tab", type: "loopwire-run", settings: { pace: "0" }, wires: [[]] },
        {
          id: "m",
          z: "tab",
          type: "loopwire-equations",
          settings: { text: text.replace("c = 0.5", `c = ${c}`) },
          wires: [["s"]],
        },
        {
          id: "s",
          z: "tab",
          type: "loopwire-scope",
          settings: { signals: ["y"] },
          from: ["m"],
          fromPort: [0],
          wires: [],
        },
      ]);
    const command = (name: string): Promise<unknown> => call(`loopwire/models/tab/${name}`, {});
    await deploy(0.5);
    await sleep(1000);
    const requests = {
      pause: () => command("pause"),
      reset: () => command("reset"),
      deploy: () => deploy(0.4).then(view),
    };
    const verdicts: boolean[] = [];
    for (const [name, request] of Object.entries({ ...requests, "Ctrl-C": () => timeToEnd(editor) })) {
      await command("start");
      await sleep(1000 * DELAYS.at(-1)!);
      if ((await view()).status?.state !== "running") throw new Error("the editor's model is not running.");
      verdicts.push(report(`${title}, the editor's ${name}`, [await timed(request)]));
    }
    return verdicts.every(Boolean);
  } finally {
    editor.kill("SIGKILL");
  }
}

export async function benchStopping(): Promise<boolean> {
  const folder = mkdtempSync(join(tmpdir(), "loopwire-"));
  const verdicts: boolean[] = [];
  try {
    for (const states of [1000, 3000]) {
      const text = coupledStiffModel(states);
      writeFileSync(join(folder, "m.eq"), text);
      for (const line of COMMANDS) {
        const times: number[] = [];
        for (const delay of DELAYS) {
          const child = spawn(process.execPath, [CLI, ...line.split(" ")], { cwd: folder });
          await sleep(1000 * delay);
          times.push(await timeToEnd(child));
          rmSync(join(folder, "s.csv.journal"), { force: true });
        }
        verdicts.push(report(`${states} states, ${line}`, times));
      }
      verdicts.push(await benchEditor(folder, text, `${states} states`));
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  return verdicts.every(Boolean);
}
