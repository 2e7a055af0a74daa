import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { spawn } from "node:child_process";
import { parseCsv, scratch } from "@test/cli";
import { describeWith } from "@test/programs";
import { freePort } from "@test/rigs";
import { GATE_FLOW, GATE_MODULE, launch, until } from "@test/sweeping";
import { expect, it, onTestFinished } from "vitest";

describeWith(["redis-server"], "redis-server", "a worker in the middle of an endless job", () => {
  it("stops, hands the job to the next worker, and stops also when Redis hangs", async () => {
    const { folder, read } = scratch({ "f.json": GATE_FLOW, "gate.mjs": GATE_MODULE, gate: "" });
    const port = await freePort();
    const redis = spawn("redis-server", ["--bind", "127.0.0.1", "--port", `${port}`, "--save", ""], { cwd: folder });
    onTestFinished(() => void redis.kill("SIGKILL"));
    let log = "";
    redis.stdout.on("data", (text) => (log += text));
    await until(() => log.includes("Ready to accept connections"));

    const start = (line: string) =>
      launch(folder, `${line} --blocks gate.mjs --queue redis://127.0.0.1:${port}`.split(" "));
    // With so long a lease, only a job that is handed back can reach the second worker.
    const startWorker = () => start("worker --workers 1 --lease 3600");
    const first = startWorker();
    const sweep = start("sweep f.json --stop 1 --vary Gate.k=7,8 --metric max(y) --out s.csv");
    await until(() => existsSync(join(folder, "held")));
    first.child.kill("SIGTERM");
    expect(await first.ended).toMatchObject({ status: 0, stderr: expect.not.stringContaining("failed") });

    rmSync(join(folder, "gate"));
    const second = startWorker();
    expect((await sweep.ended).status).toBe(0);
    expect(parseCsv(read("s.csv")).map((row) => row["max(y)"])).toEqual([7, 8]);

    redis.kill("SIGSTOP");
    second.child.kill("SIGINT");
    expect((await second.ended).status).toBe(0);
  });
});
