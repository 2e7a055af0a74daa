import { readFileSync } from "node:fs";
import { EXAMPLES, parseCsv, readProjectFile, scratch } from "@test/cli";
import { block, env, node, tab } from "@test/flow-nodes";
import { LANES, PATIENTLY } from "@test/node-red";
import { describe, expect, it } from "vitest";

const write = (page, code) => page.evaluate((code) => monaco.editor.getEditors().at(-1).setValue(code), code);

export const describeEditing = ({ lane, red, openFlow }) =>
  describe("editing", () => {
    async function edit(flow) {
      const { page, editor } = await openFlow(flow);
      await editor.showScope();
      const sidebar = page.locator(".loopwire-scope");
      const expectState = (text) =>
        expect.poll(() => sidebar.getByRole("status").textContent(), PATIENTLY).toMatch(text);
      const legend = async () => (await sidebar.locator(".lw-value").allTextContents()).map(Number);
      async function download() {
        const [file] = await Promise.all([page.waitForEvent("download"), sidebar.getByLabel("Download CSV").click()]);
        return readFileSync(await file.path(), "utf8");
      }
      return { page, editor, sidebar, expectState, legend, download };
    }

    it("builds a loop with the mouse, runs it, tunes it, and exports the same numbers", async () => {
      const { page, editor, sidebar, expectState, legend, download } = await edit([tab()]);
      const ids = [];
      for (const [i, type] of ["step", "sum", "pid", "dc-motor", "scope"].entries())
        ids.push(await editor.place(type, 100 + 195 * i, 120));
      const [step, sum, pid, motor, scope] = ids;
      await editor.set(sum, { signs: "+-" });
      await editor.drag(editor.output(step), editor.input(sum, "u1"));
      await editor.drag(editor.output(sum), editor.input(pid));
      await editor.drag(editor.output(pid), editor.input(motor, "voltage"));
      await editor.drag(editor.output(motor, 1), editor.input(scope));
      await editor.drag(editor.output(motor, 1), editor.input(sum, "u2"));
      await expect.poll(async () => (await Promise.all(ids.map(editor.mistakes))).flat(), PATIENTLY).toEqual([]);
      await editor.deploy();
      await editor.showScope();

      // Under proportional control the speed settles at kp / (kp + k).
      await expectState("finished at t = 10 s");
      await expect.poll(legend, PATIENTLY).toEqual([expect.closeTo(1 / 1.8, 4)]);
      await editor.select(pid);
      await sidebar.getByRole("slider", { name: "kp" }).scrollIntoViewIfNeeded();
      const { x, y, width, height } = await sidebar.getByRole("slider", { name: "kp" }).boundingBox();
      await editor.drag({ x: x + width / 2, y: y + height / 2 }, { x: x + width + 20, y: y + height / 2 });
      await expect.poll(legend, PATIENTLY).toEqual([expect.closeTo(2 / 2.8, 4)]);
      await sidebar.getByRole("button", { name: "Keep" }).click();
      const shown = await download();

      await editor.press("Control+a", "Control+c", "Control+v");
      await editor.click(editor.canvas(500, 400));
      expect(await editor.flow()).toHaveLength(11);
      await editor.press("Control+z");
      await editor.press("Control+e");
      await page.locator("#red-ui-clipboard-dialog-export-rng-flow").click();
      const [file] = await Promise.all([
        page.waitForEvent("download"),
        page.locator("#red-ui-clipboard-dialog-download").click(),
      ]);
      const { loopwire, read } = scratch({ "exported.json": readFileSync(await file.path()) });
      loopwire("run", "exported.json", "--out", "run.csv");
      expect(parseCsv(shown)).toHaveLength(1001);
      expect(read("run.csv")).toBe(shown);
    });

    it("shows a live run, which can be tuned, frozen, zoomed, paused and stepped", async () => {
      const run = block("run", "run", { stop: "Infinity", pace: 1, every: 0.05 }, [[]], { y: 40 });
      const level = block("level", "constant", { value: "a" }, [["scope"]], { x: 200, y: 140 });
      const { page, editor, sidebar, expectState, legend, download } = await edit([
        tab({ env: env({ a: "3" }) }),
        run,
        level,
        block("scope", "scope", {}, [], { x: 400, y: 140 }),
      ]);
      await expect.poll(legend, PATIENTLY).toEqual([3]);
      await sidebar.getByLabel("Freeze the plots").click();
      await sidebar.getByLabel("a, exactly").fill("70");
      await page.keyboard.press("Enter");
      await expect.poll(() => sidebar.locator(".loopwire-tuned").count(), PATIENTLY).toBe(1);
      expect(await legend()).toEqual([3]);
      await sidebar.getByLabel("Freeze the plots").click();
      await expect.poll(legend, PATIENTLY).toEqual([70]);
      expect(new Set(parseCsv(await download()).map(({ y }) => y))).toEqual(new Set([3, 70]));

      await sidebar.getByRole("button", { name: "Keep" }).click();
      expect((await editor.flow())[0].env).toEqual([{ name: "a", value: "70", type: "num" }]);
      await editor.press("Control+z");
      expect((await editor.flow())[0].env[0].value).toBe("3");

      await editor
        .drawn("run")
        .locator(".red-ui-flow-node-button-button")
        .click({ position: { x: 4, y: 8 } });
      await expectState(/^paused/);
      await sidebar.getByLabel("Reset", { exact: true }).click();
      await expectState("ready");
      await sidebar.getByLabel("Step", { exact: true }).click();
      await expectState("paused at t = 0.05 s");
      await expect
        .poll(() => sidebar.locator(".lw-chart").getAttribute("aria-label"), PATIENTLY)
        .toContain("t from 0 to 0.05 s");
      await sidebar.getByLabel("Zoom in").click();
      expect(await sidebar.locator(".lw-chart").getAttribute("aria-label")).toContain("t from 0.0125 to 0.0375 s");
    });

    it("keeps a tuned value unless its node was edited since, and takes it back on Revert", async () => {
      const constants = ["a", "b"].map((id, i) =>
        block(id, "constant", { value: "1" }, [[]], { x: 200, y: 100 + 100 * i }),
      );
      const { page, editor, sidebar, expectState } = await edit([tab(), ...constants]);
      await expectState("finished");
      for (const id of ["a", "b"]) {
        await sidebar.getByLabel("Whose parameters").selectOption(id);
        await sidebar.getByLabel("value, exactly").fill("6");
        await page.keyboard.press("Enter");
        await sidebar.locator(".loopwire-tuned").waitFor();
      }
      await editor.set("a", { value: "9" });
      await editor.showScope();
      const values = async () => (await editor.flow()).slice(1).map(({ settings }) => settings.value);
      await sidebar.getByRole("button", { name: "Keep" }).click();
      expect(await values()).toEqual(["9", "6"]);
      await sidebar.getByRole("button", { name: "Revert" }).click();
      expect(await values()).toEqual(["9", "1"]);
    });

    it("analyses the deployed model as it is tuned", async () => {
      const { page, expectState } = await edit(JSON.parse(readProjectFile("flows/speed-loop.json")));
      await expectState("finished at t = 2 s");
      await red().call("loopwire/models/speed/parameters", { "PID.kp": 0, "PID.ki": 16 });
      await page.evaluate(() => RED.sidebar.show("loopwire-analysis"));
      const panel = page.locator(".loopwire-analysis");
      await panel.locator("select").first().selectOption("loop");
      await panel.locator("select").nth(1).selectOption("PID.u");
      await panel.getByRole("button", { name: "Analyze" }).click();
      // The loop is on the edge at ki = R k / L = 160.
      await panel.frameLocator("[title=Analysis]").getByText("20 dB at 56.569 rad/s").waitFor();
    });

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
          ["0\t1\t2e3", "[0, 1, 2e3]"],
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

    it.each(EXAMPLES)("draws %s with no overlap, no mistake and something to try", async (file) => {
      const flow = JSON.parse(readProjectFile(`flows/${file}`));
      const { page, editor, sidebar, expectState } = await edit(flow);
      await expectState(/t = |ready/);
      const boxes = await page
        .locator("#red-ui-workspace-chart rect.red-ui-flow-node")
        .evaluateAll((rects) => rects.map((rect) => [rect.__data__.id, rect.getBoundingClientRect().toJSON()]));
      const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      expect(
        boxes.flatMap(([id, a]) =>
          boxes.filter(([other, b]) => id < other && overlap(a, b)).map(([other]) => [id, other]),
        ),
      ).toEqual([]);
      expect(await page.locator(".red-ui-flow-node-error:visible").count()).toBe(0);
      await expect.poll(() => sidebar.locator(".loopwire-problem").textContent(), PATIENTLY).toBe("");
      expect(flow.filter(({ type, name }) => type === "comment" && name.startsWith("Try: "))).toHaveLength(1);
      const bindings = (nodes) =>
        Object.fromEntries(nodes.filter(({ from }) => from).map(({ id, from, fromPort }) => [id, [from, fromPort]]));
      expect(bindings(await editor.flow())).toEqual(bindings(flow));
    });
  });
