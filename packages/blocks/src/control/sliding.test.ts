import { diagram } from "@loopwire/core";
import { eachSecond, expectCurve, outputsOf } from "@test/drive-block";
import { expectNear, PRECISE, rows } from "@test/run";
import { describe, expect, it } from "vitest";
import { integrator, levantDifferentiator, superTwisting } from "../library.ts";

const { abs, cos, max, sin } = Math;

const IDEAL = { stop: 8, every: 0.125, ...PRECISE };
const late = (found) => found.filter(({ t }) => t >= 6);

describe("super-twisting", () => {
  it("follows its equation away from the surface", async () => {
    const found = await outputsOf(superTwisting({ k1: 2, k2: 3, initial: 1 }), { s: [4, -9] }, { stop: 1, every: 0.5 });
    expectCurve(found, "u[0]", (t) => -3 - 3 * t, 1e-9);
    expectCurve(found, "u[1]", (t) => 7 + 3 * t, 1e-9);
  });

  it("reaches the surface in a finite time, and then cancels a moving disturbance", async () => {
    const loop = diagram({}, (_, add) => {
      const s = add("plant", integrator({ initial: 1 }));
      const { u, integral } = add("control", superTwisting({ k1: 3, k2: 4.4 }), { s });
      s.u(u.plus("1 + sin(2*t)"));
      return { s, integral };
    });
    const found = late(await rows(loop, IDEAL));
    expectCurve(found, "s", () => 0, 1e-12);
    expectCurve(found, "integral", (t) => -1 - sin(2 * t), 1e-9);
  });

  it("takes Euler steps when it is sampled", async () => {
    const answers = await eachSecond(superTwisting({ k1: 2, k2: 3, sampleTime: 1 }), [4, 0, -1, 0]);
    expectNear(
      answers.map(({ u }) => u),
      [-4, -3, -1, 0],
      0,
    );
  });
});

describe("Levant's differentiator", () => {
  const u = "5 + t + sin(2*t)";
  const slope = (t) => 1 + 2 * cos(2 * t);

  it("has no lag after a finite time", async () => {
    const found = late(await outputsOf(levantDifferentiator({ L: 8 }), { u }, IDEAL));
    expectCurve(found, "derivative", slope, 1e-9);
    expectCurve(found, "value", (t) => 5 + t + sin(2 * t), 1e-12);
  });

  it("falls behind an input that breaks its bound", async () => {
    const found = await outputsOf(levantDifferentiator({ L: 2 }), { u: "t + 5 * t^2" }, { ...IDEAL, stop: 1 });
    expectCurve(found, "derivative", (t) => 2.2 * t, 1e-9);
  });

  it.each([1e-2, 1e-3])("errs by the order of L T when it is sampled every %s s", async (sampleTime) => {
    const block = levantDifferentiator({ L: 8, sampleTime });
    const found = late(await outputsOf(block, { u }, { stop: 8, every: 0.01 }));
    const worst = max(...found.map(({ t, derivative }) => abs(derivative - slope(t))));
    expect(worst).toBeLessThan(5 * 8 * sampleTime);
  });
});
