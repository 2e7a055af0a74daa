import { describe, expect, it } from "vitest";
import { calendar } from "../calendar/calendar.ts";
import { readProblem } from "./read-problem.ts";

const withoutRows = ({ resources, jobs }) => ({ resources, jobs: jobs.map((job) => ({ ...job, row: undefined })) });

describe("CSV", () => {
  const PROBLEM = {
    resources: { chemist: 2 },
    jobs: [
      { name: "Mix", duration: 1.5, needs: { chemist: 1 } },
      { name: "Age, hot", duration: 2, needs: {}, deadline: 9 },
      { name: "Test", duration: 0, needs: { chemist: 2 }, after: ["Mix", "Age, hot"] },
    ],
  };

  it.each([
    'job,duration,after,deadline,chemist\navailable,,,,2\nMix,1.5,,,1\n"Age, hot",2,,9,\nTest,0,"Mix|Age, hot",,2',
    "\uFEFFPlan, May\r\n\r\n; Job ;DURATION (h);Predecessors;Due [hours];;chemist;Notes\r\n1;Mix;1,5;-;;;1;soon\r\n;;;\r\n2;Age, hot;2;;9\r\n3;Test;0;Mix | Age, hot;;;2\r\n;Available;;;;;2\r\n",
    "chemist\ttask\tduration\tdeadline\tafter\r2\tavailable\r1\tMix\t1,5\r\tAge, hot\t2\t9\r2\tTest\t0\t\tMix|Age, hot|",
    `\uFEFF${JSON.stringify(PROBLEM)}`,
  ])("reads %j", (text) => expect(withoutRows(readProblem(text))).toEqual(PROBLEM));

  it("takes __proto__ for a name like any other", () => {
    const { resources, jobs } = readProblem("job,duration,__proto__\navailable,,2\n__proto__,1,1");
    expect(JSON.stringify([resources, jobs[0].needs, jobs[0].name])).toBe(
      '[{"__proto__":2},{"__proto__":1},"__proto__"]',
    );
  });

  it("parts predecessors by commas only where no job has that name", () => {
    const { jobs } = readProblem("job;duration;after\na;1\nb;1\na,b;1;a, b\nc;1;a,b");
    expect(jobs.slice(2).map(({ after }) => after)).toEqual([["a", "b"], ["a,b"]]);
  });

  it("takes predecessors by their IDs too", () => {
    const { resources, jobs } = readProblem('ID,Task,Duration,Predecessors\n1,Mix,1\n2,Age,1,1\n3,Test,1,"Mix,2"');
    expect([resources, jobs.map(({ after }) => after)]).toEqual([{}, [undefined, ["Mix"], ["Mix", "Age"]]]);
  });

  it("turns dates into working hours", () => {
    // From Friday at 14:00, 3 h are left of that day, and the next have 8 each.
    const options = { calendar: calendar({ start: "2027-01-15 14:00" }) };
    const timesIn = (cells) => {
      const [{ earliest, deadline }] = readProblem(`job,duration,earliest,due date\na,1,${cells}`, "csv", options).jobs;
      return [earliest, deadline];
    };
    expect(timesIn("2027-01-18,2027-01-18")).toEqual([3, 11]);
    expect(timesIn("2026-12-01,2027-01-17")).toEqual([0, 3]);
    expect(timesIn("2,2027-01-25 10:30:00")).toEqual([2, 44.5]);
    expect(() => timesIn(",2027-01-14")).toThrow('row 2: the deadline "2027-01-14" is before the start');
    expect(() => timesIn("30.02.2027,")).toThrow("Write a real date");
  });

  it.each([
    ["18.01.2027,19.01.27"],
    ["18/01/2027,19/1/2027"],
    ["1/18/2027 9:00 AM,1/19/2027 5:00 PM"],
    ["2027/01/18,2027/1/19"],
    ['18 Jan 2027,"January 19, 2027"'],
    ["Mon 1/18/27,Tue 1/19/27", "mdy"],
  ])("reads the dates %s", (cells, dateOrder) => {
    const options = { calendar: calendar({ start: "2027-01-15" }), dateOrder };
    const [job] = readProblem(`job,duration,earliest,due\na,1,${cells}`, "csv", options).jobs;
    expect([job.earliest, job.deadline]).toEqual([8, 24]);
  });

  it("takes the order of day and month from the other dates, or else asks", () => {
    const startOf = (cells, dateOrder?) =>
      readProblem(`job,duration,earliest,due\na,1,${cells}`, "csv", {
        calendar: calendar({ start: "2027-01-01", days: "mon-sun" }),
        dateOrder,
      }).jobs[0].earliest / 8;
    expect([startOf("01/02/2027,13/02/2027"), startOf("01/02/2027,02/13/2027")]).toEqual([31, 1]);
    expect([startOf("01/02/2027,", "dmy"), startOf("01/02/2027,", "mdy")]).toEqual([31, 1]);
    expect(() => startOf("01/02/2027,")).toThrow(/^row 2: .*"01\/02\/2027".*--date-order/);
    expect(() => startOf("46398,")).toThrow("looks like a date that has lost its format");
    expect(() => startOf("15.01,")).toThrow("could be a date");
    expect(() => startOf("14:00,")).toThrow("could be a time of day");
  });

  it.each([
    ["duration\na,1:30\nb,0:45\nc,26:00:00", [1.5, 0.75, 26]],
    ["duration\na,2h\nb,90 min\nc,1h 15m\nd,0", [2, 1.5, 1.25, 0]],
    ["duration (min)\na,2 hours\nb,20\nc,0:01:30", [120, 20, 1.5]],
    ["duration\n,min\na,2 ч\nb,20", [120, 20]],
    ["duration\na,3 days\nb,1 day", [3, 1]],
  ])("brings times to one unit in %j", (rest, durations) =>
    expect(readProblem(`job,${rest}`).jobs.map(({ duration }) => duration)).toEqual(durations),
  );

  it("takes a day as the calendar's working day", () =>
    expect(
      readProblem("job,duration\na,2 d", "csv", { calendar: calendar({ start: "2027-01-15", hours: "9-16" }) }).jobs,
    ).toMatchObject([{ duration: 14 }]));

  it.each([
    ["duration (days),deadline\na,2,3", [16, 24]],
    ["duration_min,deadline\na,90,2 h", [1.5, 2]],
    ["duration,deadline (days)\na,2,3", [2, 24]],
  ])("turns the header's unit into working hours in %j", (rest, times) => {
    const [job] = readProblem(`job,${rest}`, "csv", { calendar: calendar({ start: "2027-01-15" }) }).jobs;
    expect([job.duration, job.deadline]).toEqual(times);
  });

  it("reads the links and the NA of MS Project", () =>
    expect(
      readProblem('ID,Name,Duration,Predecessors,Deadline\n1,a,1 day,,NA\n2,b,1 day?,,NA\n3,c,0 days,"1FS,2",NA')
        .jobs[2],
    ).toEqual({ name: "c", duration: 0, needs: {}, after: ["a", "b"], row: 4 }));

  it.each(["Total station survey,4", "Summary,3"])("keeps the last job %j", (last) =>
    expect(readProblem(`job,duration\na,1\nb,2\n${last}`).jobs).toHaveLength(3),
  );

  it.each([
    ["Total hours:,3", ["a", "b"]],
    ["Gesamtdauer,3", ["a", "b"]],
    ["Total,3", ["a", "b"]],
    ["Итого:,3\n\nSigned: Ann", ["a", "b"]],
    ["\nSigned: Ann", ["a", "b"]],
    ["Sum,,,7", ["a", "b"]],
    ["Total,3,b", ["a", "b", "Total"]],
  ])("leaves out a total or a note, and says so, but keeps a job: %j", (footer, names) => {
    const warnings = [];
    const { jobs } = readProblem(`job,duration,after\na,1\nb,2\n${footer}`, "csv", { warn: (x) => warnings.push(x) });
    expect(jobs.map(({ name }) => name)).toEqual(names);
    expect(warnings).toEqual(names.length === 2 ? [expect.stringContaining("is left out")] : []);
  });

  it.each([
    "job,duration,after\nPru\u0308fung\u00a0A\u200b,1\nb,1,Prüfung A",
    '[{"name":"Pru\u0308fung\u00a0A","duration":1},{"name":"b","duration":1,"after":["Prüfung A "]}]',
  ])("takes names that look the same for the same in %j", (text) =>
    expect(readProblem(text).jobs).toMatchObject([{ name: "Prüfung A" }, { after: ["Prüfung A"] }]),
  );

  it.each(["1,a,1,\n2,b,1,1.0", "1.0,a,1,\n2.0,b,1,1", "1,a,1,\n1.0,c,1,\n2,b,1,1"])(
    "finds the ID that pandas meant: %j",
    (rows) => expect(readProblem(`id,job,duration,after\n${rows}`).jobs.at(-1).after).toEqual(["a"]),
  );

  it("warns of a total that is none", () => {
    const warnings = [];
    readProblem("job,duration\na,1\nTotal,4", "csv", { warn: (text) => warnings.push(text) });
    expect(warnings).toEqual(['row 3: "Total" is not the sum of the rows above, and is taken as a job.']);
  });

  it("warns of a row with no duration, but not of one with 0", () => {
    const warnings = [];
    readProblem("job,duration\na,0\nSigned: Ann", "csv", { warn: (text) => warnings.push(text) });
    expect(warnings).toEqual(['row 3: "Signed: Ann" has no duration, and is taken as a milestone.']);
  });

  it.each([
    ["id,job,duration,after\n1,a,1\n1,b,1\n2,c,1,1", 'row 4: the predecessor "1" could be "a" or "b".'],
    ["job,duration,due\na,1,2027-01-11", "Give the plan a start date"],
    ["job,duration\na,1e308\nb,1e308", 'row 2: the times of "a" are too large.'],
    ["Title\n\njob,duration,x\navailable,,2\na,1,3", 'row 5: "a" needs 3 of "x", but only 2 are available.'],
    ["job,duration\na,soon", 'row 2: "duration" needs a number, but has "soon".'],
    ['job,duration\na,"1,200"', "Write 1.2000 or 1200."],
    ["job;duration\na;1.200", "could be 1.2 or 1200."],
    ["job,duration\na,1,5", 'row 2: "5" is in a column that has no header.'],
    ['job,duration\n"a,1\nb,2', "row 2: a cell starts with a quotation mark"],
    ["job,duration,x\na,1,1", 'no row is named "available"'],
    ["job,duration,x\navailable,,1\navailable,,2", "row 3: row 2 already says"],
    ["job,duration,x,x\navailable,,1,1", 'row 1: two columns are named "x".'],
    ["job,duration (h),deadline (days)\na,1,1", "must be in the same unit"],
    ["job,duration (h),deadline (min)\na,1,1", "must be in the same unit"],
    ["job,duration\na,2 h\nb,30", 'row 3: "duration" has "30", with no unit'],
    ["job,duration\na,2 h\nb,1 day", "cannot be turned into the unit of the other times"],
    ["job,duration (min)\na,1:30", "could be hours or minutes"],
    ["job,duration\na,2 apples", "needs a number"],
    ["job,duration\na,1\nb,2\nTotal,3\nc,1", 'row 4: "Total" is the sum of the rows above.'],
    ["job,duration\na,(tbd)\nb,1", 'row 2: "duration" needs a number'],
    ["job,duration,x\navailable,,2\na,,1", 'row 3: "a" needs resources, but has no duration.'],
    ["id,job,duration,after\n1,a,1\n2,b,1,1SS+2 days", 'row 3: "1SS+2 days" cannot be planned'],
    ["job,duration", "there are no jobs"],
    ["what,long\na,1", 'no header has the columns "job" and "duration"'],
    [" \n", "there is nothing in it"],
    ['{"jobs": [],\n}', "line 2, column 1: this is not valid JSON"],
  ])("refuses %j", (text, message) => expect(() => readProblem(text)).toThrow(message));
});

