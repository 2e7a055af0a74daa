import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, scratch } from "@test/cli";
import { expect, it } from "vitest";

it("resumes a journal of 1.0, and says each time how many of its runs were measured on the rows", () => {
  const { folder, loopwire } = scratch();
  const release = join(ROOT, "test/release/1.0");
  for (const name of ["model.eq", "inputs.csv"]) cpSync(join(release, name), join(folder, name));
  const [head, firstRun] = readFileSync(join(release, "sweep.journal"), "utf8").split("\n");
  writeFileSync(join(folder, "j"), `${head}\n${firstRun}\n`);
  const sweep = "sweep model.eq --input inputs.csv --stop 2 --vary tau=uniform(0.2,1) --samples 4 --metric peak=max(x)";
  for (const done of ["1 of 4", "4 of 4"]) {
    const { stdout, stderr } = loopwire(...`${sweep} --journal j --json --workers 0`.split(" "));
    expect(stderr).toContain(done);
    expect(stderr).toContain("j: warning: 1 run in it was measured by loopwire 1.0");
    const { rows } = JSON.parse(stdout);
    expect(rows).toHaveLength(4);
    for (const [, tau, peak] of rows) expect(peak).toBeCloseTo(1 - Math.exp(-1 / tau), 7);
  }
});
