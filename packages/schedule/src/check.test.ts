import { person } from "@test/problems";
import { expect, it } from "vitest";
import { Answers } from "./answers.ts";
import { faultOf } from "./check.ts";
import { instanceOf } from "./instance.ts";

const problem = {
  resources: { staff: 1 },
  jobs: [person("a", 2, { earliest: 1 }), person("b", 1), { name: "c", duration: 1, after: ["a"] }],
};
const segmentsOf = (text) =>
  text
    .split(", ")
    .map((each) => each.split(" "))
    .map(([job, start, end]) => ({ job, start: Number(start), end: Number(end) }));

it("passes a valid timetable, and an interrupted one only where that is allowed", () => {
  expect(faultOf(problem, segmentsOf("b 0 1, a 1 3, c 3 4"), false)).toBeUndefined();
  const interrupted = segmentsOf("a 1 2, b 2 3, a 3 4, c 4 5");
  expect(faultOf(problem, interrupted, true)).toBeUndefined();
  expect(faultOf(problem, interrupted, false)).toBe('"a" is interrupted');
});

it.each([
  ["b 0 1, a 1 3", '"c" is left out'],
  ["b 0 1, a 1 3, c 3 4, d 0 1", 'there is no job "d"'],
  ["b -1 0, a 1 3, c 3 4", '"b" runs from -1 to 0'],
  ["b 0 NaN, a 1 3, c 3 4", '"b" runs from 0 to NaN'],
  ["b 0 0.999999, a 1 3, c 3 4", '"b" gets 0.999999, and not 1'],
  ["a 0 2, b 2 3, c 3 4", '"a" starts before 1'],
  ["b 0 1, a 1 3, c 2.5 3.5", '"c" starts before "a" ends'],
  ["b 0 1, a 1 2, c 2 3, a 3 4", '"c" starts before "a" ends'],
  ["b 0 1, a 1 2, a 1.5 2.5, c 3 4", '"a" overlaps itself'],
  ["b 0.5 1.5, a 1 3, c 3 4", '2 of "staff" are in use at 1, of 1'],
])("refuses %s", (text, fault) => {
  expect(faultOf(problem, segmentsOf(text), true)).toBe(fault);
});

it("lets no faulty timetable through as an answer", () => {
  const pieces = [
    { job: 0, start: 1, end: 3 },
    { job: 1, start: 1, end: 2 },
    { job: 2, start: 3, end: 4 },
  ];
  expect(() => new Answers(problem, instanceOf(problem), false).take({ pieces })).toThrow('2 of "staff" are in use');
});
