import { expect, it } from "vitest";
import { SpectrumRecorder } from "./spectrum-recorder.ts";

const range = (from: number, to: number, rate = 1) =>
  Array.from({ length: to - from + 1 }, (_, i) => (from + i) / rate);

it.each([
  ["the latest of a long run", range(0, 1000, 100), range(985, 1000, 100)],
  ["an even number of a short run", range(0, 10), range(1, 10)],
  ["all but a last row that comes early", [...range(0, 100), 100.5], range(85, 100)],
  ["those since the spacing changed", [...range(0, 20), ...range(41, 49, 2)], range(40, 49, 2)],
  ["times whose gaps differ by rounding", range(1e12, 1e12 + 20, 3000), range(1e12 + 5, 1e12 + 20, 3000)],
  ["none of too few", range(0, 6), []],
  ["none just after the spacing changed", [...range(0, 20), 20.5, 21, 21.5], []],
])("of its rows, a spectrum takes %s", (_, times, taken) => {
  const series = [{ name: "y", channel: 1 }];
  const recorder = new SpectrumRecorder({
    title: "",
    unit: "",
    path: [],
    series,
    scale: "dB",
    window: "hann",
    rows: 16,
  });
  for (const t of times) recorder.add(t, [NaN, -t]);
  const { from, to, columns } = recorder.result();
  expect([from, to, [...columns[0]]]).toEqual([taken[0] ?? 0, taken.at(-1) ?? 0, taken.map((t) => -t)]);
});
