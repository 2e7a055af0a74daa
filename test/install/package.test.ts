import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { describeLibrary, readFlow } from "@loopwire/flow";
import { EXAMPLES, readProjectFile, ROOT } from "@test/cli";
import { node, pack } from "@test/npm";
import { rows } from "@test/run";
import { publint } from "publint";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { withDependencies } from "../../scripts/licences.js";

const manifest = JSON.parse(readProjectFile("package.json"));
const installed = Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies });

const folder = mkdtempSync(join(tmpdir(), "loopwire-pack-"));
let packed;
beforeAll(async () => void (packed = await pack(folder)));
afterAll(() => rmSync(folder, { recursive: true }));

const textOf = (pattern: RegExp) =>
  packed.files
    .filter((path) => pattern.test(path))
    .map(readProjectFile)
    .join("\n");

describe("the tarball", () => {
  it("passes publint, even its suggestions", async () => {
    const tarball = Uint8Array.from(readFileSync(join(folder, packed.filename))).buffer;
    expect((await publint({ pack: { tarball }, strict: true })).messages).toEqual([]);
  });

  it("passes are-the-types-wrong, as a package of ES modules", async () => {
    const attw = join(ROOT, "node_modules/@arethetypeswrong/cli/dist/index.js");
    const { stdout } = await node(folder, attw, packed.filename, "--profile", "esm-only", "--no-definitely-typed");
    expect(stdout).toContain('"loopwire/robot"');
  });

  it("holds no source, test or source map", () => {
    const stray = packed.files.filter((path) => /\.test\.|\.map$|(?<!\.d)\.ts$|node_modules/.test(path));
    expect(stray).toEqual([]);
  });

  it("has only names that Windows and macOS can hold", () => {
    expect(packed.files.filter((path) => /[<>:"|?*\\]|(^|\/)(con|prn|aux|nul|com\d|lpt\d)\b/i.test(path))).toEqual([]);
    expect(new Set(packed.files.map((path) => path.toLowerCase())).size).toBe(packed.files.length);
  });

  it("holds every page and picture that its manual links to", () => {
    const targets = packed.files
      .filter((path) => path.endsWith(".md"))
      .flatMap((page) =>
        [...readProjectFile(page).matchAll(/\]\(([\w./-]+\.\w+)[#)]/g)].map(([, to]) => posix.join(page, "..", to)),
      );
    expect(targets).toContain("docs/images/editor.png");
    expect(targets.filter((target) => !packed.files.includes(target))).toEqual([]);
  });

  it("depends on just what its code loads", () => {
    const imports = textOf(/^dist\/.*(?<!iife)\.js$/).matchAll(/(?:^import .*|\bimport\(|\.url\)\()"([\w-]+)[/"]/gm);
    expect(new Set([...imports].map(([, name]) => name))).toEqual(new Set(installed));
  });

  it("has the licence of each library in its bundles", () => {
    // The bundler marks where each module begins, but not in the scripts for browsers, which are minified.
    const marks = textOf(/^dist\/.*\.js$/).matchAll(/^\/\/#region .*node_modules\/((?:@[^/]+\/)?[^/]+)/gm);
    const bundled = new Set([...marks].map(([, name]) => name));
    expect(bundled).toContain("zod");
    for (const name of [...bundled, "uplot", "fft.js", "rxjs", "tslib", "ml-array-rescale"]) {
      expect(packed.files).toContain(`dist/licences/${name}`);
      expect(readProjectFile(`dist/licences/${name}`), name).toMatch(/permission/i);
    }
  });
});

describe("the rules of Node-RED's scorecard", () => {
  const examples = readdirSync(join(ROOT, "examples"), { recursive: true }).filter((path) => path.endsWith(".json"));
  const nodesOf = (example: string) => JSON.parse(readProjectFile(join("examples", example)));

  it("P01, P04 to P07: a licence, a name that is not Node-RED's own, the keyword, and the versions that it runs on", () => {
    expect(manifest).toMatchObject({
      license: "MIT",
      name: expect.not.stringMatching(/^node-?red/i),
      keywords: expect.arrayContaining(["node-red"]),
      "node-red": { version: expect.stringMatching(/^>=4\./) },
      engines: { node: expect.stringMatching(/^>=20\./) },
    });
    expect(packed.files).toContain("LICENSE");
  });

  it("P04: the package for the palette has a scoped name, the same code, and no command", async () => {
    const out = join(folder, "palette");
    await node(ROOT, "scripts/write-palette-package.js", "--out", out);
    const scoped = JSON.parse(readFileSync(join(out, "package.json"), "utf8"));
    expect(scoped.name).toMatch(/^@[\w-]+\/[\w-]+$/);
    expect(readProjectFile("docs/install.md")).toContain(`\`${scoped.name}\``);
    for (const field of ["version", "license", "keywords", "engines", "node-red", "exports", "dependencies"])
      expect(scoped[field], field).toEqual(manifest[field]);
    expect([scoped.bin, scoped.scripts]).toEqual([undefined, undefined]);
    expect(packed.files.filter((path) => !existsSync(join(out, path)))).toEqual(["scripts/prepare.js"]);
    await expect(node(ROOT, "scripts/write-palette-package.js", "--out", out)).rejects.toThrow("an empty folder");
    await expect(node(ROOT, "scripts/write-palette-package.js", "--name", "mine")).rejects.toThrow("a scoped name");
  });

  it("the flow library can read every type: from literal calls of registerType, in the HTML beside a .js file", () => {
    const [entry] = Object.values(manifest["node-red"].nodes);
    expect(entry).toMatch(/\.js$/);
    const page = readProjectFile(entry.replace(/js$/, "html"));
    const calls = [...page.matchAll(/\.registerType\(([^,]*)/g)].map(([, first]) => first);
    expect(calls).toEqual(describeLibrary().map(({ type }) => `"${type}"`));
  });

  it("N01: the types of its nodes are under its own name", () => {
    expect(describeLibrary().filter(({ type }) => !type.startsWith("loopwire-"))).toEqual([]);
  });

  it("N02: every node is in an example", () => {
    const shown = new Set(examples.flatMap(nodesOf).map(({ type }) => type));
    expect(
      describeLibrary()
        .filter(({ type }) => !shown.has(type))
        .map(({ type }) => type),
    ).toEqual([]);
  });

  it("the example of each block runs, and one of the block's own signals moves", async () => {
    for (const example of examples.filter((path) => !EXAMPLES.includes(path))) {
      const { diagram, run } = readFlow(nodesOf(example));
      const log = await rows(diagram, { ...run, every: 0.07 });
      const columns = Object.keys(log[0]).slice(1);
      const outputs = columns.filter((name) => !/ in(\[\d+\])?$/.test(name));
      const moves = (name: string) => log.some((row) => row[name] !== log[0][name]);
      expect((outputs.length > 0 ? outputs : columns).some(moves), example).toBe(true);
    }
  });

  it("D01: at most six dependencies", () => expect(Object.keys(manifest.dependencies).length).toBeLessThanOrEqual(6));

  it("D02: nothing depends on agent-base, whose old versions break Node-RED's requests", () => {
    const names = installed.flatMap((name) => withDependencies(join(ROOT, "node_modules", name))).map(([name]) => name);
    expect(names).toContain("tslib");
    expect(names).not.toContain("agent-base");
  });
});
