// Installs, disables, enables, removes and upgrades the module through Node-RED's admin API, under an open editor.
import { appendFileSync, cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describeLibrary } from "@loopwire/flow";
import { describeInBrowser } from "@test/browser";
import { readProjectFile, ROOT } from "@test/cli";
import { block, node as plain, tab } from "@test/flow-nodes";
import { filesIn } from "@test/manual";
import { describeEachLane, itOnce, PATIENTLY, startNodeRed } from "@test/node-red";
import { node, run } from "@test/npm";
import { afterAll, beforeAll, expect, it } from "vitest";

const SCOPED = "@loopwire/node-red-loopwire";
const TYPES = describeLibrary().map(({ type }) => type);

const base = mkdtempSync(join(tmpdir(), "loopwire-palette-"));
afterAll(() => rmSync(base, { recursive: true, force: true }));
const tarballs = {};

/** The dependencies are left out, and are found in a folder above. So npm needs no registry. */
async function pack(key: string, fill: (folder: string) => unknown, changes = {}) {
  const folder = join(base, key, "package");
  mkdirSync(folder, { recursive: true });
  await fill(folder);
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const lean = { ...manifest, dependencies: {}, optionalDependencies: {}, scripts: {}, ...changes };
  writeFileSync(join(folder, "package.json"), JSON.stringify(lean));
  await run(join(base, key), "tar", "czf", "package.tgz", "package");
  tarballs[key] = readFileSync(join(base, key, "package.tgz"));
}

beforeAll(async () => {
  mkdirSync(join(base, "node_modules"));
  symlinkSync(join(ROOT, "node_modules/rxjs"), join(base, "node_modules/rxjs"), "junction");
  const built = (folder) =>
    ["dist", "package.json"].forEach((path) => cpSync(join(ROOT, path), join(folder, path), { recursive: true }));
  const rebuilt = (folder) => (built(folder), appendFileSync(join(folder, "dist/node-red-worker.js"), "\n// newer"));
  // As release 1.0 documented it, with no HTML file.
  const blocks = (folder) =>
    filesIn("docs/new-block.md")
      .filter(([name]) => name !== "nodes.html")
      .forEach(([name, text]) => writeFileSync(join(folder, name), text));
  await Promise.all([
    pack("loopwire", built),
    pack("newer", rebuilt, { version: "99.0.0" }),
    pack("scoped", (folder) => node(ROOT, "scripts/write-palette-package.js", "--out", folder)),
    pack("blocks", blocks),
  ]);
});

/** A motor at half of its supply, whose pin logs each change. */
const MOTOR = [
  tab(),
  block("run", "run", { stop: "Infinity" }),
  block("source", "constant", { value: "5" }, [["motor"]]),
  block("motor", "dc-motor", { drive: "messages", supply: 10, timeout: 20, stallTime: 100 }, [["scope"], [], []], {
    from: ["source", "", ""],
    fromPort: [0, 0, 0],
  }),
  block("scope", "scope", { signals: ["angle"] }),
  block("link", "drive-link", {}, [["pin"], ["encoder"]]),
  plain("pin", "function", [], {
    func: 'if (msg.payload[0] !== context.last) node.log("pin at " + (context.last = msg.payload[0]));',
    outputs: 0,
  }),
  plain("encoder", "function", [["link"]], { func: "return { payload: 0 };", outputs: 1 }),
];

/** The wires reach the sum in the other order than its inputs, which only `from` records. */
const DIFFERENCE = [
  tab(),
  block("a", "constant", { value: 1 }, [["sum"]]),
  block("b", "constant", { value: 3 }, [["sum"]]),
  block("sum", "sum", { signs: "+-" }, [["scope"]], { from: ["b", "a"], fromPort: [0, 0] }),
  block("scope", "scope", { signals: ["y"] }),
];

const withOwnBlock = (type: string) => [
  tab(),
  block("source", "constant", { value: 1 }, [["own"]]),
  block("own", type, {}, [["scope"]]),
  block("scope", "scope", { signals: ["y"] }),
];

const SEVEN = `import { defineBlock } from "loopwire";
  export const seven = defineBlock({ name: "seven", equations: "input u\\noutput y = 7 * u" });`;

