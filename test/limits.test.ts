import { spawnSync } from "node:child_process";
import { checkModel, LIMITS, partOf } from "@loopwire/core";
import { readFlow } from "@loopwire/flow";
import { readProjectFile, ROOT, scratch } from "@test/cli";
import { env } from "@test/flow-nodes";
import { lastRow, model } from "@test/run";
import { describe, expect, it } from "vitest";
import { between, block, chain, doubling, lines, nested, plan, times } from "../bench/large-inputs.ts";

const ones = (width: number) => `[${Array(width).fill(1)}]`;
const throughEachOther = (length: number, last: string, prefix = "p") =>
  times(length, (i) => [`${prefix}${i}`, i + 1 < length ? `${prefix}${i + 1} + 1` : last]);
const paramLines = (length: number) =>
  `${throughEachOther(length, "1")
    .map(([name, value]) => `param ${name} = ${value}\n`)
    .join("")}output y = p0`;
const ring = (length: number) =>
  lines(length, (i) => `output y${i} = 1 + (y${(i + 1) % length} + y${(i + length - 1) % length}) / 4`);
const withVariables = (flow, variables) =>
  flow.map((node) => (variables[node.id] ? { ...node, env: env(Object.fromEntries(variables[node.id])) } : node));
const grouped = (levels: number) =>
  between(
    ["n0"],
    [
      block("n0", "gain", {}, ["end"], { g: "g0" }),
      ...times(levels, (i) => ({ id: `g${i}`, type: "group", z: "tab", g: `g${i + 1}` })),
    ],
  );

it("docs/limits.md lists every limit, and no other", () => {
  const rows = readProjectFile("docs/limits.md").matchAll(/^\| ([\d,]+) +\| (.+?) +\|/gm);
  const listed = [...rows].map(([, most, of]) => ({ most: Number(most.replaceAll(",", "")), of }));
  expect(listed).toEqual(Object.values(LIMITS));
});

/** Takes each input through the public API, and prints what became of it. */
const TRY_EACH = `
  import { readFileSync } from "node:fs";
  import { lastValueFrom } from "rxjs";
  import { equations, simulate } from "loopwire";
  import { readFlow } from "loopwire/flow";
  import { solve } from "loopwire/schedule";
  for (const line of readFileSync(0, "utf8").split("\\n")) {
    const [input, options] = JSON.parse(line);
    const modelOf = () => (typeof input === "string" ? equations({ text: input }) : readFlow(input).diagram);
    try {
      await lastValueFrom(input.jobs ? solve(input) : simulate(modelOf(), options));
      console.log("accepted");
    } catch ({ name, message }) {
      console.log(name, message);
    }
  }`;

it("past a limit, the refusal names the place and the limit, within a heap of 300 MB", () => {
  const cases = [
    [/line 2: past the limit of 1,000,000 characters in a line/, `#\noutput y = 1${"+1".repeat(500_000)}`],
    [/"n0", setting "k": past the limit of 1,000,000 characters/, chain(1, "gain", { k: "1+".repeat(600_000) })],
    [/past the limit of 20,000,000 characters in a text/, "#".repeat(20_000_001)],
    [/line 1, column 12: past the limit of 10,000 arguments/, `output y = max(${Array(10_001).fill(1)})`],
    [/line 1, column 213: past the limit of 200 levels/, `output y = ${"(".repeat(9999)}`],
    [/line 401.*: past the limit of 400 parameters/, paramLines(401)],
    [
      /parameter "q100": past the limit of 400 parameters/,
      withVariables(nested(1), { tab: throughEachOther(300, "1", "q"), s0: throughEachOther(300, "q0") }).map((node) =>
        node.id === "s0.0" ? { ...node, settings: { k: "p0" } } : node,
      ),
    ],
    [/s100": past the limit of 100 levels of subsystems/, nested(10_000)],
    [/"n0": past the limit of 100 levels of subsystems and groups/, grouped(10_000)],
    [/"s0 .* s13": past the limit of 100,000 blocks/, nested(30, 2)],
    [/"n\d+": .* past the limit of 100,000 elements/, doubling(40)],
    [
      /line 18.*: past the limit of 100,000 elements/,
      lines(40, (i) => `param p${i} = ${i ? `[p${i - 1}, p${i - 1}]` : 1}`),
    ],
    [/"n\d+".*: past the limit of 1,000,000 numbers and operations/, chain(1000, "gain", {}, ones(10_000))],
    [/"n0".*: past the limit of 1,000,000 numbers and operations/, chain(1, "zero-pole", { poles: ones(20_000) })],
    [/"n\d+": past the limit of 150,000 states/, chain(1000, "delay-line", { ticks: 1000 })],
    [/line \d+.*: past the limit of 300 unknowns/, ring(1000)],
    [/"n0", setting "inputs": must be a whole number from 1 to 1000/, chain(1, "mux", { inputs: 1e9 })],
    [/"n0", setting "length": must be a whole number from 1 to 1000/, chain(1, "moving-average", { length: 1e9 })],
    [/1e-12 s .* past the limit of 1,000,000,000 rows/, "output y = t", { every: 1e-12 }],
    [/1e-15 s .* past the limit of 10,000,000,000,000 steps/, "sample 1e-15\noutput y = t"],
    [/"n0": past the limit of 2,000,000 steps that are kept/, chain(1, "transport-delay"), { step: 1e-9 }],
    [/past the limit of 50,000 jobs/, plan(50_001, 1, 0)],
    [/past the limit of 1,000 resources/, plan(1, 1001)],
    [/past the limit of 5,000,000 jobs times resources/, plan(5001, 1000)],
    [/past the limit of 1,000,000 precedences/, plan(1500, 1, 1500)],
  ];
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ["--max-old-space-size=300", "--input-type=module", "-e", TRY_EACH],
    {
      cwd: ROOT,
      encoding: "utf8",
      timeout: 100_000,
      input: cases.map(([, ...given]) => JSON.stringify(given)).join("\n"),
    },
  );
  expect(stderr).toBe("");
  expect(stdout.trim().split("\n")).toEqual(
    cases.map(([message]) => expect.stringMatching(new RegExp(`^ModelError .*${message.source}`))),
  );
});

it("the command refuses with status 2, and the editor's check refuses too", () => {
  const { loopwire } = scratch({ "twice.json": JSON.stringify(nested(30, 2)) });
  const { status, stderr } = loopwire("run", "twice.json");
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^twice.json: "s0 .*100,000 blocks.*\n$/)]);
  const delayed = partOf(readFlow(chain(1, "transport-delay")).diagram);
  expect(() => checkModel(delayed, new Map(), { step: 1e-9 })).toThrow("kept in transport delays");
});

describe("at a limit that the call stack could set, the answer is right", () => {
  const y = async (block) => (await lastRow(block, { stop: 1, every: 1 })).y;

  it.each([
    ["brackets", `output y = ${"(".repeat(200)}t${")".repeat(200)}`, 1],
    ["arguments", `output y = hypot(${Array(10_000).fill("t")})`, 100],
    ["switches in a chain", `output y = max(${times(3000, (i) => `${i} * t`)})`, 2999],
    ["parameters", paramLines(400), 400],
    [
      "parameters, the last with brackets",
      paramLines(400).replace("= 1\n", `= ${"(".repeat(200)}1${")".repeat(200)}\n`),
      400,
    ],
  ])("%s", async (_, text, expected) => expect(await y(model(text))).toBe(expected));

  it("subflows", async () => expect(await y(readFlow(nested(99)).diagram)).toBe(2));
  it("groups", async () => expect(await y(readFlow(grouped(99)).diagram)).toBe(1));
});
