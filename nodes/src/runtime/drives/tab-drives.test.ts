import { parseDriveUrl, probedSpec } from "@loopwire/hardware";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { TabDrives } from "./tab-drives.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Its one port can be open only once. */
function tabDrives() {
  const texts = [];
  const board = { isDeaf: false };
  let isOpen = false;
  const drives = new TabDrives({
    async open() {
      if (isOpen) throw new Error("in use");
      isOpen = true;
      return {
        read: async () => ({ counts: [0] }),
        write: () => (board.isDeaf ? new Promise(() => {}) : undefined),
        close: () => void (isOpen = false),
      };
    },
    changed: () => texts.push(drives.state.text),
    warn() {},
  });
  async function deploy(query = "") {
    drives.configure([{ spec: probedSpec(parseDriveUrl(`serial:x?${query}`), 1), place: {} }]);
    await vi.advanceTimersByTimeAsync(2000);
  }
  return { drives, deploy, texts, board };
}

it("a drive whose settings change does not find its own port in use", async () => {
  const { drives, deploy, texts } = tabDrives();
  await deploy();
  await deploy("supply=6");
  expect([drives.state.state, texts.includes("in use")]).toEqual(["disarmed", false]);
});

it("a drive does not stay armed for a model that never starts", async () => {
  const { drives, deploy } = tabDrives();
  await deploy();
  const [port] = await drives.arm();
  expect(drives.state.state).toBe("armed");
  await vi.advanceTimersByTimeAsync(5000);
  expect(drives.state).toEqual({ state: "faulted", text: expect.stringMatching("has not started") });
  port.close();
});

it.each([
  ["is said, after an emergency stop too", false, "faulted", /^emergency stop.*did not confirm/],
  ["does not bring back a fault that was cleared", true, "disarmed", /^$/],
])("a stop that the board does not confirm %s", async (_, isCleared, state, text) => {
  const { drives, deploy, board } = tabDrives();
  await deploy();
  const [port] = await drives.arm();
  board.isDeaf = true;
  drives.emergencyStop();
  if (isCleared) drives.clear();
  await vi.advanceTimersByTimeAsync(2000);
  expect(drives.state).toEqual({ state, text: expect.stringMatching(text) });
  port.close();
});
