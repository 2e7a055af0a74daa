import { block, node, tab } from "@test/flow-nodes";
import { rows } from "@test/run";
import { expect, it } from "vitest";
import { playedSchedulers } from "./playing.ts";
import { readFlow } from "./read-flow.ts";
import { Workspace } from "./workspace.ts";
import { writeFlow } from "./write-flow.ts";

/** The second row runs first. */
const TABLE = "job,duration,after\nlate,1,early\nearly,2,";
const scheduler = (id, settings = {}, more = {}) => block(id, "scheduler", { table: TABLE, ...settings }, [[]], more);
const playing = (settings, ...others) => [
  tab(),
  block("player", "schedule-player", settings, [["scope"]]),
  block("scope", "scope", { signals: ["a, b"] }),
  ...others,
];
const play = async (flow) => (await rows(readFlow(flow).diagram, { stop: 3, every: 1 })).map(({ a, b }) => `${a}${b}`);
const IN_TABLE_ORDER = ["01", "01", "10", "00"];

it("plays the only scheduler, with its jobs in the order of the table", async () => {
  expect(await play(playing({}, scheduler("plan")))).toEqual(IN_TABLE_ORDER);
});

it("plays the one that it names, whatever is wrong with another", async () => {
  const flow = playing({ schedule: "plan" }, scheduler("other", { table: "nonsense" }), scheduler("plan"));
  expect(await play(new Workspace(flow).extract(flow[0]))).toEqual(IN_TABLE_ORDER);
  expect([...playedSchedulers(flow)]).toEqual(["plan"]);
});

it("plays the tab's scheduler from inside a subflow", async () => {
  const flow = [
    tab(),
    { id: "sub", type: "subflow", name: "Rigs", in: [], out: [{ wires: [{ id: "player", port: 0 }] }] },
    block("player", "schedule-player", {}, [[]], { z: "sub" }),
    node("rigs", "subflow:sub", [["scope"]]),
    block("scope", "scope", { signals: ["a, b"] }),
    scheduler("plan"),
  ];
  expect(await play(flow)).toEqual(IN_TABLE_ORDER);
  expect([...playedSchedulers(flow)]).toEqual(["plan"]);
});

it("plays a schedule that is given as JSON, and one that writeFlow wrote", async () => {
  const segments = [0, 1, 2].map((start) => ({ job: start === 1 ? "b" : "a", start, end: start + 1 }));
  const flow = playing({ schedule: JSON.stringify({ makespan: 3, segments }) }, scheduler("plan"));
  expect(await play(flow)).toEqual(["10", "01", "10", "00"]);
  expect(playedSchedulers(flow).size).toBe(0);
  expect(await play(writeFlow(readFlow(playing({}, scheduler("plan"))).diagram))).toEqual(IN_TABLE_ORDER);
});

it("a scheduler alone makes no model", () => {
  const flow = [...playing({}, scheduler("plan")), tab({ id: "other" }), scheduler("alone", {}, { z: "other" })];
  expect(new Workspace(flow).models().map(({ id }) => id)).toEqual(["tab"]);
});

it.each([
  ['"player", setting "schedule": there is no scheduler node', {}, [scheduler("plan", {}, { d: true })]],
  ['unknown scheduler "plna". Did you mean "plan"?', { schedule: "plna" }, [scheduler("plan")]],
  ['Name one: "a", "b"', {}, [scheduler("a"), scheduler("b")]],
  ['several schedulers are named "a"', { schedule: "a" }, [scheduler("a"), scheduler("b", {}, { name: "a" })]],
  ['"plan" is preemptive', {}, [scheduler("plan", { preemptive: true })]],
  ['"plan" has no jobs', {}, [scheduler("plan", { table: "" })]],
  ['"plan", setting "table": row 2:', {}, [scheduler("plan", { table: "job,duration\na,-1" })]],
])("says: %s", (message, settings, others) => {
  expect(() => readFlow(playing(settings, ...others))).toThrow(message);
});
