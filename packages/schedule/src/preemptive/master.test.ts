import { expect, it } from "vitest";
import { Effort } from "../effort.ts";
import { instanceOf } from "../instance.ts";
import { loadHighs } from "./highs.ts";
import { Master } from "./master.ts";
import { packingOf } from "./packing.ts";

it("gives up on an LP whose simplex method never ends", async () => {
  const highs = await loadHighs();
  const model = highs.createModel();
  model.run();
  model.run = () => ({ modelStatus: highs.constants.modelStatus.iterationLimit });
  const cycling = { constants: highs.constants, createModel: () => model };
  const master = new Master(cycling, packingOf(instanceOf({ resources: {}, jobs: [{ name: "a", duration: 1 }] })));
  master.add([[0]]);
  const solving = master.solve(new Effort(1));
  let step = solving.next();
  for (let pauses = 0; !step.done && pauses < 1000; pauses++) step = solving.next();
  master.dispose();
  expect(step).toEqual({ done: true, value: undefined });
});
