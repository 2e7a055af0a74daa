import { Report, type PlotSpec, type ReportSpec, type RobotSpec } from "@loopwire/report";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { describeInBrowser } from "@test/browser";
import { readProjectFile } from "@test/cli";

const ROBOT: RobotSpec = { title: "Robot", pose: [0, 1, 2], target: [3, 4], halfTrack: 0.2, wheelRadius: 0.075 };
const PATIENTLY = { timeout: 60_000 };

function plot(title: string, ...channels: number[]): PlotSpec {
  return { title, unit: "m", series: channels.map((channel) => ({ name: `y${channel}`, channel })) };
}

/** A lap of the unit circle in 40 s, after a target on a circle of 1.25 m. Channel 5 is the time. */
function lap(t: number): number[] {
  const angle = (Math.PI * t) / 20;
  const [x, y] = [Math.cos(angle), Math.sin(angle)];
  return [x, y, angle + Math.PI / 2, 1.25 * x, 1.25 * y, t];
}

/** Each plot's time range and value range, as told to a screen reader. */
async function ranges(page: Page): Promise<number[][]> {
  const labels = await page.locator(".lw-chart").evaluateAll((charts) => charts.map((chart) => chart.ariaLabel!));
  return labels.map((label) => /t from (\S+) to (\S+) s, values from (\S+) to (\S+)/.exec(label)!.slice(1).map(Number));
}

/** How many pixels of each plot have the blue of its first series, in the given share of it from the top. */
function bluePixels(page: Page, share = 1): Promise<number[]> {
  return page.locator("canvas").evaluateAll(
    (canvases: HTMLCanvasElement[], share) =>
      canvases.map((canvas) => {
        const { data } = canvas.getContext("2d")!.getImageData(0, 0, canvas.width, share * canvas.height);
        return data.filter((red, i) => i % 4 === 0 && data[i + 2]! > red + 100 && data[i + 3]! > 128).length;
      }),
    share,
  );
}

