// The package as strangers get it: installed by npm, outside the clone, with the commands of docs/install.md.
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { devNull, tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseCsv, readProjectFile, ROOT, scratch } from "@test/cli";
import { startEditor } from "@test/editor-command";
import { describeEachLane, LANES, PATIENTLY, startNodeRed } from "@test/node-red";
import { node, npm, pack, run } from "@test/npm";
import { describeWith, findProgram } from "@test/programs";
import { expectNear } from "@test/run";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";

const { exports, version } = JSON.parse(readProjectFile("package.json"));
const ENTRIES = Object.keys(exports)
  .filter((path) => !path.endsWith(".json"))
  .map((path) => `loopwire${path.slice(1)}`);
const TARBALL = `./loopwire-${version}.tgz`;
const WITH_EDITOR = `npm install ${TARBALL} node-red@4`;
const GIT_URL = "git+file:///path/to/loopwire";
/** In ms. An install waits on the registry. */
const INSTALL_TIME = 900_000;

const base = mkdtempSync(join(tmpdir(), "loopwire-install-"));
const folderOf = (name: string) => join(base, `${name} #1, 50%25 é и`);
const cliIn = (folder: string) => join(folder, "node_modules/loopwire/dist/cli.js");

/** A repository of the files as they are now, committed or not. */
async function snapshot() {
  const repository = join(base, "repository.git");
  const git = (...args: string[]) => run(ROOT, "git", "--git-dir", repository, "--work-tree", ROOT, ...args);
  await run(base, "git", "init", "--bare", repository);
  await git("add", "--all");
  await git("-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "--no-gpg-sign", "-m", "Snapshot");
  return `git+${pathToFileURL(repository)}`;
}

/** Runs a command of the manual in a new project. */
async function install(name: string, command: string, source: Promise<unknown>) {
  expect(readProjectFile("docs/install.md")).toContain(`\n${command}\n`);
  const folder = folderOf(name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  const url = await source;
  if (command.includes(TARBALL)) copyFileSync(join(base, TARBALL), join(folder, TARBALL));
  await npm(
    folder,
    ...command
      .split(" ")
      .slice(1)
      .map((word) => (word === GIT_URL ? url : word)),
  );
}

// They all start at once, so that each one's waits are another's turn.
const installs = {};
beforeAll(() => {
  const packing = pack(base);
  if (findProgram("git")) installs.git = install("git", `npm install ${GIT_URL} node-red@4`, snapshot());
  installs.tarball = install("tarball", WITH_EDITOR, packing);
  installs.light = install("light", `npm install ${TARBALL} --omit=optional --ignore-scripts`, packing);
  // A failure is told by the tests that need that install.
  void Promise.allSettled(Object.values(installs));
});
afterAll(async () => {
  await Promise.allSettled(Object.values(installs));
  rmSync(base, { recursive: true, force: true, maxRetries: 5 });
}, INSTALL_TIME);

function ready(name: string) {
  beforeAll(() => installs[name], INSTALL_TIME);
  return folderOf(name);
}

async function expectNodesAndExamples(url: string) {
  const get = async (path: string) => (await fetch(url + path, { headers: { accept: "application/json" } })).json();
  const sets = (await get("nodes")).filter(({ module }) => module === "loopwire");
  expect(sets).toMatchObject([{ version, enabled: true, types: expect.arrayContaining(["loopwire-integrator"]) }]);
  expect(sets[0].err).toBeUndefined();
  expect(await get("library/examples/flows/loopwire")).toContainEqual({ fn: "robot" });
  expect(await get("library/examples/flows/loopwire/more blocks/continuous/lag")).toContainEqual(
    expect.objectContaining({ type: "loopwire-lag" }),
  );
  await expect.poll(() => get("loopwire/models/speed"), PATIENTLY).toMatchObject({ status: { state: "finished" } });
}

async function expectToLoadIn(lane, folder: string) {
  const red = await startNodeRed(lane, {}, { "flows.json": readProjectFile("flows/speed-loop.json") }, folder);
  onTestFinished(red.stop);
  await expectNodesAndExamples(red.url);
}

function itRunsTheRobot(folder: string) {
  it("runs the shipped robot", async () => {
    const flags = ["--stop", "2", "--out", "robot.csv", "--out", "robot.html"];
    await npm(folder, "exec", "--no", "--", "loopwire", "run", "node_modules/loopwire/flows/robot.json", ...flags);
    const here = scratch();
    here.loopwire("run", join(ROOT, "flows/robot.json"), ...flags);
    const log = parseCsv(readFileSync(join(folder, "robot.csv"), "utf8"));
    expect(log.at(-1).t).toBe(2);
    expect(log).toEqual(parseCsv(here.read("robot.csv")));
  });
}

function itWorks(folder: string) {
  itRunsTheRobot(folder);

  it("is imported and required, and shares RxJS's classes with the program", async () => {
    const program = `${ENTRIES.map((entry) => `import "${entry}";`).join("")}
      import { createRequire } from "node:module";
      import { clock, constant, integrator } from "loopwire";
      import { lastValueFrom, Observable } from "rxjs";
      const samples = clock({ step: 0.5, stop: 2 }).pipe(constant({ value: 3 }), integrator());
      const required = createRequire(import.meta.url)("loopwire");
      console.log(JSON.stringify([samples instanceof Observable, required.integrator === integrator, await lastValueFrom(samples)]));`;
    writeFileSync(join(folder, "program.js"), program);
    const [isShared, isSame, { t, value }] = JSON.parse((await node(folder, "program.js")).stdout);
    expect([isShared, isSame]).toEqual([true, true]);
    expectNear([t, value], [2, 6], 1e-12);
  });

  it.each([
    ["NodeNext", "NodeNext"],
    ["Bundler", "ESNext"],
  ])("has types for every entry, which need no others, under %s", (moduleResolution, module) => {
    const file = join(folder, "program.ts");
    writeFileSync(
      file,
      `${ENTRIES.map((entry, i) => `export * as entry${i} from "${entry}";`).join("\n")}
      import { integrator } from "loopwire";
      integrator({ initial: 1 });
      // @ts-expect-error
      integrator({ initail: 1 });`,
    );
    const settings = { strict: true, skipDefaultLibCheck: true, types: [], target: "ES2022", moduleResolution, module };
    const program = ts.createProgram([file], ts.convertCompilerOptionsFromJson(settings, folder).options);
    expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost({}))).toBe("");
    expect(program.getSourceFiles().filter(({ fileName }) => fileName.includes("@types"))).toEqual([]);
  });

  it("starts the editor", async () => {
    const { url, output } = await startEditor(cliIn(folder), join(folder, "my flows"));
    await expectNodesAndExamples(url);
    expect(await (await fetch(url)).text()).toContain("<title>loopwire</title>");
    expect(output.stderr).toBe("");
  });
}

