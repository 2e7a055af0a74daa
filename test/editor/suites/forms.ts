import { scratch } from "@test/cli";
import { block, env, node, tab } from "@test/flow-nodes";
import { LANES, PATIENTLY } from "@test/node-red";
import { describe, expect, it } from "vitest";
import { withScope } from "./with-scope.ts";

const write = (page, code) => page.evaluate((code) => monaco.editor.getEditors().at(-1).setValue(code), code);

export const describeForms = ({ lane, red, openFlow }) =>
  describe("forms", () => {
    const edit = withScope(openFlow);

    it("marks mistakes on their nodes before a deploy, and in the form as they are typed", async () => {
      const at = (x, y, more = {}) => ({ x, y, ...more });
      const { page, editor, sidebar } = await edit([
        tab({ env: env({ gain: "2" }) }),
        block("a", "constant", { value: [1, 2] }, [["sum"]], at(120, 100)),
        block("b", "constant", { value: [1, 2] }, [["sum"]], at(120, 200)),
        block("sum", "sum", {}, [[]], at(400, 150, { from: ["a", "b"], fromPort: [0, 0] })),
      ]);
      await editor.set("b", { value: "[1, 2, 3]" });
      await expect.poll(() => editor.mistakes("sum"), PATIENTLY).toEqual([expect.stringContaining("width mismatch")]);
      await expect
        .poll(() => sidebar.locator(".loopwire-problem").textContent(), PATIENTLY)
        .toContain('"sum": width mismatch');
      expect(await editor.drawn("sum").locator(".red-ui-flow-node-error").isVisible()).toBe(true);

      await editor.edit("b", async () => {
        await page.locator("#loopwire-setting-value").fill("2 * gian");
        await page.locator("#loopwire-form").getByText('unknown name "gian". Did you mean "gain"?').waitFor();
      });
      expect(await editor.mistakes("b")).toEqual([expect.stringContaining('setting "value", column 5: unknown name')]);
      await editor.set("b", { value: "2 * gain" });
      await expect
        .poll(async () => [...(await editor.mistakes("sum")), ...(await editor.mistakes("b"))], PATIENTLY)
        .toEqual([]);
    });

    it("gives the equations node a code editor, with errors at their line and ports that follow the text", async () => {
      const text = "input u\noutput y = u\noutput z = 5";
      const { page, editor } = await edit([
        tab(),
        block("one", "constant", {}, [["eq"]], { x: 120, y: 100 }),
        block("eq", "equations", { text }, [[], ["scope"]], { x: 340, y: 100, outputs: 2 }),
        block("scope", "scope", {}, [], { x: 560, y: 100 }),
      ]);
      await editor.edit("eq", async () => {
        await write(page, "input u\n\noutput z = uu");
        expect(await page.evaluate(() => monaco.editor.getModelMarkers({ owner: "loopwire" }))).toMatchObject([
          { startLineNumber: 3, startColumn: 12 },
        ]);
        await write(page, "input w = 2\ninput u\noutput z = 10 * u + w");
      });
      expect(await editor.drawn("eq").locator(".loopwire-input text").allTextContents()).toEqual(["w", "u"]);
      expect((await editor.flow()).find(({ id }) => id === "eq")).toMatchObject({
        from: ["", "one"],
        wires: [["scope"]],
      });
    });

    it("keeps a state machine's wires on their states when one is added before them", async () => {
      const { page, editor } = await edit([
        tab(),
        block("fsm", "state-machine", { transitions: "off -> on: t > 1", inputs: [] }, [[], [], ["scope"], ["scope"]], {
          outputs: 4,
        }),
        block("scope", "scope", { signals: ["on", "off"] }, [], { x: 400, from: ["fsm", "fsm"], fromPort: [3, 2] }),
      ]);
      await editor.edit("fsm", () => write(page, "idle -> off: t > 0\noff -> on: t > 1"));
      const ports = async () => (await editor.flow()).find(({ id }) => id === "scope").fromPort;
      expect(await ports()).toEqual([4, 3]);
      await editor.press("Control+z");
      expect(await ports()).toEqual([3, 2]);
    });

    it("takes cells from a spreadsheet, and shows a mistake at its row or its field", async () => {
      const { page, editor } = await edit([
        tab(),
        block("table", "time-table", {}, [["lookup"]]),
        block("lookup", "lookup", {}, [[]], { x: 340 }),
        block("run", "run", {}, [[]], { x: 160, y: 200 }),
      ]);
      await editor.edit("table", async () => {
        await write(page, "t\ty\n0\t1\n2");
        // In one go, since the dialog takes the focus a moment after it opens.
        await page.evaluate(() => {
          const code = monaco.editor.getEditors().at(-1);
          code.focus();
          code.setPosition({ lineNumber: 3, column: 2 });
          document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { keyCode: 9, bubbles: true }));
          code.trigger("keyboard", "type", { text: "?" });
        });
        expect(await page.locator(".loopwire-code .loopwire-wrong").textContent()).toBe(
          'line 3: "y" needs a number, but has "?".',
        );
        const [marker] = await page.evaluate(() => monaco.editor.getModelMarkers({ owner: "loopwire" }));
        expect(marker).toMatchObject({ startLineNumber: 3, startColumn: 1 });
        expect(marker.endColumn).toBeGreaterThan(3);
      });

      await editor.edit("lookup", async () => {
        const points = page.locator("#loopwire-setting-points");
        for (const [cells, text] of [
          ["1\t2\r\n3\t4\r\n", "[[1, 2], [3, 4]]"],
          ["0\r\n0.5\r\n2\r\n", "[0, 0.5, 2]"],
          ["0\t1\t2e3", "[0, 1, 2000]"],
          ["a\tb", ""],
        ]) {
          const pasted = points.evaluate((input, cells) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", cells);
            input.value = "";
            input.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
            return input.value;
          }, cells);
          expect(await pasted).toBe(text);
        }
      });

      await editor.edit("run", async () => {
        await page.locator("#loopwire-setting-rtol").fill("5");
        expect(await page.locator("#loopwire-form .input-error").getAttribute("id")).toBe("loopwire-setting-rtol");
      });
    });

    it("has help and an icon for every block, and a form for every kind of setting, whose opening changes nothing", async () => {
      const { page, editor } = await edit([tab(), tab({ id: "empty" })]);
      const blocks = JSON.parse(scratch().loopwire("blocks", "--json").stdout);
      await page.evaluate(
        (types) => {
          RED.nodes.import(types.map((type) => ({ id: type, type, z: "tab", x: 200, y: 100, settings: {} })));
          RED.view.redraw(true);
        },
        blocks.map(({ type }) => type),
      );
      const shown = await page.evaluate(
        (blocks) =>
          blocks.map(({ type }) => [
            $("<div>").html(RED.nodes.getNodeHelp(type)).text(),
            RED.nodes.node(type).validationErrors,
          ]),
        blocks,
      );
      const iconSize = async (name) => (await red().call(`icons/loopwire/${name}.svg`)).headers.get("content-length");
      const noIcon = await iconSize("none");
      for (const [i, { type, summary, keywords, formula }] of blocks.entries()) {
        const [help, mistakes] = shown[i];
        expect(help).toContain(summary + formula);
        expect(help).toContain(keywords.join(", "));
        expect(await iconSize(type)).not.toBe(noIcon);
        expect(mistakes.filter((mistake) => !mistake.includes("nothing is wired"))).toEqual([]);
      }

      // Every node has now been drawn. Left in view, they would all be drawn again for each dialog.
      await editor.settle();
      expect(await page.locator("#red-ui-workspace-chart rect.red-ui-flow-node").count()).toBe(blocks.length);
      await page.evaluate(() => RED.workspaces.show("empty"));

      // Forms are made from their settings. One Node-RED opens each mix of kinds, and the other each kind.
      const opened = new Set();
      for (const { type, settings } of blocks) {
        const kinds = [...new Set(settings.map(({ kind, default: value }) => kind + (value === undefined)))].sort();
        const cases = lane === LANES[0] || kinds.length === 0 ? [kinds.join()] : kinds;
        if (cases.every((each) => opened.has(each))) continue;
        for (const each of cases) opened.add(each);
        await page.evaluate((id) => RED.editor.edit(RED.nodes.node(id)), type);
        await editor.fillDialog(async () => {
          expect(await page.locator("#loopwire-form .loopwire-unit").allTextContents()).toEqual(
            settings.map(({ unit = "" }) => unit),
          );
          expect(await page.locator("#loopwire-form .loopwire-wrong").allTextContents()).toEqual([""]);
        });
      }
      expect((await editor.flow()).slice(2).map(({ settings }) => settings)).toEqual(blocks.map(() => ({})));
    });

    it("runs a block that a user has published", async () => {
      const { editor, legend } = await edit([
        tab(),
        block("one", "constant", {}, [[]], { x: 120 }),
        block("scope", "scope", {}, [], { x: 560 }),
      ]);
      const sensor = await editor.place("thermometer", 340, 100);
      await editor.set(sensor, { tau: "10" });
      await editor.drag(editor.output("one"), editor.input(sensor));
      await editor.drag(editor.output(sensor), editor.input("scope"));
      await expect
        .poll(async () => [...(await editor.mistakes("scope")), ...(await editor.mistakes(sensor))], PATIENTLY)
        .toEqual([]);
      await editor.deploy();
      await editor.showScope();
      await expect.poll(legend, PATIENTLY).toEqual([expect.closeTo(1 - Math.exp(-1), 4)]);
    });

    it("shows a name that looks like markup as text, everywhere", async () => {
      const name = "<img src=x onerror=alert(1)>";
      const { page, editor, sidebar } = await edit([
        tab({ label: name }),
        block("a", "expression", { formula: "sqrt(1 - t)" }, [["scope"]], { name, x: 200, y: 100 }),
        block("b", "constant", {}, [["scope"]], { name, x: 200, y: 200 }),
        block("c", "constant", {}, [[]], { name, x: 200, y: 300 }),
        block("scope", "scope", { signals: [name, `b [${name}]`] }, [], {
          name,
          x: 700,
          y: 150,
          from: ["a", "b"],
          fromPort: [0, 0],
        }),
        node("debug", "debug", [], { x: 700, y: 400 }),
      ]);
      const expectNoImage = async () => expect(await page.locator("img[src=x]").count()).toBe(0);
      await expect.poll(() => sidebar.locator(".loopwire-problem").textContent(), PATIENTLY).toContain(name);
      expect(await sidebar.locator("h2, .lw-name, option:not(.loopwire-export *)").allTextContents()).toEqual([
        name,
        name,
        name,
        "b",
        name,
        name,
      ]);
      await editor.drag(editor.output("c"), editor.body("scope"));
      await page.getByText(`Every input of "${name}" is taken`).waitFor();
      await editor.edit("scope", expectNoImage);
      await editor.set("b", { value: name });
      await editor.drawn("b").locator(".red-ui-flow-node-error").hover();
      await page.locator("#red-ui-header-button-deploy").click();
      await page
        .locator(".red-ui-notification")
        .getByRole("button", { name: /confirm deploy/i })
        .waitFor();
      await expectNoImage();
      await page.locator(".red-ui-notification").getByRole("button", { name: "Cancel" }).click();
    });

    it("moves a waypoint to where it is dragged, keeps the rest of its table, and warns of the voltage", async () => {
      const waypoints = "Route\nx;y;stop\n0;0;\n2;0;1,5\n2;2;\n";
      const { page, editor, sidebar } = await edit([
        tab(),
        block("path", "waypoint-path", { waypoints, U: 2 }, [[], [], [], []], { x: 200 }),
      ]);
      await sidebar.getByText(/the path needs \d+\.\d V, but U is 2/).waitFor();
      await editor.edit("path", async () => {
        const handles = page.locator(".loopwire-waypoints circle");
        await handles.nth(2).waitFor();
        await page.waitForTimeout(300);
        const [first, second, third] = await Promise.all([0, 1, 2].map((k) => handles.nth(k).boundingBox()));
        const middleOf = (a, b) => ({ x: (a.x + b.x + a.width) / 2, y: (a.y + b.y + a.height) / 2 });
        await editor.drag(middleOf(second, second), middleOf(first, third));
      });
      const lines = (await editor.flow()).find(({ id }) => id === "path").settings.waypoints.split("\n");
      expect(lines.toSpliced(3, 1)).toEqual(waypoints.split("\n").toSpliced(3, 1));
      expect(lines[3]).toMatch(/^(1|0,9[89]|1,0[12]);(1|0,9[89]|1,0[12]);1,5$/);
    });
  });
