// Analysis from the command line, on models that once got a wrong answer. The right ones are closed forms, or SciPy's.
import { join } from "node:path";
import { ROOT, scratch } from "@test/cli";
import { column, expectNear } from "@test/run";
import { readModel } from "@loopwire/flow";
import { tune } from "@loopwire/core";
import { loopGain, margins } from "@loopwire/analysis";
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";

const pathOf = (name: string) => join(ROOT, name.endsWith(".eq") ? "test/data/faults" : "flows", name);
const analyze = (name: string, flags = "") =>
  scratch({}).loopwire("analyze", pathOf(name), ...flags.split(" ").filter(Boolean));
const json = (name: string, flags = "") => JSON.parse(analyze(name, `${flags} --json`).stdout);

it("finds the margins of a loop through a quantizer, and says how it took that", () => {
  const found = json("quantized.eq", "--loop u");
  expect(found.margins).toMatchObject({ isStable: false, verdict: "unstable" });
  expectNear([found.margins.gainMargin, found.margins.phaseMargin], [8 / 20, -25.148492815174173], 1e-9);
  expect(found.notes).toEqual([expect.stringMatching(/round\(y \/ 0.001\) in "u" \(line 2\).*mean slope/)]);
});

it("gives a speed loop through an encoder the gain margin at which its run turns unstable", async () => {
  const { diagram } = readModel(JSON.parse(readFileSync(pathOf("motor-speed.json"), "utf8")));
  const withGain = (factor) =>
    tune(diagram, { kp: 4 * factor, ki: 6 * factor, U: 1000, "Motor.delay": 0, "Motor.countsPerTurn": 1e6 });
  const { gainMargin, isStable } = margins(loopGain(withGain(1), "PID"));
  const swingOf = async (factor) => {
    const speeds = (await column(withGain(factor), "speed", { stop: 12, every: 0.02 })).slice(-50);
    return Math.max(...speeds) - Math.min(...speeds);
  };
  expect(isStable).toBe(true);
  expect(await swingOf(0.97 * gainMargin)).toBeLessThan(5);
  expect(await swingOf(1.03 * gainMargin)).toBeGreaterThan(100);
  expect(analyze("motor-speed.json", "--loop PID --set kp=20 --set Motor.delay=0").stdout).toMatch(
    /The closed loop is unstable[^]*"Motor \/ sensors" is a quantizer/,
  );
});

it("refuses a signal that the loop does not pass through, and lists those that it does", () => {
  const { status, stderr } = analyze("speed-loop.json", "--loop Motor.torque --set PID.ki=400");
  expect(status).toBe(2);
  expect(stderr).toContain('through "Motor.torque". These signals are on a loop: "Error.y", "Motor.speed", "PID.u".');
});

it("gives no verdict through an active saturation, and one at the steady state", () => {
  expect(analyze("saturated.eq", "--loop u")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(
      /no verdict.*clamp\(20 \* \(0.5 - y\), -1, 1\) in "u" \(line 2\) is saturated[^]*--trim/,
    ),
  });
  expect(json("saturated.eq")).toMatchObject({ isStable: null, verdict: null });
  expect(json("saturated.eq", "--loop u --trim").margins).toMatchObject({
    isStable: false,
    gainMargin: expect.closeTo(0.4, 9),
  });
});

it.each([
  ["oven.eq", "u", 34.032],
  ["sampled-state.eq", "v", 114.02],
])("finds the crossover of %s", (name, signal, phaseMargin) =>
  expect(json(name, `--loop ${signal}`).margins).toMatchObject({
    isStable: true,
    phaseMargin: expect.closeTo(phaseMargin, 2),
  }),
);

it.each([
  ["shaft.eq", /is marginally stable[^]*\n +0 ± 1\.4142i [^]*\n +0 +0\n/],
  ["slow-pole.eq", /is stable[^]*\n +-0\.1 [^]*\n +-1000000000 /],
  ["grows.eq", /The system is unstable: it has a pole at s = 1\.[^]*It does not settle/],
])("says what the poles of %s mean", (name, text) => expect(analyze(name).stdout).toMatch(text));

it("keeps an input that has a default value, and takes a cross weight", () => {
  expectNear(json("default-input.eq", "--lqr 1;1").lqr.gain, [Math.SQRT2 - 1], 1e-12);
  // For x' = −x + u, K = −1 + √(1 + Q + 2N) with R = 1.
  expectNear(json("default-input.eq", "--lqr 2;1;0.5").lqr.gain, [1], 1e-12);
});

it("trims a tank from empty", () => {
  const { point, poles } = json("empty-tank.eq", "--trim --with q=1");
  expectNear([point.states.h, poles[0].re], [4, -0.125], 1e-10);
});
