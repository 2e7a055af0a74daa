import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { CLI, scratch } from "@test/cli";
import { expect, it } from "vitest";

// A chain leaves a solver no choice.
const CHAIN = "job,duration,after,deadline,chemist\navailable,,,,2\nMix,3,,,1\n=Age,4,Mix,,2\nTest,1.5,=Age,8,1\n";
const SEGMENTS = [
  { job: "Mix", start: 0, end: 3 },
  { job: "=Age", start: 3, end: 7 },
  { job: "Test", start: 7, end: 8.5 },
];
const WARNING =
  'jobs.csv: warning: "Test" misses its deadline of 8 by 0.5. Even with unlimited resources it cannot end before 8.5.\n';

function lab(text = CHAIN) {
  const place = scratch({ "jobs.csv": text });
  return { ...place, schedule: (...flags) => place.loopwire("schedule", "jobs.csv", "--schedules", "50", ...flags) };
}

it("--json prints the schedule alone, and warns of a missed deadline", () => {
  const { status, stdout, stderr } = lab().schedule("--json");
  expect([status, stderr]).toEqual([0, WARNING]);
  expect(JSON.parse(stdout)).toEqual({
    makespan: 8.5,
    lowerBound: expect.any(Number),
    optimal: false,
    segments: SEGMENTS,
    late: [{ job: "Test", deadline: 8, end: 8.5, soonest: 8.5 }],
    infeasible: true,
  });
});

it("advises in the table and the page unless told not to, and in JSON only if asked", () => {
  const { schedule, read } = lab();
  expect(schedule().stdout).toMatch(/Test +7 +8.5 +1.5 +8 +0.5\n[^]*"Test" misses[^]*chemist +2 +74% +0 /);
  expect(schedule("--no-advice").stdout).not.toContain("chemist");
  schedule("--out", "a.html", "--out", "a.json");
  expect(read("a.html")).toContain("one more saves");
  expect(JSON.parse(read("a.json")).advice).toBeUndefined();
  expect(JSON.parse(schedule("--json", "--advice").stdout).advice).toMatchObject([{ resource: "chemist", saving: 0 }]);
});

it("writes dates, and no formula, in a CSV", () => {
  const { schedule, read } = lab();
  schedule("--start", "2027-01-15", "--hours", "9-12,13-17", "--out", "plan.csv");
  expect(read("plan.csv")).toBe(`job,start,end,start date,end date,deadline,late by
Mix,0,3,2027-01-15 09:00,2027-01-15 12:00,,
"'=Age",3,7,2027-01-15 13:00,2027-01-15 17:00,,
Test,7,8.5,2027-01-18 09:00,2027-01-18 10:30,8,0.5
`);
});

it("warns that a calendar takes an unknown unit for hours", () =>
  expect(lab("job,duration (shifts)\na,1").schedule("--start", "2027-01-11").stderr).toContain('headed "shifts"'));

it("reads dates with --start", () => {
  const { schedule } = lab("job,duration,earliest,deadline\na,9,2027-01-12,2027-01-12");
  expect(JSON.parse(schedule("--start", "2027-01-11", "--json").stdout)).toMatchObject({
    segments: [{ startDate: "2027-01-12 09:00", endDate: "2027-01-13 10:00" }],
    late: [{ deadline: 16, end: 17 }],
  });
});

it("lets no name give orders to the terminal", () => {
  const name = "a\u001b[2J\u009b2J\u202e";
  const { schedule } = lab(`job,duration,deadline,${name}\navailable,,,1\n${name},2,1,1\nb,2,,1`);
  const json = schedule("--json");
  for (const { stdout, stderr } of [json, schedule(), schedule("--sets"), lab(`job,duration\n${name},-1`).schedule()])
    expect(stdout + stderr).toMatch(/^[ -~\n]+$/);
  // The mark that turns the text round is invisible, and so no part of a name.
  expect(JSON.parse(json.stdout).late[0].job).toBe(name.slice(0, -1));
});

it("warns of the first ten of many late jobs, and counts the rest", () => {
  const rows = Array.from({ length: 25 }, (_, j) => `job ${j},2,1`);
  const { stdout, stderr } = lab(["job,duration,deadline", ...rows].join("\n")).schedule("--json");
  expect(JSON.parse(stdout).late).toHaveLength(25);
  expect(stderr).toMatch(/^(.*misses.*\n){10}.*There are 15 more like these.\n$/);
});

it("--sets lists the jobs that can run together", () => {
  const { schedule } = lab("job,duration,x\navailable,,2\na,1,1\nb,1,2\nc,1,1");
  expect(JSON.parse(schedule("--sets", "--json").stdout)).toEqual([["a", "c"], ["b"]]);
  expect(schedule("--sets").stdout).toContain("1  a | c\n");
});

it.each([
  [CHAIN.replace("Mix,,2", "Mix,,3"), [], 'jobs.csv, row 4: "=Age" needs 3 of "chemist", but only 2 are available.'],
  [CHAIN, ["--time", "0"], "loopwire schedule: time must be a number above 0, but is 0."],
  [CHAIN, ["--days", "mon"], "loopwire schedule: --hours and --days need a date to start from. Give it with --start."],
  [CHAIN, ["--out", "jobs.csv"], "--out jobs.csv: that would overwrite a file that this run uses."],
])("bad input is status 2, one line and no file: %#", (text, flags, message) => {
  const { schedule, folder } = lab(text);
  const { status, stdout, stderr } = schedule("--out", "plan.html", ...flags);
  expect([status, stdout, stderr, readdirSync(folder)]).toEqual([2, "", `${message}\n`, ["jobs.csv"]]);
});

const withPreload = (folder, code, ...args) =>
  spawnSync(process.execPath, ["--import", `data:text/javascript,${encodeURIComponent(code)}`, CLI, ...args], {
    cwd: folder,
    encoding: "utf8",
  });

it("Ctrl-C, however early, still writes a schedule", () => {
  const { folder, read } = lab();
  const atOnce = `let count = 0;
    process.on("newListener", (name) => name === "SIGINT" && count++ === 0 && queueMicrotask(() => process.emit(name, name)));`;
  const { status, stderr } = withPreload(folder, atOnce, "schedule", "jobs.csv", "--out", "plan.json");
  expect([status, JSON.parse(read("plan.json")).segments]).toEqual([130, SEGMENTS]);
  expect(stderr).toContain("interrupted");
});

it("run loads neither the command nor the chart", () => {
  const { folder } = scratch({ "a.eq": "output y = t", "jobs.csv": CHAIN });
  const hook = `export async function load(url, context, next) {
    const loaded = await next(url, context);
    if (/lw-gantt|function scheduleCommand/.test(loaded.source)) throw new Error("the scheduler was loaded");
    return loaded;
  }`;
  const guard = `(await import("node:module")).register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hook)}`)});`;
  expect(withPreload(folder, guard, "run", "a.eq").status).toBe(0);
  expect(withPreload(folder, guard, "schedule", "jobs.csv").stderr).toContain("the scheduler was loaded");
});
