import { join } from "node:path";
import { crc32 } from "node:zlib";
import { Bench, example, FLASH } from "@test/bench";
import { readProjectFile, scratch } from "@test/cli";
import { buildSketch, describeWithArduino } from "@test/sketch";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { VirtualBoard } from "../packages/hardware/src/emulator/index.ts";
import { frameOf, frameReader } from "../packages/hardware/src/firmware/frames.ts";

describeWithArduino("the built firmware", () => {
  it("is what its source compiles to", () => {
    const { folder, read } = scratch();
    buildSketch(join(folder, "built.hex"));
    expect(read("built.hex") === readProjectFile("firmware/loopwire.hex"), "Run pnpm firmware.").toBe(true);
  });
});

/** The chip with no motors, spoken to packet by packet, as docs/firmware.md lays them out. */
function chip() {
  const history = [];
  const board = new VirtualBoard(FLASH, {
    advance: (duties) => (history.push(duties), { counts: [0, 0], amps: [0, 0] }),
  });
  const replies = [];
  board.onBytes = frameReader((payload) => replies.push(payload));
  const wait = (seconds) => {
    for (const until = board.time + seconds; board.time < until;) board.step();
  };
  const send = (bytes) => (board.receive(bytes), wait(bytes.length / 11000 + 0.006), replies.at(-1));
  const packet = (type, sequence, ...body) => frameOf(Uint8Array.of(type, sequence, sequence >> 8, ...body));
  const drive = (sequence, basis, ...duties) =>
    packet(
      3,
      sequence,
      ...new Uint8Array(Uint32Array.of(basis).buffer),
      ...new Uint8Array(Int16Array.from(duties).buffer),
    );
  wait(0.01);
  return {
    board,
    wait,
    send,
    packet,
    drive,
    clock: () => send(packet(2, 0)).readUInt32LE(4),
    /** From the pins, over five periods of the PWM. */
    duties() {
      wait(0.003);
      history.length = 0;
      wait(0.0509);
      return [0, 1].map(
        (m) => Math.round((255 * history.reduce((sum, each) => sum + each[m], 0)) / history.length) + 0,
      );
    },
  };
}

describe("the firmware", () => {
  it("obeys only after a handshake of its own version, and says which that is", () => {
    const { send, packet, drive, clock, duties } = chip();
    send(drive(1, clock(), 100, 100));
    expect([...send(packet(1, 2, 99))]).toEqual([0x81, 2, 0, 1, 2]);
    send(drive(3, clock(), 100, 100));
    expect(duties()).toEqual([0, 0]);
    send(packet(1, 4, 1));
    send(drive(5, clock(), 255, -77));
    expect(duties()).toEqual([255, -77]);
  });

  it("refuses a command that is repeated, out of order, out of range or late, and always takes a stop", () => {
    const { send, packet, drive, clock, duties, wait } = chip();
    send(packet(1, 0xfffe, 1));
    const first = drive(0xffff, clock(), 50, 50);
    send(first);
    send(drive(1, clock(), 60, -60));
    for (const bad of [first, drive(0, clock(), 70, 70), drive(2, clock(), 256, 0), drive(2, clock(), 0, -32768)])
      expect(send(bad)[3] & 4).toBe(4);
    expect(duties()).toEqual([60, -60]);
    send(drive(0, 0, 0, 0));
    const old = clock();
    wait(0.25);
    send(drive(3, old, 80, 80));
    expect(duties()).toEqual([0, 0]);
  });

  it("cuts the power 250 ms after the last good command, whatever else comes, and stays off until it is told to stop", () => {
    const { board, send, packet, drive, clock, duties } = chip();
    send(packet(1, 0, 1));
    board.receive(drive(1, clock(), 255, 255));
    while (!board.isPowered) board.step();
    const began = board.time;
    for (let k = 0; board.isPowered; k++) {
      if (k % 8 === 0) board.receive(Buffer.concat([packet(2, 9), Buffer.alloc(30, 0x55)]));
      board.step();
    }
    expect(Math.abs(board.time - began - 0.251)).toBeLessThan(0.002);
    expect(send(drive(2, clock(), 90, 90))[3]).toBe(1 + 2 + 4);
    send(drive(3, 0, 0, 0));
    send(drive(4, clock(), 90, 90));
    expect(duties()).toEqual([90, 90]);
  });

  it("loses no count at 50,000 a second, while it is being read", () => {
    let time = 0;
    const board = new VirtualBoard(FLASH, {
      advance: (_, seconds) => ({
        counts: [30000, -20000].map((rate) => rate * Math.max(0, Math.min(0.5, (time += seconds / 2) - 0.02))),
        amps: [],
      }),
    });
    let state;
    board.onBytes = frameReader((payload) => (state = payload));
    for (let k = 0; board.time < 0.6; k++) {
      if (k % 20 === 0) board.receive(frameOf(Uint8Array.of(2, 0, 0)));
      board.step();
    }
    expect([state.readInt32LE(8), state.readInt32LE(12)]).toEqual([15000, -10000]);
  });

  it("loses no request that comes while it is replying", () => {
    const { board, packet, wait } = chip();
    const answered = [];
    board.onBytes = frameReader((payload) => answered.push(payload.readUInt16LE(1)));
    const sequences = Array.from({ length: 400 }, (_, i) => i);
    for (const sequence of sequences) {
      // The zeros in front move each request along the reply to the one before.
      board.receive(Buffer.concat([Buffer.alloc(sequence % 7), packet(2, sequence)]));
      if (sequence % 4 === 3) wait(0.012);
    }
    expect(answered).toEqual(sequences);
  });

  it("is refused by a host of another version", async () => {
    const bench = new Bench("serial", example("motor-speed").diagram);
    bench.toHost = (bytes, deliver) => frameReader((payload) => deliver(frameOf(payload.fill(2, 3, 4))))(bytes);
    await expect(bench.until(bench.open())).rejects.toThrow("speaks protocol 2, and this loopwire 1");
  });
});

