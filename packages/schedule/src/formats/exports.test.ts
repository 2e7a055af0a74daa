// Job tables as planning tools export them. The forms of GanttProject's are those that its exporter writes.
import { readProjectFile } from "@test/cli";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { calendar } from "../calendar/calendar.ts";
import { solveNow } from "../solve-now.ts";
import { readProblem } from "./read-problem.ts";

function read(text: string, options = {}) {
  const warnings: string[] = [];
  const problem = readProblem(text, undefined, { ...options, warn: (warning) => warnings.push(warning) });
  const of = (field) => Object.fromEntries(problem.jobs.map((job) => [job.name, job[field]]));
  return { ...problem, of, told: warnings.join("\n"), makespan: solveNow(problem, { schedules: 50 }).makespan };
}

const GANTT = `ID,Name,Begin date,End date,Duration,Completion,Cost,Priority,Coordinator,Predecessors,Outline number,Resources,Assignments,Task color,Notes,Web Link,Earliest begin,Is critical
0,Ground,1/4/27,1/8/27,5,0,0.0,1,,,1,,,,,,,true
1,  Dig,1/4/27,1/5/27,2,100,160.0,1,Ann,,1.1,Ann,0:100.00,,,,,true
4,  Test,1/6/27,1/8/27,3,0,0.0,1,,1,1.2,"Ann;Lee, Bo",0:50.00;1:100.00,#ff0033,"two
lines",,,true
2,Walls,1/11/27,1/14/27,4,0,0.0,1,,0,2,,,,,,,true
3,  Brick,1/11/27,1/14/27,4,0,0.0,1,,,2.1,"Lee, Bo",1:100.00,,,,,true
7,  Test,1/11/27,1/11/27,1,0,0.0,1,,,2.2,"Lee, Bo",1:100.00,,,,1/12/27,false
5,Done,1/15/27,1/15/27,0,0,0.0,1,,2;1-FS>P0D,3,,,,,,,true


ID,Name,Default role,e-mail,Phone,Standard rate,Total cost,Total load
0,Ann,Default:1,,,80,280.0,3.5
1,"Lee, Bo",Default:0,,,0,0.0,8.0
`;

describe("GanttProject's CSV", () => {
  it.each([
    ["ganttproject", 7],
    ["dependencies", 8],
  ])("%s.csv takes %d", (name, makespan) =>
    expect(read(readProjectFile(`test/data/faults/${name}.csv`)).makespan).toBe(makespan),
  );

  it("has summary tasks, a milestone, jobs of one name, loads, and resources below", () => {
    const { resources, jobs, makespan, told } = read(GANTT);
    expect(resources).toEqual({ Ann: 1, "Lee, Bo": 1 });
    expect(jobs.map((job) => ({ ...job, row: undefined }))).toEqual([
      { name: "Dig", duration: 2, needs: { Ann: 1 } },
      { name: "Test (4)", duration: 3, needs: { Ann: 0.5, "Lee, Bo": 1 }, after: ["Dig"] },
      { name: "Brick", duration: 4, needs: { "Lee, Bo": 1 }, after: ["Dig", "Test (4)"] },
      { name: "Test (7)", duration: 1, needs: { "Lee, Bo": 1 }, after: ["Dig", "Test (4)"], earliest: 6 },
      { name: "Done", duration: 0, needs: {}, after: ["Brick", "Test (7)", "Dig"] },
    ]);
    expect(makespan).toBe(2 + 3 + 4 + 1);
    for (const words of ["2 summary tasks", '"Begin date", "End date"', '"Cost"', "one of each"])
      expect(told).toContain(words);
  });

  it("has durations in days, which a calendar turns into hours", () =>
    expect(read(GANTT, { calendar: calendar({ start: "2027-01-04" }) }).makespan).toBe(80));

  it.each([
    ["ID;Vorgang;Anfang;Ende;Dauer;Fortschritt;Vorgänger;Ressourcen;Assignments", "ID;Ressource;Rolle"],
    [
      "ИД;Название;Дата начала;Дата окончания;Длительность;Завершено;Предшественники;Исполнителей;Assignments",
      "ИД;Имя;Роль",
    ],
    ["序号;名称;开始日期;结束日期;持续;进度;前置任务;资源;Assignments", "序号;名称;默认角色"],
  ])("is read with the headers %s", (header, below) => {
    const rows = ["0;a;04.01.27;05.01.27;2;50;;R;3:100.00", "1;b;04.01.27;04.01.27;1;0;;R;3:100.00"];
    expect(
      read([header, ...rows, '2;c;06.01.27;08.01.27;3;0;"0;1";;', "", "", below, "3;R;x"].join("\n")).makespan,
    ).toBe(6);
  });

  it.each([
    ["0-FS=P1D", "a finish-to-start link with a lag"],
    ["0-FS>P-2D", "a finish-to-start link with a lead"],
    ["0-FF", "a finish-to-finish link"],
    ["0-SF>P0D", "a start-to-finish link"],
    ["0SS+2 days", "a start-to-start link with a lag"],
    ["0AA", "a start-to-start link"],
    ["0+2d", "a finish-to-start link with a lag"],
    ["a: SS", "a start-to-start link"],
  ])("has the link %s refused by name", (link, name) =>
    expect(() => read(`ID,Name,Duration,Predecessors\n0,a,1,\n1,b,1,\n2,c,1,1;${link}`)).toThrow(
      `row 4: "${link}" cannot be planned: it is ${name},`,
    ),
  );
});

