// Whatever comes over a link, only numbers or a clear fault come out, and the last command is a stop.
import { ModelError, sleepUntil, wallClock } from "@loopwire/core";
import { connectBoard, parseDriveUrl, probedSpec } from "@loopwire/hardware";
import { ENGINE_ERROR } from "@test/engine-error";
import fc from "fast-check";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { openFirmwareBoard } from "../packages/hardware/src/firmware/firmware-board.ts";
import { frameOf, frameReader } from "../packages/hardware/src/firmware/frames.ts";
import { parseMqttAddress } from "../packages/hardware/src/mqtt/address.ts";
import { DeviceEnd } from "../packages/hardware/src/mqtt/device-end.ts";
import { openMqttBoard } from "../packages/hardware/src/mqtt/mqtt-board.ts";
import { OnboardBoard } from "../packages/hardware/src/onboard/onboard-board.ts";
import { openRosbridgeBoard } from "../packages/hardware/src/rosbridge/rosbridge-board.ts";

const { joinBroker } = vi.hoisted(() => ({ joinBroker: vi.fn() }));
vi.mock("../packages/hardware/src/mqtt/broker.ts", () => ({ joinBroker }));

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const RUNS = { numRuns: 40 };
/** Round and round a list, from k = 0 on. */
const nth = (list, k: number) => (k < 0 ? undefined : list[k % list.length]);
const specFor = (url: string) => probedSpec(parseDriveUrl(url), 1);
const textOf = (...pieces: string[]) =>
  fc
    .array(fc.oneof({ arbitrary: fc.constantFrom(...pieces), weight: 5 }, fc.string({ unit: "binary", maxLength: 2 })))
    .map((parts) => parts.join(""));

/** Drives a board for eight ticks. Each board here answers soundly until it is powered. */
async function expectSafe(open, spec, isStopped: () => boolean) {
  const faults = [];
  async function run() {
    const drive = await connectBoard(await open(), spec, wallClock, { fault: (reason) => faults.push(reason) });
    const values = [];
    try {
      for (let tick = 0; tick < 8; tick++) {
        drive.write([6]);
        await sleepUntil(wallClock, wallClock.now() + 1 / spec.rate);
        values.push(...(await drive.read(0)).values);
      }
    } catch (error) {
      faults.push(error.message);
    }
    await drive.close().catch(({ message }) => faults.push(message));
    return values;
  }
  const [values] = await Promise.all([run(), vi.runAllTimersAsync()]);
  for (const fault of faults) expect(`${fault}`).not.toMatch(new RegExp(`${ENGINE_ERROR.source}|undefined`));
  expect(isStopped()).toBe(true);
  return values;
}

/** A line to a board that answers each write at once. What the host's listener throws would end the program, so it fails the test. */
function lineTo(answer: (bytes: Buffer, say: (bytes: Uint8Array) => void) => void) {
  const thrown = [];
  let hear;
  function say(bytes) {
    try {
      hear(bytes);
    } catch (error) {
      thrown.push(error);
    }
  }
  return {
    send: (bytes) => answer(Buffer.from(bytes), say),
    listen: (onBytes) => (hear = onBytes),
    close: async () => {},
    thrown,
  };
}

/** Bytes of a packet to overwrite, a length to cut it to, and noise to put before its frame. */
const spoilings = fc.array(
  fc.record({
    edits: fc.array(
      fc.tuple(
        fc.constantFrom(0, 3, 7, 7, 8, 8, 9, 11, 14, 18),
        fc.oneof(fc.nat(12), fc.constantFrom(6, 0x81, 0x90, 0x91, 0x92, 255)),
      ),
      { maxLength: 4 },
    ),
    length: fc.constantFrom(99, 99, 99, 4, 20),
    noise: fc.uint8Array({ maxLength: 8 }),
  }),
  { minLength: 1 },
);

function spoilt(packet: Buffer, { edits = [], length = 99, noise = [] } = {}) {
  for (const [at, value] of edits) packet[at] = value;
  return Buffer.concat([Buffer.from(noise), frameOf(packet.subarray(0, length))]);
}

/** A reply of this type and length, with the sequence number of its request. */
const replyTo = (request: Buffer, length: number, fields: Record<number, number>) =>
  Object.assign(Buffer.alloc(length), { 1: request[1], 2: request[2] }, fields);

it("the firmware's frames", () => {
  const spec = specFor("serial:x?timeout=0.06");
  return fc.assert(
    fc.asyncProperty(spoilings, async (spoils) => {
      let [duty, k] = [0, -1];
      const line = lineTo((bytes, say) =>
        frameReader((request) => {
          if (request[0] === 3) duty = request.readInt16LE(7);
          if (duty || k >= 0) k++;
          say(spoilt(replyTo(request, 20, { 0: 0x80 + request[0], 3: 1 }), nth(spoils, k)));
        })(bytes),
      );
      const values = await expectSafe(
        () => openFirmwareBoard(line, wallClock),
        spec,
        () => k > 0 && duty === 0,
      );
      expect([values.every(Number.isFinite), line.thrown]).toEqual([true, []]);
    }),
    RUNS,
  );
});