describe("from a tarball, with nothing optional and no Node-RED", () => {
  const folder = ready("light");
  const failureOf = (...args: string[]) =>
    node(folder, cliIn(folder), ...args).then(
      () => "It succeeded.",
      ({ message }) => message,
    );

  it("has left the native code out", () => expect(existsSync(join(folder, "node_modules/serialport"))).toBe(false));

  itRunsTheRobot(folder);

  it("says where the robot is", async () => {
    const path = join("node_modules/loopwire/flows/robot.json");
    expect(await failureOf("run", "flows/robot.json")).toContain(`loopwire's example of that name is "${path}".`);
    expect(await failureOf("run", "flows/mine.json")).toMatch(/no such file or directory\.\s*$/);
  });

  it("says what to install for the editor", async () => {
    expect(await failureOf("--no-open", "--user-dir", "mine")).toContain("Install it with: npm install node-red@4\n");
  });

  const motor = "node_modules/loopwire/flows/motor-speed.json";
  it.each([
    ["serialport", ["run", motor, "--drive", `serial:${devNull}`]],
    ["mqtt", ["run", motor, "--drive", "mqtt://127.0.0.1:1/rig"]],
    ["(bullmq|ioredis)", ["worker", "--queue", "redis://127.0.0.1:1"]],
  ])("says that %s is missing", async (name, args) => {
    const message = await failureOf(...args);
    expect(message).toMatch(new RegExp(`needs the package ${name}\\. Install loopwire again, with --include=optional`));
    expect(message).not.toMatch(/^\s+at /m);
  });

  describeEachLane((lane) => it("loads in its user folder, with examples", () => expectToLoadIn(lane, folder)));
});

describe("from a tarball", () => {
  it("is the README's way", () => expect(readProjectFile("README.md")).toContain(`\n${WITH_EDITOR}\n`));
  itWorks(ready("tarball"));
});

describeWith(["git"], "git", "from a git URL", () => {
  const folder = ready("git");
  itWorks(folder);
  it("loads in a stock Node-RED, with examples", () => expectToLoadIn(LANES[0], folder));
});
