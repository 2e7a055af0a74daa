import { join } from "node:path";
import { ROOT, scratch } from "@test/cli";
import { expectNear } from "@test/run";
import { expect, it } from "vitest";

const PENDULUM = "param g = 1\ninput u\nstate x = 0\nstate v = 0\nder(x) = v\nder(v) = u - g * sin(x)\noutput y = x";

function analyze(...args: string[]) {
  const { loopwire, read } = scratch({ "p.eq": PENDULUM });
  expect(loopwire("analyze", ...args, "--out", "a.json")).toMatchObject({ status: 0, stderr: "Wrote a.json\n" });
  return JSON.parse(read("a.json"));
}

it("trims, linearises and designs", () => {
  const { point, model, lqr, placed, kalman } = analyze(
    "p.eq",
    "--set",
    "g=4",
    "--guess",
    "x=3",
    "--lqr",
    "9, 7; 1",
    "--place",
    "-1+2i",
    "--kalman",
    "0, 9; 1",
  );
  expectNear(
    [point.states.x, model.A, lqr.gain, placed, kalman.gain],
    [Math.PI, 0, 1, 4, 0, 9, 5, 9, 2, Math.sqrt(18), 9],
    1e-10,
  );
  expectNear(analyze("p.eq", "--place", "-1+2i, -1-2i").placed, [4, 2], 1e-12);
  expectNear(analyze("p.eq", "--hold", "x=pi/6", "--free", "u").point.inputs.u, 0.5, 1e-12);
  expectNear(analyze("p.eq", "--period", "pi/2").model.A, [0, 1, -1, 0], 1e-12);
});

it("finds the margins of a flow's loop", () => {
  // (ki / s) k / (L J s² + R J s + k²) is on the edge at ki = R k / L.
  const { margins } = analyze(join(ROOT, "flows/speed-loop.json"), "--loop", "PID", "--set", "PID.kp=0");
  expectNear([margins.gainMargin, margins.phaseCrossover], [160 / 15, Math.sqrt(3200)], 1e-10);
});

it("prints its findings, and names a signal that it cannot find", () => {
  const { loopwire } = scratch({ "lag.eq": "input u\nstate x = 0\nder(x) = (3*u - x) / 2\noutput y = x" });
  expect(loopwire("analyze", "lag.eq").stdout).toMatch(
    /final value +3\n +rise time, 10% to 90% +4\.3944 s[^]*All are stable/,
  );
  expect(loopwire("analyze", "lag.eq", "--to", "yy")).toMatchObject({
    status: 2,
    stderr: 'lag.eq: unknown signal "yy". Did you mean "y"?\n',
  });
});