describe("a fuzzed line", () => {
  /** One to four edits: a byte flipped, dropped, put in or zeroed, or the rest cut off. */
  const edits = fc.array(fc.tuple(fc.nat(4), fc.nat(40), fc.integer({ min: 1, max: 255 })), {
    minLength: 1,
    maxLength: 4,
  });
  const spoil = (frame, changes) =>
    changes.reduce(
      (bytes, [kind, place, value]) => {
        const at = place % (bytes.length || 1);
        return [
          bytes.toSpliced(at, 1, bytes[at] ^ value),
          bytes.toSpliced(at, 1),
          bytes.toSpliced(at, 0, value),
          bytes.toSpliced(at, 1, 0),
          bytes.slice(0, at),
        ][kind];
      },
      [...frame],
    );

  it("frames by COBS, with zlib's CRC-32", () => {
    const check = Buffer.alloc(4);
    check.writeUInt32LE(crc32(Uint8Array.of(0x11, 0x22, 0, 0x33)));
    expect([...frameOf(Uint8Array.of(0x11, 0x22, 0, 0x33))]).toEqual([0, 3, 0x11, 0x22, 6, 0x33, ...check, 0]);
  });

  it("never gives the host a packet that was not sent, and loses none that is whole", () => {
    const packets = fc.array(
      fc.tuple(fc.uint8Array({ minLength: 1, maxLength: 24 }), fc.option(edits, { freq: 3 }), fc.uint8Array()),
      { maxLength: 12 },
    );
    fc.assert(
      fc.property(packets, fc.integer({ min: 1, max: 30 }), (sent, piece) => {
        const stream = sent.flatMap(([payload, changes, noise]) => [
          ...noise,
          ...spoil(frameOf(payload), changes ?? []),
        ]);
        const got = [];
        const read = frameReader((payload) => got.push(payload.join()));
        for (let at = 0; at < stream.length; at += piece) read(Uint8Array.from(stream.slice(at, at + piece)));
        expect(sent.map(([payload]) => payload.join())).toEqual(expect.arrayContaining(got));
        expect(got).toEqual(
          expect.arrayContaining(sent.filter(([, changes]) => !changes).map(([payload]) => payload.join())),
        );
      }),
      { numRuns: 3000 },
    );
  });

  it("never makes the chip put out a duty that was not sent, and leaves it obeying the next that is whole", () => {
    const { send, packet, drive, clock, duties } = chip();
    send(packet(1, 0, 1));
    const duty = fc.integer({ min: -255, max: 255 });
    let sequence = 0;
    for (const [good, other, spoilings, noise] of fc.sample(
      fc.tuple(
        fc.tuple(duty, duty),
        fc.tuple(duty, duty),
        fc.array(edits, { minLength: 12, maxLength: 12 }),
        fc.uint8Array({ maxLength: 60, size: "max" }),
      ),
      150,
    )) {
      const basis = clock();
      send(drive(++sequence, basis, ...good));
      const frame = drive(++sequence, basis, ...other);
      // A frame that has lost only a zero at its end is still whole, so those are left out.
      const spoilt = spoilings
        .map((changes) => Buffer.from(spoil(frame, changes)))
        .filter((bytes) => !bytes.includes(frame.subarray(1, -1)));
      send(Buffer.concat([noise, ...spoilt]));
      expect(duties()).toEqual(good);
    }
  });
});