describe("other tools' tables", () => {
  it("MS Project's has levels, mixed units, an inactive task and percentages", () => {
    const { of, resources, told } =
      read(`ID,Active,Task Mode,Name,Duration,Start,Finish,Predecessors,Outline Level,Resource Names
1,Yes,Auto Scheduled,Phase,6 days,Mon 1/4/27,Mon 1/11/27,,1,
2,Yes,Auto Scheduled,Design,1 wk,Mon 1/4/27,Fri 1/8/27,,2,"Kim,Lee[50%]"
3,Yes,Auto Scheduled,Review,4 hrs,Mon 1/11/27,Mon 1/11/27,2,2,Lee
4,,,,,,,,,
5,No,Auto Scheduled,Dropped,9 days?,Mon 1/4/27,Thu 1/14/27,,1,
6,Yes,Auto Scheduled,Build,2 days,Tue 1/12/27,Wed 1/13/27,"1FS+0 days,5",1,Crew[300%]`);
    expect(of("duration")).toEqual({ Design: 5, Review: 0.5, Build: 2 });
    expect([of("after").Build, resources]).toEqual([["Design", "Review"], { Kim: 1, Lee: 1, Crew: 3 }]);
    expect(told).toContain("1 inactive task");
  });

  it("Smartsheet's links count its rows, empty ones too", () => {
    const { of, told } = read(
      "Task Name,Duration,Start,Finish,Predecessors\na,1d,01/04/27,01/04/27,\n,,,,\nb,2d,01/05/27,01/06/27,1\nc,1d,01/07/27,01/07/27,3",
    );
    expect([of("after"), told]).toEqual([{ b: ["a"], c: ["b"] }, expect.stringContaining("count the rows")]);
  });

  it("Asana's has dates, a parent, and links both ways by name", () => {
    const { of, makespan } =
      read(`Task ID,Name,Section/Column,Assignee,Start Date,Due Date,Parent task,Blocked By (Dependencies),Blocking (Dependencies)
11,Launch,Doing,,,2027-01-20,,,
12,"Write, edit",Doing,Ann,2027-01-07,2027-01-11,Launch,,Print
13,Draw,Doing,Ann,2027-01-07,2027-01-07,Launch,,
14,Print,To do,Bo,2027-01-12,2027-01-13,,,
15,Post,To do,Bo,2027-01-14,2027-01-14,,"Write, edit, Draw",`);
    expect(of("after")).toEqual({ Print: ["Write, edit"], Post: ["Write, edit", "Draw"] });
    expect(makespan).toBe(6);
  });
});

