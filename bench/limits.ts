// Each stated limit, tried from just below by the command under a capped heap. The variable LIMIT picks trials by a pattern.
import { spawnSync } from "node:child_process";
import { appendFileSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { LIMITS } from "@loopwire/core";
import { zipSync } from "fflate";
import { between, block, chain, lines, nested, plan, times } from "./large-inputs.ts";
import { duration, verdict } from "./measure.ts";
import { scratchFile } from "./programs.ts";

/** In MB. A log is held outside the heap, so it gets far less. */
const [HEAP, LOG_HEAP] = [1536, 200];
/** Prints the process's peak memory and processor time as it ends. */
const METER = `data:text/javascript,import{isMainThread as m}from"node:worker_threads";if(m)process.on("exit",()=>console.error("usage",JSON.stringify(process.resourceUsage())))`;

interface Trial {
  readonly args: readonly string[];
  /** Whether the result is right, from the standard output. */
  readonly isRight: (output: string) => boolean;
  readonly heap?: number;
}

const written: string[] = [];
function file(name: string, content: string | Uint8Array = ""): string {
  const path = scratchFile(name);
  writeFileSync(path, content);
  written.push(path);
  return path;
}

const most = (name: keyof typeof LIMITS): number => LIMITS[name].most;
const isNear = (value: number, expected: number, tolerance = 1e-6): boolean =>
  Math.abs(value - expected) <= tolerance * Math.max(1, Math.abs(expected));
const ones = (width: number): string => `[${Array(width).fill(1)}]`;

/** Runs a model, whose first column must end at `expected`. */
function run(model: string | readonly object[], expected: number, flags: readonly string[] = [], stop = 1): Trial {
  const path = typeof model === "string" ? file("model.eq", model) : file("flow.json", JSON.stringify(model));
  const out = file("out.csv");
  const last = (): number => Number(readFileSync(out, "utf8").trim().split("\n").at(-1)!.split(",")[1]);
  return {
    args: ["run", path, "--stop", `${stop}`, "--every", `${stop}`, "--out", out, ...flags],
    isRight: () => isNear(last(), expected),
  };
}
const FIXED = ["--solver", "rk4", "--step", "0.05"];

function logFile(header: string, rows: number, row: (i: number) => string): string {
  const path = file("log.csv", `${header}\n`);
  for (let from = 0; from < rows; from += 1e5)
    appendFileSync(path, `${lines(Math.min(1e5, rows - from), (i) => row(from + i))}\n`);
  return path;
}

/** A row each ms, of a square wave of 12 V and the response of a lag with a gain of 5 and a time constant of 0.25 s. */
function lagLog(rows: number, header: string, format: (ms: number, volts: number, speed: string) => string): string {
  let speed = 0;
  return logFile(header, rows, (ms) => {
    const volts = ms % 2000 < 1000 ? 12 : 0;
    const row = format(ms, volts, speed.toFixed(4));
    speed += (5 * volts - speed) * -Math.expm1(-0.001 / 0.25);
    return row;
  });
}
const plainLog = (rows: number): string =>
  lagLog(rows, "t,voltage,speed", (ms, volts, speed) => `${(ms / 1000).toFixed(3)},${volts},${speed}`);

const LAG =
  "param K = 1\nparam tau = 1\ninput voltage\nstate w = 0\nder(w) = (K * voltage - w) / tau\noutput speed = w";
const AREA = "input voltage\nstate area = 0\nder(area) = voltage\noutput y = area";

/** The square wave's mean is 6 V. */
const feed = (log: string, seconds: number): Trial => ({
  ...run(AREA, 6 * seconds, ["--input", log, "--solver", "euler", "--step", "1"], seconds),
  heap: LOG_HEAP,
});

function workbook(rows: number): string {
  const part = (text: string): Uint8Array => new TextEncoder().encode(text);
  const link = (type: string, target: string): Uint8Array =>
    part(`<Relationships><Relationship Id="a" Type="x/${type}" Target="${target}"/></Relationships>`);
  const cells = (i: number): string =>
    [i / 1000, i % 2000 < 1000 ? 12 : 0, ...times(5, (k) => (i + k) % 977)]
      .map((value, k) => `<c r="${"ABCDEFG"[k]}${i + 2}"><v>${value}</v></c>`)
      .join("");
  const header = ["t", "voltage", ..."abcde"].map((name) => `<c t="inlineStr"><is><t>${name}</t></is></c>`).join("");
  const body = lines(rows, (i) => `<row r="${i + 2}">${cells(i)}</row>`);
  const parts = {
    "_rels/.rels": link("officeDocument", "xl/workbook.xml"),
    "xl/_rels/workbook.xml.rels": link("worksheet", "sheet.xml"),
    "xl/workbook.xml": part('<workbook><sheets><sheet name="Log" r:id="a"/></sheets></workbook>'),
    "xl/sheet.xml": part(`<worksheet><sheetData><row r="1">${header}</row>${body}</sheetData></worksheet>`),
  };
  return file("log.xlsx", zipSync(parts, { level: 1 }));
}

function schedule(jobs: number, resources: number, before: number): Trial {
  const path = file("jobs.json", JSON.stringify(plan(jobs, resources, before)));
  return {
    args: ["schedule", path, "--schedules", "2", "--json"],
    isRight: (output) => (JSON.parse(output) as { segments: unknown[] }).segments.length === jobs,
  };
}

const TRIALS: Readonly<Record<string, () => Trial>> = {
  "log of 5,000,000 rows, run": () => feed(plainLog(5e6), 5000),
  "log of 5,000,000 rows, sweep": () => ({
    args: [
      "sweep",
      file("model.eq", `param k = 1\n${AREA}`),
      "--input",
      plainLog(5e6),
      "--vary",
      "k=1,2",
      "--json",
    ].concat(["--metric", "final(y) * k", "--stop", "5000", "--solver", "euler", "--step", "1", "--workers", "2"]),
    isRight: (output) => /\b(60000|59999\.9999)/.test(output),
  }),
  "log of 5,000,000 rows, identify": () => ({
    args: [
      "identify",
      plainLog(5e6),
      "--model",
      file("lag.eq", LAG),
      "--fit",
      "K=4,tau=0.3",
      "--between",
      "held",
      "--json",
    ],
    isRight(output) {
      const { K, tau } = (JSON.parse(output) as { settings: { K: number; tau: number } }).settings;
      return isNear(K, 5, 1e-4) && isNear(tau, 0.25, 1e-4);
    },
  }),
  "bytes in a file, of a log": () => {
    const log = plainLog(13_600_000);
    if (statSync(log).size < 0.95 * most("fileBytes")) throw new Error("the log is not near the limit.");
    return feed(log, 13_600);
  },
  "bytes in a file, of plotter lines": () =>
    feed(
      lagLog(6_800_000, "Ready", (ms, volts, speed) => `millis:${ms},voltage:${volts},speed:${speed}`),
      6800,
    ),
  "bytes in a file, of time stamps": () =>
    feed(
      lagLog(
        7_400_000,
        "time,voltage,speed",
        (ms, volts, speed) => `${new Date(1.8e12 + ms).toISOString()},${volts},${speed}`,
      ),
      7400,
    ),
  "bytes in a file, of an unpacked workbook": () => ({ ...feed(workbook(1_000_000), 1000), heap: HEAP }),
  "bytes in a file, of a flow": () =>
    run(
      [
        ...chain(1, "gain", { k: 2 }),
        ...times(250_000, (i) => ({ id: `c${i}`, type: "comment", z: "tab", info: "x".repeat(1000) })),
      ],
      2,
    ),
  "characters in a text": () => run(`output y = 3\n${lines(most("textLength") / 2 - 10, () => "#")}`, 3),
  "characters in a line": () => run(`output y = t${" + t".repeat(249_990)}`, 249_991),
  "arguments of a function": () => run(`output y = hypot(${Array(most("arguments")).fill("t")})`, 100),
  "levels in an expression": () => run(`output y = ${"(".repeat(200)}t${")".repeat(200)}`, 1),
  "parameters through each other": () =>
    run(`${lines(400, (i) => `param p${i} = ${i < 399 ? `p${i + 1} + 1` : 1}`)}\noutput y = p0`, 400),
  "levels of subsystems": () => run(nested(99), 2),
  blocks: () => run(chain(most("blocks") - 10, "gain", { k: 1 }), 1),
  "numbers and operations": () =>
    run(
      `output y = ${times(10, (i) => `s${i}`).join(" + ")}\n${lines(10, (i) => `s${i} = 0${times(24_000, (k) => ` + t * ${i * 24_000 + k + 2}`).join("")}`)}`,
      (240_000 * 240_003) / 2,
    ),
  states: () =>
    run(
      lines(2, (i) => `state x${i} = ${ones(most("states") / 2 - 1)}\nder(x${i}) = -x${i}`),
      Math.exp(-1),
      FIXED,
    ),
  "unknowns in a loop": () =>
    run(
      lines(300, (i) => `output y${i} = t + (y${(i + 1) % 300} + y${(i + 299) % 300}) / 4`),
      2,
    ),
  "elements in a signal": () => run(`output y = t * ${ones(most("width"))}`, 1),
  ports: () => {
    const from = Array(most("ports")).fill("start");
    return run(
      between(["n0"], [block("n0", "sum", { signs: "+".repeat(from.length) }, ["end"], { from })]),
      from.length,
    );
  },
  "past samples": () => run(chain(1, "moving-average", { length: most("taps"), sampleTime: 0.001 }), 1, [], 2),
  waypoints: () => {
    const waypoints = `x,y\n${lines(most("waypoints"), (i) => `${i / 100},0`)}`;
    const path = block("path", "waypoint-path", { waypoints }, ["end"]);
    return run(between([], [path]), (most("waypoints") - 1) / 100, [], 200);
  },
  "steps in transport delays": () =>
    run(chain(1, "transport-delay", { time: 1.99 }), 1, ["--solver", "euler", "--step", "1e-6"], 5),
  "states that are analyzed": () => ({
    args: [
      "analyze",
      file(
        "model.eq",
        `input u\n${lines(500, (i) => `state x${i} = 0\nder(x${i}) = ${i ? `x${i - 1}` : "u"} - 2 * x${i}${i < 499 ? ` + x${i + 1}` : ""}`)}\noutput y = x3`,
      ),
      "--json",
    ],
    isRight: (output) => (JSON.parse(output) as { poles: unknown[] }).poles.length === 500,
  }),
  "runs in a sweep": () => {
    const out = file("runs.csv");
    return {
      args: [
        "sweep",
        file("model.eq", "param k = 1\noutput y = k * t"),
        "--vary",
        "k=linspace(1,2,1000000)",
        "--out",
        out,
      ].concat([
        "--metric",
        "final(y)",
        "--stop",
        "1",
        "--every",
        "1",
        "--solver",
        "euler",
        "--step",
        "1",
        "--workers",
        "1",
      ]),
      isRight: () => readFileSync(out, "utf8").trim().split("\n").length === most("sweepRuns") + 1,
    };
  },
  jobs: () => schedule(most("jobs"), 4, 2),
  "resources, and jobs times resources": () => schedule(most("needs") / most("resources"), most("resources"), 2),
  precedences: () => schedule(most("jobs"), 4, most("precedences") / most("jobs")),
};

function attempt(name: string, { args, isRight, heap = HEAP }: Trial): boolean {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${heap}`, "--import", METER, "dist/cli.js", ...args],
    { encoding: "utf8", maxBuffer: 2 ** 30 },
  );
  const [, usage] = /^usage (.*)/m.exec(stderr) ?? [];
  if (status !== 0 || !usage)
    return verdict(`${name}: ${(/FATAL.*/.exec(stderr)?.[0] ?? stderr).slice(0, 300)}`, false);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(usage) as NodeJS.ResourceUsage;
  const cost = `${Math.round(maxRSS / 1024)} MB in all, ${duration((userCPUTime + systemCPUTime) / 1e6)} of processor time`;
  return verdict(`${name}: a heap of ${heap} MB, ${cost}`, isRight(stdout));
}

export async function benchLimits(): Promise<boolean> {
  const picked = new RegExp(process.env["LIMIT"] ?? "");
  let isMet = true;
  for (const [name, trial] of Object.entries(TRIALS)) {
    if (!picked.test(name)) continue;
    isMet = attempt(name, trial()) && isMet;
    for (const path of written.splice(0)) rmSync(path, { force: true });
  }
  return isMet;
}
