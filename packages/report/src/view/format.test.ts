import { expect, it } from "vitest";
import { formatDigits, formatFrequency, formatNumber, formatTime } from "./format.ts";

it.each([
  [0, "0"],
  [0.1 + 0.2, "0.3"],
  [-24, "-24"],
  [1.23456789e-7, "1.2346e-7"],
  [1e10, "1e10"],
  [Number.MAX_VALUE, "1.7977e308"],
  [NaN, "–"],
])("writes %d as %s", (value, text) => {
  expect(formatNumber(value)).toBe(text);
});

it.each([
  [0, 3, "0.00"],
  [-2.5, 4, "-2.500"],
  [999.96, 4, "1000"],
  [12345, 3, "1.23e4"],
  [0.00012, 3, "1.20e-4"],
  [0.1 + 0.2, 17, "0.30000000000000004"],
])("shows %d to %i digits as %s", (value, digits, text) => {
  expect(formatDigits(value, digits)).toBe(text);
});

it("gives a frequency no more digits than its spacing supports", () => {
  const at = (spacing, index) =>
    formatFrequency(
      Array.from({ length: 100 }, (_, i) => i * spacing),
      index,
    );
  expect([at(0.12207, 57), at(0.12207, 58), at(0.05, 3), at(24.414, 41)]).toEqual(["7", "7.1", "0.15", "1000"]);
});

it("gives a time the decimals that suit the run", () => {
  expect([formatTime(7.2, 40), formatTime(7.2, 5000), formatTime(0, 0)]).toEqual(["7.20", "7", "0"]);
});
