import { faultOf, readProblem } from "@loopwire/schedule";
import { readProjectFile } from "@test/cli";
import { block, node } from "@test/flow-nodes";
import { describeEachLane, itOnce, type NodeRed, PATIENTLY, rowsOf, startNodeRed } from "@test/node-red";
import { planner, TABLE } from "@test/planner";
import { afterAll, beforeAll, beforeEach, describe, expect, it } from "vitest";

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

    itOnce(
      lane,
      "answers the last of a burst of problems, warns of it once, and refuses one that is not data",
      async () => {
        const func = `for (let duration = 1; duration <= 500; duration++)
        node.send({ payload: { resources: {}, jobs: [{ name: "a", duration, ...(msg.payload && { row() {} }) }] } });`;
        await red.deploy([...planner({ table: "" }), node("burst", "function", [["plan"]], { func, outputs: 1 })]);
        red.send("burst", false);
        expect((await next()).payload.makespan).toBe(500);
        red.send("burst", true);
        expect((await next()).error.message).toBe("a problem must be plain data, as JSON would give.");
        expect(red.log().match(/10 unanswered problems/g)).toHaveLength(1);
      },
    );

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
});
