import type { Page } from "playwright-core";
import { expect } from "vitest";
import { PATIENTLY } from "./node-red.ts";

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
    ...{ drawn, settle },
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

    async press(...keys: string[]) {
      await page.evaluate(() => RED.view.focus());
      for (const key of keys) await page.keyboard.press(key).then(settle);
    },

    action: (name: string) => page.evaluate((name) => RED.actions.invoke(name), name).then(settle),

    /** Opens a node's dialog, runs `fill`, and presses Done. */
    async edit(id: string, fill: () => Promise<unknown>) {
      await editor.click(editor.body(id));
      await editor.press("Enter");
      await page.locator("#loopwire-form .loopwire-summary").waitFor();
      await fill();
      await page.locator("#node-dialog-ok").click();
      await page.locator("#loopwire-form").waitFor({ state: "detached" });
      await page.waitForFunction(() => RED.view.state() === RED.state.DEFAULT);
      await settle();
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
