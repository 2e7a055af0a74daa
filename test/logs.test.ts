// Logs through the command, the time-table block and the API. The logs in data/faults are of a lag with K = 5 rad/s per volt and tau = 0.25 s.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { identify, readLog } from "@loopwire/analysis";
import { timeTable } from "@loopwire/blocks";
import { compile, partOf, readInputLog, textOfWorkbookLog } from "@loopwire/core";
import { CLI, parseCsv, ROOT, scratch } from "@test/cli";
import { lastRow, model } from "@test/run";
import { describe, expect, it } from "vitest";

const fault = (name) => join(ROOT, "test/data/faults", name);
const LAG = ["--model", fault("first-order.eq"), "--fit", "K,tau", "--json"];
const AREA = "param k = 1\ninput voltage # [V]\nstate x = 0\nder(x) = k * voltage\noutput y = x";
/** 1, 2, 4 and 8 V for 0.25 s each, across midnight. */
const WORKBOOK = readFileSync(join(ROOT, "test/data/workbooks/log-openpyxl.xlsx"));

describe("identify", () => {
  const fit = (...args) => JSON.parse(scratch().loopwire("identify", ...args).stdout);

  it("converts a header's unit to the model's, and says so", () => {
    const { settings, notes } = fit(fault("log-in-rpm.csv"), ...LAG);
    expect(settings).toEqual({ K: expect.closeTo(5, 2), tau: expect.closeTo(0.25, 2) });
    expect(notes).toContainEqual(expect.stringContaining("from rpm to rad/s"));
  });

  it("converts the unit in a column's name for the motor", () => {
    const { combinations } = fit(fault("column-named-rpm.csv"), "--column", "speed=rpm", "--json");
    expect(combinations.map(({ value }) => value)).toEqual([expect.closeTo(5, 2), expect.closeTo(0.25, 2)]);
  });

  it("takes all four rows of a log with no header", () => {
    const { loopwire, read } = scratch();
    loopwire("identify", fault("no-header.csv"), ...LAG, "--out", "fit.json");
    expect(JSON.parse(read("fit.json"))).toMatchObject({
      t: [0, 0.1, 0.2, 0.3],
      signals: [{ name: "speed", measured: [0, 0, 0.3, 0.5] }],
    });
  });

  it("takes a log that is read in code", () => {
    const lag = model(readFileSync(fault("first-order.eq"), "utf8"));
    const { log } = readLog(readFileSync(fault("column-named-rpm.csv")), { model: lag });
    expect(identify(log, { model: lag, fit: ["K", "tau"] }).settings.K).toBeCloseTo(5, 2);
    expect(() => readLog("t,voltage\n0,1", { period: 1 })).toThrow('unknown option "period"');
  });
});

describe("--input", () => {
  it.each([
    ["no header", readFileSync(fault("no-header.csv")), [], 0.9],
    ["a workbook's dates", WORKBOOK, [], 3.75],
    ["plotter lines", "a:0 mV:500\na:0 mV:1500\n", ["--sample-period", "0.5"], 1],
    [
      "positions",
      "7;1000;0\n7;3000;500\n",
      ["--column", "t=3/1000", "--column", "voltage=2", "--unit", "voltage=mV"],
      2,
    ],
  ])("of run is read with %s", (_, log, flags, area) => {
    const { loopwire, read } = scratch({ "area.eq": AREA, log });
    const { stderr } = loopwire("run", "area.eq", "--input", "log", "--stop", "1", "--out", "out.csv", ...flags);
    expect(stderr).toContain("log: note: ");
    expect(parseCsv(read("out.csv")).at(-1).y).toBeCloseTo(area, 9);
  });

  it("of sweep takes the same flags", () => {
    const { loopwire, read } = scratch({ "area.eq": AREA, log: "500\n1500\n" });
    const flags = ["--input", "log", "--sample-period", "0.5", "--unit", "voltage=mV", "--stop", "1", "--workers", "1"];
    loopwire("sweep", "area.eq", "--vary", "k=1,3", "--metric", "area=final(y)", "--out", "out.csv", ...flags);
    expect(parseCsv(read("out.csv")).map(({ area }) => area)).toEqual([expect.closeTo(1, 9), expect.closeTo(3, 9)]);
  });

  it("is needed by the flags of a log", () => {
    const { status, stderr } = scratch({ "t.eq": "output y = t" }).loopwire("run", "t.eq", "--unit", "t=ms");
    expect([status, stderr]).toEqual([2, expect.stringContaining("needs --input")]);
  });

  it("of 400,000 rows fits in a heap of 40 MB", () => {
    const rows = Array.from({ length: 4e5 }, (_, ms) => `${ms},${ms % 4}`);
    const { folder, read } = scratch({ "area.eq": AREA, "log.csv": `millis,voltage\n${rows.join("\n")}` });
    const args = "run area.eq --input log.csv --stop 400 --solver euler --step 1 --every 400 --out out.csv".split(" ");
    expect(spawnSync(process.execPath, ["--max-old-space-size=40", CLI, ...args], { cwd: folder }).status).toBe(0);
    expect(parseCsv(read("out.csv")).at(-1).y).toBeCloseTo(1.5 * 400, 6);
  });
});

it("a run in code takes a log's columns, of which the last row at each time counts", async () => {
  const sum = model("input u\ninput v\nstate x = 0\nder(x) = u[0] + 10 * u[1] + 100 * v\noutput y = x");
  const { log } = readInputLog("t,v,u[1],u[0]\n-1,9,9,9\n0,1,2,3\n1,9,9,9\n1,4,5,6", sum);
  expect((await lastRow(sum, { inputLog: log, stop: 2 })).y).toBeCloseTo(123 + 456, 8);
  await expect(lastRow(sum, { inputLog: { ...log, v: Float64Array.of(1) } })).rejects.toThrow('the column "v"');
});

describe("the time-table block", () => {
  const valueAt = async (settings, stop) => (await lastRow(timeTable(settings), { stop, every: stop })).y;
  const warningsOf = (settings) =>
    compile(partOf(timeTable(settings)), "auto", new Map()).system.warnings.map(({ message }) => message);

  it.each([
    [{ csv: "millis,speed_rpm\n0,0\n1000,60", units: ["rad/s"] }, Math.PI],
    [{ csv: "0,0\n1,8" }, 4],
    [{ csv: "0,9,0\n8,9,10", time: "3/10", columns: ["1*2"] }, 8],
    [{ csv: "a:0,b:0\na:0,b:6", period: 2, columns: ["b"] }, 1.5],
    [{ csv: "t,angle (deg)\n0,0\n1,90" }, 45],
    [{ csv: textOfWorkbookLog(WORKBOOK, {}), units: ["V"] }, 4],
  ])("plays %j", async (settings, expected) => expect(await valueAt(settings, 0.5)).toBeCloseTo(expected, 12));

  it("warns of a unit that it keeps and of a time that it detects, until its settings say so", () => {
    const csv = "millis,speed_rpm\n0,0\n1000,60";
    expect(warningsOf({ csv })).toEqual([
      expect.stringContaining("to s."),
      expect.stringContaining('"rad/s" in the setting "units"'),
    ]);
    expect(warningsOf({ csv, time: "millis", units: ["rpm"] })).toEqual([]);
    expect(warningsOf({ csv: "t (ms),u (V)\n0,0\n1,1" })).toEqual([]);
  });
});
