import { join } from "node:path";
import { parseCsv, readProjectFile, ROOT, scratch } from "@test/cli";
import { describe, expect, it } from "vitest";

const CASES = JSON.parse(readProjectFile("test/data/cases/expected.json"));
const caseFile = (name: string) => join(ROOT, `test/data/cases/${name}.eq`);

it.each(Object.entries(CASES))("%s has its known last row", (name, { flags, lastRow, tolerance }) => {
  const { loopwire, read } = scratch();
  expect(loopwire("run", caseFile(name), ...flags.split(" "), "--out", "out.csv").status).toBe(0);
  const found = parseCsv(read("out.csv")).at(-1);
  for (const [column, value] of Object.entries(lastRow))
    expect(Math.abs(found[column] - value), column).toBeLessThanOrEqual(tolerance);
});

it("the ball comes to rest, and is never below the floor", () => {
  const { loopwire, read } = scratch();
  expect(loopwire("run", caseFile("bouncing-ball"), "--stop", "20", "--out", "out.csv").status).toBe(0);
  const found = parseCsv(read("out.csv"));
  expect(found.filter(({ t, h, v }) => h < 0 || (t > 12.86 && (h !== 0 || v !== 0)))).toEqual([]);
});

describe("checkpoints on the command line", () => {
  const [ball, stiff] = [caseFile("bouncing-ball"), caseFile("van-der-pol")];

  it("give the rest of the rows, character for character, with the options of the first run", () => {
    const { loopwire, read } = scratch();
    const saving = "--stop 3000 --rtol 1e-6 --checkpoint at.json --checkpoint-at 1234 --out whole.csv";
    expect(loopwire("run", stiff, ...saving.split(" ")).stderr).toContain("Saved the run at t = 1236 s to at.json");
    expect(loopwire("run", stiff, "--resume", "at.json", "--out", "rest.csv").status).toBe(0);
    const [header, ...lines] = read("whole.csv").split("\n");
    expect(read("rest.csv")).toBe([header, ...lines.slice(412)].join("\n"));
  });

  it("take a finished run further, with another solver", () => {
    const { loopwire, read } = scratch();
    loopwire("run", ball, "--stop", "4", "--checkpoint", "end.json");
    loopwire("run", ball, "--resume", "end.json", "--stop", "9", "--solver", "rk4", "--out", "out.csv");
    expect(parseCsv(read("out.csv")).at(-1).h).toBeCloseTo(CASES["bouncing-ball"].lastRow.h, 10);
  });

  it("are refused if they are damaged or do not fit", () => {
    const { loopwire, read } = scratch();
    loopwire("run", ball, "--stop", "4", "--checkpoint", "end.json");
    const saved = read("end.json");
    for (const [text, args, message] of [
      [saved, [stiff], 'of another model: it has a state "h"'],
      [saved, [ball, "--stop", "1"], "is at 4 s, after the stop time"],
      [saved.slice(0, 200), [ball], "c.json:1:201: this is not valid JSON"],
      ["[]", [ball], "c.json: this is not a checkpoint"],
      [saved.replace('"version":1', '"version":2'), [ball], "needs a newer loopwire"],
      [saved.replace('"time":4', '"time":-4'), [ball], 'damaged, at "time"'],
      [saved, [ball, "--out", "c.json"], "would overwrite"],
      [saved, [ball, "--checkpoint-at", "1"], "needs --checkpoint"],
    ]) {
      const { status, stderr } = scratch({ "c.json": text }).loopwire("run", ...args, "--resume", "c.json");
      expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
    }
    expect(loopwire("run", ball, "--resume", "none.json").status).toBe(2);
  });
});
