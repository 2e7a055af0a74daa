// What must hold for each block of the library, in each of its variants.
import { compile, configure, partOf } from "@loopwire/core";
import { rows } from "@test/run";
import { showcase, SPECIMENS } from "@test/specimens";
import { expect, it } from "vitest";

const changed = (specimen, settings) => ({
  ...specimen,
  part: configure(specimen.part.definition, { ...specimen.part.settings, ...settings }),
});

it("a sampled block's clock starts at its firstTick", () => {
  const sampled = SPECIMENS.filter(({ part }) => "firstTick" in part.settings && part.settings.sampleTime > 0);
  expect(sampled.length).toBeGreaterThan(15);
  for (const specimen of sampled) {
    const { clocks } = compile(partOf(showcase([changed(specimen, { firstTick: 0.013 })])), "auto").system;
    expect(clocks, specimen.label).toMatchObject([{ offset: 0.013 }]);
  }
});

it.each([
  ["transfer-function", { numerator: 0 }, { u: "[t, 1]" }, [0, 0]],
  ["fir", { c: [0, 0] }, { u: "[t, 1]" }, [0, 0]],
  ["backlash", { width: [0, 0] }, { u: "t" }, [1, 1]],
  ["relay", { hysteresis: [0, 0], amplitude: 2 }, { u: "t" }, [2, 2]],
])("%s keeps its width with %j", async (label, settings, feeds, expected) => {
  const specimen = SPECIMENS.find((each) => each.label === label);
  const [, last] = await rows(showcase([{ ...changed(specimen, settings), feeds }]), { stop: 1, every: 1 });
  expect(Object.values(last).slice(1)).toEqual(expected);
});
