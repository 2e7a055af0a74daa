import { join } from "node:path";
import { readProblem } from "@loopwire/schedule";
import { ROOT } from "@test/cli";
import { PATIENTLY } from "@test/node-red";
import { planner, TABLE } from "@test/planner";
import { describe, expect, it } from "vitest";

export const describeJobTable = ({ openFlow }) =>
  describe("the scheduler in the editor", () => {
    async function edit(table) {
      const { page, editor } = await openFlow(planner({ table }));
      const cell = (row, column) => page.locator(`[data-cell="${row - 1},${column - 1}"]`);
      const paste = (row, column, text) =>
        cell(row, column).evaluate((input, text) => {
          const clipboardData = new DataTransfer();
          clipboardData.setData("text/plain", text);
          input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
        }, text);
      const press = (name) => page.locator("#loopwire-form").getByRole("button", { name, exact: true }).click();
      const stored = async () => (await editor.flow()).find(({ id }) => id === "plan").settings.table;
      return { page, editor, cell, paste, press, stored };
    }

    it("adds and removes jobs and resources, and shows a mistake under its row", async () => {
      const { page, editor, cell, press, stored } = await edit("job,duration,chemist\n\nmix,2,3\navailable,,1");
      const wrong = () => page.locator(".loopwire-wrong-row th, .loopwire-mistake").allTextContents();
      expect((await editor.mistakes("plan")).join()).toContain("needs 3");
      await editor.edit("plan", async () => {
        expect(await wrong()).toEqual(["3", '"mix" needs 3 of "chemist", but only 1 is available.']);
        await press("Add resource");
        await page.keyboard.type("oven");
        await page.keyboard.press("Enter");
        await page.keyboard.type("2");
        await press("Remove resource 1");
        await press("Add job");
        await page.keyboard.type("cure, slowly");
        await cell(4, 2).fill("-4");
        expect(await wrong()).toEqual(["4", expect.stringContaining("duration")]);
        await cell(4, 2).fill("4");
        await cell(4, 6).fill("2");
        await press("Remove row 3");
        expect(await wrong()).toEqual([]);
      });
      expect(await stored()).toBe(
        'job,duration,after,earliest,deadline,oven\navailable,,,,,2\n"cure, slowly",4,,,,2\n',
      );
      expect(await editor.mistakes("plan")).toEqual([]);
    });

    it("reads a file, and asks what the file leaves open", async () => {
      const { page, editor, cell, stored } = await edit(TABLE);
      await editor.edit("plan", async () => {
        const file = page.getByLabel("Read a CSV or .xlsx file");
        await file.setInputFiles(join(ROOT, "test/data/workbooks/libreoffice.xlsx"));
        await expect.poll(() => cell(3, 1).inputValue(), PATIENTLY).toBe("Mix & <stir>");
        const buffer = Buffer.from("job;duration\n\xe0;1,5", "latin1");
        await file.setInputFiles({ name: "jobs.csv", mimeType: "text/csv", buffer });
        await page.getByLabel("encoding").fill("windows-1251");
        await page.keyboard.press("Tab");
        await expect.poll(() => cell(3, 1).inputValue(), PATIENTLY).toBe("\u0430");
      });
      expect(readProblem(await stored()).jobs).toMatchObject([{ name: "\u0430", duration: 1.5 }]);
    });

    it("converts a planning tool's table, says what it assumed, and asks for the order of dates", async () => {
      const { page, editor, cell, paste, press, stored } = await edit(TABLE);
      const notes = page.locator(".loopwire-job-notes");
      await editor.edit("plan", async () => {
        await page
          .getByLabel("Read a CSV or .xlsx file")
          .setInputFiles(join(ROOT, "test/data/faults/ganttproject.csv"));
        await expect.poll(() => cell(6, 3).inputValue(), PATIENTLY).toBe("Pour|Fence");
        expect(await notes.innerText()).toContain('"Begin date", "End date"');
        await paste(3, 1, "ID\tTask\tStart\tEnd\tDependencies\n1\ta\t1/4/27\t1/5/27\n2\ta\t1/8/27\t1/11/27\t1\n");
        await press("Month first");
        expect(await notes.innerText()).toContain("Monday to Friday");
      });
      expect(readProblem(await stored()).jobs).toMatchObject([
        { name: "a (1)", duration: 2 },
        { name: "a (2)", duration: 2, after: ["a (1)"] },
      ]);
    });

    it("takes a whole table or a range from a spreadsheet, and draws the plan with its names as text", async () => {
      const { page, editor, paste, stored } = await edit(TABLE);
      const name = "<img src=x>";
      await editor.edit("plan", async () => {
        await paste(3, 1, "Task\tpress\tDuration\r\nfirst\t1\t1,5\r\navailable\t1\t\r\n");
        await paste(3, 1, `${name}\t2\r\nlast\t4\t${name}\r\n`);
      });
      expect(readProblem(await stored())).toMatchObject({
        resources: { press: 1 },
        jobs: [
          { name, duration: 2, needs: { press: 1 } },
          { name: "last", duration: 4, after: [name] },
        ],
      });
      await editor.deploy();
      await editor
        .drawn("plan")
        .locator(".red-ui-flow-node-button-button")
        .click({ position: { x: 4, y: 8 } });
      const plan = page.frameLocator(".loopwire-schedule iframe");
      await plan.getByRole("heading", { name: "Advice" }).waitFor();
      await plan.getByText("Makespan 6").waitFor();
      expect(await plan.getByRole("figure").innerText()).toContain(name);
      expect(await page.locator("img[src=x]").count()).toBe(0);
    });
  });
