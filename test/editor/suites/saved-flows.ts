import { readFlow } from "@loopwire/flow";
import { block, env, node, tab } from "@test/flow-nodes";
import { lastRow } from "@test/run";
import { expect, it } from "vitest";

export const describeSavedFlows = ({ openFlow, red }) =>
  it("reads a model from each kind of export, among other people's nodes", async () => {
    const { page } = await openFlow([
      tab(),
      { id: "globals", type: "global-config", env: env({ unused: "x" }) },
      { id: "group", type: "group", z: "tab", nodes: ["c"], style: {}, env: env({ k: "4" }) },
      { id: "tls", type: "tls-config", name: "tls" },
      block("c", "constant", { value: "k" }, [["j", "debug"]], { g: "group" }),
      node("j", "junction", [["scope"]], { x: 250 }),
      block("off", "constant", { value: "9" }, [["scope"]], { d: true, y: 200 }),
      block("scope", "scope", {}, [], { x: 400 }),
      node("debug", "debug", [], { x: 400, y: 200 }),
      node("web", "http request", [[]], { tls: "tls", y: 300 }),
      node("note", "comment", [], { y: 400 }),
      tab({ id: "other", label: "Other" }),
      node("code", "function", [[]], { z: "other", func: "return msg;", outputs: 1 }),
    ]);
    const exported = await page.evaluate(() => {
      RED.actions.invoke("core:select-all-nodes");
      RED.actions.invoke("core:show-export-dialog");
      const texts = ["selected", "flow", "full"].map((range) => {
        $(`#red-ui-clipboard-dialog-export-rng-${range}`).trigger("click");
        return $("#red-ui-clipboard-dialog-export-text").val();
      });
      $("#red-ui-clipboard-dialog-cancel").trigger("click");
      return texts;
    });
    expect(exported.map((text) => JSON.parse(text).filter(({ type }) => type === "tab").length)).toEqual([0, 1, 2]);
    const served = [red().call("flow/tab"), red().call("flows", undefined, { "Node-RED-API-Version": "v2" })];
    for (const text of [...exported, ...(await Promise.all(served.map(async (reply) => (await reply).text())))])
      expect((await lastRow(readFlow(text).diagram, { stop: 0 })).y).toBe(4);
  });
