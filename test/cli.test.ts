import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { CLI, EXAMPLES, parseCsv, readProjectFile, ROOT, scratch } from "@test/cli";
import { block, env, tab } from "@test/flow-nodes";
import { expectNear } from "@test/run";
import { describe, expect, it, vi } from "vitest";

const ROBOT = join(ROOT, "flows/robot.json");
const DECAY = "param rate = 1\nparam twice = 2 * rate\nstate x = 1 # [m]\nder(x) = -rate * x\noutput y = twice";

function table(files, ...args: string[]) {
  const { loopwire, read } = scratch(files);
  const { status, stdout, stderr } = loopwire("run", ...args, "--out", "out.csv");
  expect([status, stdout, stderr]).toEqual([0, "", "Wrote out.csv\n"]);
  return parseCsv(read("out.csv"));
}

describe("known answers", () => {
  it("a model's columns are its outputs and then its states", () => {
    const [first] = table({}, join(ROOT, "test/data/cases/pid-motor.eq"), "--stop", "0");
    expect(Object.keys(first)).toEqual(["t", "voltage", "current", "speed", "integral", "filtered"]);
  });

  it("a counter loses none of 200,000 ticks", () => {
    const found = table({}, join(ROOT, "test/data/cases/counter.eq"), "--stop", "1000", "--every", "100");
    expect(found).toEqual(Array.from({ length: 11 }, (_, i) => ({ t: 100 * i, seen: 100 * i, n: 20_000 * i })));
  });
});

describe("run", () => {
  it("stops at 10 s with 1,001 rows, unless told otherwise", () => {
    const found = table({ "m.eq": DECAY }, "m.eq");
    expect([found.length, found.at(-1).t]).toEqual([1001, 10]);
  });

  it("takes --set as an expression, which the other parameters follow", () => {
    const { x, y } = table({ "m.eq": DECAY }, "m.eq", "--set", "rate=5", "--set", "rate = 2*t", "--stop", "1").at(-1);
    expectNear([x, y], [Math.exp(-1), 4], 1e-11);
  });

  it("lets flags override the run node, and sets a block by its name", () => {
    const found = table({}, ROBOT, "--stop", "0.2", "--every", "1/10", "--set", "Relay.amplitude=30");
    expect(found.map(({ t, voltageR }) => [t, Math.abs(voltageR)])).toEqual([
      [0, 30],
      [0.1, 30],
      [0.2, 30],
    ]);
  });

  it("lets --set reach the run node and a message-in block's fallback", () => {
    const flow = [
      tab({ env: env({ T: "1", F: "1" }) }),
      block("run", "run", { stop: "T" }),
      block("in", "message-in", { fallback: "F" }, [["s"]]),
      block("s", "scope", {}),
    ];
    const { stdout } = scratch({ "f.json": JSON.stringify(flow) }).loopwire(
      ..."run f.json --set T=5 --set F=3".split(" "),
    );
    expect(stdout).toMatch(/to t = 5 s[^]* y +3 +3 +3/);
  });

  it("holds each row of --input until the next", () => {
    const files = { "m.eq": "input u\nstate x = 0\nder(x) = u\noutput y = u", "u.csv": "t,u\n0,1\n0.2505,3\n1,-1" };
    const found = table(files, "m.eq", "--input", "u.csv", "--stop", "2", "--every", "1");
    expectNear(
      found.map(Object.values),
      [
        [0, 1, 0],
        [1, -1, 2.499],
        [2, -1, 1.499],
      ],
      1e-12,
    );
  });

  it("writes several files at once, at full precision", () => {
    const { loopwire, read, folder } = scratch({ "m.eq": "output y = t + 1/3 # [V]" });
    loopwire(..."run m.eq --stop 1 --every 1 --out a.csv --out new/b.JSON".split(" "));
    expect(read("a.csv")).toBe("t,y\n0,0.3333333333333333\n1,1.3333333333333333\n");
    expect(JSON.parse(read("new/b.JSON"))).toEqual({
      columns: ["t", "y"],
      units: ["s", "V"],
      rows: [
        [0, 1 / 3],
        [1, 4 / 3],
      ],
    });
    expect(readdirSync(folder).sort()).toEqual(["a.csv", "m.eq", "new"]);
  });

  it("keeps a column's name from becoming a formula", () => {
    const flow = [
      { id: "a", type: "loopwire-constant", wires: [["b"]] },
      { id: "b", type: "loopwire-scope", settings: { signals: ['=HYPERLINK("x")'] } },
    ];
    const { loopwire, read } = scratch({ "f.json": JSON.stringify(flow) });
    loopwire("run", "f.json", "--stop", "0", "--out", "a.csv");
    expect(read("a.csv")).toBe(`t,"'=HYPERLINK(""x"")"\n0,1\n`);
  });

  it("prints a summary when there is no file to write", () => {
    const { stdout, stderr } = scratch({ "m.eq": DECAY }).loopwire("run", "m.eq", "--stop", "1");
    expect(stdout).toMatch(/^m\.eq: 1001 rows, to t = 1 s\n[^]*\n {2}x +0\.3678794 +0\.3678794 +1 {2}m\n$/);
    expect(stderr).toBe("");
  });
});

