import { model } from "@test/run";
import { expect, it } from "vitest";
import { readFlow, writeFlow } from "./index.ts";

const lag = model("state x = 1\nder(x) = -x\noutput y = x");

it.each([
  ["Name", "name", () => writeFlow(lag, { Name: "Lag" })],
  ["stopp", "stop", () => writeFlow(lag, { run: { stopp: 1 } })],
  ["tabs", "tab", () => readFlow(writeFlow(lag), { tabs: "Model" })],
])("the option %s is refused", (typed, meant, call) => {
  expect(call).toThrow(`unknown option "${typed}". Did you mean "${meant}"?`);
});

it("every option of a run is written, and read back", () => {
  const run = { solver: "rk4", step: 0.01, rtol: 1e-6, atol: 1e-9, stop: 2, every: 0.1, pace: 1 };
  expect(readFlow(writeFlow(lag, { name: "Lag", run }))).toMatchObject({ name: "Lag", run });
});
