import { constant } from "@loopwire/blocks";
import { compile, diagram, partOf } from "@loopwire/core";
import { expectNear, lastRow, rows } from "@test/run";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  caster,
  casterCurvature,
  chassis,
  formation,
  loadObserver,
  odometry,
  slippingChassis,
  waypointPath,
} from "./index.ts";
import { quinticSpline, slopeOf, valueOf } from "./route/spline.ts";

it("the load's estimate is the load through a lag of the bandwidth, whatever the motion", async () => {
  const observed = diagram({}, (_, add) => {
    const torque = add("torque", constant({ value: ["sin(3 * t)", 0.2] }));
    const { speed } = add("body", chassis({ disturbance: [-0.5, 0.3] }), { torque, initialSpeed: [9, 2] });
    return { load: add("observer", loadObserver({ bandwidth: 7 }), { torque, speed }) };
  });
  for (const row of await rows(observed, { stop: 1, every: 0.1 }))
    expectNear(
      [row["load[0]"], row["load[1]"]],
      [-0.5, 0.3].map((load) => load * (1 - Math.exp(-7 * row.t))),
      1e-7,
    );
});

it("a follower's wheel speeds take it to its place, even while the formation changes its shape", async () => {
  const following = diagram({}, (_, add) => {
    const speed = add("speed", constant({ value: [7, 5] }));
    const leader = add("leader", odometry(), { speed });
    const place = add("place", formation({ behind: "0.6 + 0.1 * t", left: "0.3 * sin(t)" }), { leader, speed });
    return { target: place.target, pose: add("follower", odometry(), { speed: place.q2d, initialPose: [-0.6, 0, 0] }) };
  });
  for (const row of await rows(following, { stop: 4, every: 1 })) {
    const [pose, target] = ["pose", "target"].map((name) => [0, 1, 2].map((i) => row[`${name}[${i}]`]));
    expectNear(pose, target, 1e-6);
  }
});

it("a caster settles where its axle points at the centre of the turn, and gives that curvature", async () => {
  const turning = diagram({}, (_, add) => {
    const angle = add("caster", caster({ initial: 2 }), { motion: [0.5, 0, 0.8] });
    return { angle, curvature: add("read", casterCurvature(), { angle }) };
  });
  const { angle, curvature } = await lastRow(turning, { stop: 5 });
  const wheel = [-0.25 - 0.03 * Math.cos(angle), -0.03 * Math.sin(angle)];
  expectNear([wheel[0] * Math.cos(angle) + (wheel[1] - 0.5 / 0.8) * Math.sin(angle), curvature], [0, 1.6], 1e-8);
});

describe("the slipping chassis", () => {
  it("moves as the rolling one does, where its tyres hold", async () => {
    const both = diagram({}, (_, add) => {
      const torque = add("torque", constant({ value: ["0.3 * cos(t)", 0.1] }));
      const pose = add("odometry", odometry(), { speed: add("rolling", chassis(), { torque }).speed });
      return { gap: add("slipping", slippingChassis({ creep: 1e-5 }), { torque }).pose.minus(pose), pose };
    });
    const last = await lastRow(both, { stop: 2, rtol: 1e-7, atol: 1e-9 });
    expectNear(
      [0, 1, 2].map((i) => last[`gap[${i}]`]),
      [0, 0, 0],
      1e-4,
    );
    expect(last["pose[2]"]).toBeGreaterThan(0.5);
  });

  it("speeds up at no more than its grip allows, while the wheels spin up on the rest", async () => {
    const spinning = diagram({}, (_, add) => {
      const { motion, speed } = add("body", slippingChassis({ grip: 0.05, creep: 1e-5 }), { torque: [1, 1] });
      return { motion, speed };
    });
    const last = await lastRow(spinning, { stop: 1 });
    expectNear(
      [last["motion[0]"], last["speed[0]"]],
      [0.05 * 0.8 * 9.81, (1 - 0.075 * 0.05 * 0.4 * 13 * 9.81) / 0.006],
      1e-4,
    );
  });
});

