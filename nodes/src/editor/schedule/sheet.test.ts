import { readFileSync } from "node:fs";
import { join } from "node:path";
import { calendar, JOB_LAYOUT, readProblem } from "@loopwire/schedule";
import { ROOT } from "@test/cli";
import { expect, it } from "vitest";
import { tableText } from "../dialog/table-file.ts";
import { Sheet } from "./sheet.ts";

it("puts names for the IDs of a pasted table", () =>
  expect(Sheet.from("ID\tjob\tduration\tafter\n1\ta\t1\n2\tb\t1\n3\tc\t1\t1, 2").text).toBe(
    "job,duration,after,earliest,deadline\navailable,,,,\na,1,,,\nb,1,,,\nc,1,a|b,,\n",
  ));

it("keeps the unit of a row of units, and the doubt in a number", () => {
  expect(Sheet.from("job\tduration\n\tmin\na\t2 h").text).toContain("job,duration (min),");
  expect(() => readProblem(Sheet.from("job\tduration\na\t1.250").text)).toThrow("could be 1.25 or 1250");
});

it("takes a workbook's numbers as they are", () => {
  const bytes = readFileSync(join(ROOT, "test/data/workbooks/xlsxwriter.xlsx"));
  const { text } = Sheet.from(tableText(bytes, JOB_LAYOUT, "", {}));
  const problem = readProblem(text, "csv", { calendar: calendar({ start: "2027-01-11" }) });
  expect([problem.resources, problem.jobs[0].duration]).toEqual([{ chemist: 2, 技師: 1.125 }, 1.5]);
});

const EXPORTED = `ID,Name,Begin date,End date,Cost,Predecessors,Resources
0,Dig,1/14/27,1/15/27,5,,Ann
1,Dig,1/18/27,1/18/27,5,LINK,Ann


ID,Name,Default role
0,Ann,x
`;

it("brings a planning tool's table to the plain form, and notes what it assumed", () => {
  const { text, notes } = Sheet.from(EXPORTED.replace("LINK", "0"));
  expect(text).toBe(
    "Name,duration (days),after,earliest,deadline,Ann\navailable,,,,,1\nDig (0),2,,,,1\nDig (1),1,Dig (0),,,1\n",
  );
  expect(notes.join()).toContain("Monday to Friday");
});

it("shows a table with a mistake as it was written, so that it can be corrected there", () => {
  const { text } = Sheet.from(EXPORTED.replace("LINK", "0-SS"));
  expect(() => readProblem(text)).toThrow('row 4: "0-SS" cannot be planned');
  expect(readProblem(text.replace("0-SS", "0"))).toMatchObject({
    resources: { Ann: 1 },
    jobs: [{ duration: 2 }, { duration: 1, after: ["Dig (0)"] }],
  });
});

it("loses no column of a node's own table, and keeps what its row numbers mean", () => {
  const { text } = Sheet.stored("Task,Start,End,Cost,Predecessors\na,0,1,7\n\nb,1,2,8\nc,2,3,9,3");
  expect(text).toContain("Cost");
  expect(readProblem(text).jobs[2].after).toEqual(["b"]);
});
