import fc from "fast-check";
import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { numberReader } from "./numbers.ts";
import { rowsIn, textOfRows } from "./rows.ts";
import { parseTable } from "./table.ts";

const LAYOUT = { isHeader: (row) => row.includes("a") };
function columnOf(text, options?) {
  const table = parseTable(Buffer.from(text), LAYOUT, options);
  const numberAt = numberReader(table, [0, 1]);
  return table.body.map((entry) => numberAt(entry, 0));
}

describe("cells", () => {
  it("are those that another writer wrote", () => {
    const cell = fc.string({ unit: fc.constantFrom(...'a1 ,;\t"\nя') }).map((text) => text.trim());
    const rows = fc.array(fc.array(cell, { minLength: 2, maxLength: 4 }), { minLength: 1 });
    fc.assert(
      fc.property(rows, fc.constantFrom(...",;\t"), fc.constantFrom("\n", "\r\n", "\r"), (rows, delimiter, newline) => {
        for (const text of [Papa.unparse(rows, { delimiter, newline }), textOfRows(rows, delimiter)])
          expect([...rowsIn(text, delimiter)].map(({ row }) => row)).toEqual(rows);
      }),
    );
  });

  it("may be typed loosely, under a title with a stray quote", () =>
    expect(parseTable('"Plan\na, b\n1, "x, y" \n"Big" test,3" pipe', LAYOUT).body).toEqual([
      { line: 3, row: ["1", "x, y"] },
      { line: 4, row: ['"Big" test', '3" pipe'] },
    ]));

  it("are never taken for a title because a second header follows", () =>
    expect(parseTable("a,3D\nx,1\na,3D,c\ny,2,3", LAYOUT).body).toHaveLength(3));

  it("are parted as a first line says", () => expect(parseTable("sep=|\na|b,c", LAYOUT).header).toEqual(["a", "b,c"]));
});

describe("a number", () => {
  it.each([
    "1,234.5",
    "1.234,5",
    "1 234,5",
    "1\u00a0234.5",
    "1\u202f234,5",
    "1'234.5",
    "1’234,50",
    "+1234,5",
    "1,2345E+03",
    "1.2345×10^3",
    "12345 · 10⁻¹",
    "１２３４．５",
  ])("may be written %s", (cell) => expect(columnOf(`a\tb\n${cell}`)).toEqual([1234.5]));

  it.each([
    "1,23,4",
    "1.2.3",
    "1 2",
    "12 34,5",
    "1,234.5,6",
    "0x10",
    "1e999",
    "NaN",
    "(1.5)",
    "1.5-",
    "1·5",
    "5%",
    "1/2",
    ".",
  ])("is not made of %s", (cell) => expect(columnOf(`a\tb\n${cell}`)).toEqual([undefined]));

  it.each([
    ["a\tb\n1,234\n0,5", 1.234],
    ["a\tb\n1,234\n0.5", 1234],
    ["a\tb\n1.234\t0,125", 1234],
    ["a\tb\n1.234\n1.234.567", 1234],
    ["a\tb\n1,234\t0.5\n1,5", 1.234],
    ["a,b\n1.234", 1.234],
    ["a;b\n1,234", 1.234],
    ["a;b\n1.234;0.5", 1.234],
  ])("takes its mark from the rest of %j", (text, value) => expect(columnOf(text)[0]).toBe(value));

  it.each([
    ["a\tb\n1,234\t5", 1234, 1.234],
    ["a\tb\n−1.234\t5", -1.234, -1234],
    ['a,b\n"1,234"', 1234, 1.234],
    ["a;b\n1.234", 1.234, 1234],
    ['a,b\n1.234,"1,2"', 1.234, 1234],
    ["a\tb\n1.234\t1,2 and 3", 1.234, 1234],
  ])("needs --decimal in %j", (text, point, comma) => {
    expect(() => columnOf(text)).toThrow(/^line 2: "a" has "−?1[.,]234", which could be .* --decimal point or/);
    expect(["point", "comma"].flatMap((decimal) => columnOf(text, { decimal }))).toEqual([point, comma]);
  });

  it("is refused where the others disagree, or where the flag does", () => {
    expect(() => columnOf("a;b\n1,234\n0.5\n0,5")).toThrow("could be 1.234 or 1234");
    expect(() => columnOf("a;b\n0.5", { decimal: "comma" })).toThrow("--decimal says");
  });
});