describe("a column of links", () => {
  it.each(
    "Dependencies|Dependency|Depends On|Blocked by|Prerequisites|Preceded by|Predecessor IDs|Requires|Waits for|Vorgänger|Prédécesseurs|Predecesoras|Зависит от".split(
      "|",
    ),
  )("may be headed %s, and is no resource", (header) => {
    const { resources, makespan } = read(
      `ID,Task,Duration,${header},crew\n,available,,,9\n1,A,2,,1\n2,B,3,1,1\n3,C,3,2,1`,
    );
    expect([resources, makespan]).toEqual([{ crew: 9 }, 8]);
  });

  it.each(["Successors", "Blocks", "Followed by", "Nachfolger"])("may be headed %s, and point forward", (header) =>
    expect(read(`Task,Duration,${header}\nA,2,B C\nB,3,\nC,3,`).of("after")).toEqual({ B: ["A"], C: ["A"] }),
  );

  it.each(["0", "--"])("may have %s for no link, as in a textbook", (none) =>
    expect(read(`No.,Activity,Activity time,Prev\n1,A,2,${none}\n2,B,3,1`).makespan).toBe(5),
  );

  it("may be one of several, and refer to another column than the ID", () =>
    expect(
      read(
        "ID,Unique ID,Task,Duration,Predecessor 1,Predecessor 2,Unique ID Predecessors\n1,3,A,1\n2,1,B,1\n3,2,C,1,,,3\n4,4,D,1,2,3",
      ).of("after"),
    ).toEqual({ C: ["A"], D: ["B", "C"] }));

  it.each([
    ["ID,Task,Duration,Needs first\n1,A,2,\n2,B,3,1", 'row 1: the column "Needs first" seems to name other jobs.'],
    ["Task,Start,End,Önce\nA,2027-01-04,2027-01-05,\nB,2027-01-06,2027-01-07,A", '"Önce" seems to name other jobs.'],
    ["Task,Duration,Before\nA,2,\nB,3,A", '"Before" seems to link jobs, but does not say which comes first.'],
    ["Task,Duration,Parent\nA,2,\nB,3,A", '"Parent" could name the job that comes before, or a summary task.'],
    ["Task,Duration,After,Lag\nA,2,,0\nB,3,A,2", 'row 3: in "Lag", "2" cannot be planned'],
    ["Task,Duration,After,Dependency type\nA,2,,FS\nB,3,A,SS", "it is a start-to-start link"],
    ["ID,Task,Duration,After\n1,A,2,\n2,A,3,\n3,B,1,A", 'the predecessor "A" could be row 2 or row 3.'],
    ["ID,Task,Duration,After\n1,A,2,\n2,B,3,1;9", 'unknown job "9"'],
    ["Task,Duration,After\nA,2,\nB,3,0", 'unknown job "0"'],
    ["Task,Duration,Successors\nA,2,Z", 'row 2: "Successors" has "Z", which is no job'],
    ["Task,Duration\nA,2\nA,3", 'the name "A" is already that of row 2'],
    ['{"jobs":[{"name":"a","duration":1}],"precedences":[["a","b"]]}', '"precedences" is not read.'],
    ["Task,Duration,Summary\nA,2,Yes\nB,2,No", "row 2: this is a summary task"],
    ["Task,Start,End,Parent\nA,0,1,B\nB,0,1,A", "its summary tasks contain each other"],
  ])("is refused in %j", (text, message) => expect(() => read(text)).toThrow(message));

  it.each([
    ["Task,Duration,Notes\nA,2,\nB,3,A", '"Notes" seems to name other jobs, but is not read'],
    ["Task,Duration,Blocks\navailable,,5\nA,2,3", '"Blocks" is taken as a resource'],
  ])("is warned of where the table says that it is something else: %j", (text, warning) =>
    expect(read(text).told).toContain(warning),
  );
});

