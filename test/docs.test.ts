import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { readProjectFile, ROOT, scratch } from "@test/cli";
import { typeErrors } from "@test/type-check";
import { afterAll, beforeAll, describe, expect, it } from "vitest";

const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

const samplesIn = (language: string) =>
  PAGES.flatMap((page) =>
    [...readProjectFile(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "gm"))].map(([, code], i) => ({
      name: `${page} ${i + 1}`,
      code,
    })),
  );

describe("the TypeScript in the docs", () => {
  // Inside the package, where "loopwire" means the package itself.
  const folder = join(ROOT, "test/.samples");
  const samples = samplesIn("ts").map((sample, i) => ({ ...sample, file: join(folder, `sample${i}.ts`) }));
  beforeAll(() => {
    mkdirSync(folder, { recursive: true });
    for (const { file, code } of samples) writeFileSync(file, code);
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  it("compiles", () => expect(typeErrors(samples.map(({ file }) => file))).toEqual([]));

  it.each(samples)("$name prints what its comments say", ({ code }) => {
    const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", code], {
      cwd: ROOT,
      encoding: "utf8",
    });
    expect(stderr).toBe("");
    expect(stdout).toBe([...code.matchAll(/\/\/ (.*\n)/g)].map(([, line]) => line).join(""));
  });
});

it.each(samplesIn("eq"))("the equations of $name run", ({ code }) => {
  const { status, stderr } = scratch({ "sample.eq": code }).loopwire("run", "sample.eq");
  expect([status, stderr]).toEqual([0, ""]);
});

const wordsOf = (command: string) => command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
/** That page's commands read what the ones before them wrote. */
const isOnIdentify = ({ name }: { name: string }) => name.startsWith("docs/identify.md");

const commands = samplesIn("sh")
  .filter((sample) => !isOnIdentify(sample))
  .flatMap(({ code }) =>
    [...code.matchAll(/^(?:loopwire|npx pnpm@10 start) ((?:run|blocks|analyze|schedule|export).*)/gm)].map(
      ([, rest]) => rest,
    ),
  );

it.each(commands)("loopwire %s succeeds", (command) => {
  const { loopwire, folder } = scratch();
  cpSync(join(ROOT, "flows"), join(folder, "flows"), { recursive: true });
  expect(loopwire(...wordsOf(command)).status).toBe(0);
});

it("the commands of docs/identify.md succeed, one after another", () => {
  const { loopwire, folder } = scratch();
  cpSync(join(ROOT, "flows"), join(folder, "flows"), { recursive: true });
  const lines = samplesIn("sh")
    .filter(isOnIdentify)
    .flatMap(({ code }) => code.trim().split("\n"));
  expect(lines).not.toEqual([]);
  for (const line of lines) expect(loopwire(...wordsOf(line).slice(1)).status, line).toBe(0);
});

it("the commands of docs/sweeps.md succeed, with fewer trials and samples", () => {
  const { loopwire, folder } = scratch();
  cpSync(join(ROOT, "flows"), join(folder, "flows"), { recursive: true });
  // Those on a queue need Redis, which test/sweep/queue.test.ts has.
  const lines = samplesIn("sh")
    .filter(({ name }) => name.startsWith("docs/sweeps.md"))
    .flatMap(({ code }) => code.trim().split("\n"))
    .filter((line) => !line.startsWith("loopwire worker"))
    .map((line) => line.replace(/--(trials|samples) \d+/, "--$1 2").replace(/--queue \S+/, ""));
  expect(lines).not.toEqual([]);
  for (const line of lines) expect(loopwire(...wordsOf(line).slice(1)).status, line).toBe(0);
});

it.each(PAGES)("the links of %s lead somewhere", (page) => {
  const targets = [...readProjectFile(page).matchAll(/\]\(([\w./-]+\.\w+)[#)]/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});

it("the block reference is up to date", () => {
  const { status, stderr } = spawnSync(process.execPath, ["scripts/write-block-reference.js", "--check"], {
    cwd: ROOT,
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([0, ""]);
});