it("an onboard controller's packets", () => {
  const program = { fingerprint: 0, reportSteps: 1, channels: 1, values: ["the parameter k"], faults: ["k is wrong."] };
  const spec = { ...specFor("onboard:x?timeout=0.06"), program };
  const [HELLO, RUN, STOP, READY, HALTED] = [1, 0x14, 0x16, 4, 6];
  return fc.assert(
    fc.asyncProperty(spoilings, async (spoils) => {
      let [last, k] = [0, -1];
      const line = lineTo((bytes, say) =>
        frameReader((request) => {
          last = request[0];
          if (last === HELLO) return say(spoilt(replyTo(request, 9, { 0: 0x81, 3: 0x81 })));
          if (last !== RUN && k < 0) return say(spoilt(replyTo(request, 21, { 0: 0x90, 7: READY })));
          for (const [length, fields] of [
            [21, { 0: 0x90, 7: 5 }],
            [19, { 0: 0x92, 1: 0, 2: 0 }],
            [21, { 0: 0x91, 7: HALTED }],
          ])
            say(spoilt(replyTo(request, length, fields), nth(spoils, ++k)));
        })(bytes),
      );
      await expectSafe(
        () => OnboardBoard.open(line, wallClock, spec),
        spec,
        () => k > 0 && last === STOP,
      );
      expect(line.thrown).toEqual([]);
    }),
    { numRuns: 200 },
  );
});

it("a rosbridge board's replies", () => {
  const spec = specFor("rosbridge:x?timeout=0.06");
  const reply = textOf("OK", "0 0", "9999999999", "-", " ", "7", "\r\n", "\r\n", "NaN", "1e9", "Invalid Command");
  return fc.assert(
    fc.asyncProperty(fc.array(fc.option(reply, { freq: 2 }), { minLength: 1 }), async (replies) => {
      let [last, k] = ["", -1];
      const line = lineTo((bytes, say) => {
        last = `${bytes}`;
        if (last === "o 128 0\r" || k >= 0) k++;
        say(Buffer.from(`${nth(replies, k) ?? { b: "57600", e: "0 0", o: "OK" }[last[0]]}\r\n`));
      });
      const values = await expectSafe(
        () => openRosbridgeBoard(line, wallClock, spec),
        spec,
        () => k > 0 && last === "o 0 0\r",
      );
      expect([values.every(Number.isFinite), line.thrown]).toEqual([true, []]);
    }),
    RUNS,
  );
});

const field = fc.oneof(
  fc.jsonValue({ maxDepth: 1 }),
  fc.constantFrom(1e308, -1e308, [1e308], [-1e308], [], [0.5], true),
);

it("a board's states over MQTT", () => {
  const spec = specFor("mqtt://127.0.0.1/x?timeout=0.06");
  const changes = fc.dictionary(
    fc.constantFrom("boot", "time", "counts", "counts", "currents", "refused", "tripped"),
    field,
    { maxKeys: 2 },
  );
  return fc.assert(
    fc.asyncProperty(fc.array(changes, { minLength: 1 }), async (spoils) => {
      const takers = {};
      let [duty, k] = [0, -1];
      joinBroker.mockResolvedValue({
        client: { on() {} },
        subscribe: async (topic, take) => (takers[topic] = take),
        publish(topic, { seq, duties = [duty] }) {
          if (topic !== "command") return;
          if ((duty = duties[0]) || k >= 0) k++;
          queueMicrotask(() => takers.state({ seq, boot: 1, time: performance.now(), counts: [0], ...nth(spoils, k) }));
        },
        close: async () => {},
      });
      const values = await expectSafe(
        () => openMqttBoard(spec, wallClock),
        spec,
        () => k > 0 && duty === 0,
      );
      expect(values.every(Number.isFinite)).toBe(true);
    }),
    { ...RUNS, examples: [[[{}, { counts: [-1e308] }, {}, { counts: [1e308] }, {}]]] },
  );
});

it("no command that lacks a board's own boot powers it", () =>
  fc.assert(
    fc.asyncProperty(
      fc.oneof(field, fc.dictionary(fc.constantFrom("seq", "duties", "boot", "expires"), field)),
      async (command) => {
        const write = vi.fn();
        await new DeviceEnd({ read: async () => ({ counts: [0, 0] }), write }, wallClock).take(command);
        expect(write.mock.calls.flat(2).some(Boolean)).toBe(false);
      },
    ),
  ));

it("a drive's URL gives its settings, or a refusal that shows no password", () => {
  const start = fc.constantFrom("serial:x?", "onboard?", "mqtt://", "mqtt://me:hunter2@h/", "mqtts://me:hunter2@", "");
  const rest = textOf(
    ..."? & = , % %2 / : @ # [ ] h 0 -1 1e999 rate= channels= supply= timeout= counterBits= __proto__".split(" "),
  );
  fc.assert(
    fc.property(start, rest, (...parts) => {
      try {
        const { link, address, motors } = specFor(parts.join(""));
        if (link === "mqtt") parseMqttAddress(address);
        expect([address.includes("hunter2"), motors.every(({ channel }) => channel >= 0 && channel < 1000)]).toEqual([
          false,
          true,
        ]);
      } catch (error) {
        expect(error).toBeInstanceOf(ModelError);
        expect(error.message).not.toContain("hunter2");
      }
    }),
    { numRuns: 200, examples: [["mqtt://h/", "x?channels=1e10"]] },
  );
});