describe("start and end dates", () => {
  const durations = (rows: string, options = {}) =>
    Object.values(read(`Task,Start,End\n${rows}`, options).of("duration"));

  it("give the working days between them, with both ends", () =>
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 800 }), fc.integer({ min: 2, max: 60 }), (offset, length) => {
        const days = Array.from({ length: length + 1 }, (_, i) => new Date(Date.UTC(2027, 0, 1 + offset + i)));
        const [start, end] = [days[0], days.at(-1)].map((day) => day.toISOString().slice(0, 10));
        expect(durations(`a,${start},${end}`)).toEqual([days.filter((day) => day.getUTCDay() % 6).length]);
      }),
    ));

  it("say what was assumed", () =>
    expect(read("Task,Start,End\na,2027-01-08,2027-01-11").told).toContain("Monday to Friday, with both ends"));

  it.each([
    ["a,1/8/27,1/13/27", {}, 4],
    ["a,08.01.27,11.01.27", {}, 2],
    ["a,2027. 01. 08.,2027年1月11日", {}, 2],
    ["a,8/1/27,11/1/27", { dateOrder: "dmy" }, 2],
    ["a,2027-01-08,2027-01-11", { calendar: calendar({ start: "2027-01-01", days: "mon-sun", hours: "9-10" }) }, 4],
    ["a,2027-01-08 15:00,2027-01-11 10:30", { calendar: calendar({ start: "2027-01-01" }) }, 3.5],
    ["a,2027-01-08T00:00:00.000Z,2027-01-11T00:00:00.000Z", {}, 2],
    ["a,2,4.5", {}, 2.5],
  ])("may be %j", (rows, options, duration) => expect(durations(rows, options)).toEqual([duration]));

  it.each([
    ["a,1/4/27,1/5/27", "--date-order"],
    ["a,2027-01-12,2027-01-11", "row 2: the job ends before it starts"],
    ["a,2027-01-09,2027-01-10", "there is no working day"],
    ["a,,2027-01-11", "the job needs a duration, or dates"],
    ["a,04.01,08.01", "could be dates"],
    ["a,46398,46400", "the job has no duration"],
    ["a,2027-01-08 15:00,2027-01-08 16:00", "with a time of day"],
  ])("are refused as %j", (rows, message) => expect(() => durations(rows)).toThrow(message));
});

describe("a table of resources below the jobs", () => {
  it("is not a milestone whose name could be a header", () =>
    expect(read("job,duration,after\na,1\n\nMachine,,a\nb,2,Machine").makespan).toBe(3));

  it.each([
    "Task,Duration,welder\na,2,2\nb,3,1\nc,1,1\n\nResource,Available\nwelder,2",
    "Task,Duration,Resources\na,2,welder x2\nb,3,welder\nc,1,welder\n\nResources\nName,Max. Units\nwelder,200%",
    "Task,Duration,Resources\na,2,2 welder\nb,3,welder\nc,1,welder\n\nResources\nwelder,2",
    "ID,Task,Duration,Resources\n1,a,2,welder[200%]\n2,b,3,7\n3,c,1,7\nID,Name,Capacity\n7,welder,2",
    "Task,Duration,Resources\na,2,welder x2\nb,3,welder\nc,1,welder\n\nwelder,2",
    "Task,Duration,welder\na,2,2\nb,3,1\nc,1,1\n\nwelder,2",
    "ID,Task,Duration,welder\n1,a,2,2\n2,b,3,1\n3,c,1,1\n\nTrade,Capacity\nwelder,2",
    "Task,Duration,Machine\na,2,welder x2\nb,3,welder\nc,1,welder\n\nEquipment,Units available\nwelder,2",
  ])("gives the amounts in %j", (text) =>
    expect(read(text)).toMatchObject({ resources: { welder: 2 }, jobs: { length: 3 }, makespan: 5 }),
  );

  it.each([
    ["Task,Duration,Resources\na,2,weldr\n\nResource,Available\nwelder,2", 'Did you mean "welder"?'],
    ["Task,Duration,crane\na,2,1\n\nResource,Available\nwelder,2", '"crane" is not in the table of resources.'],
    ["Task,Duration\na,2\n\nResource,Available\nwelder,some", 'row 5: the amount of "welder" must be a number'],
    ["Task,Start,End,Crane\na,0,2,1\n\nResource,Available\ncrane,2", '"Crane" is "crane" in the table of resources.'],
    ["Task,Duration,Resources\na,2,3", "which is not a resource's name"],
  ])("is refused in %j", (text, message) => expect(() => read(text)).toThrow(message));
});

it("refuses an unknown option of a calendar, and an unknown order of dates", () => {
  expect(() => calendar({ start: "2027-01-04", hour: "9-12" })).toThrow('Did you mean "hours"?');
  expect(() => read("job,duration\na,1", { dateOrder: "ymd" })).toThrow('unknown date order "ymd"');
});
