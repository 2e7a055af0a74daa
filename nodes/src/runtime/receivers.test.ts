import { ModelError } from "@loopwire/core";
import fc from "fast-check";
import { afterEach, expect, it, vi } from "vitest";
import { takeReading } from "./drives/message-board.ts";
import { RateMeter, showStatus } from "./flood.ts";
import { tuningFrom, vectorFrom } from "./payload.ts";
import { controlOf, metered } from "./receivers.ts";

afterEach(() => void vi.useRealTimers());

it("past 10,000 messages a second a node holds the latest, warns once, and raises no error until the next second", () => {
  vi.useFakeTimers();
  const node = { warn: vi.fn() };
  let held;
  const receive = metered(node, (payload) => (held = vectorFrom(payload, 1)));
  for (let k = 1; k < 10_000; k++) receive(k);
  expect(() => receive("junk")).toThrow("was ignored");
  expect(node.warn).not.toHaveBeenCalled();
  for (const payload of [0, "junk"]) receive(payload);
  expect([held, node.warn.mock.calls]).toEqual([[0], [[expect.stringContaining("10,000 messages a second")]]]);
  vi.advanceTimersByTime(1000);
  expect(() => receive("junk")).toThrow("was ignored");
});

it("a model that has sent its second's messages waits for the rest of that second", () => {
  vi.useFakeTimers();
  const meter = new RateMeter();
  const after = (ms, messages) => (vi.advanceTimersByTime(ms), meter.add(messages));
  expect([after(0, 10_000), after(300, 1), after(700, 10_000)]).toEqual([0, 700, 0]);
});

it("a run node whose model is swamped still stops the drives", () => {
  const [stop, emergencyStop] = [vi.fn(), vi.fn()];
  const session = { tune: () => new Promise(() => {}), drives: { stop } };
  const receive = controlOf({ warn() {} }, { get: () => session, emergencyStop });
  for (const payload of [...Array(1000).fill({ kp: 1 }), "pause", "reset", "emergency stop"]) receive(payload);
  expect([stop.mock.calls.length, emergencyStop.mock.calls.length]).toEqual([2, 1]);
});

it("a status is passed on only when it changes", () => {
  const node = { status: vi.fn() };
  for (const text of ["ready", "ready", "running"]) showStatus(node, { text });
  expect(node.status.mock.calls).toEqual([[{ text: "ready" }], [{ text: "running" }]]);
});

it("any payload gives finite numbers or a short refusal", () => {
  const anything = fc.anything({
    key: fc.constantFrom("counts", "currents", "boot", "toString", "__proto__"),
    ...Object.fromEntries(
      ["BigInt", "BoxedValues", "Date", "Map", "NullPrototype", "SparseArray", "TypedArray"].map((kind) => [
        `with${kind}`,
        true,
      ]),
    ),
  });
  const control = controlOf({}, { get: () => ({ tune: async () => {} }) });
  const readers = [
    (payload) => vectorFrom(payload, 1),
    (payload) => tuningFrom(payload).map(([, value]) => value),
    (payload) => takeReading({ id: "link" }, payload) ?? [],
    (payload) => (control(payload), []),
  ];
  fc.assert(
    fc.property(anything, fc.constantFrom(...readers), (payload, read) => {
      try {
        return read(payload).every(Number.isFinite);
      } catch (error) {
        return error instanceof ModelError && error.message.length < 200;
      }
    }),
    { numRuns: 2000 },
  );
});

it("counts with a hole are refused, and not moved to another channel", () => {
  expect(() => takeReading({ id: "link" }, Object.assign([], { 1: 5 }))).toThrow("undefined is not a finite number");
});
