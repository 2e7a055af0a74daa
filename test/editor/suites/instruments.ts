import { block, tab } from "@test/flow-nodes";
import { instrumentFlow, MARKUP } from "@test/instruments";
import { PATIENTLY } from "@test/node-red";
import { describe, expect, it } from "vitest";

export const describeInstruments = ({ red, openFlow }) =>
  describe("displays and spectra in the editor", () => {
    async function watch(flow) {
      const { page, editor } = await openFlow(flow);
      await editor.showScope();
      const expectText = (locator, texts) => expect.poll(() => locator.allTextContents(), PATIENTLY).toEqual(texts);
      return {
        editor,
        expectInSidebar: (selector, texts) => expectText(page.locator(".loopwire-scope").locator(selector), texts),
        expectStatus: (id, text) =>
          expectText(editor.drawn(id).locator(".red-ui-flow-node-status-label:visible"), text),
      };
    }

    it("shows the last values, and the true spectrum of a run whose plots are thinned", async () => {
      const { expectInSidebar, expectStatus } = await watch(instrumentFlow({ stop: 30, every: 0.001 }));
      await expectInSidebar(".lw-display :is(dt, dd)", ["x", "10.000 m", MARKUP, "-2.0000 <b>"]);
      await expectStatus("meter", [`x = 10.000 m, ${MARKUP} = -2.0000 <b>`]);
      await expectInSidebar(".lw-plot :is(.lw-instant, .lw-name, .lw-value)", ["at f = 125 Hz", MARKUP, "3"]);
      expect((await red().view()).trace.heading.isThinned).toBe(true);
    });

    it("a display follows each step, outlasts a deploy, and is blank after a reset", async () => {
      const { editor, expectInSidebar, expectStatus } = await watch([
        tab(),
        block("run", "run", { autostart: false, every: 1, stop: 100 }, [[]]),
        block("square", "expression", { formula: "t^2 / 8" }, [["meter"]], { y: 200 }),
        block("meter", "display", { signal: "s [m]", digits: 3 }, [], { x: 400, y: 200 }),
      ]);
      await expectInSidebar(".lw-display dd", ["– m"]);
      for (const reading of ["0.125 m", "0.500 m"]) {
        red().send("run", "step");
        await expectInSidebar(".lw-display dd", [reading]);
        await expectStatus("meter", [`s = ${reading}`]);
      }

      red().statuses.delete("meter");
      await editor.drag(editor.body("run"), editor.canvas(400, 80));
      await editor.deploy();
      await expect.poll(() => red().statuses.get("meter")?.text, PATIENTLY).toBe("s = 0.500 m");

      red().send("run", "reset");
      await expectInSidebar(".lw-display dd", ["– m"]);
      await expectStatus("meter", []);
    });
  });
