import { diagram, RunError } from "@loopwire/core";
import { areaOf, eachSecond, outputsOf, refusalOf, trace } from "@test/drive-block";
import { column, expectNear, failureOf, lastRow, model, respond, rows } from "@test/run";
import { describe, expect, it } from "vitest";
import { assert, counter, edge, latch, stateMachine, stop, timer } from "../library.ts";

const { PI } = Math;

it.each([
  ["rising", 3],
  ["falling", 4],
  ["either", 7],
])("%s edges of a cosine, of which the start is none", async (kind, count) => {
  const feeds = { u: "cos(t)" };
  expectNear(await areaOf(edge({ edge: kind, duration: 1e-3 }), feeds, 7 * PI), count * 1e-3, 1e-12);
  expect((await trace(counter({ edge: kind }), feeds, 7 * PI, 7 * PI))[1]).toBe(count);
});

it("an edge's pulse ends in the row where its time is up", async () => {
  expect(await trace(edge({ duration: 0.2 }), { u: "t >= 0.1" }, 0.4, 0.1)).toEqual([0, 1, 1, 0, 0]);
});

it("a counter counts both ways at once, wraps round, and is held by its reset", async () => {
  const inputs = ["000", "100", "000", "110", "000", "100", "010", "100", "000", "100", "001", "101", "100"];
  const samples = inputs.map(([u, down, reset]) => ({ u: +u, down: +down, reset: +reset }));
  expect(await eachSecond(counter({ initial: 1, modulus: 4 }), samples)).toEqual([
    1, 2, 2, 2, 2, 3, 2, 3, 3, 0, 1, 1, 1,
  ]);
});

it("a counter that is held follows a first value that moves", async () => {
  const held = diagram({}, (_, add) => ({ y: add("n", counter({ initial: "t" }), { u: 0, reset: "t < 1" }) }));
  expectNear(await column(held, "y", { stop: 1.2, every: 0.3, step: 0.7 }), [0, 0.3, 0.6, 0.9, 1], 1e-12);
});

it("a timer is done only after an unbroken wait, and not for a moment as it restarts", async () => {
  const u = "t > 1 && t < 2 || t > 5 && t < 9";
  expectNear(await trace(timer({ duration: 1.5 }), { u }, 10, 2, "elapsed"), [0, 0, 0, 1, 3, 0], 1e-14);
  expectNear(await areaOf(timer({ duration: 1.5 }), { u }, 10, {}, "done"), 2.5, 1e-13);
  const counted = diagram({}, (_, add) => ({
    n: add("n", counter(), { u: add("timer", timer({ duration: 1.5 }), { u }).done }),
  }));
  expect((await lastRow(counted)).n).toBe(1);
});

it("a latch follows its truth table, and catches the briefest pulse", async () => {
  const samples = ["00", "10", "00", "11", "00", "01", "00"].map(([set, reset]) => ({ set: +set, reset: +reset }));
  expect(await eachSecond(latch(), samples)).toEqual([0, 1, 1, 0, 0, 0, 0]);
  expect(await eachSecond(latch({ wins: "set", initial: true }), samples)).toEqual([1, 1, 1, 1, 1, 0, 0]);
  expectNear(await areaOf(latch(), { set: "abs(t - 2.345) < 1e-10", reset: 0 }, 3), 0.655, 1e-9);
});

describe("a state machine", () => {
  const lights =
    "red -> green: elapsed >= 3\ngreen -> amber: elapsed > 1 && !cars  # a gap\namber → red: elapsed >= 0.5\n* -> off: t >= 9";

  it("moves at the instants at which its conditions turn true", async () => {
    const machine = stateMachine({ transitions: lights, inputs: ["cars"] });
    const found = await outputsOf(machine, { cars: "t < 4.75" }, { stop: 10, every: 1 });
    expect(found.map(({ state }) => state)).toEqual([1, 1, 1, 2, 2, 3, 1, 1, 1, 4, 4]);
    expectNear(
      found.map(({ elapsed }) => elapsed),
      [0, 1, 2, 0, 1, 0.25, 0.75, 1.75, 2.75, 0, 1],
      1e-14,
    );
    expectNear(await areaOf(machine, { cars: "t < 4.75" }, 10, {}, "green"), 1.75 + 0.75, 1e-13);
  });

  it("has moved on in the row where its time is up", async () => {
    const machine = stateMachine({ transitions: "a -> b: elapsed >= 0.1\nb -> c: elapsed >= 0.2" });
    expect(await trace(machine, { u: 0 }, 0.4, 0.1, "state")).toEqual([1, 2, 2, 3, 3]);
  });

  it("takes the first line that applies, passes through several states at one instant, and sees any parameter", async () => {
    const machine = stateMachine({ transitions: "a -> b: u > since\na -> c: u > 0\nb -> d: u > target" });
    const withParameters = diagram({ inputs: ["u"], params: { since: 1, target: 2 } }, ({ u }, add) => ({
      y: add("it", machine, { u }).state,
    }));
    for (const [u, state] of [
      [0.5, 3],
      [1.5, 2],
      [2.5, 4],
    ])
      expect(await eachSecond(withParameters, [0, u])).toEqual([1, state]);
  });

  it("that can never rest says so", async () => {
    const message = await refusalOf(stateMachine({ transitions: "a -> b: u > 1\nb -> a: u > 1" }), { u: "t * 2" });
    expect(message).toBe('"it": at t = 0.5 s, resets or switches set each other off without end.');
  });

  it.each([
    ["a b: u", 'line 1, column 3: expected "->"'],
    ["a -> b: u\nb -> u: 1", 'line 2, column 6: "u" names a port'],
    ["# nothing", "needs a line"],
  ])("refuses %j", (transitions, message) => expect(() => stateMachine({ transitions })).toThrow(message));

  it("names an unknown name's place", async () => {
    expect(await refusalOf(stateMachine({ transitions: "a -> b: elapsd > 1" }), { u: 0 })).toContain(
      'line 1, column 9: unknown name "elapsd"',
    );
  });
});

describe("a falling body", () => {
  const watchedBy = (block, condition) =>
    diagram({}, (_, add) => {
      const body = add("body", model(`state h = 5\nstate v = 0\nder(h) = v\nder(v) = -10\noutput y = ${condition}`));
      add("Guard", block, { u: body });
    });

  it("fails an assertion at the instant that it lands", async () => {
    const error = await failureOf(() => watchedBy(assert({ message: "it hit the floor." }), "h"), { stop: 3 });
    expect(error).toBeInstanceOf(RunError);
    expect(error.message).toBe('"Guard": at t = 1 s, it hit the floor.');
  });

  it("stops the run, whose last row is at that instant", async () => {
    const found = await rows(watchedBy(stop(), "-h"), { stop: 3, every: 0.4 });
    expectNear(
      found.map(({ t }) => t),
      [0, 0.4, 0.8, 1],
      1e-14,
    );
    expectNear(found.at(-1)["body.v"], -10, 1e-13);
    expect(await column(watchedBy(stop(), "h"), "t")).toEqual([0]);
  });

  it("stops a pipe too", async () => {
    const found = await respond(watchedBy(stop(), "-h"), [[0], [0.6], [1.2], [1.8]]);
    expectNear(
      found.map((row) => row["body.v"]),
      [0, -6, -10],
      1e-13,
    );
  });
});
