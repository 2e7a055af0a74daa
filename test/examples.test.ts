import { tune } from "@loopwire/core";
import { readFlow } from "@loopwire/flow";
import { readProjectFile } from "@test/cli";
import { expectNear, type Row, rows } from "@test/run";
import { describe, expect, it } from "vitest";

function run(name: string, parameters = {}, options = {}) {
  const { diagram, run } = readFlow(readProjectFile(`flows/${name}.json`));
  return rows(tune(diagram, parameters), { ...run, ...options });
}

const valuesOf = (log: Row[], name: string, from = 0) => log.filter(({ t }) => t >= from).map((row) => row[name]);
const peakOf = (values: number[]) => Math.max(...values.map(Math.abs));
const rmsOf = (values: number[]) => Math.hypot(...values) / Math.sqrt(values.length);

/** The times of the rows at which a condition has just changed. */
const changesOf = (log: Row[], holds: (row: Row) => boolean) =>
  log.filter((row, i) => i > 0 && holds(row) !== holds(log[i - 1])).map(({ t }) => t);

describe("cruise control", () => {
  it("settles at the throttle that balances the slope, the tyres and the air", async () => {
    const log = await run("cruise-control", { grade: 4, ki: 0.3 });
    for (const [time, grade] of [
      [35, 4],
      [100, 0],
    ]) {
      const angle = Math.atan(grade / 100);
      const resistance = 1500 * 9.81 * (Math.sin(angle) + 0.01 * Math.cos(angle)) + 0.4 * 25 ** 2;
      const { speed, throttle } = log.find(({ t }) => t === time);
      expectNear([speed, throttle], [25, resistance / 1500], 1e-4);
    }
  });

  it("pays back all the distance that it lost on the hill, but only without anti-windup", async () => {
    const [guarded, wound] = await Promise.all(
      [1, 0].map((antiWindup) => run("cruise-control", { antiWindup }, { stop: 150 })),
    );
    // A plain integral ends where it began, so the error must sum to 0.
    const lost = (log: Row[]) => log.reduce((sum, { speed }) => sum + 0.1 * (25 - speed), 0);
    expectNear(lost(wound), 0, 0.01);
    expect(lost(guarded)).toBeGreaterThan(50);
    expect(peakOf(valuesOf(guarded, "throttle"))).toBe(1);
    expect(peakOf(valuesOf(guarded, "speed"))).toBeLessThan(25.05);
  });
});

describe("the inverted pendulum", () => {
  it("moves its centre of mass as Newton's law says of the force", async () => {
    let [moment, momentum] = [0.2 * 0.5 * Math.sin(0.2), 0];
    for (const { t, x, angle, force } of await run("inverted-pendulum")) {
      expectNear(1.2 * x + 0.2 * 0.5 * Math.sin(angle), moment, 1e-6, `t = ${t}`);
      moment += 0.01 * momentum + (0.01 ** 2 / 2) * force;
      momentum += 0.01 * force;
    }
  });

  it("comes to rest upright at the target, when there is no noise", async () => {
    const { t, x, angle } = (await run("inverted-pendulum", { xNoise: 0, angleNoise: 0 }, { stop: 20 })).at(-1);
    expectNear([t, x, angle], [20, 1, 0], 1e-5);
  });

  it("knows its pose better than its sensors do", async () => {
    const log = (await run("inverted-pendulum")).filter(({ t }) => t > 1);
    for (const [truth, name, deviation] of [
      ["x", "X", 0.005],
      ["angle", "Angle", 0.01],
    ] as const) {
      const errorOf = (kind: string) => rmsOf(log.map((row) => row[kind + name] - row[truth])) / deviation;
      expectNear(errorOf("sensed"), 1, 0.1);
      expect(errorOf("estimated")).toBeLessThan(0.5);
    }
  });

  it("stops with the pole level, if the pole is too long for the design", async () => {
    const { angle } = (await run("inverted-pendulum", { length: 2 })).at(-1);
    expectNear(Math.abs(angle), Math.PI / 2, 1e-6);
  });
});