describe("a waypoint path", () => {
  it("has a spline with four continuous derivatives", () => {
    const knots = [0, 0.3, 2, 2.2, 3.5, 7];
    let pieces = quinticSpline(knots, [1, -1, 2, 2.5, 0, 4]);
    for (let order = 0; order <= 4; order++, pieces = pieces.map(slopeOf))
      pieces
        .slice(1)
        .forEach((piece, i) =>
          expectNear(valueOf(pieces[i], knots[i + 1] - knots[i]), piece[0], 1e-8, `order ${order}`),
        );
  });

  const place = fc.integer({ min: -15, max: 15 }).map((tenths) => tenths / 10);
  const maybe = (arbitrary) => fc.oneof({ weight: 4, arbitrary: fc.constant("") }, arbitrary);
  const routes = fc.array(fc.tuple(place, place, maybe(fc.constant(0.3)), maybe(fc.constant(1)), maybe(place)), {
    minLength: 1,
    maxLength: 5,
  });

  it("of any shape keeps its limits, meets each waypoint, ends at rest, and is where its wheel speeds lead", async () => {
    for (const route of fc.sample(routes, 10)) {
      const waypoints = `x,y,stop,reverse,heading\n${route.join("\n")}`;
      const driven = diagram({}, (_, add) => {
        const { pose, q2d, q3d, q4d } = add(
          "path",
          waypointPath({ waypoints, maxSpeed: 1, maxAcceleration: 2, maxWheelSpeed: 15 }),
        );
        return { pose, q2d, q3d, q4d, gap: add("odometry", odometry(), { speed: q2d, initialPose: pose }).minus(pose) };
      });
      const log = await rows(driven, { stop: 30, every: 0.005 });
      const most = (of) => Math.max(...log.map((row, k) => Math.abs(of(row, log[k - 1] ?? row))));
      const speedOf = (row) => 0.0375 * (row["q2d[0]"] + row["q2d[1]"]);
      const shares = [most(speedOf), most((row) => (speedOf(row) * 0.1875 * (row["q2d[0]"] - row["q2d[1]"])) / 2)];
      for (const i of [0, 1])
        shares.push(
          most((row) => row[`q2d[${i}]`] / 15),
          most((row) => (0.075 * row[`q3d[${i}]`]) / 2),
        );
      expect(Math.max(...shares), waypoints).toBeLessThan(1.01);
      for (const i of [0, 1, 2])
        expect(
          most((row) => row[`gap[${i}]`]),
          waypoints,
        ).toBeLessThan(1e-4);
      for (const [name, rate] of [
        ["q2d[0]", "q3d[0]"],
        ["q3d[1]", "q4d[1]"],
      ]) {
        const missed = most((row, before) => (row[name] - before[name]) / 0.005 - (row[rate] + before[rate]) / 2);
        expect(missed, waypoints).toBeLessThanOrEqual(0.1 * most((row) => row[rate]));
      }
      for (const [x, y] of route)
        expect(
          Math.min(...log.map((row) => Math.hypot(row["pose[0]"] - x, row["pose[1]"] - y))),
          waypoints,
        ).toBeLessThan(0.003);
      expectNear([log[0]["q2d[0]"], log[0]["q3d[0]"], log.at(-1)["q2d[1]"]], [0, 0, 0], 1e-12);
    }
  });

  it("warns of the voltage that a cruise takes, and takes little longer than the limits must", async () => {
    // At 1 m/s that is k v / r = 10.7 V, and R m a r / 2k = 0.1 V more at the end of the ramp.
    const settings = { waypoints: "x,y\n0,0\n20,0", maxSpeed: 1, maxAcceleration: 0.1, maxWheelSpeed: 99 };
    const warningsAt = (U) =>
      compile(partOf(waypointPath({ ...settings, U })), "auto").system.warnings.map(({ reason }) => reason);
    expect([warningsAt(11), warningsAt(10)]).toEqual([[], [expect.stringMatching(/needs 10\.[78] V/)]]);
    const arrival = (await rows(waypointPath(settings), { stop: 35, every: 0.1 })).find(
      (row) => row["pose[0]"] > 20 - 1e-9,
    ).t;
    expectNear(arrival, 30.75, 0.75);
  });

  it("warns where unevenly spaced waypoints make the path swing wide", () => {
    const warningsOf = (waypoints) =>
      compile(partOf(waypointPath({ waypoints })), "auto").system.warnings.map(({ reason }) => reason);
    expect(warningsOf("x,y\n0,0\n2,0\n2,2\n0,2")).toEqual([]);
    expect(warningsOf("x,y\n0,0\n10,0\n10,0.1\n9.9,0.1\n0,3")).toEqual([expect.stringContaining("the path swings")]);
  });

  it.each([
    ["a,b\n1,2", 'columns "x" and "y"'],
    ["x,y\n0,0\n1,oops", 'line 3: y must be a number, but is "oops"'],
    ["x,y,revers\n0,0,", 'Did you mean "reverse"'],
    ["x,y,stop\n0,0,-1", "stop must be a number, 0 or more"],
    ["x (ft),y (ft)\n0,0", "must be in m"],
  ])("refuses %j", (waypoints, message) =>
    expect(() => compile(partOf(waypointPath({ waypoints })), "auto")).toThrow(message),
  );

  it("reads a table as a spreadsheet saves it", async () => {
    const [plain, saved] = [
      "x,y,reverse,heading\n0,0,,\n1.5,0,1,1.5707963267948966",
      "\ufeffRoute\r\nX (m);Y (m);Reverse;Heading\r\n-;(m);-;deg\r\n0;0;no;\r\n\r\n1,5;0;yes;90\r\n",
    ];
    expect(await rows(waypointPath({ waypoints: saved }), { every: 1 })).toEqual(
      await rows(waypointPath({ waypoints: plain }), { every: 1 }),
    );
  });
});
