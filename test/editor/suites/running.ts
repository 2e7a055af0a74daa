import { readFileSync } from "node:fs";
import { parseCsv, readProjectFile, scratch } from "@test/cli";
import { block, env, tab } from "@test/flow-nodes";
import { PATIENTLY } from "@test/node-red";
import { describe, expect, it } from "vitest";
import { withScope } from "./with-scope.ts";

export const describeRunning = ({ red, openFlow }) =>
  describe("running", () => {
    const edit = withScope(openFlow);

    it("builds a loop with the mouse, runs it, tunes it, and exports the same numbers", async () => {
      const { page, editor, sidebar, expectState, legend, download } = await edit([tab()]);
      const ids = [];
      for (const [i, type] of ["step", "sum", "pid", "dc-motor", "scope"].entries())
        ids.push(await editor.place(type, 100 + 195 * i, 120));
      const [step, sum, pid, motor, scope] = ids;
      await editor.set(sum, { signs: "+-" });
      await editor.drag(editor.output(step), editor.input(sum, "u1"));
      await editor.drag(editor.output(sum), editor.input(pid));
      await editor.drag(editor.output(pid), editor.input(motor, "voltage"));
      await editor.drag(editor.output(motor, 1), editor.input(scope));
      await editor.drag(editor.output(motor, 1), editor.input(sum, "u2"));
      await expect.poll(async () => (await Promise.all(ids.map(editor.mistakes))).flat(), PATIENTLY).toEqual([]);
      await editor.deploy();
      await editor.showScope();

      // Under proportional control the speed settles at kp / (kp + k).
      await expectState("finished at t = 10 s");
      await expect.poll(legend, PATIENTLY).toEqual([expect.closeTo(1 / 1.8, 4)]);
      await editor.select(pid);
      await sidebar.getByRole("slider", { name: "kp" }).scrollIntoViewIfNeeded();
      const { x, y, width, height } = await sidebar.getByRole("slider", { name: "kp" }).boundingBox();
      await editor.drag({ x: x + width / 2, y: y + height / 2 }, { x: x + width + 20, y: y + height / 2 });
      await expect.poll(legend, PATIENTLY).toEqual([expect.closeTo(2 / 2.8, 4)]);
      await sidebar.getByRole("button", { name: "Keep" }).click();
      // The speed settles long before the replay ends.
      let shown: string;
      await expect.poll(async () => parseCsv((shown = await download())).length, PATIENTLY).toBe(1001);

      await editor.press("Control+a", "Control+c", "Control+v");
      await editor.click(editor.canvas(500, 400));
      expect(await editor.flow()).toHaveLength(11);
      await editor.press("Control+z");
      await editor.press("Control+e");
      await page.locator("#red-ui-clipboard-dialog-export-rng-flow").click();
      const [file] = await Promise.all([
        page.waitForEvent("download"),
        page.locator("#red-ui-clipboard-dialog-download").click(),
      ]);
      const { loopwire, read } = scratch({ "exported.json": readFileSync(await file.path()) });
      loopwire("run", "exported.json", "--out", "run.csv");
      expect(read("run.csv")).toBe(shown);
    });

    it("shows a live run, which can be tuned, frozen, zoomed, paused and stepped", async () => {
      const run = block("run", "run", { stop: "Infinity", pace: 1, every: 0.05 }, [[]], { y: 40 });
      const level = block("level", "constant", { value: "a" }, [["scope"]], { x: 200, y: 140 });
      const { page, editor, sidebar, expectState, legend, download } = await edit([
        tab({ env: env({ a: "3" }) }),
        run,
        level,
        block("scope", "scope", {}, [], { x: 400, y: 140 }),
      ]);
      await expect.poll(legend, PATIENTLY).toEqual([3]);
      await sidebar.getByLabel("Freeze the plots").click();
      await sidebar.getByLabel("a, exactly").fill("70");
      await page.keyboard.press("Enter");
      await expect.poll(() => sidebar.locator(".loopwire-tuned").count(), PATIENTLY).toBe(1);
      expect(await legend()).toEqual([3]);
      await sidebar.getByLabel("Freeze the plots").click();
      await expect.poll(legend, PATIENTLY).toEqual([70]);
      expect(new Set(parseCsv(await download()).map(({ y }) => y))).toEqual(new Set([3, 70]));

      await sidebar.getByRole("button", { name: "Keep" }).click();
      expect((await editor.flow())[0].env).toEqual([{ name: "a", value: "70", type: "num" }]);
      await editor.press("Control+z");
      expect((await editor.flow())[0].env[0].value).toBe("3");

      await editor
        .drawn("run")
        .locator(".red-ui-flow-node-button-button")
        .click({ position: { x: 4, y: 8 } });
      await expectState(/^paused/);
      await sidebar.getByLabel("Reset", { exact: true }).click();
      await expectState("ready");
      await sidebar.getByLabel("Step", { exact: true }).click();
      await expectState("paused at t = 0.05 s");
      await expect
        .poll(() => sidebar.locator(".lw-chart").getAttribute("aria-label"), PATIENTLY)
        .toContain("t from 0 to 0.05 s");
      await sidebar.getByLabel("Zoom in").click();
      expect(await sidebar.locator(".lw-chart").getAttribute("aria-label")).toContain("t from 0.0125 to 0.0375 s");
    });

    it("keeps a tuned value unless its node was edited since, and takes it back on Revert", async () => {
      const constants = ["a", "b"].map((id, i) =>
        block(id, "constant", { value: "1" }, [[]], { x: 200, y: 100 + 100 * i }),
      );
      const { page, editor, sidebar, expectState } = await edit([tab(), ...constants]);
      await expectState("finished");
      for (const id of ["a", "b"]) {
        await sidebar.getByLabel("Whose parameters").selectOption(id);
        await sidebar.getByLabel("value, exactly").fill("6");
        await page.keyboard.press("Enter");
        await sidebar.locator(".loopwire-tuned").waitFor();
      }
      await editor.set("a", { value: "9" });
      await editor.showScope();
      const values = async () => (await editor.flow()).slice(1).map(({ settings }) => settings.value);
      await sidebar.getByRole("button", { name: "Keep" }).click();
      expect(await values()).toEqual(["9", "6"]);
      await sidebar.getByRole("button", { name: "Revert" }).click();
      expect(await values()).toEqual(["9", "1"]);
    });

    it("shows the tab in view, though the one before has yet to answer", async () => {
      const model = (z, value) => [
        tab({ id: z, label: z }),
        block(`${z}c`, "constant", { value }, [[`${z}s`]], { z }),
        block(`${z}s`, "scope", {}, [], { z, x: 300 }),
      ];
      const { page, legend } = await edit([...model("tab", "1"), ...model("other", "2")]);
      await expect.poll(legend, PATIENTLY).toEqual([1]);
      const asked = /models\/tab\?trace/;
      const held = await new Promise((hold) => void page.route(asked, hold, { times: 1 }));
      await page.evaluate(() => RED.workspaces.show("other"));
      await expect.poll(legend, PATIENTLY).toEqual([2]);
      await Promise.all([page.waitForResponse(asked), held.continue()]);
      expect(await legend()).toEqual([2]);
    });

    it("analyses the deployed model as it is tuned", async () => {
      const { page, expectState, errors } = await edit(JSON.parse(readProjectFile("flows/speed-loop.json")));
      await expectState("finished at t = 2 s");
      await red().call("loopwire/models/speed/parameters", { "PID.kp": 0, "PID.ki": 16 });
      await page.evaluate(() => RED.sidebar.show("loopwire-analysis"));
      const panel = page.locator(".loopwire-analysis");
      await panel.locator("select").first().selectOption("loop");
      await panel.locator("select").nth(1).selectOption("PID.u");
      await panel.getByRole("button", { name: "Analyze" }).click();
      // The loop is on the edge at ki = R k / L = 160.
      await panel.frameLocator("[title=Analysis]").getByText("20 dB at 56.569 rad/s").waitFor();
      await panel.locator("select").nth(1).selectOption("Motor.torque");
      await panel.getByRole("button", { name: "Analyze" }).click();
      await panel.getByRole("alert").getByText('no feedback loop passes through "Motor.torque"').waitFor();
      expect(await panel.locator("[title=Analysis]").getAttribute("srcdoc")).toBe("");
      // The browser logs the refusal's status.
      await expect.poll(() => errors).toEqual([expect.stringContaining("status of 400")]);
      errors.pop();
    });
  });
