import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { libraryWith } from "@loopwire/flow";
import { readProjectFile, ROOT, scratch } from "@test/cli";
import { commandsIn, ON_A_BOARD, readersFolder, wordsOf } from "@test/manual";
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

/** These end by themselves, and need no board. The rest are run by the tests of their own parts. */
const STANDS_ALONE = /^(run|blocks|analyze|identify|schedule|export|sweep|tune) (?!.*serial:)|^blocks$/;

it.each(PAGES.filter((page) => commandsIn(page).some(({ line }) => STANDS_ALONE.test(line)) && page !== ON_A_BOARD))(
  "the commands of %s succeed one after another, and print what it shows",
  (page) => {
    const { loopwire } = readersFolder(page);
    for (const { line, shown } of commandsIn(page).filter(({ line }) => STANDS_ALONE.test(line))) {
      // Those on a queue need Redis, which test/sweep/queue.test.ts has.
      const brief = line.replace(/--(trials|samples) \d+/, "--$1 2").replace(/--queue \S+/, "");
      const { status, stdout, stderr } = loopwire(...wordsOf(brief));
      expect(status, line + stderr).toBe(0);
      if (shown !== undefined) expect(stdout).toBe(shown);
    }
  },
);

it("the block that the manual adds is listed", () => {
  const { stdout } = readersFolder("docs/new-block.md").loopwire("blocks", "--blocks", "blocks.mjs");
  expect(stdout).toMatch(/^ +custom +thermometer +A sensor that is slow to follow\.$/m);
});

it("the Simulink table names only blocks that exist", () => {
  const rows = readProjectFile("docs/simulink.md").split("## Blocks")[1].split("\n");
  const named = rows.flatMap((row) => row.split("|")[2]?.match(/(?<=`)[\w-]+(?=`)/g) ?? []);
  expect(named.length).toBeGreaterThan(60);
  expect(named.filter((name) => !libraryWith().has(name))).toEqual([]);
});

const anchorsOf = (text: string) =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, "")
      .replaceAll(" ", "-"),
  );

it.each(PAGES)("the links of %s lead somewhere", (page) => {
  const broken = [...readProjectFile(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(readProjectFile(target)).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

it("the README lists every page", () => {
  expect(PAGES.slice(1).filter((page) => !readProjectFile("README.md").includes(`(${page}`))).toEqual([]);
});

it("the block reference is up to date", () => {
  const { status, stderr } = spawnSync(process.execPath, ["scripts/write-block-reference.js", "--check"], {
    cwd: ROOT,
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([0, ""]);
});
