import { existsSync } from "node:fs";
import { join } from "node:path";
import { readProjectFile, ROOT, scratch } from "@test/cli";
import { csvOf, motorLog } from "@test/motor-log";
import { expect, it } from "vitest";

const MOTOR = { R: 3.1, L: 0.02, k: 0.45, J: 0.004, friction: 0.01 };
const logOf = motorLog(MOTOR, { period: 0.002, rows: 300 });
const LOG = csvOf(logOf("speed", "current"));
const FLOW = readProjectFile("flows/motor-speed.json");

const near = (value: number) => expect.toSatisfy((actual: number) => Math.abs(actual / value - 1) < 0.02);
const ALL = Object.fromEntries(Object.entries(MOTOR).map(([name, value]) => [name, near(value)]));

it("finds the motor behind a realistic drive, and gives no number for what its speed does not show", () => {
  const { loopwire, folder } = scratch({ "flow.json": FLOW });
  loopwire("run", "flow.json", "--set", "Motor.J=0.03", "--set", "Motor.k=0.9", "--out", "log.csv");
  const open = loopwire("identify", "log.csv", "--into", "flow.json", "--save", "copy.json", "--out", "a.json");
  expect(existsSync(join(folder, "a.json"))).toBe(true);
  expect(open.stdout).toMatch(/J +\? .*R, L, k, J and friction cannot be told apart. Give 2.*gain +1\.11/s);
  expect([open.status, existsSync(join(folder, "copy.json"))]).toEqual([2, false]);
  const known = ["R=2", "friction=0", "delay=0.01"].flatMap((value) => ["--set", value]);
  const { settings } = JSON.parse(loopwire("identify", "log.csv", "--json", ...known).stdout);
  expect(settings).toMatchObject({ J: near(0.03), k: near(0.9) });
});

it("reads other names and units", () => {
  const { t, voltage, angle, current } = logOf("angle", "current");
  const rows = t.map((time, i) =>
    [time * 1e3, voltage[i], Math.round((angle[i] * 1024) / Math.PI), current[i] * 1e3].join(";"),
  );
  const { loopwire } = scratch({ "log.csv": ["Bench 2", "Time (ms);U;ticks;Current [mA]", ...rows].join("\r\n") });
  const { stdout } = loopwire(
    "identify",
    "log.csv",
    "--json",
    "--column",
    "voltage=U",
    "--column",
    "angle=ticks*2*pi/2048",
  );
  expect(JSON.parse(stdout).settings).toEqual(ALL);
});

it("changes only the values in a copy of a flow, through its variables, as its flags do", () => {
  const nodes = JSON.parse(FLOW);
  nodes[0].env.push({ name: "ohms", value: "1", type: "num" });
  const motorIn = (flow: typeof nodes) => flow.find(({ type }) => type === "loopwire-dc-motor").settings;
  Object.assign(motorIn(nodes), { R: "${ohms}", J: "2 * 0.01" });
  const { loopwire, read } = scratch({ "log.csv": LOG, "flow.json": JSON.stringify(nodes, null, 4) });
  const { stdout } = loopwire(
    "identify",
    "log.csv",
    "--into",
    "flow.json",
    "--save",
    "copy.json",
    "--json",
    "--out",
    "fit.html",
  );
  const copy = JSON.parse(read("copy.json"));
  const { R, ...others } = ALL;
  nodes[0].env.at(-1).value = R;
  Object.assign(motorIn(nodes), others);
  expect(copy).toEqual(nodes);
  expect(read("copy.json")).toBe(JSON.stringify(copy, null, 4));
  loopwire("run", "copy.json", "--out", "a.csv");
  loopwire("run", "flow.json", "--out", "b.csv", ...JSON.parse(stdout).flags.split(" "));
  expect(read("a.csv")).toBe(read("b.csv"));
  expect(read("fit.html").match(/<polyline/g)).toHaveLength(6);
});

it("fits a file of equations, and keeps its comments", () => {
  const t = Array.from({ length: 40 }, (_, i) => i / 10);
  const model = "param tau = 1  # [s]\r\ninput u\r\nstate x = 0\r\nder(x) = (u - x) / tau\r\n";
  const log = csvOf({ t, u: t.map(() => 2), x: t.map((time) => 2 - 2 * Math.exp(-time / 0.7)) });
  const { loopwire, read } = scratch({ "log.csv": log, "lag.eq": model });
  loopwire("identify", "log.csv", "--model", "lag.eq", "--fit", "tau", "--save", "copy.eq");
  expect(read("copy.eq")).toBe(model.replace("= 1", "= 0.7"));
});

it("finds a gain of 5 rad/s per volt and a time constant of 0.25 s in logs that are in rpm", () => {
  const { loopwire } = scratch();
  const fault = (name: string) => join(ROOT, "test/data/faults", name);
  const flags = ["--model", fault("first-order.eq"), "--fit", "K,tau", "--json"];
  const { settings } = JSON.parse(loopwire("identify", fault("log-in-rpm.csv"), ...flags).stdout);
  expect(settings).toEqual({ K: near(5), tau: near(0.25) });
  const { stdout, stderr } = loopwire("identify", fault("column-named-rpm.csv"), "--column", "speed=rpm");
  expect([stdout, stderr]).toEqual([expect.stringMatching(/gain of 5 rad\/s per volt.*tau = 0\.25 s/), ""]);
});

it.each(["--out", "--save"])("finds an unwritable %s before it reads the log", (flag) => {
  const { loopwire } = scratch({ "log.csv": "no log", "flow.json": FLOW });
  const { status, stderr } = loopwire("identify", "log.csv", "--into", "flow.json", flag, "log.csv/fit.json");
  expect([status, stderr]).toEqual([2, expect.stringMatching(/fit\.json: cannot be written/)]);
});

it.each([
  [LOG.replace("voltage", "U"), [], 'log.csv:1: no column is "voltage". Name it with --column voltage=HEADER.'],
  [LOG.replace("speed", "speed (mph)"), [], '"speed" must be in rad/s, not in mph.'],

  [LOG, ["--model", "flow.json", "--fit", "kpp"], 'unknown parameter "kpp". Did you mean "kp"?'],
  [LOG, ["--into", "flow.json", "--save", "flow.json"], "would overwrite a file that this run uses"],
])("refuses bad input %#", (log, flags, message) => {
  const { status, stderr } = scratch({ "log.csv": log, "flow.json": FLOW }).loopwire("identify", "log.csv", ...flags);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