it("JSON needs no resources, and null leaves a field out", () =>
  expect(readProblem('{"jobs":[{"name":"a","duration":1,"deadline":null,"after":null}]}')).toEqual({
    resources: {},
    jobs: [{ name: "a", duration: 1 }],
  }));

describe("the benchmark formats", () => {
  const RCP = "3\t2\n\n4 5\n2 1 0 2 2\n 3\n7 4 5 0\n1 0 2 0\n";
  const SM = `jobs (incl. supersource/sink ):  3
  - nonrenewable : 0 N
****
PRECEDENCE RELATIONS:
jobnr. #modes #successors successors
 1 1 2 2 3
 2 1 0
 3 1 0
****
REQUESTS/DURATIONS:
jobnr. mode duration R 1 R 2
----
 1 1 2 1 0
 2 1 7 4 5
 3 1 1 0 2
****
RESOURCEAVAILABILITIES:
 R 1 R 2
 4 5
****`;

  it.each([RCP, SM])("numbers jobs from 1, and turns successors round: %#", (text) =>
    expect(withoutRows(readProblem(text))).toEqual({
      resources: { R1: 4, R2: 5 },
      jobs: [
        { name: "1", duration: 2, needs: { R1: 1 }, after: [] },
        { name: "2", duration: 7, needs: { R1: 4, R2: 5 }, after: ["1"] },
        { name: "3", duration: 1, needs: { R2: 2 }, after: ["1"] },
      ],
    }),
  );

  it.each([
    ["row 7: job 2 has 3 modes", SM.replace(" 2 1 0\n", " 2 3 0\n")],
    ["row 2: the problem has 2 nonrenewable resources", SM.replace("0 N", "2 N")],
    ["row 6: job 1 has the successor 9", SM.replace("2 2 3", "2 2 9")],
    ['row 14: "2" needs 6 of "R1"', SM.replace("7 4", "7 6")],
    ["3 have precedence relations and 2 have durations", SM.replace(" 3 1 1 0 2\n", "")],
    ["row 7: the file ends before the number of successors of job 3", RCP.slice(0, -2)],
    ["row 8: the file goes on after its 3 jobs", `${RCP}1`],
    ['row 6: expected a number, but found "x"', RCP.replace("7", "x")],
  ])("says %s", (message, text) => expect(() => readProblem(text)).toThrow(message));
});
