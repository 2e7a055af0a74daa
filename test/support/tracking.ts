import { join } from "node:path";
import { expect } from "vitest";
import { trackingOf } from "./bench.ts";
import { parseCsv, ROOT, scratch } from "./cli.ts";
import { loopwire } from "./rigs.ts";

export const ROBOT = join(ROOT, "flows/robot-encoders.json");

/** Runs the robot on a drive, by the command. It must track to 5 mm, and learn its motors. */
export async function expectTracking(url: string, stop: number, options = {}) {
  const { folder, read } = scratch();
  const run = loopwire(["run", ROBOT, "--stop", `${stop}`, "--drive", url, "--out", "log.csv", "--out", "log.html"], {
    cwd: folder,
    ...options,
  });
  expect([await run.ended, run.output]).toEqual([
    0,
    expect.stringMatching(/Real time: jitter .* latency .* overruns \d+/),
  ]);
  const rows = parseCsv(read("log.csv"));
  expect(trackingOf(rows, 2), run.output).toBeLessThan(5);
  for (const estimate of [rows.at(-1).W2R, rows.at(-1).W2L]) expect(Math.abs(estimate / 0.8 - 1)).toBeLessThan(0.05);
  return { rows, shown: run.output + read("log.html") };
}
