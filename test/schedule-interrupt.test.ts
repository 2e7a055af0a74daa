import { scratch } from "@test/cli";
import { launch } from "@test/sweeping";
import { expect, it } from "vitest";

/** Jobs with no links that all compete for two resources. One pass over them takes time in the square of their number. */
const crowd = (count: number) =>
  `job,duration,a,b\navailable,,10,10\n${Array.from({ length: count }, (_, j) => `j${j},${1 + (j % 7)},${1 + ((j * j) % 6)},${(j * 5) % 7}`).join("\n")}`;

/** Sends SIGINT from inside the command, as soon as its thread has done what `event` names. */
function interruptedOn(event: string, count: number) {
  const hook = `import { isMainThread } from "node:worker_threads";
    if (isMainThread) process.once("worker", (worker) => worker.once("${event}", () => process.emit("SIGINT", "SIGINT")));`;
  const place = scratch({ "jobs.csv": crowd(count) });
  const NODE_OPTIONS = `--import=data:text/javascript,${encodeURIComponent(hook)}`;
  const args = ["schedule", "jobs.csv", "--time", "1000", "--out", "plan.json"];
  return { ...place, ended: launch(place.folder, args, { NODE_OPTIONS }).ended };
}

it("Ctrl-C during a search on a thread keeps the best schedule", async () => {
  const { ended, read } = interruptedOn("message", 500);
  expect(await ended).toMatchObject({ status: 130, stderr: expect.stringContaining("the best schedule so far") });
  expect(JSON.parse(read("plan.json")).segments).toHaveLength(500);
});

it("Ctrl-C does not wait for the first schedule of 50,000 jobs", async () => {
  const { ended } = interruptedOn("online", 50_000);
  expect(await ended).toMatchObject({ status: 130, stderr: expect.stringContaining("before the first schedule") });
});

it("a search on a thread gives its advice too", () => {
  const jobs = Array.from({ length: 300 }, (_, j) => `j${j},1,1`).join("\n");
  const { stdout } = scratch({ "jobs.csv": `job,duration,a\navailable,,2\n${jobs}` }).loopwire(
    "schedule",
    "jobs.csv",
    "--json",
    "--advice",
  );
  expect(JSON.parse(stdout)).toMatchObject({ makespan: 150, advice: [{ resource: "a", saving: 50 }] });
});
