// The C of every block, and of every example, against the simulator.
import { programOf } from "@loopwire/codegen";
import { isFixedStep, layOver } from "@loopwire/core";
import { example } from "@test/bench";
import { describeWithC, execute, expectAgreement, folderOf, STRICT } from "@test/c";
import { EXAMPLES } from "@test/cli";
import { showcase, SPECIMENS } from "@test/specimens";
import { expect, it } from "vitest";

const categories = [...new Set(SPECIMENS.map(({ category }) => category))];
const SPAN = { stop: 1.5, every: 0.01, step: 0.002 };

describeWithC("each block", () => {
  it.each(categories)("of %s gives the simulator's numbers, and compiles in float", async (category) => {
    const model = showcase(SPECIMENS.filter((specimen) => specimen.category === category));
    const { files } = programOf(model, { name: "blocks", float: true, ...SPAN });
    const [, inFloat] = await Promise.all([
      expectAgreement(model, SPAN),
      execute("cc", [...STRICT, "-Wfloat-conversion", "-fsyntax-only", "blocks.c", "main.c"], folderOf(files)),
    ]);
    expect([inFloat.code, inFloat.stderr]).toEqual([0, ""]);
  });
});

describeWithC("each example", () => {
  it.each(EXAMPLES)("%s gives the simulator's numbers", async (file) => {
    const { diagram, run } = example(file.replace(".json", ""));
    const isFine = isFixedStep(run.solver ?? "auto");
    // At most 10,000 steps: the start of those with a fine step of their own, and the whole of the others.
    const step = isFine ? run.step : Math.max(0.002, run.stop / 10000);
    const options = layOver(run, { solver: "rk4", step, stop: Math.min(run.stop, 10000 * step) });
    expect((await expectAgreement(diagram, options)).length).toBeGreaterThan(5);
  });
});
