import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describeInBrowser } from "@test/browser";
import { ROOT, scratch } from "@test/cli";
import { expect, it } from "vitest";

describeInBrowser("loopwire run flows/robot.json --out robot.html", (open) => {
  it("shows the robot, and the errors, estimates and voltages with their units, offline", async () => {
    const { loopwire, folder } = scratch();
    expect(loopwire("run", join(ROOT, "flows/robot.json"), "--out", "robot.html").status).toBe(0);
    const { page, errors, requests } = await open(pathToFileURL(join(folder, "robot.html")).href);
    const text = await page.locator("body").innerText();
    for (const words of [
      "Robot, relay law",
      "Errors",
      "e1R",
      "Estimates",
      "W2L",
      "Voltages",
      "voltageR",
      "5.27e-4 m",
    ]) {
      expect(text).toContain(words);
    }
    // The robot is drawn to scale, so the view's axes fit the path, which reaches 2 m.
    const ticks = text.slice(text.indexOf("wanted path"), text.indexOf("x (m)")).match(/[\d.]+/g);
    expect(Math.max(...ticks.map(Number))).toBe(2);
    expect(errors).toEqual([]);
    expect(requests.filter((url) => !/^(file|data):/.test(url))).toEqual([]);
  });
});
