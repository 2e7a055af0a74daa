import { readFileSync } from "node:fs";
import { readProjectFile, scratch } from "@test/cli";
import { PATIENTLY } from "@test/node-red";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, it } from "vitest";

export const describeExport = ({ openFlow }) =>
  describe("the export button", () => {
    it("gives the files that the command writes, and says why it cannot", async () => {
      const flow = readProjectFile("flows/motor-speed.json");
      const { page, editor } = await openFlow(JSON.parse(flow));
      await editor.showScope();
      await page.getByLabel("Export as C").click();
      const form = page.locator(".loopwire-export");
      const press = () => form.getByRole("button", { name: "Download C" }).click();

      const { loopwire, read } = scratch({ "motor-speed.json": flow });
      await form.getByLabel("numbers").selectOption("float");
      for (const [kind, flags, names] of [
        ["controller", ["--float"], ["motor_speed.h", "motor_speed.c"]],
        ["program", ["--float", "--main"], ["motor_speed.h", "motor_speed.c", "main.c"]],
        ["arduino", ["--target", "arduino"], ["motor_speed.ino", "glue.c"]],
      ]) {
        await form.getByLabel("export").selectOption(kind);
        const [file] = await Promise.all([page.waitForEvent("download"), press()]);
        const files = unzipSync(readFileSync(await file.path()));
        loopwire("export", "motor-speed.json", "--out", "motor_speed", ...flags);
        expect(Object.keys(files)).toEqual(expect.arrayContaining(names.map((name) => `motor_speed/${name}`)));
        for (const [name, bytes] of Object.entries(files)) expect(strFromU8(bytes)).toBe(read(name));
      }

      await form.getByLabel("export").selectOption("controller");
      await form.getByLabel("step").fill("3 / 1000");
      await press();
      await expect
        .poll(() => form.locator(".loopwire-wrong").textContent(), PATIENTLY)
        .toContain('"PID": its sample period');
    });
  });
