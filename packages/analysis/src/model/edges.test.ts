// Operating points that fall on the seams of a block, and states that the linear model would otherwise pass over.
import { backlash, dcMotor, deadZone, enable, gain, lookup, pid, processPid, transferFunction } from "@loopwire/blocks";
import { diagram } from "@loopwire/core";
import { expectNear, model } from "@test/run";
import { describe, expect, it } from "vitest";
import { linearize, loopGain, margins, pointAfter, study, trim } from "../index.ts";

const studied = (block) => study(block, pointAfter(block, 0), {});

/** Three equal lags, whose loop is on the boundary at a gain of 8. */
const lags = (u: string, more = "") =>
  model(`u = ${u}\nstate a = 0\nstate b = 0\nstate y = 0\nder(a) = u - a\nder(b) = a - b\nder(y) = b - y\n${more}`);

/** The same lags under a controller, whose input is `offset` − 2 y. */
const around = (block, offset = 0, port = "u", others = {}) =>
  diagram({}, (_, add) => {
    const plant = add("plant", transferFunction({ numerator: [1], denominator: [1, 3, 3, 1] }));
    plant.u(add("it", block, { [port]: plant.y.times(-2).plus(offset), ...others }));
    return { y: plant.y };
  });

describe("a loop has its margin and its verdict", () => {
  it.each([
    ["halfway between a table's breakpoints", around(lookup({ points: [-1, 1], values: [-1, 1] }))],
    ["outside a dead zone", around(deadZone(), 30)],
    ["under a PID block with no integral gain", around(pid({ ki: 0 }), 0, "error")],
    ["under a process PID with none", around(processPid({ ki: 0 }), 0, "setpoint", { measurement: 0 })],
  ])("%s", (_, loop) => {
    expectNear(margins(loopGain(loop, "it")).gainMargin, 4, 1e-9);
    expect(studied(loop).verdict).toBe("stable");
  });

  it("on a step of a quantizer that is written with mod", () => {
    expectNear(margins(loopGain(lags("-2 * (y - mod(y, 0.01))"), "u")).gainMargin, 4, 1e-9);
    const integrating = lags("i", "state i = 0\nder(i) = 0.1 * (0.5037 - (y - mod(y, 0.01)))");
    expectNear(trim(integrating).states.y, 0.5037, 1e-9);
  });

  it("under PD control through an encoder, as it has without the encoder", () => {
    const marginOf = (drive) => {
      const servo = diagram({}, (_, add) => {
        const motor = add("motor", dcMotor({ drive, delay: 0 }));
        const controller = processPid({ kp: 30, ki: 0, kd: 0.2, sampleTime: 0.02 });
        motor.voltage(add("pid", controller, { setpoint: 0, measurement: motor.angle }));
        return { y: motor.angle };
      });
      return margins(loopGain(servo, "pid")).gainMargin;
    };
    expectNear(marginOf("realistic"), marginOf("simulated"), 1e-9);
  });
});

describe("there is no verdict", () => {
  it.each([
    ["-y + (y == 0 ? 0 : -20 * y)", "", "has a jump or a corner"],
    ["-(y == 0 ? 1 : 20) * y", "", "has a jump or a corner"],
    ["-k * y", "state k = 1\nder(k) = 20 - k", "unstable at the nearest steady state"],
  ])("for u = %s, whose gain is 20 beside the point or after it", (u, more, cause) =>
    expect(() => margins(loopGain(lags(u, more), "u"))).toThrow(cause),
  );

  it("beyond a table's end, or in backlash", () => {
    expect(studied(around(lookup(), 5)).summary).toContain('"it" is saturated');
    expect(studied(around(backlash())).verdict).toBe(null);
  });

  it("for a subsystem that a constant disables", () => {
    const disabled = diagram({ inputs: ["u", "on"] }, ({ u, on }, add) => {
      add("enable", enable(), { u: on });
      return { y: add("gain", gain(), { u }) };
    });
    expect(() => loopGain(around(disabled, 0, "u", { on: 0 }), "plant")).toThrow("A constant switches off the loop");
  });

  it("for a linear model with a dead time", () => {
    const loop = { A: [[-1]], B: [[1]], C: [[2]], D: [[0]], InputDelay: 5 };
    expect(() => margins(loop)).toThrow('no "InputDelay"');
  });
});

it.each(["der(x) = 1", "der(x) = x^3", "input u\nder(x) = u^2\noutput y = x"])("%j is not called stable", (text) =>
  expect(studied(model(`state x = 0\n${text}`)).verdict).toBe("marginally stable"),
);

it("lists the signals on a loop that is wholly sampled", () => {
  const loop = model("sample 0.1\nstate x = 0\nu = -2 * x\nnext(x) = 0.9 * x + u\noutput y = x");
  expect(() => loopGain(loop, "y")).toThrow('These signals are on a loop: "u", "x".');
});

it("names an input in a note as it is written", () =>
  expect(linearize(model("input u\noutput y = floor(10 * u)")).notes).toEqual([
    expect.stringMatching(/^floor\(10 \* u\) in/),
  ]));

describe("trim", () => {
  it.each([
    ["8 - h^1.5", 4],
    ["1 - 0.5 * sign(h) * sqrt(abs(h))", 4],
    ["1 - (h > 0 ? 0.5 * sqrt(h) : 0)", 4],
    ["1 - sqrt(max(h - 2, 0))", 3],
    ["9 - h^2", 3],
    ["-9 - h * abs(h)", -3],
  ])("leaves a start with no slope, for der(h) = %s", (rate, level) =>
    expectNear(trim(model(`state h = 0\nder(h) = ${rate}`)).states.h, level, 1e-9),
  );

  it("does not stay below an empty tank, where its first step leads", () =>
    expectNear(trim(model("state h = 100\nder(h) = 1 - 0.5 * sqrt(max(h, 0))")).states.h, 4, 1e-9));

  it("finds no steady state at infinity", () =>
    expect(() => trim(model("state x = 1\nder(x) = 1 / x"))).toThrow("no steady state was found"));
});

it("gives no verdict on a loop whose state a timer multiplies", () => {
  const loop = lags("-y", "state c = 0\nder(c) = 1\nwhen c > 1: c = 0; y = 10 * y");
  expect(() => margins(loopGain(loop, "u"))).toThrow('A timed reset computes "y"');
});

it("takes a drive's delay of whole periods from the start", () => {
  const loop = diagram({}, (_, add) => {
    const motor = add("motor", dcMotor({ drive: "realistic", rate: 50, delay: 0.04 }));
    motor.voltage(motor.speed.times(-0.1));
    return { y: motor.speed };
  });
  expect(loopGain(loop, "motor.speed").states.filter((name) => name.includes("delay"))).toHaveLength(2);
});
