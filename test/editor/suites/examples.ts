import { EXAMPLES, readProjectFile } from "@test/cli";
import { PATIENTLY } from "@test/node-red";
import { describe, expect, it } from "vitest";
import { withScope } from "./with-scope.ts";

export const describeExamples = ({ openFlow }) =>
  describe("the examples", () => {
    const edit = withScope(openFlow);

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
