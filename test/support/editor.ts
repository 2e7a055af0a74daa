import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import type { Open } from "./browser.ts";
import { filesIn } from "./manual.ts";
import { type NodeRed, PATIENTLY, startNodeRed } from "./node-red.ts";

/** The module that the manual shows, as a user would install it. */
export const PUBLISHED = Object.fromEntries(
  filesIn("docs/new-block.md").map(([name, text]) => [`node_modules/my-blocks/${name}`, text]),
);

export const PALETTE_ORDER =
  "sources sinks flow math logic routing subsystems continuous sampled nonlinear control machines robot custom"
    .split(" ")
    .map((name) => `loopwire ${name}`);

type Point = { x: number; y: number };

/** Works Node-RED's editor with the mouse and the keyboard. Nodes go by their ids. */
export function editorOn(page: Page) {
  const drawn = (id: string) => page.locator(`#red-ui-workspace-chart [id="${id}"]`);
  async function centre(locator): Promise<Point> {
    const { x, y, width, height } = await locator.boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  }
  /** Two frames, by which time the editor has drawn whatever the last action changed. */
  const settle = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

  const editor = {
    drawn,
    settle,
    body: (id: string) => centre(drawn(id).locator("rect.red-ui-flow-node")),
    output: (id: string, port = 0) => centre(drawn(id).locator(".red-ui-flow-port-output rect").nth(port)),
    input: (id: string, name?: string) =>
      centre(drawn(id).locator(name ? `.loopwire-input[data-name="${name}"] rect` : ".red-ui-flow-port-input rect")),
    async canvas(x: number, y: number): Promise<Point> {
      const origin = await page.locator("#red-ui-workspace-chart").boundingBox();
      return { x: origin.x + x, y: origin.y + y };
    },

    async ready() {
      await page.locator(".red-ui-palette-node[data-palette-type=loopwire-gain]").waitFor({ state: "attached" });
      await page.locator("#red-ui-loading-progress").waitFor({ state: "hidden" });
      await page.evaluate(() => {
        // Dialogs then open and close at once.
        $("<style>* { transition: none !important; }</style>").appendTo("head");
        // Node-RED loses a category of the palette that is shown again while it is still sliding shut.
        $.fx.off = true;
        const note = ({ target }) => {
          const id = target.closest?.(".red-ui-flow-node-group")?.id;
          if (id) window.lastPress = { id, at: Date.now() };
        };
        for (const type of ["mousedown", "mouseup"]) addEventListener(type, note, true);
      });
      await settle();
    },

    async drag(from: Point | Promise<Point>, to: Point | Promise<Point>, { key = "", linger = async () => {} } = {}) {
      const [a, b] = [await from, await to];
      if (key) await page.keyboard.down(key);
      await page.mouse.move(a.x, a.y);
      await page.mouse.down();
      await page.mouse.move(b.x, b.y, { steps: 5 });
      await linger();
      await page.mouse.up();
      if (key) await page.keyboard.up(key);
      await settle();
    },

    /** Drags a block from the palette, and returns the new node's id. */
    async place(type: string, x: number, y: number): Promise<string> {
      const entry = page.locator(`.red-ui-palette-node[data-palette-type="loopwire-${type}"]`);
      await entry.scrollIntoViewIfNeeded();
      await editor.drag(centre(entry), editor.canvas(x, y));
      return page.evaluate(() => RED.view.selection().nodes[0].id);
    },

    /** A point on the wire between two nodes. */
    wire: (source: string, target: string): Promise<Point> =>
      page.evaluate(
        ([source, target]) => {
          const path = [...document.querySelectorAll(".red-ui-flow-link-line")].find(
            ({ __data__: link }) => link.source.id === source && link.target.id === target,
          );
          const { x, y } = path.getPointAtLength(path.getTotalLength() / 2).matrixTransform(path.getScreenCTM());
          return { x, y };
        },
        [source, target],
      ),

    async click(point: Point | Promise<Point>) {
      const { x, y } = await point;
      await page.mouse.click(x, y);
      await settle();
    },

    /** The wait keeps the editor from taking this and the last press on the node for a double click. */
    async select(id: string) {
      await page.waitForFunction((id) => window.lastPress?.id !== id || Date.now() - window.lastPress.at > 700, id);
      await editor.click(editor.body(id));
    },

    async press(...keys: string[]) {
      await page.evaluate(() => RED.view.focus());
      for (const key of keys) await page.keyboard.press(key).then(settle);
    },

    action: (name: string) => page.evaluate((name) => RED.actions.invoke(name), name).then(settle),

    /** Opens a node's dialog, runs `fill`, and presses Done. */
    async edit(id: string, fill: () => Promise<unknown>) {
      await editor.select(id);
      await editor.press("Enter");
      await editor.fillDialog(fill);
      await settle();
    },

    /** For a dialog that is opening. A function is tried at each frame, where a locator backs off to half a second. */
    async fillDialog(fill: () => Promise<unknown>) {
      await page.waitForFunction(() => $("#loopwire-form .loopwire-summary").is(":visible"));
      // Node-RED moves the focus to the first field a little later, which would take what is being typed elsewhere.
      await page.waitForFunction(() => document.activeElement.closest(".red-ui-tray") !== null);
      await fill();
      await page.locator("#node-dialog-ok").click();
      await page.waitForFunction(() => $("#loopwire-form").length === 0 && RED.view.state() === RED.state.DEFAULT);
    },

    set: (id: string, settings: Record<string, string>) =>
      editor.edit(id, async () => {
        for (const [name, value] of Object.entries(settings))
          await page.locator(name === "name" ? "#node-input-name" : `#loopwire-setting-${name}`).fill(value);
      }),

    async deploy() {
      await page.locator("#red-ui-header-button-deploy").click();
      await expect.poll(() => page.evaluate(() => RED.nodes.dirty()), PATIENTLY).toBe(false);
      await page.locator("#red-ui-editor-shade").waitFor({ state: "hidden" });
    },

    showScope: () => page.evaluate(() => RED.sidebar.show("loopwire-scope")),

    /** The whole workspace, as a deploy would save it. */
    flow: () =>
      page.evaluate(() => JSON.parse(JSON.stringify(RED.nodes.createCompleteNodeSet({ credentials: false })))),

    mistakes: (id: string): Promise<string[]> => page.evaluate((id) => RED.nodes.node(id).validationErrors, id),
  };
  return editor;
}