describe("bad input", () => {
  const rewired = (change) =>
    JSON.stringify(JSON.parse(readProjectFile("flows/robot.json")).map((node) => ({ ...node, ...change(node) })));
  const files = {
    "typo.eq": "state speed = 0\nder(speed) = 1 - sped",
    "open.eq": "input u\noutput y = u",
    "loop.eq": "state a = b\nstate b = a\nder(a) = 0\nder(b) = 0",
    "unwired.json": rewired(({ name }) => name === "Estimator" && { wires: [[], ["robot.to-W"]] }),
    "kept.csv": "precious",
  };

  it.each([
    [["typo.eq"], 'typo.eq:2:18: unknown name "sped". Did you mean "speed"?'],
    [["loop.eq"], "loop.eq:1:7: a first value depends on itself: a → b → a."],
    [["open.eq"], 'the input "u" needs values. Give them with --input'],
    [["unwired.json"], 'unwired.json: "u*": nothing is wired to its input "ΦW".'],
    [[ROBOT, "--set", "K=[1, 2, 3]"], '"u*", column 3: width mismatch: "*" has operands of width 3 and 2.'],
    [[ROBOT, "--set", "R=-2"], '"Drive", setting "R": the resistance must be above 0, but is -2.'],
    [[ROBOT, "--set", "K=K3"], 'parameter "K", column 1: unknown name "K3".'],
    [[ROBOT, "--set", "sigm=1"], '--set sigm: unknown parameter "sigm". Did you mean "sigma"?'],
    [[ROBOT, "--set", "R=2+"], "column 3: expected a number, a name or a bracket"],
    [[ROBOT, "--set", "R"], "Expected name=expression."],
    [[ROBOT, "--step", "0"], "step must be a number above 0"],
    [[ROBOT, "--step", "1e-300"], "too short"],
    [[ROBOT, "--stop", "soon"], "Expected a number"],
    [[ROBOT, "--solver", "rk5"], "Allowed choices are"],
    [[ROBOT, "--out", "a.png"], "the name must end in .csv, .json, .html"],
    [["unwired.json", "--out", "./unwired.json"], "would overwrite a file that this run uses"],
    [["missing.eq"], "missing.eq: cannot be read: no such file or directory."],
    [["notes.txt"], "expected a flow (.json) or a model (.eq)"],
  ])("%# gets one line and status 2, and no file is touched", (args, message) => {
    const { loopwire, read, folder } = scratch(files);
    const { status, stdout, stderr } = loopwire("run", ...args, "--out", "kept.csv");
    expect(stderr).toContain(message);
    expect([status, stdout, stderr.trim().split("\n").length]).toEqual([2, "", 1]);
    expect([read("kept.csv"), readdirSync(folder).length]).toEqual(["precious", Object.keys(files).length]);
  });
});

describe("a run that ends early", () => {
  it("by diverging names the signal and the time, and keeps its rows", () => {
    const { loopwire, read } = scratch({ "m.eq": "state x = 1\nder(x) = x^2" });
    const { status, stderr } = loopwire(
      ..."run m.eq --every 0.3 --rtol 1e-11 --out a.csv --out a.json --out a.html".split(" "),
    );
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /^Wrote the rows so far to .*\nm\.eq: the state "x" changes too fast to follow at t = (1|0\.9999).*\n$/,
    );
    expectNear(
      parseCsv(read("a.csv")).map(({ x }) => x),
      [1, 1 / 0.7, 1 / 0.4, 10],
      1e-8,
    );
    expect(JSON.parse(read("a.json")).failure).toContain("too fast to follow");
    expect(read("a.html")).toContain("too fast to follow");
  });

  it("by Ctrl-C keeps its rows", async () => {
    const { folder, read } = scratch({ "m.eq": DECAY });
    const child = spawn(
      process.execPath,
      [CLI, ..."run m.eq --stop 1e8 --every 1 --rtol 1e-13 --atol 1e-15 --out a.csv".split(" ")],
      {
        cwd: folder,
      },
    );
    const draft = () => read(readdirSync(folder).find((name) => name.endsWith(".part")));
    try {
      await vi.waitFor(() => expect(draft()).toContain("t,y,x"), 60_000);
    } finally {
      child.kill("SIGINT");
    }
    expect(await once(child, "exit")).toEqual([130, null]);
    expectNear(parseCsv(read("a.csv"))[1].x, Math.exp(-1), 1e-12);
  });
});

/** These are long, and robot-beyond.test.ts runs them to their ends. So does docs.test.ts for robot.json. */
const RUN_ELSEWHERE = ["robot.json", "robot-fleet.json", "robot-formation.json", "robot-waypoints.json"];

it.each(EXAMPLES)("the example %s runs", (file) => {
  const flags = RUN_ELSEWHERE.includes(file) ? ["--stop", "0.5"] : [];
  const { status, stdout } = scratch().loopwire("run", join(ROOT, "flows", file), ...flags);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^.*: \d+ rows, to t = /)]);
});

it("blocks lists every kind that the example flows use", () => {
  const { loopwire } = scratch();
  const blocks = JSON.parse(loopwire("blocks", "--json").stdout);
  const used = JSON.parse(readProjectFile("flows/robot.json")).filter(({ from }) => from);
  expect(blocks.map(({ name }) => `loopwire-${name}`)).toEqual(expect.arrayContaining(used.map(({ type }) => type)));
  expect(blocks.find(({ name }) => name === "armature").settings[0]).toMatchObject({
    name: "R",
    unit: "Ω",
    default: 2,
  });
  expect(blocks.find(({ name }) => name === "saturation").keywords).toContain("clamp");
  expect(loopwire("blocks").stdout.trim().split("\n")).toHaveLength(blocks.length);
});
