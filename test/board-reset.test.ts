// A board that resets during a run is a fault, and stays off until the next run.
import { dcMotor } from "@loopwire/blocks";
import { diagram, RunError, simulate, sleepUntil } from "@loopwire/core";
import { customDrive, parseDriveUrl, probedSpec, startDrive } from "@loopwire/hardware";
import { Bench } from "@test/bench";
import { readProjectFile } from "@test/cli";
import { lastValueFrom } from "rxjs";
import { describe, expect, it } from "vitest";
import { flashOf } from "../packages/hardware/src/emulator/index.ts";
import { DeviceEnd } from "../packages/hardware/src/mqtt/device-end.ts";

const RESTARTED = /the board has restarted/;
const MODEL = {
  diagram: diagram({}, (_, add) => ({ angle: add("motor", dcMotor(), { voltage: 6 }).angle })),
  run: { every: 0.02, stop: 1 },
};

/** On ROSArduinoBridge the right wheel's motor is the second. */
const queryFor = (link: string) => (link === "rosbridge" ? "channels=2" : "");

/** Resets the board `delay` s after the row at `t`. Returns the fault, and for how long the motor was then powered. */
async function resetAt(bench, t: number, delay: number, startUp?: number, rate = 50) {
  let poweredFor = 0;
  const { board } = bench;
  function reset() {
    board.reset(startUp);
    const step = board.step.bind(board);
    board.step = () => (step(), (poweredFor += board.isPowered ? 5e-4 : 0));
  }
  const { error } = await bench.run(
    MODEL,
    `${queryFor(bench.link)}&rate=${rate}`,
    {},
    { [t]: () => bench.later(delay, reset) },
  );
  await bench.wait(0.05);
  return { error, poweredFor };
}

/** Through one tick, so that some commands are on their way. */
const DELAYS = [0, 0.001, 0.01, 0.0165, 0.018, 0.019];

describe("a reset is a fault, and the motor is not powered again", () => {
  it.each([
    ["the firmware", "firmware/loopwire.hex"],
    ["the firmware of 1.0", "test/release/1.0/loopwire.hex"],
  ])("with %s", async (_, hex) => {
    for (const delay of DELAYS) {
      const bench = new Bench("serial", MODEL.diagram, flashOf(readProjectFile(hex)));
      const { error, poweredFor } = await resetAt(bench, 0.04, delay);
      expect([error instanceof RunError, error.message, poweredFor]).toEqual([
        true,
        expect.stringMatching(RESTARTED),
        0,
      ]);
    }
  });

  it.each([
    ["at speed", 0.4],
    ["as the motor starts, with the counts near 0", 0],
  ])("on ROSArduinoBridge, %s", async (_, t) => {
    for (const rate of [20, 25, 50, 100])
      for (const delay of DELAYS) {
        const { error, poweredFor } = await resetAt(
          new Bench("rosbridge", MODEL.diagram),
          t,
          (delay * 50) / rate,
          0.065,
          rate,
        );
        expect([error?.message, poweredFor], `${rate} Hz, ${delay}`).toEqual([expect.stringMatching(RESTARTED), 0]);
      }
  });

  it("on a board of one's own", async () => {
    const duties = [];
    let boot = 1;
    const drive = customDrive({
      timeout: 5,
      open: () => ({
        read: async () => ({ counts: [0], boot }),
        write: ([duty]) => void (duty && (duties.push(duty), (boot = 2))),
        close() {},
      }),
    });
    const model = diagram({}, (_, add) => void add("motor", drive, { voltage: 6 }));
    await expect(lastValueFrom(simulate(model, { stop: 10 }))).rejects.toThrow(RESTARTED);
    expect(duties).toEqual([0.5]);
  });
});

it.each(["serial", "rosbridge"])("a %s board that stays open takes power again only in a new run", async (link) => {
  const bench = new Bench(link, MODEL.diagram);
  const spec = probedSpec(parseDriveUrl(`${link}:bench?${queryFor(link)}`), 1);
  const board = await bench.until(bench.open(spec));
  async function drive(ticks: number, onTick?) {
    const running = await startDrive(board, spec, bench);
    for (let tick = 0; tick < ticks; tick++) {
      running.write([6]);
      await sleepUntil(bench, bench.now() + 0.02);
      onTick?.(tick);
      await running.read(0);
    }
    return running;
  }
  await expect(bench.until(drive(30, (tick) => tick === 10 && bench.board.reset()))).rejects.toThrow(RESTARTED);
  await bench.wait(0.05);
  await bench.until(board.read());
  await expect(bench.until(board.write([0.5]))).rejects.toThrow(RESTARTED);
  expect(bench.board.isPowered).toBe(false);

  // Nor does a reset between two runs spoil the second.
  bench.board.reset();
  const second = await bench.until(drive(5));
  expect(bench.board.isPowered).toBe(true);
  await bench.until(second.close());
});

it("the board's end of MQTT refuses the commands of a run that a reset has ended", async () => {
  const bench = new Bench("serial", MODEL.diagram);
  const device = new DeviceEnd(await bench.until(bench.open()), bench);
  const take = (command) => bench.until(device.take({ seq: 1, ...command }));
  const power = async (boot) => take({ duties: [0.5], boot, expires: (await take({})).time + 200 });
  const { boot } = await take({ duties: [0] });
  expect([(await power(boot)).refused, bench.board.isPowered]).toEqual([false, true]);
  bench.board.reset();
  await bench.wait(0.01);
  expect([(await power(boot)).refused, bench.board.isPowered]).toEqual([true, false]);
  const next = await take({ duties: [0] });
  expect([(await power(next.boot)).refused, bench.board.isPowered]).toEqual([false, true]);
});
