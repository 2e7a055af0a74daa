import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { readProjectFile, scratch } from "@test/cli";
import { describeWith } from "@test/programs";
import { DECAY, GATE_FLOW, GATE_MODULE, launch, until } from "@test/sweeping";
import { Queue } from "bullmq";
import { Redis } from "ioredis";
import { expect, it, onTestFinished } from "vitest";

const PASSWORD = "hush/hush";
const urlOf = (port: number, password = PASSWORD) => `redis://:${encodeURIComponent(password)}@127.0.0.1:${port}`;

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** It keeps nothing on disk, and lasts for one test. */
async function startRedis(folder: string, port: number) {
  const server = spawn(
    "redis-server",
    ["--bind", "127.0.0.1", "--port", `${port}`, "--save", "", "--requirepass", PASSWORD],
    { cwd: folder },
  );
  onTestFinished(() => void server.kill("SIGKILL"));
  let log = "";
  server.stdout.on("data", (text) => (log += text));
  await until(() => log.includes("Ready to accept connections"));
  return server;
}

function openQueue(port: number) {
  const connection = new Redis(urlOf(port));
  onTestFinished(() => connection.disconnect());
  return new Queue("loopwire-sweep", { connection });
}

describeWith(["redis-server"], "redis-server", "a sweep on a queue", () => {
  const FILES = { "f.json": GATE_FLOW, "gate.mjs": GATE_MODULE, gate: "", "m.eq": DECAY };
  const SWEEP =
    "sweep f.json --blocks gate.mjs --stop 2 --every 1 --vary Gate.k=linspace(-1,10,40) --metric rms(y*exp(-t))".split(
      " ",
    );
  const outs = (name: string) => ["--out", `${name}.csv`, "--out", `${name}.html`];
  const worker = (folder: string, port: number) =>
    launch(folder, `worker --queue redis://127.0.0.1:${port} --workers 1 --lease 2 --blocks gate.mjs`.split(" "), {
      LOOPWIRE_REDIS_PASSWORD: PASSWORD,
    });

  it("gives every result once, equal to the local one, though one of two workers is killed in a job", async () => {
    const { folder, read, loopwire } = scratch(FILES);
    const port = await freePort();
    await startRedis(folder, port);
    const [victim, survivor] = [worker(folder, port), worker(folder, port)];
    const sweep = launch(folder, [...SWEEP, ...outs("far"), "--queue", urlOf(port), "--journal", "journal"]);
    const isHeld = ({ child }: typeof victim) =>
      existsSync(join(folder, "held")) && read("held").split("\n").includes(`${child.pid}`);
    await until(() => isHeld(victim) && isHeld(survivor));
    victim.child.kill("SIGKILL");
    await victim.ended;
    // The dead worker's job is taken back, while the other's, which has been in its thread for as long, is not.
    const queue = openQueue(port);
    await until(
      async () =>
        (await queue.getWaiting()).some((job) => job?.stalledCounter > 0) && (await queue.getActiveCount()) === 1,
    );
    rmSync(join(folder, "gate"));
    const { status, stdout, stderr } = await sweep.ended;
    expect(status).toBe(0);

    expect(loopwire(...SWEEP, ...outs("near"), "--workers", "0").stdout).toBe(stdout);
    expect([read("far.csv"), read("far.html")]).toEqual([read("near.csv"), read("near.html")]);
    const arrivals = read("journal")
      .trim()
      .split("\n")
      .flatMap((line) => JSON.parse(line).runs ?? []);
    expect(arrivals.map(([index]) => index).sort((a, b) => a - b)).toEqual([...Array(40).keys()]);
    expect(Object.values(await queue.getJobCounts()).filter(Boolean)).toEqual([]);

    survivor.child.kill("SIGINT");
    const left = await survivor.ended;
    expect(left.status).toBe(0);
    expect([stdout, stderr, left.stderr, ...readdirSync(folder).map(read)].join()).not.toContain("hush");
  });

  it("outlasts a Redis that restarts with nothing, and its worker refuses what it should", async () => {
    const { folder, read } = scratch(FILES);
    const port = await freePort();
    const first = await startRedis(folder, port);
    const { output } = worker(folder, port);
    const sweep = launch(folder, [...SWEEP, "--out", "far.csv", "--queue", urlOf(port)]);
    await until(() => existsSync(join(folder, "held")));
    first.kill("SIGKILL");
    await until(() => sweep.output.stderr.includes("is out of reach"));
    await startRedis(folder, port);
    rmSync(join(folder, "gate"));
    expect((await sweep.ended).status).toBe(0);
    expect(read("far.csv").trim().split("\n")).toHaveLength(41);

    const { version: release } = JSON.parse(readProjectFile("package.json"));
    const options = { solver: "auto", rtol: 1e-8, atol: 1e-10, stop: 1, every: 1 };
    const experiment = { options, inputs: [], names: [], reference: [], metrics: [], plotted: [] };
    const job = (model: object) => ({
      format: "loopwire-sweep-job",
      version: 1,
      release,
      points: [[]],
      task: JSON.stringify({ model, experiment }),
    });
    const queue = openQueue(port);
    for (const [data, reason] of [
      [{ hello: 1 }, "this is not a job of loopwire's"],
      [{ ...job({}), release: "0.0.1" }, "the job is from 0.0.1"],
      [job({ kind: "./gate.mjs", settings: {} }), 'this worker has no block "./gate.mjs"'],
      [job({ kind: "expression", settings: { formula: "process.exit(1)" } }), 'unexpected "."'],
      [job({ kind: "dc-motor", settings: { drive: "messages" } }), "a sweep never moves motors"],
    ] as const) {
      await queue.add("batch", data);
      await until(() => output.stderr.includes(reason));
    }
  });

  it("says why Redis cannot be used, and never shows the password", async () => {
    const { folder } = scratch(FILES);
    const port = await freePort();
    const attempt = async (url: string) => {
      const { status, stderr } = await launch(folder, ["worker", "--queue", url]).ended;
      expect(stderr).not.toContain("hush");
      return `${status} ${stderr}`;
    };
    expect(await attempt(urlOf(port))).toBe(
      `1 loopwire worker: redis://127.0.0.1:${port} cannot be used: connection refused.\n`,
    );
    await startRedis(folder, port);
    expect(await attempt(urlOf(port, "hush-wrong"))).toMatch(/^1 .*WRONGPASS/);
    expect(await attempt(`redis://127.0.0.1:${port}/hush@127.0.0.1`)).toMatch(/^2 .*percent-encoded/);
  });
});