/** One Node-RED and one page for a whole suite, since the editor takes seconds to load. A test fails if the page has an error or calls another host. */
export function useEditor(lane, open: Open, settings?, files?) {
  let red: NodeRed;
  let opened: Awaited<ReturnType<Open>>;
  beforeAll(async () => {
    red = await startNodeRed(lane, settings, files);
    opened = await open(red.url, { viewport: { width: 1700, height: 950 } });
    await editorOn(opened.page).ready();
  });
  afterAll(() => red.stop());

  async function openFlow(flow) {
    const { page, errors, requests } = opened;
    const editor = editorOn(page);
    // A tooltip that is still to come would look for a node that is gone.
    await page.mouse.move(0, 0);
    await page.evaluate(async (flow) => {
      const post = (flows) =>
        $.ajax({
          url: "flows",
          method: "POST",
          contentType: "application/json",
          headers: { "Node-RED-API-Version": "v2" },
          data: JSON.stringify({ flows }),
        });
      $(".red-ui-notification").hide().empty();
      RED.view.select(null);
      RED.nodes.clear();
      RED.history.clear();
      RED.view.redraw(true, true);
      RED.deploy.setDeployInflight(true);
      await post([]);
      RED.nodes.version((await post(flow)).rev);
      RED.deploy.setDeployInflight(false);
      RED.nodes.import(flow);
      RED.nodes.dirty(false);
      RED.workspaces.show(flow[0].id);
      RED.view.redraw(true);
    }, flow);
    await editor.settle();
    onTestFinished(() => {
      const elsewhere = requests.splice(0).filter((url) => !/^(blob|data):/.test(url) && !url.startsWith(red.url));
      expect({ errors: errors.splice(0), elsewhere }).toEqual({ errors: [], elsewhere: [] });
    });
    return { page, editor, errors };
  }
  return { lane, red: () => red, openFlow };
}
