import { block, node, tab } from "@test/flow-nodes";
import { LANES, PATIENTLY, startNodeRed } from "@test/node-red";
import { expect, it, onTestFinished } from "vitest";

/** A tab with a constant, and these other nodes. */
const model = (id, others = [], value = "1") => [
  tab({ id }),
  ...[block("c", "constant", { value }, [[]]), ...others].map((each) => ({ ...each, z: id, id: id + each.id })),
];

it("with loopwireLazyStart, a self-contained tab waits until it is asked for or edited, and no other does", async () => {
  const eager = [
    model("in", [block("in", "message-in", {}, [[]])]),
    model("caught", [node("catch", "catch", [[]])]),
    model("told", [block("run", "run", {}, [["tolddebug"]]), node("debug", "debug")]),
    model("real", [block("motor", "dc-motor", { drive: "messages" }, [[], [], []])]),
  ];
  const flow = (value?) => [...eager.flat(), ...model("asked"), ...model("edited", [], value), ...model("left")];
  const red = await startNodeRed(LANES[0], { loopwireLazyStart: true }, { "flows.json": JSON.stringify(flow()) });
  onTestFinished(red.stop);
  const expectThreads = (workers) => expect.poll(red.census, PATIENTLY).toMatchObject({ workers });

  await expectThreads(4);
  await expect.poll(() => red.view("asked"), PATIENTLY).toMatchObject({ status: { state: "finished" } });
  await expectThreads(5);
  await red.deploy([...flow("2"), ...model("new")]);
  await expectThreads(7);
  await red.deploy([]);
  await expectThreads(0);
  expect(await red.view("left")).toBeNull();
});
