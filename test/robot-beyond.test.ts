import { circuitOf, partOf } from "@loopwire/core";
import { waypointPath } from "@loopwire/robot";
import { example } from "@test/bench";
import { ROOT, scratch } from "@test/cli";
import { expectNear, rows } from "@test/run";
import { describe, expect, it } from "vitest";

function run(name: string, changes = {}, options = {}) {
  const { diagram, run } = example(name, changes);
  return rows(diagram, { ...run, ...options });
}

const rms = (values) => Math.hypot(...values) / Math.sqrt(values.length);
const offEight = ({ t, x, y }) => Math.hypot(x - 2 * Math.sin((Math.PI * t) / 10), y - Math.sin((Math.PI * t) / 5));
const late = (log) => log.filter(({ t }) => t >= 30);
const positionError = (log) => rms(late(log).map(offEight));
const wheelError = (log) =>
  rms(late(log).flatMap((row) => [row.angleR - row.desiredAngleR, row.angleL - row.desiredAngleL]));

describe("robot-pose.json, against robot.json", () => {
  it.each([
    ["a load step", { loadR: "t < 15 ? 0 : -0.5" }, wheelError, 50],
    ["a bad start", { offsetX: -1, offsetY: 0.6, offsetTheta: 2.5 }, positionError, 500],
    ["a worn wheel and a payload", { wearR: 0.95, payload: 5 }, positionError, 100],
  ])("does far better under %s", async (_, changes, errorOf, factor) => {
    const [paper, ours] = [await run("robot", changes), await run("robot-pose", changes)];
    expect(Object.keys(ours[0])).toEqual(Object.keys(paper[0]));
    expect(errorOf(paper) / errorOf(ours)).toBeGreaterThan(factor);
  });

  it("both start at the offset, and turn by what the worn wheel loses", async () => {
    for (const name of ["robot", "robot-pose"]) {
      const log = await run(name, { offsetX: 0.1, offsetY: -0.2, offsetTheta: 0.3, wearR: 0.9 }, { stop: 0.5 });
      const [{ x, y, theta }, last] = [log[0], log.at(-1)];
      expectNear([x, y, theta], [0.1, -0.2, Math.PI / 4 + 0.3], 1e-12);
      expectNear(last.theta - theta, (0.075 * (0.9 * last.angleR - last.angleL)) / 0.4, 1e-9);
    }
  });
});

describe("the waypoint route", () => {
  it("is followed within 5 mm from rest, through a stop and a reversal", async () => {
    const { diagram, run: options } = example("robot-waypoints");
    const log = await rows(diagram, options);
    const { waypoints } = circuitOf(partOf(diagram)).members.get("route.wheels").part.settings;
    const path = await rows(waypointPath({ waypoints }), { stop: options.stop, every: options.every });
    expect(
      Math.max(...log.map(({ x, y }, k) => Math.hypot(x - path[k]["pose[0]"], y - path[k]["pose[1]"]))),
    ).toBeLessThan(0.005);
    expect([log[0].speedR, log.some(({ speedR, speedL }) => speedR < -3 && speedL < -3)]).toEqual([0, true]);
    expectNear([log.at(-1).x, log.at(-1).y, Math.sin(log.at(-1).theta), log.at(-1).speedR], [0, 0, 0, 0], 0.005);
  });

  it("warns first if it needs more than the supply", () => {
    const warningAt = (U) =>
      scratch().loopwire("run", `${ROOT}/flows/robot-waypoints.json`, "--stop", "0.01", "--set", `U=${U}`).stderr;
    expect([warningAt(24), warningAt(5)]).toEqual([
      "",
      expect.stringMatching(/warning: "Waypoints": the path needs \d+\.\d V, but U is 5\./),
    ]);
  });
});

it("a slow, noisy fix brings a lost robot with a worn wheel to its path, and it stays near without one", async () => {
  const ratios = [];
  for (const seed of [1, 2, 3, 4, 5]) {
    const log = (await run("robot-fix", { seed })).filter(({ t }) => t >= 12);
    expect(rms(log.filter(({ t }) => t < 20 || t > 32).map(offEight))).toBeLessThan(0.02);
    expect(Math.max(...log.map(offEight))).toBeLessThan(0.1);
    expectNear([log.at(-1).wearRight, log.at(-1).wearLeft], [0.98, 1], 0.006);
    const at = (time) => log.find(({ t }) => t === time);
    expect(at(29).deviationY).toBeGreaterThan(1.5 * at(19).deviationY);
    ratios.push(...log.flatMap((row) => [row.errorX / row.deviationX, row.errorY / row.deviationY]));
  }
  // It knows how wrong it is.
  expectNear(rms(ratios), 1, 0.5);
});

describe("over 20 seeds, the slip detector", () => {
  const SEEDS = Array.from({ length: 20 }, (_, k) => k + 1);

  it("flags the ice within 0.3 s of the wheel's coming onto it", async () => {
    for (const seed of SEEDS) {
      const log = await run("robot-slip", { seed }, { stop: 4.6, every: 0.005 });
      const delay = log.find(({ slipping }) => slipping).t - log.find(({ x }) => x > 1.85).t;
      expect([delay > 0, delay < 0.3], `seed ${seed}: ${delay}`).toEqual([true, true]);
    }
  });

  it("raises no alarm on a grippy floor, also through reversals and turns on the spot", async () => {
    const shunting = { "Waypoints.waypoints": "x,y,reverse,heading\n0,0,,\n1,0.2,,\n0.3,0.6,1,2\n0,1.2,," };
    for (const seed of SEEDS) {
      const log = await run("robot-slip", { seed, patchGrip: 0.8, ...(seed % 2 && shunting) });
      expect(
        log.filter(({ slipping }) => slipping),
        `seed ${seed}`,
      ).toEqual([]);
    }
  });
});

it("each follower keeps its distance from the robot that it follows", async () => {
  const log = await run("robot-formation");
  const between = (row, a, b) => Math.hypot(row[`x${a}`] - row[`x${b}`], row[`y${a}`] - row[`y${b}`]);
  for (const row of log)
    expectNear(
      [
        ["", 1],
        [1, 2],
        ["", 3],
        [3, 4],
      ].map(([a, b]) => between(row, a, b)),
      Array(4).fill(0.75),
      0.02,
      `t = ${row.t}`,
    );
  expectNear([log.at(-1).x, log.at(-1).y], [-2, 5], 0.005);
});

describe("the fleet", () => {
  it("never has two robots in one aisle, or touching, though both aisles are used at once and all arrive", async () => {
    const log = await run("robot-fleet");
    const places = log.map((row) => ["Red", "Green", "Blue"].map((name) => [row[`x${name}`], row[`y${name}`]]));
    const crowds = places.map((all) =>
      [2, 7].map((middle) => all.filter(([x]) => Math.abs(x - middle) < 1.25).length).join(),
    );
    expect([...new Set(crowds)].sort()).toEqual(["0,0", "0,1", "1,0", "1,1"].filter((each) => crowds.includes(each)));
    expect(crowds).toContain("1,1");
    const gaps = places.flatMap((all) =>
      all.map(([x, y], i) => Math.hypot(x - all.at(i - 1)[0], y - all.at(i - 1)[1])),
    );
    expect(Math.min(...gaps)).toBeGreaterThan(0.5);
    expectNear(places.at(-1).flat(), [9.5, 0.8, 9.5, 0, -0.5, -0.8], 0.005);
  });

  it("fails its check if the trips are given too little time", async () => {
    await expect(run("robot-fleet", { "Player.unit": 0.05 })).rejects.toThrow("two robots are in one aisle");
  });
});
