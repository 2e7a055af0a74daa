import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ganttMarkup, planPage } from "@loopwire/report";
import { calendar } from "@loopwire/schedule";
import { describeInBrowser } from "@test/browser";
import { scratch } from "@test/cli";
import { expect, it } from "vitest";

const NAME = '<img src=x>"&amp;';
const PLAN = {
  problem: {
    resources: { [NAME]: 4 },
    jobs: [
      { name: NAME, duration: 30, needs: { [NAME]: 1 }, deadline: 50 },
      { name: "b", duration: 60, needs: { [NAME]: 3 } },
    ],
  },
  schedule: {
    makespan: 100,
    lowerBound: 60,
    optimal: false,
    segments: [
      { job: NAME, start: 0, end: 20 },
      { job: "b", start: 10, end: 70 },
      { job: NAME, start: 90, end: 100 },
    ],
    late: [{ job: NAME, deadline: 50, end: 100 }],
  },
  advice: [{ resource: NAME, load: 0.525, saving: 5, isProved: false, isBottleneck: true }],
};

it("states the gap, and does not pass a saving off as proved", () => {
  const page = planPage("", { ...PLAN, schedule: { ...PLAN.schedule, late: [] } });
  expect(page).toContain("no schedule is shorter than 60, so the gap is at most 40, or 40% of the makespan");
  expect(page).toContain("with one more, a schedule was found that is shorter by 5. That is within the gap");
});

it("says what one more does for the deadlines, and gives the gap of a late plan too", () => {
  const page = (lateness) => planPage("", { ...PLAN, advice: [{ ...PLAN.advice[0], lateness }] });
  expect(page(0)).toContain("a schedule was found that meets every deadline.</p><div");
  expect(page(20)).toContain("is late by 20 in all, in place of 50.");
  expect(page(50)).toContain("No schedule was found that meets every deadline. None is shorter than 60");
});

it("keeps the decimals of large times", () => {
  const segments = [{ job: "b", start: 19674.25, end: 19734.25 }];
  expect(planPage("", { ...PLAN, schedule: { ...PLAN.schedule, segments } })).toContain(">19674.25<");
});

describeInBrowser("a plan", (open) => {
  const show = (html, width = 1200) =>
    open(pathToFileURL(join(scratch({ "plan.html": html }).folder, "plan.html")).href, {
      viewport: { width, height: 800 },
    });
  const boxes = (page, selector) =>
    page.locator(selector).evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));

  it("keeps names as text, and draws each load", async () => {
    const { page, errors, requests } = await show(planPage(NAME, PLAN));
    expect(await page.locator("h1, .lw-late .lw-label").allTextContents()).toEqual([NAME, NAME]);
    expect(await page.locator(".lw-lane.lw-late").getAttribute("title")).toContain("Deadline 50, missed by 50");
    expect(await page.locator(".lw-loads title").allTextContents()).toEqual(
      [
        [1, 0, 10],
        [4, 10, 20],
        [3, 20, 70],
        [0, 70, 90],
        [1, 90, 100],
      ].map(([used, from, to]) => `${NAME}: ${used} of 4 in use\n${from} to ${to}`),
    );
    expect([await page.locator("img").count(), errors, requests]).toEqual([0, [], []]);
  });

  it.each([
    [300, 0],
    [700, 50],
    [1400, 200],
  ])("at %d px, with %d more jobs, lines up with its axis, whose dates stay apart", async (width, length) => {
    const jobs = Array.from({ length }, (_, i) => ({ name: `m${i}`, duration: 0 }));
    const markup = ganttMarkup({
      problem: { ...PLAN.problem, jobs: [...PLAN.problem.jobs, ...jobs] },
      schedule: {
        ...PLAN.schedule,
        segments: [...PLAN.schedule.segments, ...jobs.map(({ name }) => ({ job: name, start: 100, end: 100 }))],
      },
      ...calendar({ start: "2027-01-11" }),
    });
    const { page } = await show(`<!doctype html><meta charset="utf-8"><body style="margin:0">${markup}`, width);
    const [axis] = await boxes(page, ".lw-axis .lw-track");
    const shares = (await boxes(page, ".lw-jobs .lw-bar")).flatMap(({ left, right }) =>
      [left, right].map((x) => Math.round((100 * (x - axis.left)) / axis.width)),
    );
    expect(shares).toEqual([0, 20, 90, 100, 10, 70]);
    const dates = await boxes(page, ".lw-axis span:visible");
    expect(dates.length).toBeGreaterThan(1);
    expect(dates.filter(({ right }, i) => right > (dates[i + 1]?.left ?? width))).toEqual([]);
  });
});
