// Ctrl-C ends a run with a real drive, whatever the board does.
import { once } from "node:events";
import { createServer } from "node:net";
import { boardFor, loopwire, SOON } from "@test/rigs";
import { ROBOT } from "@test/tracking";
import { describe, expect, it, onTestFinished, vi } from "vitest";

/** A port on loopback, and what has been sent to it. */
async function listen(onSocket?) {
  const heard = { bytes: 0 };
  const server = createServer((socket) => {
    socket.on("error", () => {}).on("data", (bytes) => (heard.bytes += bytes.length));
    onSocket?.(socket);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return { heard, where: `127.0.0.1:${server.address().port}` };
}

describe.skipIf(process.platform === "win32")("Ctrl-C", () => {
  it.each(["serial:tcp://HOST", "rosbridge:tcp://HOST", "mqtt://HOST/robot"])(
    "does not wait for a silent %s to answer",
    async (url) => {
      const { heard, where } = await listen();
      const run = loopwire(["run", ROBOT, "--drive", url.replace("HOST", where)]);
      await vi.waitUntil(() => heard.bytes > 0, SOON);
      const first = heard.bytes;
      run.child.kill("SIGINT");
      expect(await run.ended).toBe(130);
      // Left alone, a board is greeted 16 times.
      expect(heard.bytes).toBeLessThan(12 * first);
    },
  );

  it.each([1, 2])("pressed %i times stops the motors of a board whose replies have ceased", async (presses) => {
    const { board, powered } = boardFor("rosbridge");
    const { where } = await listen((socket) => {
      board.onBytes = (bytes) => socket.write(bytes);
      socket.setNoDelay().on("data", (bytes) => board.receive(bytes));
    });
    const run = loopwire(["run", ROBOT, "--drive", `rosbridge:tcp://${where}?timeout=20&rate=20`]);
    await powered();
    board.onBytes = () => {};
    board.commands.length = 0;
    run.child.kill("SIGINT");
    await vi.waitUntil(() => board.commands.includes("o 0 0"), SOON);
    if (presses === 2) run.child.kill("SIGINT");
    expect([130, "SIGINT"]).toContain(await run.ended);
    const afterwards = board.commands.slice(board.commands.indexOf("o 0 0"));
    expect([new Set(afterwards), board.isPowered]).toEqual([new Set(["o 0 0"]), false]);
  });
});
