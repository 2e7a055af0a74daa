import { PALETTE_ORDER } from "@test/editor";
import { tab } from "@test/flow-nodes";
import { PATIENTLY } from "@test/node-red";
import { describe, expect, it } from "vitest";

/** What a user types, and the block that they mean. The last is the manual's example of a user's own. */
const SEARCHES = [
  ["clamp", "saturation"],
  ["zoh", "sample-and-hold"],
  ["1/s", "integrator"],
  ["Quantiser", "quantizer"],
  ["deadzone", "dead-zone"],
  ["Relational Operator", "compare"],
  ["FFT", "spectrum"],
  ["zero order hold", "sample-and-hold"],
  ["dc motor", "dc-motor"],
  ["thermocouple", "thermometer"],
];

export const describePalette = ({ openFlow }) =>
  describe("the palette", () => {
    it("has its categories in order, and only names on its entries", async () => {
      const { page } = await openFlow([tab()]);
      const headers = await page.locator(".red-ui-palette-header", { hasText: "loopwire" }).allTextContents();
      expect(headers).toEqual(PALETTE_ORDER);
      const sinks = page.locator("#red-ui-palette-container-loopwire_sinks .red-ui-palette-label");
      expect(await sinks.allTextContents()).toEqual(["display", "plot", "scope", "spectrum"]);
    });

    it("is filtered by keywords", async () => {
      const { page } = await openFlow([tab()]);
      const filter = page.locator("#red-ui-palette-search input");
      const shown = () =>
        page
          .locator(".red-ui-palette-node:visible")
          .evaluateAll((all) => all.map(({ dataset }) => dataset.paletteType));
      async function search(text: string) {
        await filter.fill(text);
        await filter.press("End");
      }
      for (const [text, name] of SEARCHES) {
        // Two keywords of one block do not run together.
        await search("limiterclamp");
        await expect.poll(shown, PATIENTLY).toEqual([]);
        await search(text);
        await expect.poll(shown, PATIENTLY).toContain(`loopwire-${name}`);
      }
      await page.locator("#red-ui-palette-search .fa-times").click();
    });

    it("quick-add offers the block that is meant first, and adds it, each time that it opens", async () => {
      const { page, editor } = await openFlow([tab()]);
      const dialog = page.locator("#red-ui-type-search");
      const input = dialog.locator("input");
      // Other blocks have the last two among their keywords too.
      const searches = [...SEARCHES.slice(-3), ["lowpass", "lag"], ["sum", "sum"]];
      for (const [i, [text, name]] of searches.entries()) {
        await page.keyboard.down("ControlOrMeta");
        await editor.click(editor.canvas(200, 80 + 70 * i));
        await page.keyboard.up("ControlOrMeta");
        await input.pressSequentially(text);
        const first = dialog.locator("li:visible").first();
        await expect.poll(() => first.textContent(), PATIENTLY).toBe(`${name.replaceAll("-", " ")} (loopwire-${name})`);
        await first.click();
        await dialog.waitFor({ state: "hidden" });
        await editor.press("Escape");
      }
      const added = (await editor.flow()).slice(1).map(({ type }) => type);
      expect(added).toEqual(searches.map(([, name]) => `loopwire-${name}`));
    });
  });
