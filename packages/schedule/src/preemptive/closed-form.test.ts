import { readTeams } from "@test/problems";
import { lastValueFrom } from "rxjs";
import { expect, it, vi } from "vitest";
import { solve } from "../solve.ts";

const loaded = vi.hoisted(() => vi.fn());

vi.mock("highs", () => {
  loaded();
  throw new Error("There is no WebAssembly here.");
});

/** Theorem 1 as printed, with τ falling: max(τ1, (τ1 + τ(n−1) + τn) / 2). It can be too long for n > 3. */
function papersMakespan(durations) {
  const falling = durations.toSorted((a, b) => b - a);
  if (falling.length === 2) return falling[0] + falling[1];
  return Math.max(falling[0], (falling[0] + falling.at(-2) + falling.at(-1)) / 2);
}

async function best(durations, staff = durations.length - 1) {
  const jobs = durations.map((duration, j) => ({ name: `${j}`, duration, needs: { staff: 1 } }));
  const schedule = await lastValueFrom(solve({ resources: { staff }, jobs }, { preemptive: true }));
  expect(loaded).not.toHaveBeenCalled();
  return schedule;
}

it("takes 4/3 for four jobs of 1 on three specialists, where the paper takes 3/2", async () => {
  expect(await best([1, 1, 1, 1])).toMatchObject({ makespan: expect.closeTo(4 / 3, 12), optimal: true });
  expect(papersMakespan([1, 1, 1, 1])).toBe(3 / 2);
});

it.each([
  [[3, 4], 7],
  [[4, 3, 2], 4.5],
  [[2, 9, 3], 9],
])("agrees with the paper on %j", async (durations, makespan) => {
  expect((await best(durations)).makespan).toBeCloseTo(makespan, 12);
  expect(papersMakespan(durations)).toBe(makespan);
});

it("reaches max(τ1, Στ / m) with fewer than m interruptions, and is never longer than the paper", async () => {
  let state = 1;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  for (let k = 0; k < 1000; k++) {
    const durations = Array.from({ length: 2 + (k % 9) }, () => Math.ceil(6 * random()) / 10);
    const lanes = k % 2 ? durations.length - 1 : Math.ceil(random() * durations.length);
    const { makespan, optimal, segments } = await best(durations, lanes);
    expect(makespan).toBeCloseTo(Math.max(...durations, durations.reduce((a, b) => a + b) / lanes), 12);
    expect(optimal).toBe(true);
    expect(segments.length - durations.length).toBeLessThan(lanes);
    if (k % 2) expect(makespan).toBeLessThan(papersMakespan(durations) + 1e-12);
  }
});

it("a problem that needs the LP gets a schedule and one warning where HiGHS cannot be loaded", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  for (let k = 0; k < 2; k++)
    expect(await lastValueFrom(solve(readTeams("mycielski-4"), { preemptive: true }))).toMatchObject({
      optimal: false,
    });
  expect(warn.mock.calls).toEqual([[expect.stringContaining("The LP solver cannot be loaded")]]);
  loaded.mockClear();
});
