import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createServer } from "node:tls";
import { parseCsv, readProjectFile, scratch } from "@test/cli";
import { describeWith } from "@test/programs";
import { certificate, freePort } from "@test/rigs";
import { DECAY, GATE_FLOW, GATE_MODULE, launch, until } from "@test/sweeping";
import { Queue, Worker } from "bullmq";
import { Redis } from "ioredis";
import { expect, it, onTestFinished, vi } from "vitest";
import { connect } from "../../packages/sweep/src/queue/connect.ts";
import { openQueue as openPool } from "../../packages/sweep/src/queue/queue-pool.ts";
import { serve } from "../../packages/sweep/src/queue/serve.ts";

const PASSWORD = "hush/hush";
const urlOf = (port: number, password = PASSWORD) => `redis://:${encodeURIComponent(password)}@127.0.0.1:${port}`;

/** It keeps nothing on disk, and lasts for one test. */
async function startRedis(folder: string, port: number, ...more: string[]) {
  const server = spawn(
    "redis-server",
    ["--bind", "127.0.0.1", "--port", `${port}`, "--save", "", "--requirepass", PASSWORD, ...more],
    { cwd: folder },
  );
  onTestFinished(() => void server.kill("SIGKILL"));
  let log = "";
  server.stdout.on("data", (text) => (log += text));
  await until(() => log.includes("Ready to accept connections"));
  return server;
}

function clientOf(port: number) {
  const connection = new Redis(urlOf(port), { maxRetriesPerRequest: null });
  onTestFinished(() => connection.disconnect());
  return connection;
}

const openQueue = (port: number) => new Queue("loopwire-sweep", { connection: clientOf(port) });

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

describeWith(["redis-server", "openssl"], "redis-server openssl", "a queue on a Redis that is not a plain one", () => {
  async function redisWith(...flags: string[]) {
    const port = await freePort();
    await startRedis(scratch().folder, port, ...flags);
    return port;
  }

  it("works over TLS, under a certificate that Node is told to trust, and only then", async () => {
    const [{ folder }, { cert, key }, tls] = [scratch({ "m.eq": DECAY }), certificate(), await freePort()];
    await redisWith("--tls-port", `${tls}`, "--tls-cert-file", cert, "--tls-key-file", key, "--tls-auth-clients", "no");
    const url = urlOf(tls).replace("redis:", "rediss:");
    await expect(connect(url, () => {})).rejects.toThrow("cannot be used: self-signed certificate");
    const trust = { NODE_EXTRA_CA_CERTS: cert };
    launch(folder, ["worker", "--queue", url, "--workers", "1"], trust);
    const args = "sweep m.eq --vary x0=3,7 --metric max(x) --out runs.csv --queue".split(" ");
    expect((await launch(folder, [...args, url], trust).ended).status).toBe(0);
    expect(parseCsv(readFileSync(join(folder, "runs.csv"), "utf8")).map((run) => run["max(x)"])).toEqual([3, 7]);
  });

  it("tells a TLS server which name it asks for", async () => {
    const SNICallback = vi.fn((_, done) => done(new Error("no such tenant")));
    const server = createServer({ SNICallback }).listen(0, "127.0.0.1");
    onTestFinished(() => void server.close());
    await once(server, "listening");
    await expect(connect(`rediss://localhost:${server.address().port}`, () => {})).rejects.toThrow("cannot be used");
    expect(SNICallback.mock.calls[0][0]).toBe("localhost");
  });

  it("refuses a replica and a part of a cluster", async () => {
    for (const [flags, cause] of [
      [["--replicaof", "127.0.0.1", `${await freePort()}`], "it is a replica"],
      [["--cluster-enabled", "yes", "--cluster-port", `${await freePort()}`], "it is part of a cluster"],
    ])
      await expect(connect(urlOf(await redisWith(...flags)), () => {})).rejects.toThrow(cause);
  });

  it("says once that it is full, and its worker asks again only now and then, until there is room", async () => {
    const [port, notes] = [await redisWith("--maxmemory", "1"), []];
    const [redis, began] = [clientOf(port), performance.now()];
    const server = await serve({ queue: urlOf(port), workers: 1 }, (note) => notes.push(note));
    onTestFinished(() => server.close());
    const pool = await openPool(urlOf(port), "{}", () => {});
    await expect(pool.run([[1]]).finally(() => pool.close())).rejects.toThrow(/out of memory. Raise its maxmemory\.$/);
    await until(() => notes.length > 0);
    await sleep(200);
    const refusals = Number(/errorstat_OOM:count=(\d+)/.exec(await redis.info("errorstats"))[1]);
    expect(refusals).toBeLessThan(10 + (performance.now() - began) / 100);
    await redis.config("SET", "maxmemory", "0");
    await openQueue(port).add("batch", {});
    await until(() => notes.length > 1);
    expect(notes).toEqual([expect.stringContaining("out of memory"), expect.stringContaining("a job failed")]);
  });

  it("sends a job again of which any part is evicted, and tells of a last worker that has died", async () => {
    const [port, notes] = [await redisWith(), []];
    vi.useFakeTimers({ toFake: ["performance"] });
    const hurry = setInterval(() => vi.advanceTimersByTime(500), 20);
    onTestFinished(() => void (clearInterval(hurry), vi.useRealTimers()));
    const [redis, queue] = [clientOf(port), openQueue(port)];
    const pool = await openPool(urlOf(port), "task", (note) => notes.push(note));
    const hand = new Worker("loopwire-sweep", null, { connection: redis, skipStalledCheck: true });
    onTestFinished(() => Promise.all([pool.close(), hand.close(true)]));
    const take = () => vi.waitUntil(() => hand.getNextJob("token", { block: false }), { timeout: 60_000, interval: 5 });
    const answered = pool.run([[1]]);
    const answer = { outcomes: [{ metrics: [2] }], envelope: [], seconds: 1 };

    await until(() => redis.del(queue.toKey("wait")));
    const { id } = await take();
    // Its data goes when it is done, and before the sweep has read it.
    const [job, lock] = [queue.toKey(id), queue.toKey(`${id}:lock`)];
    await redis.multi().del(job, lock, queue.toKey("active")).zadd(queue.toKey("completed"), 1, id).exec();
    const again = await take();
    expect(again.data.points).toEqual([[1]]);

    await until(() => pool.width === 4);
    notes.length = 0;
    await redis.del(lock);
    await until(() => notes.some((note) => note.startsWith("waiting for a worker")));
    await redis.set(lock, "token");
    await again.moveToCompleted(answer, "token", false);
    expect(await answered).toEqual(answer);
  });
});
