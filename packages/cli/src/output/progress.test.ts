import { afterEach, expect, it, vi } from "vitest";
import { blockingProgress } from "./progress.ts";

afterEach(() => vi.restoreAllMocks());

/** What is written to standard error in synchronous work that takes this many seconds, with an update each second. */
function written(isTTY: boolean, seconds: number) {
  let [now, text] = [0, ""];
  vi.spyOn(performance, "now").mockImplementation(() => now);
  const stderr = { isTTY, columns: 70, write: (more: string) => (text += more) };
  vi.spyOn(process, "stderr", "get").mockReturnValue(stderr as never);
  const progress = blockingProgress("Fitting 100,000 rows");
  for (; now < 1000 * seconds; now += 1000)
    progress.update({ share: now / 1000 / seconds, secondsLeft: seconds - now / 1000 });
  progress.stop();
  return text;
}

it("redraws one line on a terminal, with the time left, and clears it", () => {
  const lines = written(true, 240).split("\r");
  expect(lines).toContainEqual(expect.stringMatching(/^ █{12}░{12} 50% {2}about 2 min left {2}Fitting/));
  expect([lines.at(-1), lines.join("").includes("\n")]).toEqual(["\x1b[K", false]);
});

it("prints one plain line with no terminal, and only for long work", () => {
  expect(written(false, 63)).toBe("Fitting 100,000 rows: about 60 s left.\n");
  expect(written(false, 8)).toBe("");
});