describeInBrowser("the report page", (open) => {
  let folder: string;
  const script = readProjectFile("dist/report-page.iife.js");

  beforeAll(() => void (folder = mkdtempSync(join(tmpdir(), "loopwire-report-"))));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  /** Opens a report of 40 s. The test fails if the page has an error or makes a request. */
  async function show(spec: Partial<ReportSpec> = {}, rows = 401, row = lap, failure?: string): Promise<Page> {
    const plots = [plot("Position", 0, 1), plot("Clock", 5)];
    const report = new Report({ title: "Lap", facts: [], parameters: [], plots, robots: [ROBOT], ...spec });
    for (let i = 0; i < rows; i++) {
      const t = (40 * i) / Math.max(1, rows - 1);
      report.add(t, row(t));
    }
    const file = join(folder, "report.html");
    writeFileSync(file, report.html(script, failure));
    const { page, errors, requests } = await open(pathToFileURL(file).href);
    onTestFinished(() => expect({ errors, requests }).toEqual({ errors: [], requests: [] }));
    return page;
  }

  it("zooms every plot with a drag, fits the y axes, and resets with a double click", async () => {
    const page = await show();
    const whole = await ranges(page);
    const { x, y, width } = (await page.locator(".u-over").first().boundingBox())!;
    await page.mouse.move(x + width / 4, y + 40);
    await page.mouse.down();
    await page.mouse.move(x + width / 2, y + 40, { steps: 4 });
    await page.mouse.up();

    const [position, clock] = await ranges(page);
    expect(position!.slice(0, 2)).toEqual([expect.closeTo(10, 0), expect.closeTo(20, 0)]);
    expect(clock).toEqual([position![0], position![1], expect.closeTo(9, 0), expect.closeTo(21, 0)]);
    await page.locator(".u-over").last().dblclick();
    expect(await ranges(page)).toEqual(whole);
  });

  it("zooms, pans and resets from the keyboard", async () => {
    const page = await show();
    const steps = { "Zoom in": [10, 30], Later: [20, 40], Earlier: [10, 30], "Reset zoom": [0, 40] };
    for (const [name, range] of Object.entries(steps)) {
      await page.getByRole("button", { name }).press("Enter");
      expect((await ranges(page)).map((found) => found.slice(0, 2))).toEqual([range, range]);
    }
  });

  it("shows the values under the pointer in every legend, and hides a series on a click", async () => {
    const page = await show({}, 41);
    await page.locator(".u-over").first().hover();
    await expect.poll(() => page.locator(".lw-value").last().textContent(), PATIENTLY).toBe("20");
    expect(await page.locator(".lw-value").first().textContent()).toBe("-1");
    await page.getByRole("button", { name: "y0" }).click();
    expect(await bluePixels(page)).toEqual([0, expect.toSatisfy((count) => count > 100)]);
  });

  it("moves the robot and the plots' markers with the slider, at one scale for x and y", async () => {
    const page = await show();
    const robotAt = async (step: number): Promise<number[]> => {
      await page.getByRole("slider").fill(String(step));
      return (await page.locator(".lw-robot").getAttribute("transform"))!.match(/-?[\d.]+/g)!.map(Number);
    };
    const [east, north] = [await robotAt(0), await robotAt(250)];
    const radius = east[0]! - north[0]!;
    expect(east[1]! - north[1]!).toBeCloseTo(radius, 1);
    expect([east[2], north[2]]).toEqual([-90, -180]);
    expect(Number(await page.locator("rect.lw-wheel").first().getAttribute("width")) / radius).toBeCloseTo(0.15, 3);
    expect(await page.locator(".lw-marker").last().getAttribute("style")).toBe("left: 25%;");
    const readout = (await page.locator(".lw-readout dd").allTextContents()).slice(1);
    expect(readout).toEqual(["1 m", "3.142 rad", "0.25 m", expect.stringMatching(/^0.25 m at/)]);
  });

  it("plays to the end, and stops there", async () => {
    const page = await show();
    await page.getByRole("slider").fill("750");
    await page.getByLabel("Speed").selectOption("10");
    await page.getByRole("button", { name: "Play" }).click();
    await expect.poll(() => page.locator(".lw-play").textContent(), PATIENTLY).toBe("Play");
    expect(await page.locator(".lw-clock").textContent()).toBe("40.00 s");
    expect(await page.locator(".lw-readout dd").first().textContent()).toBe("1 m");
  });

  it.each(["</title></script><img src=x onerror=alert(1)>", "<!--<script>", "$& $` &amp;", "__proto__"])(
    "shows %s as text",
    async (text) => {
      const pairs = [[text, text] as const];
      const plots = [{ title: text, unit: text, series: [{ name: text, channel: 0 }] }];
      const robots = [{ ...ROBOT, title: text }];
      const page = await show({ title: text, facts: pairs, parameters: pairs, plots, robots }, 9, lap, text);
      expect(await page.title()).toBe(text);
      const shown = await page.locator("h1, h2, header dt, header dd, .lw-name, [role=alert] p").allTextContents();
      expect(shown).toEqual(Array(9).fill(text));
      expect(await page.locator("img").count()).toBe(0);
    },
  );

  it.each<[string, number, (t: number) => number]>([
    ["a single row", 1, () => 3],
    ["a constant", 100, () => 5],
    ["zero", 100, () => 0],
    ["tiny values", 100, (t) => 1e-200 * Math.sin(t)],
    ["values near the largest double", 100, (t) => Number.MAX_VALUE * Math.cos(t)],
    ["a run that ends in NaN", 100, (t) => (t < 30 ? t : NaN)],
  ])("draws %s", async (_, rows, signal) => {
    const page = await show({ plots: [plot("Signal", 0)] }, rows, (t) => [signal(t), 0, signal(t), 0, signal(t)]);
    expect((await bluePixels(page))[0]).toBeGreaterThan(5);
    expect(await page.locator("main").innerHTML()).not.toMatch(/NaN|Infinity|undefined/);
  });

  it("draws a relay as a pale band", async () => {
    const page = await show({ plots: [plot("Relay", 0)], robots: [] }, 4001, (t) => [
      Math.round(100 * t) % 2 ? 24 : -24,
    ]);
    const { width, height } = (await page.locator(".u-over").boundingBox())!;
    expect((await bluePixels(page))[0]).toSatisfy((count) => count > width && count < (width * height) / 20);
  });

  it("says when it thinned the rows, and still shows a spike", async () => {
    const page = await show({ plots: [plot("Spike", 0)], robots: [] }, 100_001, (t) => [t === 10 ? 100 : 0]);
    expect(await page.locator("header").textContent()).toContain("thinned from 100,001 rows");
    expect((await ranges(page))[0]![3]).toBeGreaterThan(100);
    expect((await bluePixels(page, 0.15))[0]).toBeGreaterThan(5);
  });

  it("draws 200 plots", async () => {
    const plots = Array.from({ length: 200 }, (_, i) => plot(`Plot ${i}`, i));
    const page = await show({ plots, robots: [] }, 50, (t) => plots.map((_, i) => Math.sin(t + i)));
    expect(await ranges(page)).toHaveLength(200);
  });

  it.each<[string, Partial<ReportSpec>, number]>([
    ["The run logged no rows", {}, 0],
    ["no signals to plot", { plots: [], robots: [] }, 10],
    ["Worst distance", { plots: [] }, 10],
  ])('says "%s" when there are no plots to draw', async (text, spec, rows) => {
    expect(await (await show(spec, rows)).locator("main").textContent()).toContain(text);
  });

  it("keeps the robot in view beside the plots, and fits a phone", async () => {
    const page = await show({ plots: Array.from({ length: 9 }, () => plot("Position", 0, 1)) });
    await page.locator(".lw-plot").last().scrollIntoViewIfNeeded();
    expect((await page.locator(".lw-floor").boundingBox())!.y).toBeGreaterThan(0);

    await page.setViewportSize({ width: 340, height: 700 });
    const misfits = (): Promise<number> =>
      page.locator(".lw-chart").evaluateAll((charts) => {
        const clipped = charts.filter(
          (chart) => chart.scrollWidth > chart.clientWidth || chart.scrollHeight > chart.clientHeight,
        );
        return clipped.length + Number(document.documentElement.scrollWidth > innerWidth);
      });
    await expect.poll(misfits, PATIENTLY).toBe(0);
  });
});