it("the bouncing ball follows its parabolas, and rests from the sum of their geometric series", async () => {
  const [g, e] = [9.81, 0.8];
  const fall = Math.sqrt((2 * 2) / g);
  function heightAt(t: number) {
    if (t >= (fall * (1 + e)) / (1 - e)) return 0;
    let [start, flight] = [-fall, 2 * fall];
    while (t > start + flight) [start, flight] = [start + flight, e * flight];
    return (g / 2) * (t - start) * (start + flight - t);
  }
  const log = await run("bouncing-ball");
  expectNear(valuesOf(log, "height"), valuesOf(log, "t").map(heightAt), 1e-7);
  expect(log.at(-1)).toEqual({ t: 8, height: 0, speed: 0, energy: 0 });
});

it.each([0.5, 0])(
  "the thermostat has the swing and the period of a delayed lag, with a hysteresis of %d",
  async (hysteresis) => {
    const [tau, deadTime, cold, hot, every] = [1800, 120, 5, 35, 0.5];
    // After each switch, the room goes on as it was for the dead time.
    const top = hot - (hot - 20 - hysteresis) * Math.exp(-deadTime / tau);
    const bottom = cold + (20 - hysteresis - cold) * Math.exp(-deadTime / tau);
    const period = tau * Math.log(((top - cold) / (bottom - cold)) * ((hot - bottom) / (hot - top)));

    const log = await run("thermostat", { hysteresis }, { every });
    const switches = changesOf(log, ({ heater }) => heater > 0);
    expect(Math.abs(switches[12] - switches[0] - 6 * period)).toBeLessThan(every);
    const room = valuesOf(log, "room", switches[0]);
    expectNear([Math.max(...room) - top, Math.min(...room) - bottom], [0, 0], 0.005);
  },
);

it("the dragged mass sticks and slips at the times of a spring under Coulomb friction", async () => {
  const [pull, stiffness, breakaway, coulomb] = [0.1, 20, 5, 3];
  const omega = Math.sqrt(stiffness);
  const stick = (2 * (breakaway - coulomb)) / (stiffness * pull);
  const slip = (2 / omega) * (Math.PI - Math.atan((omega * stick) / 2));
  const starts = [0, 1, 2].map((n) => breakaway / (stiffness * pull) + n * (stick + slip));

  const log = await run("stick-slip", {}, { every: 0.001 });
  const isStuck = ({ speed }: Row) => Math.abs(speed) < 1e-12;
  // The friction takes a few ms to fall from the one level to the other.
  expectNear(
    changesOf(log, ({ speed }) => speed > 1e-12),
    starts.flatMap((t) => [t, t + slip]),
    0.003,
  );
  expect(peakOf(log.filter(isStuck).map(({ spring, friction }) => spring - friction))).toBeLessThan(1e-9);
});

describe("the relay against super-twisting", () => {
  it("chatters in proportion to the period, and super-twisting to its square", async () => {
    const chatter = [];
    for (const period of [0.05, 0.005]) {
      const log = await run("relay-vs-super-twisting", { period });
      // In one period the relay carries the error past 0 by (U + |d|) period at most.
      expectNear(peakOf(valuesOf(log, "relayS", 3)) / (2.5 * period), 0.95, 0.05);
      chatter.push(rmsOf(valuesOf(log, "twistingS", 3)));
    }
    expectNear(Math.log10(chatter[0] / chatter[1]) - 2, 0, 0.2);
  });

  it("slides ideally at a period of 0, where each law gives minus the disturbance", async () => {
    const log = await run("relay-vs-super-twisting", { period: 0 });
    const opposed = valuesOf(log, "t", 3).map((t) => -Math.sin(t));
    for (const law of ["relay", "twisting"]) {
      expect(peakOf(valuesOf(log, `${law}S`, 3))).toBeLessThan(1e-8);
      expectNear(valuesOf(log, `${law}U`, 3), opposed, 1e-4);
    }
  });
});
