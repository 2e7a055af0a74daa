import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { display, spectrum } from "@loopwire/blocks";
import { diagram } from "@loopwire/core";
import { describeInBrowser } from "@test/browser";
import { scratch } from "@test/cli";
import { block, tab } from "@test/flow-nodes";
import { instrumentFlow, MARKUP } from "@test/instruments";
import { expectNear, messageOf } from "@test/run";
import { expect, it } from "vitest";

const withFlow = (...settings: Parameters<typeof instrumentFlow>) =>
  scratch({ "flow.json": JSON.stringify(instrumentFlow(...settings)) });

const cellsOf = (text: string) => text.split("\n").map((line) => line.trim().split(/ {2,}/));

it("the summary ends with the displays and the peaks of the spectra, none of which are logged", () => {
  const { loopwire, read } = withFlow({ stop: 1 });
  const { stdout, stderr } = loopwire("run", "flow.json");
  expect(stderr).toBe("");
  expect(cellsOf(stdout)).toEqual([
    ["Tab: 1001 rows, to t = 1 s"],
    [""],
    ["meter", "x", "0.33333", "m"],
    [MARKUP, "-2.0000", "<b>"],
    [""],
    ["fft", MARKUP, "peak of 3.000 V at 125 Hz"],
    [""],
  ]);
  expect(loopwire("run", "flow.json", "--every", "1", "--out", "log.csv").stderr).toContain("nothing is logged");
  expect(read("log.csv")).toBe("t\n0\n1\n");
});

it("a spectrum of a lag's input and output shows its gain at the corner, 3 dB down", () => {
  const flow = [
    tab(),
    block("run", "run", { stop: 20, every: 0.01 }),
    block("in", "sine", { amplitude: 10, frequency: 5 }, [["lag", "fft"]]),
    block("lag", "lag", { tau: "1 / (2 * pi * 5)" }, [["fft"]]),
    block("bias", "constant", { value: 2 }, [["fft"]]),
    block("fft", "spectrum", { signals: ["in", "out", "bias"], scale: "dB", rows: 1000 }, [], {
      from: ["in", "lag", "bias"],
      fromPort: [0, 0, 0],
    }),
  ];
  const { loopwire } = scratch({ "flow.json": JSON.stringify(flow) });
  // 20 log10(10 / √2) = 16.99.
  expect(cellsOf(loopwire("run", "flow.json").stdout).slice(2, -1)).toEqual([
    ["fft", "in", "peak of 20.00 dB at 5 Hz"],
    ["out", "peak of 16.99 dB at 5 Hz"],
    ["bias", "constant, with no peak"],
  ]);
  expect(loopwire("run", "flow.json", "--every", "10").stdout).toContain("too few rows for a spectrum");
});

it.each([
  [() => display({ digits: 0 }), { u: 1 }, /digits.*must be a whole number from 1 to 17/],
  [() => display({ signal: "x [m" }), { u: 1 }, /signal.*should be a name/],
  [() => display({ signal: "x, y" }), { u: [1, 2, 3] }, /names 2 signals, but its input has 3 elements/],
  [() => spectrum({ window: "han" }), { u1: 1 }, /window.*must be "hann" or/],
  [() => spectrum({ rows: 65536 }), { u1: [1, 2, 3, 4, 5] }, /rows.*must be at most 52428 for 5 signals/],
])("a bad setting is refused: %#", async (sink, inputs, message) => {
  expect(await messageOf(() => diagram({}, (_, add) => void add("Sink", sink(), inputs)))).toMatch(message);
});

describeInBrowser("displays and spectra in a report", (open) => {
  async function report(...settings: Parameters<typeof instrumentFlow>) {
    const { loopwire, folder } = withFlow(...settings);
    expect(loopwire("run", "flow.json", "--out", "run.html").stderr).toBe("Wrote run.html\n");
    const { page, errors } = await open(pathToFileURL(join(folder, "run.html")).href);
    const text = (selector: string) => page.locator(selector).allTextContents();
    return { page, errors, text };
  }

  it("shows the last values, and the tones in the latest even rows of a long run", async () => {
    const { page, errors, text } = await report({ stop: 30.0004, every: 0.001 }, { scale: "dB" });
    expect(await text(".lw-display :is(.lw-instant, dt, dd)")).toEqual([
      "at t = 30.0004 s",
      "x",
      "10.000 m",
      MARKUP,
      "-2.0000 <b>",
    ]);
    expect(await text(".lw-note")).toEqual([expect.stringMatching(/^2,000 rows from t = 28.001 to 30 s.* 500 Hz/)]);
    expect(await page.locator(".lw-chart").getAttribute("aria-label")).toMatch(/f from 0 to 500 Hz.* dB re 1 V$/);

    async function expectPeak(frequency: number, amplitude: number) {
      expect(await text(".lw-plot :is(.lw-instant, .lw-name)")).toEqual([`at f = ${frequency} Hz`, MARKUP]);
      expectNear(10 ** (Number(await text(".lw-value")) / 20) / amplitude, 1, 1e-4);
    }
    await expectPeak(125, 3);
    for (const name of ["Zoom in", "Higher"]) await page.getByRole("button", { name }).click();
    await expectPeak(400, 0.1);
    expect(errors).toEqual([]);
  });

  it("says so when there are too few rows", async () => {
    const { errors, text } = await report({ stop: 0 });
    expect([await text(".lw-note"), errors]).toEqual([["There are too few rows for a spectrum."], []]);
  });
});
