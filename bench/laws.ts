// The paper's law, ours and a PID, on the same robot under the same relay. It prints the table in docs/robot.md.
import { readFileSync } from "node:fs";
import { equations } from "@loopwire/blocks";
import { type AnyBlock, type Block, simulate, swap, tune } from "@loopwire/core";
import { readFlow } from "@loopwire/flow";
import { filter, lastValueFrom, toArray } from "rxjs";

const flow = (name: string): Block => readFlow(readFileSync(`flows/${name}.json`, "utf8")).diagram;

/**
 * A PID on each wheel's angle, in the law's place. It is given the true R, L and k. Its gains put all four poles of
 * (L H s³ + R H s² + k² s) / k at −R / 4L, which is as fast as they can all be. It stops integrating at the supply.
 */
function pid(): Block {
  const gains = `
    H = r^2 / (4 * b^2) * ((mc + 2 * mw) * b^2 + mc * d^2 + 2 * mw * b^2 + Ic + 2 * Im) + Iw
    pole = R / (4 * L)
    scale = L * H / k`;
  const controller = equations({
    text: `${gains}
      input q3d
      input q4d
      input e1
      input e2
      input q2
      state sum = [0, 0]
      u = -scale * (4 * pole^3 * e1 + pole^4 * sum) - (6 * pole^2 * scale - k) * (e2 - K1 * e1)
      der(sum) = abs(u) > U ? 0 : e1
      output vd = [0, 0]
      output vdRate = u`,
  }) as AnyBlock;
  // Its voltage passes through the third of the estimator's terms, with a weight of 1 and no learning.
  const passing = { K: 0, Q1: 0, Q2: 0, Q3: 0, "Estimator.initial": "[0, 0, 1]" };
  return tune(swap(flow("robot"), "Wanted torque", controller), passing);
}

const SCENARIOS: readonly (readonly [title: string, changes: Record<string, string | number>])[] = [
  ["as believed", {}],
  ["−0.5 N m on the right wheel from 15 s", { loadR: "t < 15 ? 0 : -0.5" }],
  ["a payload of 6 kg", { payload: 6 }],
  ["a start 0.3 m, 0.3 m and 0.5 rad off", { offsetX: 0.3, offsetY: 0.3, offsetTheta: 0.5 }],
  ["the right wheel 2% small", { wearR: 0.98 }],
];

const rms = (values: readonly number[]): number => Math.hypot(...values) / Math.sqrt(values.length);

async function errorsOf(law: Block): Promise<string> {
  const rows = await lastValueFrom(
    simulate(law, { stop: 40, every: 0.01 }).pipe(
      filter(({ t }) => t >= 30),
      toArray(),
    ),
  );
  const wheels = rms(
    rows.flatMap(({ value }) => [value.angleR! - value.desiredAngleR!, value.angleL! - value.desiredAngleL!]),
  );
  const position = rms(
    rows.map(({ t, value }) =>
      Math.hypot(value.x! - 2 * Math.sin((Math.PI * t) / 10), value.y! - Math.sin((Math.PI * t) / 5)),
    ),
  );
  return [wheels, position].map((error) => Number((1000 * error).toPrecision(2))).join(" / ");
}

export async function benchLaws(): Promise<boolean> {
  const laws = [flow("robot"), pid(), flow("robot-pose")];
  console.log("| mrad / mm | the paper's law | PID | ours |\n| --- | --- | --- | --- |");
  for (const [title, changes] of SCENARIOS) {
    const cells = [];
    for (const law of laws) cells.push(await errorsOf(tune(law, changes)));
    console.log(`| ${title} | ${cells.join(" | ")} |`);
  }
  return true;
}
