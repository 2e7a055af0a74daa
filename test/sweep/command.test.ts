import { spawnSync } from "node:child_process";
import { appendFileSync, existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseCsv, readProjectFile, ROOT, scratch } from "@test/cli";
import { DECAY, GATE_FLOW, GATE_MODULE, launch, until } from "@test/sweeping";
import { describe, expect, it } from "vitest";

const words = (line: string) => line.split(" ");

describe("loopwire sweep", () => {
  it("writes the same files with one worker as with three, with the closed form's numbers, and names as text", () => {
    const { loopwire, read, folder } = scratch({ "m.eq": DECAY });
    const formats = ["csv", "json", "html"];
    const [one, three] = ["1", "3"].map((workers) => {
      const { status, stdout } = loopwire(
        ...words(
          "sweep m.eq --stop 1 --every 0.02 --vary a=-1e3,1,2 --vary x0=normal(1,0.1) --samples 8 --metric @x&y=final(x)",
        ),
        ...["--metric", `max(x) + 0 * (1<a)`, "--workers", workers],
        ...formats.flatMap((format) => ["--out", `out.${format}`]),
      );
      expect(status).toBe(0);
      return [stdout, ...formats.map((format) => read(`out.${format}`))];
    });
    expect(three).toEqual(one);
    const [stdout, csv, json, html] = one;
    const { rows, worst, format } = JSON.parse(json);
    for (const [, a, x0, last, , failure] of rows)
      expect([last, failure]).toEqual(
        a < 0 ? [null, expect.stringContaining('"x"')] : [expect.closeTo(x0 * Math.exp(-a), 8), null],
      );
    expect([format, rows.length, rows[worst - 1][3]]).toEqual([
      "loopwire-sweep",
      24,
      Math.max(...rows.map((row) => row[3])),
    ]);
    expect(csv.split("\n")[0]).toBe(`run,a,x0,"'@x&y",max(x) + 0 * (1<a),failure`);
    expect(csv.split("\n")[9]).toBe(rows[8].join());
    expect(stdout).toContain("24 runs, of which 8 failed");
    for (const title of [`Worst case: run ${worst}`, "Envelope of x", "over a and x0"]) expect(html).toContain(title);
    expect(html).not.toMatch(/x&y|1<a|NaN[ ,"]\d|undefined/);
    expect(existsSync(join(folder, "out.csv.journal"))).toBe(false);
  });

  it("keeps an envelope that holds the runs", () => {
    const { loopwire, read } = scratch({ "m.eq": DECAY });
    loopwire(...words("sweep m.eq --stop 1 --every 0.5 --vary a=1,3,2 --metric final(x) --journal j --workers 0"));
    const lines = read("j")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    const [{ low, high }] = lines.findLast(({ envelope }) => envelope).envelope;
    const near = (a: number) => [0, 0.5, 1].map((t) => expect.closeTo(Math.exp(-a * t), 7));
    expect([low.filter(Boolean), high.filter(Boolean)]).toEqual([near(3), near(1)]);
  });

  it("keeps its runs through Ctrl-C, a kill and a torn line, and refuses the journal of another sweep", async () => {
    const { loopwire, read, folder } = scratch({ "f.json": GATE_FLOW, "gate.mjs": GATE_MODULE, gate: "" });
    const args = words(
      "sweep f.json --blocks gate.mjs --stop 0 --vary Gate.k=linspace(-1,9,11) --metric y=final(y) --workers 1 --out o.csv",
    );
    const stop = async (signal: NodeJS.Signals) => {
      const { child, ended } = launch(folder, args);
      await until(() => existsSync(join(folder, "held")));
      child.kill(signal);
      const result = await ended;
      rmSync(join(folder, "held"));
      return result;
    };
    const interrupted = await stop("SIGINT");
    const done = parseCsv(read("o.csv")).length;
    expect([interrupted.status, interrupted.stderr]).toEqual([
      130,
      expect.stringContaining(`${done} of 11 runs are done`),
    ]);
    appendFileSync(join(folder, "o.csv.journal"), '{"runs":[[10,{"metr');
    expect((await stop("SIGKILL")).stderr).toContain(`with ${done} of 11 runs done`);

    const other = loopwire(...args, "--rtol", "1e-5");
    expect([other.status, other.stderr]).toEqual([
      2,
      expect.stringContaining("another sweep, which differs in its options"),
    ]);
    rmSync(join(folder, "gate"));
    expect(loopwire(...args).stderr).toContain("Resuming from o.csv.journal");
    const [, first, ...rest] = read("o.csv").trim().split("\n");
    expect(first).toMatch(/^1,-1,,.*k is below 0/);
    expect(rest).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9].map((k) => `${k + 2},${k},${k},`));
  });

  const motor = readProjectFile("flows/motor-speed.json");
  const timed = JSON.stringify([
    { id: "tab", type: "tab", env: [{ name: "a", value: "1", type: "num" }] },
    { id: "run", z: "tab", type: "loopwire-run", settings: { stop: "a" } },
  ]);
  it.each([
    ["m.eq --vary b=1,2 --metric final(x)", 'm.eq: unknown parameter "b"'],
    ["m.eq --vary a=1 --metric a=final(x)", 'two columns would be called "a"'],
    ["m.eq --vary a=1 --metric final(x) --journal notes.txt", "notes.txt: this is not the journal of a sweep"],
    ["timed.json --vary a=1,2 --metric a+1", 'the run node or a message node is set from "a"'],
    ["motor.json --set Motor.drive=messages --vary Motor.R=1,2 --metric final(t)", "a sweep never moves motors"],
  ])("refuses %s", (line, reason) => {
    const { loopwire, read } = scratch({
      "m.eq": DECAY,
      "notes.txt": "mine",
      "timed.json": timed,
      "motor.json": motor,
    });
    const { status, stderr } = loopwire("sweep", ...words(line));
    expect([status, stderr, read("notes.txt")]).toEqual([2, expect.stringContaining(reason), "mine"]);
  });
});