describeEachLane((lane) =>
  describeInBrowser("the palette", (open) => {
    const folder = join(base, `user ${lane.version}`);
    const settings = {
      externalModules: { palette: { allowInstall: true } },
      loopwireBlocks: [join(folder, "seven.mjs")],
    };
    let red, page, errors, bare;
    beforeAll(async () => {
      const files = { "seven.mjs": SEVEN, ".npmrc": "offline=true", "flows.json": JSON.stringify(DIFFERENCE) };
      // With no uiHost, as a stock Node-RED is. The tests' settings keep its socket on loopback even so.
      red = await startNodeRed(lane, { ...settings, uiHost: undefined }, files, folder);
      bare = await red.census();
      ({ page, errors } = await open(red.url));
      await page.waitForFunction(() => window.RED?.nodes?.node("sum"));
    });
    afterAll(() => red.stop());

    const json = { "content-type": "application/json", accept: "application/json" };
    const setEnabled = (name: string, enabled: boolean) =>
      fetch(`${red.url}nodes/${name}`, { method: "PUT", headers: json, body: JSON.stringify({ enabled }) });
    const remove = (name: string) => fetch(`${red.url}nodes/${name}`, { method: "DELETE" });
    async function install(key: string) {
      const body = new FormData();
      body.set("tarball", new Blob([tarballs[key]]), "package.tgz");
      const response = await fetch(`${red.url}nodes`, { method: "POST", body });
      expect(response.status, red.log()).toBe(200);
      return response.json();
    }
    const setOf = async (name: string) => (await (await red.call(`nodes/${name}`, undefined, json)).json()).nodes[0];
    const arm = () => red.call("loopwire/models/tab/arm", {});
    const drive = async () => (await red.call("loopwire/models/tab/drive")).json();
    const finishes = () => expect.poll(red.view, PATIENTLY).toMatchObject({ status: { state: "finished" } });

    async function deployAndArm() {
      await red.deploy(MOTOR);
      await expect.poll(drive, PATIENTLY).toMatchObject({ state: "disarmed" });
      const from = red.log().length;
      expect((await arm()).status).toBe(200);
      await expect.poll(() => red.log().slice(from), PATIENTLY).toContain("pin at 0.5");
    }

    async function expectNothingToRun() {
      const from = red.log().length;
      await red.call("flows", MOTOR);
      await expect.poll(() => red.log().slice(from), PATIENTLY).toContain("Waiting for missing types");
      for (const response of [await arm(), await red.call("loopwire/check", { nodes: [] })])
        expect(response.status).toBe(404);
      await expect.poll(red.census, PATIENTLY).toMatchObject({ workers: 0 });
      expect(red.log().slice(from)).not.toContain("pin at");
      await red.deploy([]);
    }

    const shown = () =>
      page.evaluate(() => {
        const count = (selector) => document.querySelectorAll(selector).length;
        const entries = [...document.querySelectorAll(".red-ui-palette-node[data-palette-type^=loopwire-]")];
        return {
          palette: entries.filter(({ style }) => style.display !== "none").length,
          sidebars: count(".loopwire-pane, .loopwire-analysis"),
          menuItems: count("[id^=menu-item-view-menu-loopwire-]"),
          bars: count(".loopwire-safety"),
          forms: count("script[data-template-name=loopwire-gain]:not(:empty)"),
          styles: [...document.querySelectorAll("style")].filter((tag) => tag.textContent.includes(".loopwire-safety"))
            .length,
          hasHook: RED.hooks.has("viewRedrawNode.loopwire"),
        };
      });
    const DISABLED = { palette: 0, sidebars: 0, menuItems: 0, bars: 0, forms: 1, styles: 1, hasHook: true };
    const REMOVED = { ...DISABLED, forms: 0, styles: 0, hasHook: false };
    const ENABLED = { ...DISABLED, palette: TYPES.length + 1, sidebars: 3, menuItems: 3, bars: 1 };
    async function shows(expected) {
      await expect.poll(shown, PATIENTLY).toEqual(expected);
      // Node-RED filters its palette 200 ms after a type is added, which shows again whatever was disabled meanwhile.
      // Timers of one length fire in order, so this one comes after that.
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 200)));
    }

    it("installs, and the flows that waited for it run, with their wires bound as they were", async () => {
      const { nodes } = await install("loopwire");
      expect(nodes[0].types).toEqual([...TYPES, "loopwire-seven"]);
      await finishes();
      await shows(ENABLED);
      const sum = () => page.evaluate(() => (({ type, from }) => ({ type, from }))(RED.nodes.node("sum")));
      await expect.poll(sum, PATIENTLY).toEqual({ type: "loopwire-sum", from: ["b", "a"] });
      // Each wire ends at its own port, the first input's above the second's.
      const gap = () =>
        page.evaluate(() => {
          const endOf = (id) => RED.nodes.getNodeLinks(RED.nodes.node(id), 0)[0].y2;
          return endOf("a") - endOf("b");
        });
      await expect.poll(gap, PATIENTLY).toBeGreaterThan(10);
      await page.evaluate(() => RED.nodes.clear());
    });

    it("warns in the log and the editor that there is no login, once a real drive is deployed", async () => {
      const warning = /every interface and has no login.* set uiHost: "127.0.0.1" or set adminAuth/;
      expect(red.log()).not.toMatch(warning);
      await red.deploy(MOTOR);
      await page.locator(".red-ui-notification").getByText(warning).waitFor();
      await page.locator(".loopwire-safety").getByText("No login").waitFor();
      const top = async (selector) => (await page.locator(selector).last().boundingBox()).y;
      const [bar, notifications] = [await top(".loopwire-safety"), await top("#red-ui-notifications")];
      expect(notifications > bar + 36 || bar > 500, "the bar covers no notification").toBe(true);
      expect(red.log().match(new RegExp(warning, "g"))).toHaveLength(1);
      expect(await drive()).toMatchObject({ exposure: expect.stringMatching(warning) });
      expect(red.log()).not.toContain("pin at 0.5");
    });

    it("cannot be disabled or removed under a running motor", async () => {
      await deployAndArm();
      for (const response of [await setEnabled("loopwire", false), await remove("loopwire")])
        expect(await response.json()).toMatchObject({ code: "type_in_use" });
      expect(await drive()).toMatchObject({ state: "armed" });
    });

    it("disabled, it arms nothing and leaves no thread; enabled, it is all back", async () => {
      await red.call("loopwire/check", { nodes: DIFFERENCE });
      await red.deploy([]);
      expect((await setEnabled("loopwire", false)).status).toBe(200);
      await shows(DISABLED);
      await expectNothingToRun();
      await red.deploy([tab(), block("own", "seven")]);
      expect(red.log()).toContain("loopwire-seven cannot start: its module is disabled.");

      expect((await setEnabled("loopwire", true)).status).toBe(200);
      await shows(ENABLED);
      await red.deploy(withOwnBlock("seven"), "nodes");
      await finishes();
    });

    it("removed, it leaves nothing; installed again, every type is back", async () => {
      await red.deploy([]);
      expect((await remove("loopwire")).status).toBe(204);
      await shows(REMOVED);
      await expectNothingToRun();
      expect((await red.census()).listeners).toBe(bare.listeners);

      await install("loopwire");
      expect(await setOf("loopwire")).toEqual(expect.not.objectContaining({ err: expect.anything() }));
      expect((await setOf("loopwire")).types).toEqual([...TYPES, "loopwire-seven"]);
      await shows(ENABLED);
      await red.deploy(withOwnBlock("seven"));
      await finishes();
    });

    itOnce(lane, "a user's module with no HTML file owns its blocks too", async () => {
      const withOwn = { ...ENABLED, palette: ENABLED.palette + 1 };
      await install("blocks");
      await shows(withOwn);
      await setEnabled("my-blocks", false);
      await shows(ENABLED);
      await red.deploy(withOwnBlock("thermometer"));
      await expect.poll(async () => (await red.view()).status.fault?.reason, PATIENTLY).toMatch("thermometer");
      await red.deploy([]);

      expect((await remove("my-blocks")).status).toBe(204);
      await install("blocks");
      await shows(withOwn);
      await red.deploy(withOwnBlock("thermometer"));
      await finishes();
      expect(await (await remove("my-blocks")).json()).toMatchObject({ code: "type_in_use" });
    });

    itOnce(lane, "takes no harm from a second copy under the scoped name", async () => {
      const before = await shown();
      expect((await install("scoped")).nodes[0].err).toMatch("already registered");
      await setEnabled(SCOPED, true);
      expect(red.log()).toContain("already registered by another module");
      await deployAndArm();
      expect(await shown()).toEqual(before);
    });

    it("upgraded, it can still stop the motor, and asks for a restart before it starts a thread", async () => {
      await deployAndArm();
      expect(await install("newer")).toMatchObject({ pending_version: "99.0.0" });
      expect(await drive()).toMatchObject({ state: "armed" });
      await page.getByLabel("Emergency stop").click();
      await expect.poll(red.log, PATIENTLY).toMatch(/pin at 0\n(?![^]*pin at)/);
      await red.deploy([]);
      await red.deploy(withOwnBlock("seven"));
      await expect.poll(async () => (await red.view()).status.fault?.reason, PATIENTLY).toMatch("Restart Node-RED");
      expect(errors).toEqual([]);
    });

    itOnce(lane, "after a restart the scoped copy runs the same flows, with blocks that import the other", async () => {
      await page.close();
      await red.stop();
      red = await startNodeRed(lane, settings, { "flows.json": JSON.stringify(withOwnBlock("thermometer")) }, folder);
      await finishes();
      expect((await setOf(SCOPED)).types).toEqual([...TYPES, "loopwire-seven"]);
      expect(await setOf("loopwire")).toMatchObject({ version: "99.0.0", err: { code: "type_already_registered" } });
      expect((await red.call(`library/examples/flows/${SCOPED}/robot`)).status).toBe(200);
      expect(await (await red.call(`icons/${SCOPED}/loopwire-gain.svg`)).text()).toBe(
        readProjectFile("dist/node-red/icons/loopwire-gain.svg"),
      );
    });

    itOnce(lane, "does not warn on loopback", async () => {
      await deployAndArm();
      expect([red.log().includes("no login"), (await drive()).exposure]).toEqual([false, undefined]);
    });
  }),
);
