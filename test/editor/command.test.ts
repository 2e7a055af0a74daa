import { once } from "node:events";
import { get } from "node:http";
import { createServer } from "node:net";
import { join } from "node:path";
import { describeInBrowser } from "@test/browser";
import { CLI, scratch } from "@test/cli";
import { PALETTE_ORDER } from "@test/editor";
import { startEditor } from "@test/editor-command";
import { PATIENTLY } from "@test/node-red";
import { expect, it, onTestFinished } from "vitest";

describeInBrowser("loopwire, with no arguments", (open) => {
  it("opens on the robot, already driving, with the blocks at the top of the palette, and stops on Ctrl-C", async () => {
    const { child, output, url } = await startEditor(CLI, scratch().folder);
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
    const { page, errors } = await open(url);
    const robot = page.locator(".loopwire-scope .lw-robot");
    await robot.waitFor({ state: "attached", timeout: 90_000 });
    const first = await robot.getAttribute("transform");
    await expect.poll(() => robot.getAttribute("transform"), PATIENTLY).not.toBe(first);
    const categories = await page.locator(".red-ui-palette-header").allTextContents();
    expect(categories.slice(0, PALETTE_ORDER.length)).toEqual(PALETTE_ORDER);

    // Another tab's model starts when the tab is opened, even with the Scope out of sight.
    await page.evaluate(() => {
      RED.sidebar.show("info");
      RED.nodes.eachWorkspace(({ id, label }) => void (/^thermostat/i.test(label) && RED.workspaces.show(id)));
    });
    await page.locator(".red-ui-flow-node-status-label", { hasText: /t = / }).first().waitFor();
    expect(errors).toEqual([]);
    child.kill("SIGINT");
    expect([await once(child, "exit"), output.stderr]).toEqual([[0, null], ""]);
  });
});

it("never overwrites the user's flows, answers only as localhost, and takes the user's blocks", async () => {
  const mine = JSON.stringify([{ id: "mine", type: "tab", label: "Mine" }]);
  const blocks = `import { defineBlock } from ${JSON.stringify(import.meta.resolve("../../dist/index.js"))};
    export const seven = defineBlock({ name: "seven", equations: "output y = 7" });`;
  const flow = JSON.stringify([
    { id: "a", type: "loopwire-seven", wires: [["b"]] },
    { id: "b", type: "loopwire-scope" },
  ]);
  const { folder, read, loopwire } = scratch({ "flows.json": mine, "blocks.mjs": blocks, "seven.json": flow });
  const { url } = await startEditor(CLI, folder, "--blocks", join(folder, "blocks.mjs"));
  expect(read("flows.json")).toBe(mine);
  expect(await (await fetch(`${url}loopwire/blocks`)).json()).toMatchObject([{ type: "loopwire-seven" }]);
  expect(loopwire("run", "seven.json", "--blocks", "blocks.mjs").stdout).toMatch(/y +7 +7 +7/);

  const statusWith = async (headers) =>
    (await once(get(`${url}flows`, { headers }), "response"))[0].resume().statusCode;
  const strangers = [{}, { host: "elsewhere.example" }, { origin: "https://elsewhere.example" }];
  expect(await Promise.all(strangers.map(statusWith))).toEqual([200, 403, 403]);
});

it("says what to do about a port that is taken, and about a misspelt command", async () => {
  const server = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const { loopwire } = scratch();
  const { status, stderr } = loopwire("--port", `${server.address().port}`, "--no-open", "--user-dir", "mine");
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^Port \d+ is taken.* --port 1881\.\n$/)]);
  expect(loopwire("rnu", "x.eq")).toMatchObject({
    status: 2,
    stderr: 'loopwire: unknown command "rnu". Did you mean "run"?\n',
  });
});
