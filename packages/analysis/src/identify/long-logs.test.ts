import { equations } from "@loopwire/core";
import { generator, motorLog } from "@test/motor-log";
import { expect, it } from "vitest";
import { identify } from "./identify.ts";

const MOTOR = { R: 2, L: 0.01, k: 0.8, J: 0.02, friction: 0.02 };
const rows = 8000;
const within = (truth, share) =>
  Object.fromEntries(
    Object.entries(truth).map(([name, value]) => [name, expect.toSatisfy((x) => Math.abs(x / value - 1) < share)]),
  );
const typed = (log) => Object.fromEntries(Object.entries(log).map(([name, x]) => [name, Float64Array.from(x)]));

it("takes typed arrays, leaves them as they are, and gives the same plain arrays", () => {
  const log = motorLog(MOTOR, { period: 0.002, rows: 100 })("speed", "current");
  const columns = typed(log);
  expect(identify(columns)).toStrictEqual(identify(log));
  expect(columns).toEqual(typed(log));
});

it("fits every row of a log that starts idle, and reports a share that only rises", () => {
  const wave = (t) => (t < 10 ? 0 : 6 * Math.sin(20 * (t - 10)) + 4 * Math.sin(130 * (t - 10)));
  const reports = [];
  const log = motorLog(MOTOR, { period: 0.002, rows, wave })("speed", "current");
  const result = identify(log, { onProgress: (progress) => reports.push(progress) });
  expect([result.settings, result.signals[0].fitted.length]).toEqual([within(MOTOR, 0.01), rows]);
  expect(reports.every(({ share }, i) => share >= (reports[i - 1]?.share ?? 0) && share <= 1)).toBe(true);
  expect(reports.at(-1).share).toBeGreaterThan(0.5);
  expect(reports.at(-1).secondsLeft).toBeGreaterThan(0);
});

it("fits a motor that is slow beside any excerpt", () => {
  const log = motorLog(MOTOR, { period: 4e-5, rows, dwell: Infinity, noise: 0.02 })("speed", "current");
  expect(identify(log).settings).toMatchObject(within({ R: 2, L: 0.01, k: 0.8, J: 0.02 }, 0.02));
});

it("finds the gain of a motor that is too fast for the rows, whose steps a thinned log would miss", () => {
  const log = motorLog({ ...MOTOR, L: 0.002, J: 0.0005 }, { period: 0.02, rows, dwell: 1 })("speed");
  const { combinations } = identify(log, { known: { delay: 0 }, speed: "instant", between: "held" });
  expect(combinations[0]).toMatchObject({ name: "gain", ...within({ value: 0.8 / 0.68 }, 0.01) });
});

it("fits a model whose first rows show nothing", () => {
  const model = equations({
    text: "param K = 1\nparam tau = 1\ninput u\nstate x = 0\nder(x) = (K * u - x) / tau\noutput y = x",
  });
  const { normal } = generator(1);
  const t = Array.from({ length: 6000 }, (_, i) => i / 100);
  const y = t.map((time) => (time < 40 ? 0 : 5 - 5 * Math.exp((40 - time) / 0.25)) + 0.01 * normal());
  const { settings } = identify({ t, u: t.map((time) => Number(time >= 40)), y }, { model, fit: ["K", "tau"] });
  expect(settings).toEqual(within({ K: 5, tau: 0.25 }, 0.01));
});

it("is canceled by a throw from onProgress", () => {
  const onProgress = () => {
    throw new Error("canceled");
  };
  expect(() => identify(motorLog(MOTOR, { period: 0.002, rows })("speed"), { onProgress })).toThrow("canceled");
});
