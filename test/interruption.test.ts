// Long work can be stopped, and what it made is kept. The times that this takes are in bench/stopping.ts.
import { readdirSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseCsv, scratch } from "@test/cli";
import { coupledStiffModel } from "@test/stiff";
import { DECAY, launch, until } from "@test/sweeping";
import { describe, expect, it } from "vitest";

const draftsIn = (folder: string) => readdirSync(folder).filter((name) => name.endsWith(".part"));

it("SIGTERM inside a step with a dense Jacobian keeps the rows and a checkpoint", async () => {
  // Its first step alone takes a minute.
  const { folder, read } = scratch({ "m.eq": coupledStiffModel(3000) });
  const { child, ended } = launch(folder, "run m.eq --solver radau --out a.csv --checkpoint c.json".split(" "));
  await until(() => draftsIn(folder).some((name) => read(name).includes("\n0,")));
  child.kill("SIGTERM");
  const { status, stderr } = await ended;
  expect([status, stderr]).toEqual([130, expect.stringContaining("interrupted at t = 0 s")]);
  expect([parseCsv(read("a.csv")).length, JSON.parse(read("c.json")).time, draftsIn(folder)]).toEqual([1, 0, []]);
});

describe("a run that is killed", () => {
  it("leaves its rows in sight, and the next run keeps them if it writes fewer", async () => {
    const { folder, read, loopwire } = scratch({ "m.eq": DECAY, "a.csv": "old" });
    const line = "run m.eq --stop 1e4 --every 0.01 --pace 1 --out a.csv --out a.html --checkpoint c.json";
    const { child, ended } = launch(folder, line.split(" "));
    await until(() => draftsIn(folder).some((name) => read(name).includes("\n0.1,")));
    child.kill("SIGKILL");
    await ended;
    const [draft, ...others] = draftsIn(folder);
    expect([draft, others, read("a.csv")]).toEqual([expect.stringMatching(/^a\.csv\./), [], "old"]);

    const { stderr } = loopwire("run", "m.eq", "--every", "10", "--out", "a.csv");
    expect(stderr).toMatch(/killed as .*a\.recovered\.csv/);
    expect(readdirSync(folder).sort()).toEqual(["a.csv", "a.recovered.csv", "m.eq"]);
    const { t, x } = parseCsv(read("a.recovered.csv")).at(-1);
    expect(x).toBeCloseTo(Math.exp(-t), 7);
  });

  it("has its draft removed by a run that writes more, which leaves those of live runs and of other files", () => {
    const { folder, loopwire, read } = scratch({ "m.eq": DECAY });
    // No system has so high a process id.
    const dead = 2 ** 30;
    const kept = [`a.csv.loopwire-${process.pid}-x.part`, "a.csv.part", `b.csv.loopwire-${dead}-x.part`];
    for (const name of [...kept, `a.csv.loopwire-${dead}-x.part`, ".loopwire-abc.part"]) {
      writeFileSync(join(folder, name), "t,x\n");
      utimesSync(join(folder, name), 0, 0);
    }
    expect(loopwire("run", "m.eq", "--out", "a.csv").status).toBe(0);
    expect([draftsIn(folder).sort(), read("loopwire-abc.recovered.txt")]).toEqual([kept, "t,x\n"]);
  });
});

// The model does not exist, so a command that did anything else first would say that instead.
it.each([
  "run none.eq --checkpoint file/c.json",
  "analyze none.eq --out file/a.json",
  "tune none.eq --find a=1..2 --minimize max(x) --save file/a.eq",
  "sweep none.eq --vary a=1,2 --metric max(x) --journal file/j",
  "export none.eq --out file/c",
])("%s finds the unwritable file before the work", (line) => {
  const { folder, loopwire } = scratch({ file: "" });
  const { status, stderr } = loopwire(...line.split(" "));
  expect([status, stderr]).toEqual([2, `${line.split(" ").at(-1)}: cannot be written: not a directory.\n`]);
  expect(readdirSync(folder)).toEqual(["file"]);
});
