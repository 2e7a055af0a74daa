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
