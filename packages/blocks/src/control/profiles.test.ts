import { expectCurve, outputsOf, refusalOf } from "@test/drive-block";
import { expectNear, respond } from "@test/run";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { sCurveProfile, trapezoidProfile } from "../library.ts";

const { abs, max, min } = Math;

/** Position, speed and acceleration after phases of [time, jerk], or of [time, 0, acceleration]. */
function integrate(phases, time) {
  let [x, v, a] = [0, 0, 0];
  for (const [length, jerk, given] of phases) {
    if (time < 0) break;
    const h = min(time, length);
    a = given ?? a;
    [x, v, a] = [x + v * h + (a * h * h) / 2 + (jerk * h ** 3) / 6, v + a * h + (jerk * h * h) / 2, a + jerk * h];
    time -= length;
  }
  return [x, v, time >= 0 ? 0 : a];
}

/** Each property draws the phases, and asks for the move that they make. A limit that is not reached has room to spare. */
async function expectPhases(make, settings, phases, side) {
  const duration = phases.reduce((sum, [length]) => sum + length, 0);
  const distance = side * integrate(phases, duration)[0];
  // This spacing keeps the rows off the corners.
  const every = Math.SQRT2 / 10;
  const found = await outputsOf(
    make({ ...settings, distance, start: 0.5, initial: 3 }),
    {},
    { stop: 100 * every, every },
  );
  for (const { t, position, speed, acceleration, moving } of found) {
    const exact = integrate(phases, t - 0.5).map((value) => side * value);
    expectNear([position - 3, speed, acceleration], exact, 1e-9, `at ${t}`);
    expect(moving).toBe(Number(t > 0.5 && t < 0.5 + duration));
  }
}

const size = fc.integer({ min: 1, max: 8 }).map((n) => n / 4);
const side = fc.constantFrom(1, -1);

it.each(["cruises", "is too short to cruise"])(
  "a trapezoid that %s has the phases that give its distance",
  async (kind) => {
    const property = fc.asyncProperty(size, size, size, side, (a, rise, spare, side) => {
      const [cruise, room] = kind === "cruises" ? [spare, 0] : [0, spare];
      const phases = [
        [rise, 0, a],
        [cruise, 0, 0],
        [rise, 0, -a],
      ];
      return expectPhases(trapezoidProfile, { maxAcceleration: a, maxSpeed: a * rise + room }, phases, side);
    });
    await fc.assert(property, { numRuns: 6 });
  },
);

it.each([
  [1, 1],
  [1, 0],
  [0, 1],
  [0, 0],
])("an S-curve with %i plateau and %i cruise has the phases that give its distance", async (hasPlateau, hasCruise) => {
  const property = fc.asyncProperty(size, size, size, size, side, (j, ramp, one, other, side) => {
    const [plateau, cruise] = [hasPlateau * one, hasCruise * other];
    const half = (jerk) => [
      [ramp, jerk],
      [plateau, 0],
      [ramp, -jerk],
    ];
    const limits = {
      maxJerk: j,
      maxAcceleration: j * ramp + one - plateau,
      maxSpeed: j * ramp * (ramp + plateau) + other - cruise,
    };
    return expectPhases(sCurveProfile, limits, [...half(j), [cruise, 0], ...half(-j)], side);
  });
  await fc.assert(property, { numRuns: 6 });
});

describe.each([
  ["a trapezoid", trapezoidProfile, 0.5],
  ["an S-curve", sCurveProfile, 0.7],
])("%s", (_, make, rise) => {
  it("stays at rest for a distance of 0", async () => {
    const found = await outputsOf(make({ distance: 0, initial: 2 }), {}, { stop: 1, every: 0.5 });
    expect(
      found.map(({ position, speed, acceleration, moving }) => [position, abs(speed), abs(acceleration), moving]),
    ).toEqual(Array(3).fill([2, 0, 0, 0]));
  });

  it("moves to each new target, and is halfway there at half time", async () => {
    const fed = [
      [0, [0, 0]],
      [1, [4, 0]],
      [3 + rise / 2, [4, 0]],
      [10, [-2, 1]],
      [13 + rise / 2, [-2, 1]],
      [20, [-2, 1]],
    ];
    const answers = await respond(make(), fed);
    expectNear(
      answers.map(({ position }) => position),
      [0, 0, 0, 0, 2, 0, 4, 0, 1, 1, -2, 1],
      1e-9,
    );
  });

  it("ends one move before it starts the next", async () => {
    const answers = await respond(make(), [
      [0, 4],
      [1, 0],
      [2 + rise / 2, 0],
      [6 + 1.5 * rise, 0],
      [12, 0],
    ]);
    // The second move may start up to a step of 1 ms late.
    expectNear(
      answers.slice(2).map(({ position, speed }) => [position, speed]),
      [2, 1, 2, -1, 0, 0],
      1e-3,
    );
  });

  it("takes the last target that it was given before its start", async () => {
    const answers = await respond(make({ start: 2 }), [
      [0, 9],
      [1, -4],
      [4 + rise / 2, -4],
    ]);
    expectNear(
      answers.map(({ position }) => position),
      [0, 0, -2],
      1e-9,
    );
  });

  it("keeps the limits that a move began with", async () => {
    const found = await outputsOf(make({ distance: 9, maxSpeed: "t < 2 ? 1 : 3" }), {}, { stop: 4, every: 1 });
    expectCurve(found, "position", (t) => max(t - rise / 2, 0), 1e-9);
  });

  it("refuses a limit of 0", async () => {
    expect(await refusalOf(make({ maxSpeed: 0 }), {})).toMatch(/"it", setting "maxSpeed": .*must be above 0/);
  });
});
