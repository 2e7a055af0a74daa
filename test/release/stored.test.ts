// Files that were stored with a release open in every later one, and give what they gave. Never edit those in 1.0/.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { Bench, example, trackingOf } from "@test/bench";
import { parseCsv, scratch } from "@test/cli";
import { expectNear } from "@test/run";
import { describe, expect, it } from "vitest";
import { flashOf } from "../../packages/hardware/src/emulator/index.ts";

const RELEASE = join(import.meta.dirname, "1.0");
const stored = (name: string) => readFileSync(join(RELEASE, name), "utf8");

/** Runs a command on a copy of the release's files. */
function run(command: string) {
  const { folder, loopwire, read } = scratch();
  cpSync(RELEASE, folder, { recursive: true });
  writeFileSync(join(folder, "checkpoint.json"), gunzipSync(readFileSync(join(RELEASE, "checkpoint.json.gz"))));
  const { status, stdout, stderr } = loopwire(...command.split(" "));
  expect(status, stderr).toBe(0);
  return { stdout, stderr, read };
}

/** Above the 2e-6 that the default tolerances leave in the Levant differentiator, which is the least smooth block. */
const TOLERANCE = 1e-5;

function expectRows(found, wanted) {
  expect(Object.keys(found[0])).toEqual(Object.keys(wanted[0]));
  const column = (rows, name) => rows.map((row) => row[name]);
  for (const name of Object.keys(wanted[0])) expectNear(column(found, name), column(wanted, name), TOLERANCE, name);
}

/** The path and the type of every leaf. */
const fieldsOf = (data, path = ""): string[] =>
  data && typeof data === "object"
    ? Object.entries(data).flatMap(([key, value]) => fieldsOf(value, `${path}.${Array.isArray(data) ? "[]" : key}`))
    : [`${path}: ${typeof data}`];

describe("from 1.0", () => {
  it.each([
    ["every-block", "every-block.json"],
    ["robot", "workspace.json --tab robot --stop 2 --every 0.5"],
    ["messages", "workspace.json --tab messages --input targets.csv --stop 2 --every 0.5"],
    ["lab", "workspace.json --tab lab --stop 8 --every 1.9"],
  ])("the flow %s", (name, args) => {
    expectRows(parseCsv(run(`run ${args} --out new.csv`).read("new.csv")), parseCsv(stored(`results/${name}.csv`)));
  });

  // Another step makes it go on from the named states, as a later engine will. No row may depend on the steps.
  it("a checkpoint of every block", () => {
    const { read } = run("run every-block.json --resume checkpoint.json --step 0.004 --out new.csv");
    const rest = parseCsv(stored("results/every-block.csv")).filter(({ t }) => t > 0.7);
    expectRows(parseCsv(read("new.csv")), rest);
  });

  it("a model and its inputs", () => {
    const { read } = run("run model.eq --input inputs.csv --stop 2 --every 0.25 --out new.json");
    const [{ rows, ...found }, { rows: wanted, ...heading }] = [read("new.json"), stored("results/model.json")].map(
      (text) => JSON.parse(text),
    );
    expect(found).toMatchObject(heading);
    expectNear(rows, wanted, 1e-6);
    expectNear(rows.at(-1)[2], (1 - Math.exp(-2)) * Math.exp(-2), 1e-7);
  });

  it.each(["jobs.csv", "jobs.xlsx", "jobs.json"])("the job list %s", (name) => {
    const [{ segments, ...found }, { segments: wanted, ...figures }] = [
      run(`schedule ${name} --json`).stdout,
      stored("results/plan.json"),
    ].map((text) => JSON.parse(text));
    const lengths = (all) => all.map(({ job, start, end }) => [job, end - start]).sort();
    expect(found).toMatchObject(figures);
    expect(lengths(segments)).toEqual(lengths(wanted));
  });

  it("a sweep's journal, and the draws of its seed", () => {
    const sweep =
      "sweep model.eq --input inputs.csv --stop 2 --vary tau=uniform(0.2,1) --samples 4 --metric peak=max(x)";
    const { stdout, stderr } = run(`${sweep} --journal sweep.journal --json`);
    expect(stderr).toContain("4 of 4");
    expect(JSON.parse(stdout)).toMatchObject(JSON.parse(stored("results/sweep.json")));
  });

  it.each([
    ["analyze", "analyze lag.eq --lqr 1;1 --kalman 1;1 --place -3"],
    ["identify", "identify lag.csv --model lag.eq --fit tau"],
    ["tune", "tune lag.eq --input inputs.csv --find tau=0.1..1 --minimize integral(y^2) --trials 3 --workers 1"],
  ])("the fields of %s's JSON", (name, command) => {
    const found = fieldsOf(JSON.parse(run(`${command} --json`).stdout));
    expect(fieldsOf(JSON.parse(stored(`results/${name}.json`))).filter((field) => !found.includes(field))).toEqual([]);
  });

  it("a board with its firmware", async () => {
    const robot = example("robot-encoders");
    const bench = new Bench("serial", robot.diagram, flashOf(stored("loopwire.hex")));
    const { rows, error } = await bench.run(robot, "", { stop: 3 });
    expect([error, rows.at(-1).t]).toEqual([undefined, 3]);
    expect(trackingOf(rows, 2)).toBeLessThan(2);
  });
});
