import { readFileSync } from "node:fs";
import { PATIENTLY } from "@test/node-red";
import { expect } from "vitest";

/** Opens a flow, with the Scope sidebar showing. */
export const withScope = (openFlow) => async (flow) => {
  const { page, editor, errors } = await openFlow(flow);
  await editor.showScope();
  const sidebar = page.locator(".loopwire-scope");
  const expectState = (text) => expect.poll(() => sidebar.getByRole("status").textContent(), PATIENTLY).toMatch(text);
  const legend = async () => (await sidebar.locator(".lw-value").allTextContents()).map(Number);
  async function download() {
    const [file] = await Promise.all([page.waitForEvent("download"), sidebar.getByLabel("Download CSV").click()]);
    return readFileSync(await file.path(), "utf8");
  }
  return { page, editor, errors, sidebar, expectState, legend, download };
};
