import { wallClock } from "@loopwire/core";
import { expect, it, vi } from "vitest";
import { openMqttBoard } from "./mqtt-board.ts";

const broker = vi.hoisted(() => ({ asked: [], answer: undefined }));

vi.mock("./broker.ts", () => ({
  joinBroker: async () => ({
    client: { on() {} },
    publish: (_, { seq }) => seq !== undefined && broker.asked.push(seq),
    subscribe: async (_, take) =>
      (broker.answer = (k, more) => take({ seq: broker.asked.at(k), boot: 1, time: 0, counts: [0], ...more })),
    close: async () => {},
  }),
}));

it("a refusal that overtakes an earlier receipt and reading loses neither", async () => {
  const opening = openMqttBoard({ motors: [{ channel: 0 }] }, wallClock);
  await vi.waitUntil(() => broker.asked.length > 0);
  broker.answer(-1);
  const board = await opening;

  const settled = [];
  board.write([0.5]).then(() => settled.push("obeyed"));
  board.read().then(({ counts }) => settled.push(counts));
  board.write([0.6]).then(() => settled.push("refused"));
  broker.answer(-1, { refused: true });
  broker.answer(-3);
  broker.answer(-2, { counts: [7] });
  await new Promise(setImmediate);
  expect(settled).toEqual(["obeyed", [7]]);
  await board.close();
});
