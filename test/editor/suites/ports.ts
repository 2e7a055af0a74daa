import { readFlow } from "@loopwire/flow";
import { block, tab } from "@test/flow-nodes";
import { PATIENTLY } from "@test/node-red";
import { lastRow } from "@test/run";
import { describe, expect, it } from "vitest";

const source = (id, value, y, targets = []) => block(id, "constant", { value }, [targets], { x: 100, y });
/** Each input has its own decimal place, so the result spells out what is wired where. */
const digits = (from = ["", "", ""], formula = "100*p + 10*q + r") =>
  block("f", "expression", { formula, inputs: ["p", "q", "r"] }, [["scope"]], {
    x: 520,
    y: 200,
    from,
    fromPort: [0, 0, 0],
  });
const scope = block("scope", "scope", {}, [], { x: 760, y: 200 });
const BARE = [source("a", 1, 80), source("b", 2, 200), source("c", 3, 320), source("d", 4, 420), digits(), scope];
// Crossed, so that "the first free input" would get it wrong.
const WIRED = [
  source("a", 1, 80, ["f"]),
  source("b", 2, 200, ["f"]),
  source("c", 3, 320, ["f"]),
  source("d", 4, 420),
  digits(["c", "a", "b"]),
  scope,
];

export const describePorts = ({ openFlow }) =>
  describe("named inputs", () => {
    async function edit(nodes) {
      const { page, editor } = await openFlow([tab(), ...nodes]);
      const row = async () => lastRow(readFlow(await editor.flow()).diagram, { stop: 0 });
      const value = () =>
        row().then(
          ({ y }) => y,
          ({ message }) => message,
        );
      /** The action gives this result, undo takes it back in one step, and redo does it again. */
      async function expectUndoable(action, after) {
        const before = await value();
        await action();
        expect(await value()).toEqual(after);
        await editor.press("Control+z");
        expect(await value()).toEqual(before);
        await editor.press("Control+y");
        expect(await value()).toEqual(after);
      }
      return { page, editor, row, value, expectUndoable };
    }

    it("take wires drawn in either direction, or dropped on the body, and each wire ends at its port", async () => {
      const { page, editor, expectUndoable } = await edit(BARE);
      expect(await editor.mistakes("f")).toHaveLength(3);
      await editor.drag(editor.output("a"), editor.input("f", "r"));
      await editor.drag(editor.input("f", "p"), editor.output("b"));
      await expectUndoable(() => editor.drag(editor.output("c"), editor.body("f")), 231);
      await expect.poll(() => editor.mistakes("f"), PATIENTLY).toEqual([]);

      const ends = await page
        .locator(".red-ui-flow-link-line")
        .evaluateAll((paths) =>
          Object.fromEntries(
            paths.map((path) => [
              path.__data__.source.id,
              path.getPointAtLength(1e4).matrixTransform(path.getScreenCTM()).y,
            ]),
          ),
        );
      const box = await editor.drawn("f").locator("rect.red-ui-flow-node").boundingBox();
      for (const [id, port] of Object.entries({ a: "r", b: "p", c: "q" })) {
        expect(ends[id]).toBeCloseTo((await editor.input("f", port)).y, 0);
        expect(Math.abs(ends[id] - box.y - box.height / 2)).toBeLessThan(box.height / 2 - 5);
      }
    });

    it("let a new wire replace the one on a taken port, and refuse one on the body of a full node", async () => {
      const { page, editor, value, expectUndoable } = await edit(WIRED);
      await editor.drag(editor.output("d"), editor.body("f"));
      expect(await value()).toBe(312);
      await page.getByText('Every input of "f" is taken').waitFor();
      await expectUndoable(() => editor.drag(editor.output("d"), editor.input("f", "q")), 342);
      await expectUndoable(() => editor.drag(editor.output("a"), editor.input("scope")), 1);
    });

    it("let one output feed several inputs of a node", async () => {
      const { editor, expectUndoable } = await edit(WIRED);
      await expectUndoable(() => editor.drag(editor.output("a"), editor.input("f", "r")), 311);
      await expectUndoable(() => editor.drag(editor.input("f", "p"), editor.output("a")), 111);
      expect(await editor.drawn("f").locator(".loopwire-branch").count()).toBe(2);
      await expectUndoable(() => editor.drag(editor.output("d"), editor.input("f", "q")), 141);
    });

    it("follow a wire that is deleted, or moved at either end", async () => {
      const { editor, expectUndoable } = await edit(WIRED);
      const unwired = (port) => `"f": nothing is wired to its input "${port}".`;
      await expectUndoable(() => editor.click(editor.wire("c", "f")).then(() => editor.press("Delete")), unwired("p"));
      await editor.drag(editor.output("b"), editor.output("d"), { key: "Shift" });
      expect((await editor.flow()).find(({ id }) => id === "f").from).toEqual(["", "a", "d"]);
      await expectUndoable(
        () => editor.drag(editor.input("f", "q"), editor.input("f", "p"), { key: "Shift" }),
        unwired("q"),
      );
      await expectUndoable(() => editor.drag(editor.output("c"), editor.body("f")), 134);
    });

    it("stay bound when a node is put into a wire, and when it is taken out", async () => {
      const { page, editor, expectUndoable } = await edit([
        ...WIRED,
        block("g", "gain", { k: 4 }, [[]], { x: 320, y: 440 }),
      ]);
      const linger = () => page.locator(".red-ui-flow-link-splice").waitFor({ state: "attached" });
      await editor.drag(editor.body("g"), editor.wire("b", "f"), { linger });
      expect((await lastRow(readFlow(await editor.flow()).diagram, { stop: 0 })).y).toBe(318);
      await editor.select("g");
      await expectUndoable(() => editor.action("core:delete-selection-and-reconnect"), 312);
    });

    it.each(["core:split-wires-with-junctions", "core:split-wire-with-link-nodes"])(
      "stay bound through %s",
      async (action) => {
        const { editor, expectUndoable } = await edit(WIRED);
        await editor.click(editor.wire("a", "f"));
        const count = async () => (await editor.flow()).length;
        const before = await count();
        await expectUndoable(() => editor.action(action), 312);
        expect(await count()).toBeGreaterThan(before);
      },
    );

    it("stay bound on both sides when a selection becomes a subflow", async () => {
      const { page, editor, expectUndoable } = await edit(WIRED);
      const convert =
        (...ids) =>
        async () => {
          await page.evaluate((ids) => RED.view.select({ nodes: ids.map(RED.nodes.node) }), ids);
          await editor.action("core:convert-to-subflow");
        };
      await expectUndoable(convert("a", "c"), 312);
      const instance = (await editor.flow()).find(({ type }) => type.startsWith("subflow:")).id;
      await expectUndoable(convert(instance, "f"), 312);
      expect((await editor.flow()).find(({ id }) => id === "f").from[2]).toBe("$in");
    });

    it("stay bound in a pasted copy", async () => {
      const { editor, row } = await edit(WIRED);
      await editor.press("Control+a", "Control+c", "Control+v");
      await editor.click(editor.canvas(420, 560));
      expect(await row()).toEqual({ t: 0, y: 312, y_2: 312 });
    });

    it("can be bound in the dialog, and keep their wires by name when the ports change", async () => {
      const { page, editor, expectUndoable } = await edit(WIRED);
      const swap = async () => {
        await page.locator("#loopwire-wire-p").selectOption("b");
        await page.locator("#loopwire-wire-r").selectOption("c");
      };
      await expectUndoable(() => editor.edit("f", swap), 213);
      await expectUndoable(() => editor.set("f", { inputs: "r\np", formula: "100*p + r" }), 203);
      expect((await editor.flow()).find(({ id }) => id === "a").wires).toEqual([[]]);
    });
  });
