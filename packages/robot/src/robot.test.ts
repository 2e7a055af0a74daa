import { diagram, withSolver } from "@loopwire/core";
import { expectNear, failureOf, lastRow, respond, PRECISE } from "@test/run";
import { expect, it } from "vitest";
import { chassis, odometry, pathToWheels, robotDrive, trajectory, wantedTorque } from "./index.ts";

it("a trajectory has exact derivatives", async () => {
  const [at] = await respond(trajectory({ x: "t^4", y: "exp(2*t)" }), [[1]]);
  const e = Math.exp(2);
  expectNear(
    Object.values(at),
    [
      [1, e, Math.atan2(2 * e, 4)],
      [4, 2 * e],
      [12, 4 * e],
      [24, 8 * e],
      [24, 16 * e],
    ],
    1e-15,
  );
});

it("a circle run at a rising speed needs wheel speeds in the ratio of the wheels' radii of turn", async () => {
  const circle = diagram({}, (_, add) => {
    const { velocity, acceleration, jerk, snap } = add("path", trajectory({ x: "2*cos(exp(t))", y: "2*sin(exp(t))" }));
    const { q2d, q3d, q4d } = add("wheels", pathToWheels({ r: 0.1, b: 0.5 }), { velocity, acceleration, jerk, snap });
    return { q2d, q3d, q4d };
  });
  const [, ...found] = Object.values(await lastRow(circle, { stop: 1 }));
  expectNear(found, Array(3).fill([25 * Math.E, 15 * Math.E]), 1e-12);
});

it("a coarse step does not pass over a pause in the path", async () => {
  const pausing = diagram({}, (_, add) => {
    const { velocity, acceleration, jerk, snap } = add("path", trajectory({ x: "(t - 1.03)^3", y: 0 }));
    add("wheels", pathToWheels(), { velocity, acceleration, jerk, snap });
  });
  const error = await failureOf(() => pausing, { stop: 2, solver: "rk4", step: 0.1, every: 2 });
  expect(error.message).toContain("the path stops");
  expectNear(error.time, 1.03 - Math.sqrt(1e-5 / 3), 1e-12);
});

it("odometry turns steady wheel speeds into an arc", async () => {
  const inputs = { speed: [3, 1], initialPose: [1, 2, 0] };
  const [, pose] = await respond(withSolver(odometry({ r: 0.5, b: 0.25 }), PRECISE), [
    [0, inputs],
    [1, inputs],
  ]);
  expectNear(pose, [1 + Math.sin(2) / 2, 2 + (1 - Math.cos(2)) / 2, 2], 1e-12);
});

const body = { r: 0.1, b: 0.3, d: 0.12, mc: 9, mw: 0.7, Ic: 0.4, Iw: 0.01, Im: 0.002 };

it("the chassis gains the kinetic energy that its torques put in", async () => {
  const { r, b, d, mc, mw, Ic, Iw, Im } = body;
  const energy = ([right, left]) => {
    const [v, omega] = [(r * (right + left)) / 2, (r * (right - left)) / (2 * b)];
    const wheels = (mw * r ** 2 + Iw) * (right ** 2 + left ** 2) + 2 * Im * omega ** 2;
    return (mc * (v ** 2 + (d * omega) ** 2) + Ic * omega ** 2 + wheels) / 2;
  };
  const inputs = { torque: [0.5, -0.1], initialSpeed: [9, -4] };
  const [, { angle, speed }] = await respond(withSolver(chassis({ ...body, disturbance: [-0.2, 0.3] }), PRECISE), [
    [0, inputs],
    [2, inputs],
  ]);
  expectNear(energy(speed) - energy([9, -4]), 0.3 * angle[0] + 0.2 * angle[1], 1e-10);
});

it("the wanted torque makes the errors decay at K1 and K2, and its rate is its derivative", async () => {
  const loop = diagram({}, (_, add) => {
    const plant = add("plant", chassis(body), { initialSpeed: [4, 0] });
    const e1 = plant.angle.minus("[sin(t), t^2]");
    const e2 = plant.speed.plus(e1.times(2)).minus("[cos(t), 2*t]");
    const feeds = { e1, e2, q2: plant.speed, q3d: "[-sin(t), 2]", q4d: "[-cos(t), 0]" };
    const { vd, vdRate } = add("law", wantedTorque({ ...body, K1: 2, K2: 5 }), feeds);
    plant.torque(vd);
    return { e1, e2, vd, vdRate };
  });
  const [before, now, after] = await respond(withSolver(loop, PRECISE), [[0], [0.4999], [0.5], [0.5001]]).then(
    (found) => found.slice(1),
  );
  expectNear([now.e1, now.e2], [Math.exp(-1) - Math.exp(-2.5), 0, 3 * Math.exp(-2.5), 0], 1e-10);
  expectNear(
    now.vdRate,
    after.vd.map((value, i) => (value - before.vd[i]) / 2e-4),
    1e-6,
  );
});

it("the drive refuses widths that it cannot use", async () => {
  const run = (settings, voltage) => respond(robotDrive(settings), [[0, voltage]]);
  await expect(run({}, 12)).rejects.toThrow('its input "voltage" needs 2 elements, but gets 1');
  await expect(run({ r: [0.1, 0.2] }, [1, 1])).rejects.toThrow("the wheel radius needs 1 element, but has 2");
  await expect(run({ disturbance: [1, 2, 3] }, [1, 1])).rejects.toThrow("needs 2 elements, but has 3");
  await expect(run({ R: [1, 2, 3] }, [1, 1])).rejects.toThrow("width mismatch");
});