it("in code, a diagram runs on threads, which stop on unsubscribing, and one's own block needs its module", () => {
  const { folder } = scratch({ "gate.mjs": GATE_MODULE, gate: "" });
  const from = (path: string) => JSON.stringify(pathToFileURL(join(ROOT, path)).href);
  // The runs from k = 6 on never end, so the process exits only if their threads are stopped.
  writeFileSync(
    join(folder, "main.mjs"),
    `import { diagram, gain } from ${from("dist/index.js")};
    import { sweep } from ${from("dist/sweep.js")};
    import { gate } from "./gate.mjs";
    const model = diagram({}, (_, add) => ({ y: add("twice", gain({ k: 2 }), { u: add("g", gate({})).y }).y }));
    const options = { vary: { "g.k": [4, 6, 7] }, metrics: { y: "final(y)" }, stop: 0, workers: 2 };
    sweep(model, options).subscribe({ error: ({ message }) => console.log(message) });
    const subscription = sweep(model, { ...options, blocks: ["gate.mjs"] }).subscribe((run) => {
      console.log(JSON.stringify(run));
      subscription.unsubscribe();
    });`,
  );
  const { status, stdout } = spawnSync(process.execPath, ["main.mjs"], {
    cwd: folder,
    encoding: "utf8",
    timeout: 60_000,
  });
  expect([status, ...stdout.trim().split("\n")]).toEqual([
    0,
    expect.stringContaining('the block "gate" is your own code'),
    '{"index":0,"values":{"g.k":4},"metrics":{"y":8}}',
  ]);
});

describe("loopwire tune", () => {
  const flow = JSON.stringify([
    { id: "tab", type: "tab", env: [{ name: "shared", value: "5", type: "num" }] },
    ...["A", "B"].map((id) => ({
      id,
      z: "tab",
      type: "loopwire-constant",
      name: id,
      settings: { value: "shared" },
      wires: [["s"]],
    })),
    {
      id: "s",
      z: "tab",
      type: "loopwire-scope",
      settings: { signals: ["a", "b"] },
      from: ["A", "B"],
      fromPort: [0, 0],
      wires: [],
    },
  ]);
  const line =
    "tune f.json --stop 0 --find A.value=0..9 --minimize final((a-b/2)^2) --trials 120 --json --save best.json";

  it("finds the same with any number of workers, and saves the very model that it measured", () => {
    const { loopwire, read } = scratch({ "f.json": flow });
    const [here, there] = ["0", "2"].map(
      (workers) => loopwire(...words(line), "--workers", workers, "--out", "o.html").stdout,
    );
    expect(there).toBe(here);
    const { values, before, feasible } = JSON.parse(here);
    expect([values["A.value"], before.cost, feasible]).toEqual([expect.closeTo(2.5, 2), 6.25, true]);
    loopwire(...words("run best.json --stop 0 --out o.csv"));
    expect(parseCsv(read("o.csv"))).toEqual([{ t: 0, a: values["A.value"], b: 5 }]);
    expect(read("o.html")).toContain("The search");
  });

  it("saves nothing, and fails, if no values meet the constraints", () => {
    const { loopwire, folder } = scratch({ "f.json": flow });
    const { status, stdout, stderr } = loopwire(...words(line), ...words("--workers 0 --require max(a)>10"));
    expect([status, existsSync(join(folder, "best.json"))]).toEqual([1, false]);
    expect(stderr).toContain("met every constraint");
    expect(JSON.parse(stdout)).toMatchObject({ feasible: false, values: { "A.value": 9 } });
  });
});
