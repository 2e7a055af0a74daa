import { expect, it } from "vitest";
import { decodePageData, type PageData } from "./page-data.ts";
import { Report } from "./report.ts";

function reportOf(channels: readonly number[], title = "Test"): Report {
  const series = channels.map((channel) => ({ name: `y${channel}`, channel }));
  return new Report({ title, facts: [], parameters: [], plots: [{ title, unit: "", series }], robots: [] });
}

function sines(channels: number, rows: number): string {
  const report = reportOf([...Array(channels).keys()]);
  const values = new Float64Array(channels);
  for (let row = 0; row < rows; row++) report.add(row, values.fill(Math.sin(row)));
  return report.html("");
}

function dataIn(html: string): PageData {
  return decodePageData(/<script type="application\/json".*?>(.*?)<\/script>/s.exec(html)![1]!);
}

it("keeps 10,000 rows of 25 channels whole", () => {
  const { times, columns } = dataIn(sines(25, 10_000));
  expect([...times]).toEqual([...Array(10_000).keys()]);
  expect(columns[24]).toEqual([24, times.map(Math.sin)]);
});

it.each([
  [1, 1_000_000],
  [25, 184_000],
  [200, 23_800],
  [5000, 900],
])("writes under 4 MB for %i channels of %i rows", (channels, rows) => {
  expect(sines(channels, rows).length).toBeLessThan(4e6);
});

it("stores only the plotted channels, once each and exactly", () => {
  const report = reportOf([3, 1, 3]);
  report.add(0.1, [0, Number.MIN_VALUE, 0, -Number.MAX_VALUE]);
  expect(dataIn(report.html("")).columns).toEqual([
    [3, Float64Array.of(-Number.MAX_VALUE)],
    [1, Float64Array.of(Number.MIN_VALUE)],
  ]);
});

it("lets neither the text nor the script end an element", () => {
  const text = "</title></SCRIPT><!--<script>$&";
  const html = reportOf([0], text).html(`return ${JSON.stringify(text)}`, text);
  expect(dataIn(html)).toMatchObject({ spec: { title: text }, failure: text });
  expect(html.match(/<\/script/gi)).toHaveLength(2);
  expect(new Function(/\n<script>(.*)<\/script>/.exec(html)![1]!)()).toBe(text);
});
