import { Bench, example } from "@test/bench";
import { expect, it } from "vitest";

const MOTOR = example("motor-speed");

it("the original ROSArduinoBridge is refused at once, with the firmware that is needed", async () => {
  const bench = new Bench("rosbridge", MOTOR.diagram);
  bench.board.isFork = false;
  const { error } = await bench.run(MOTOR);
  expect(error.message).toMatch(/"Invalid Command" to "o".*joshnewans\/ros_arduino_bridge/);
  expect([bench.now() < 0.1, new Set(bench.board.commands)]).toEqual([true, new Set(["b", "o 0 0"])]);
});

it.each([0, 1])("the fork is not taken for the original when noise spoils command %i", async (spoiled) => {
  const bench = new Bench("rosbridge", MOTOR.diagram);
  let sent = 0;
  bench.toBoard = (bytes, deliver) => deliver(sent++ === spoiled ? Buffer.from("?\r") : bytes);
  expect((await bench.run(MOTOR, "", { stop: 0.1 })).error).toBeUndefined();
});
