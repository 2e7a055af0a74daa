import { expect, it } from "vitest";
import { numbersInCells } from "./pasted-cells.ts";

it.each([
  ["1,5\t−2\r\n", [1.5, -2]],
  ["0\n1,5\n1,250\n", [0, 1.5, 1.25]],
  [
    "1\t2\r3\t4",
    [
      [1, 2],
      [3, 4],
    ],
  ],
  ["1,5\n2,5", undefined],
  ["0x10\t1", undefined],
  ["k\t1", undefined],
])("makes numbers of the cells %j, or leaves them as text", (text, numbers) =>
  expect(numbersInCells(text)).toEqual(numbers),
);

it("refuses a number that could be two", () => expect(() => numbersInCells("1,250\t2")).toThrow("1.25 or 1250"));
