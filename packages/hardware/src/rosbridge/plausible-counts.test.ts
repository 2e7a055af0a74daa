import { expect, it } from "vitest";
import { PlausibleCounts } from "./plausible-counts.ts";

/** The boot of each reading of one motor at 50 Hz, or "-" for one that is held back. */
function bootsOf(counts: number[]) {
  const plausible = new PlausibleCounts(46);
  return counts.map((count, k) => plausible.take([count, 0], k / 50)?.boot ?? "-").join("");
}

it.each([
  ["a restart at speed", [5000, 5040, 5080, 10, 50, 90], "000-11"],
  ["a restart at rest, near 0", [30, 30, 30, 0, 0, 0], "000-11"],
  ["a restart as a quick motor sets off", [5000, 5000, 0, -70], "00-1"],
  ["a glitch, and then a restart", [5000, 5000, 4000, 0, 0], "00--1"],
  ["a glitch of zeros", [5000, 5000, 0, 5000], "00-0"],
  ["a quick motor that sets off through 0", [-100, -100, -40, 40, 130], "00-00"],
  ["a quick motor that stops at 0", [-200, -200, -100, 0, 0], "00-00"],
])("tells %s", (_, counts, boots) => expect(bootsOf(counts)).toBe(boots));

it("comes to believe a motor that a relay throws to and fro about 0", () => {
  const swings = Array.from({ length: 8 }, () => [90, 90, -90, -90]).flat();
  expect(bootsOf(swings)).toMatch(/^00-0+$/);
});
