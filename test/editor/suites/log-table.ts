import { join } from "node:path";
import { ROOT } from "@test/cli";
import { block, tab } from "@test/flow-nodes";
import { PATIENTLY } from "@test/node-red";
import { describe, expect, it } from "vitest";
import { withScope } from "./with-scope.ts";

export const describeLogTable = ({ openFlow }) =>
  describe("the time-table's form", () => {
    it("reads a log from a file, and says how", async () => {
      const { page, editor } = await withScope(openFlow)([
        tab(),
        block("table", "time-table", {}, [[]]),
        block("run", "run", {}, [[]], { x: 160, y: 200 }),
      ]);
      await editor.edit("table", async () => {
        await page
          .locator(".loopwire-table-file input[type=file]")
          .setInputFiles(join(ROOT, "test/data/workbooks/log-openpyxl.xlsx"));
        const note = page.locator(".loopwire-table-file .loopwire-note");
        await expect.poll(() => note.textContent(), PATIENTLY).toContain('the stamps in "Recorded"');
      });
      const { settings } = (await editor.flow()).find(({ id }) => id === "table");
      expect(settings.csv).toMatch(/^Recorded\tvoltage_mV\n2027-01-14T23:59:59.500\t1000\n/);
    });
  });
