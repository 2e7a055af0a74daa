import { faultOf, readProblem } from "@loopwire/schedule";
import { describeInBrowser } from "@test/browser";
import { readProjectFile } from "@test/cli";
import { useEditor } from "@test/editor";
import { block, node, tab } from "@test/flow-nodes";
import { describeEachLane, type NodeRed, PATIENTLY, rowsOf, startNodeRed } from "@test/node-red";
import { afterAll, beforeAll, beforeEach, describe, expect, it } from "vitest";

const TABLE = "job,duration,after,chemist\navailable,,,1\nmix,2,,1\ncure,3,mix,1\n";
const LAB = readProjectFile("flows/conformity-lab.csv");

/** Far too many jobs for a proof. */
const HARD = {
  resources: { a: 10, b: 10, c: 10 },
  jobs: Array.from({ length: 300 }, (_, j) => ({
    name: `job ${j}`,
    duration: 1 + Math.sqrt(j % 41),
    needs: { a: 1 + (j % 7), b: 1 + (j % 5), c: (j * j) % 9 },
    after: j >= 30 ? [`job ${(j * 7) % (j - 20)}`] : [],
  })),
};

const planner = (settings) => [
  tab(),
  block("plan", "scheduler", settings, [["report"]], { x: 200 }),
  node("catch", "catch", [["report"]], { y: 200 }),
  node("report", "function", [], { func: 'global.get("report")(msg)', x: 400 }),
];

it("the editor's script holds no LP solver", () => {
  expect(readProjectFile("dist/node-red/loopwire.html")).not.toMatch(/highs\.wasm|Highs_/);
});

describeEachLane((lane) => {
  describe("the scheduler node", () => {
    let red: NodeRed;
    beforeAll(async () => void (red = await startNodeRed(lane)));
    afterAll(() => red.stop());
    beforeEach(async () => {
      await red.deploy([]);
      red.messages.length = 0;
    });

    async function next() {
      await expect.poll(() => red.messages.length, PATIENTLY).toBeGreaterThan(0);
      return red.messages.shift();
    }
    const expectStatus = (text) => expect.poll(() => red.statuses.get("plan")?.text, PATIENTLY).toMatch(text);
    const expectNoThread = () => expect.poll(red.census, PATIENTLY).toMatchObject({ workers: 0 });

    it("solves its table on a deploy and on an empty message, and makes no model", async () => {
      await red.deploy(planner({ table: TABLE }));
      const { payload } = await next();
      expect(payload.segments).toEqual([
        { job: "mix", start: 0, end: 2 },
        { job: "cure", start: 2, end: 5 },
      ]);
      await expectStatus(/^makespan 5, /);
      red.send("plan", "");
      expect((await next()).payload).toEqual(payload);
      expect(await red.view()).toBe(null);
      await expectNoThread();
    });

    it("takes a problem as an object, as CSV and as JSON, and raises an error for a bad one", async () => {
      await red.deploy(planner({ table: "", preemptive: true }));
      await expectStatus("waiting for a problem");
      for (const [payload, message] of [
        [TABLE.replace("mix,1", "mxi,1"), 'row 4: "cure" comes after an unknown job "mxi"'],
        [{ jobs: 3 }, 'a problem must have "resources"'],
        [7, "but is a number"],
      ]) {
        red.send("plan", payload);
        expect(await next()).toMatchObject({ payload, error: { message: expect.stringContaining(message) } });
      }
      const problem = { resources: {}, jobs: [{ name: "only", duration: 1.5 }] };
      for (const [payload, makespan] of [
        [problem, 1.5],
        [TABLE, 5],
        [JSON.stringify(problem), 1.5],
      ]) {
        red.send("plan", payload);
        expect((await next()).payload.makespan).toBe(makespan);
      }
    });

    it("ends a search on a new problem and on a deploy, and sends nothing for it", async () => {
      await red.deploy(planner({ table: "", preemptive: true, time: 3600 }));
      red.send("plan", HARD);
      red.send("plan", TABLE);
      expect((await next()).payload.makespan).toBe(5);
      await expectNoThread();
      expect(red.messages).toEqual([]);
      red.send("plan", HARD);
      await expectStatus(/makespan \d{3}/);
      await red.deploy(planner({ table: "" }));
      await expectNoThread();
      expect(red.messages.filter(({ error }) => error)).toEqual([]);
    });

    it("sends the schedule that a player plays, follows an edit, and then takes no other problem", async () => {
      const flow = (table) => [
        ...planner({ table, seed: 7 }),
        block("run", "run", { stop: 40, every: 0.5 }, [[]]),
        block("player", "schedule-player", {}, [["scope"]]),
        block("scope", "scope", { signals: ["on"] }),
      ];
      async function expectPlayed(table) {
        const problem = readProblem(table);
        const { segments } = (await next()).payload;
        expect(faultOf(problem, segments, false)).toBeUndefined();
        const isOn = (name, t) => segments.some(({ job, start, end }) => job === name && start <= t && t < end);
        const times = Array.from({ length: 81 }, (_, k) => k / 2);
        const played = async () => {
          const { trace } = await red.view();
          return trace && rowsOf(trace);
        };
        await expect
          .poll(played, PATIENTLY)
          .toEqual(times.map((t) => [t, ...problem.jobs.map(({ name }) => +isOn(name, t))]));
      }

      await red.deploy(planner({ table: LAB, seed: 7 }));
      await next();
      await red.deploy(flow(LAB), "nodes");
      await expectPlayed(LAB);
      const edited = LAB.replace("Fatigue,7", "Fatigue,1.5");
      await red.deploy(flow(edited), "nodes");
      await expectPlayed(edited);
      red.send("plan", TABLE);
      expect((await next()).error.message).toContain("takes no other problem");
    });
  });

  describeInBrowser("the scheduler in the editor", (open) => {
    const { openFlow } = useEditor(lane, open);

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
});
