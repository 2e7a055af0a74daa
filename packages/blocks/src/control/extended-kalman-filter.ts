import { type Block, code, type Declared, type Equations, equationsShape, factoryOf, integer } from "@loopwire/core";
import { list, ModelError, op, parseEquations, type Port, quote, type RequiredInputs } from "@loopwire/core";
import { type SettingsOf, type Signal, type TextBuilder, type Typed, unknown, within } from "@loopwire/core";
import { beliefOutputs, buildFilter } from "../estimation/belief.ts";
import { absentInput, noiseOf, noiseParams } from "../estimation/noise.ts";
import { predictContinuous, predictDiscrete } from "../estimation/predict.ts";
import { modelOf, tangentOf } from "../estimation/text-model.ts";
import { subtract } from "../linear/algebra.ts";
import { vectorOf } from "../linear/matrix-settings.ts";
import { clockParams, startClock } from "../sampled/timing.ts";

const params = {
  text: code(
    "input u = 0\nstate x = 0\nder(x) = u - x^3\noutput y = x",
    "the plant's equations: its states start at the first estimate, and its outputs are what is measured",
  ),
  ...noiseParams,
  angles: list([], "the outputs that are angles, whose innovation is wrapped to ±π"),
  ...clockParams,
  sampleTime: { ...clockParams.sampleTime, description: "sample period, unless the text has a `sample` line" },
  substeps: integer(4, "Runge-Kutta steps in a period, for `der` lines", 1, 100),
};

type Settings = SettingsOf<typeof params>;

type MakeFilter = <const Text extends string = "input u = 0">(
  settings?: Partial<Omit<Settings, "text">> & { readonly text?: Text },
) => Block<
  "measurement" | RequiredInputs<Text>,
  "absent" | Declared<Text, "input">,
  keyof typeof beliefOutputs,
  keyof Settings
>;

const INPUTS: readonly Port[] = [
  { name: "measurement", description: "the text's outputs, in their order" },
  { name: "absent", ...absentInput },
];
const OUTPUTS: readonly Port[] = Object.entries(beliefOutputs).map(([name, options]) => ({ name, ...options }));

function checkText({ param, input, state, der, next, output, when }: Equations, angles: readonly string[]): void {
  const taken = [...Object.keys(params), ...[...INPUTS, ...OUTPUTS].map(({ name }) => name)];
  const clash = [...param, ...input].find(({ name }) => taken.includes(name));
  if (clash) throw new ModelError(`${quote(clash.name)} belongs to the filter. Choose another name.`, clash.at);
  if (!state[0]) throw new ModelError('needs a "state" line, for what is to be estimated.', { setting: "text" });
  if (!output[0]) throw new ModelError('needs an "output" line, for what is measured.', { setting: "text" });
  if (der[0] && next[0]) throw new ModelError('the states must all have "der", or all have "next".', next[0].at);
  if (when[0]) throw new ModelError('the filter needs a smooth model, so its text cannot have "when".', when[0].at);
  const names = output.map(({ name }) => name);
  const stray = angles.find((name) => !names.includes(name));
  if (stray !== undefined) throw new ModelError(unknown("output", stray, names), { setting: "angles" });
}

function build(block: TextBuilder, equations: Equations, { angles, substeps }: Settings): Record<string, Signal> {
  const [line] = equations.sample;
  const period = within(line?.at ?? {}, () =>
    startClock(block, line && block.lower(line.value), line?.offset && block.lower(line.offset)),
  );
  const own = INPUTS.map(({ name }) => [name, block.math(name)] as const);
  const model = modelOf(block, equations);
  // The text may have used these names for locals or outputs.
  for (const [name, signal] of own) block.define(name, signal);

  const { initial, outputNames } = model;
  const measurement = vectorOf(block, "measurement", outputNames.length, "output of the text");
  const { Q, firstP, weigh } = noiseOf(block, initial.length, outputNames.length);
  return buildFilter(
    block,
    { x: initial, P: firstP },
    (x) => {
      const { value, slope } = tangentOf(model.output, x);
      const innovation = subtract(measurement, value).map((gap, i) =>
        angles.includes(outputNames[i]!) ? op("atan2", op("sin", gap), op("cos", gap)) : gap,
      );
      return weigh({ innovation, H: slope });
    },
    (belief) =>
      equations.next[0]
        ? predictDiscrete(belief, model.move, Q)
        : predictContinuous(belief, model, Q, period, substeps),
  );
}

/**
 * The Kalman filter for x' = f(x, u, t), or x ← f(x, u, t), and y = h(x, u, t). Its A and C are the exact Jacobians of
 * the step and of h, at the latest estimate. Inputs are held over a period.
 */
export const extendedKalmanFilter = factoryOf({
  name: "extended-kalman-filter",
  category: "control",
  keywords: ["EKF", "nonlinear estimator", "sensor fusion"],
  symbol: "EKF",
  summary:
    "Estimates the states of a plant written in the equation language, in the order of their lines. " +
    "The text's inputs become ports, and its Jacobians are worked out exactly.",
  formula:
    "innovation = measurement - h(x, u, t)\nK = P H' / (H P H' + R), with H = ∂h/∂x\nestimate = x + K innovation\n" +
    "covariance = (I - K H) P\nnext(x) = f(estimate, u, t), over one period\n" +
    "next(P) = F covariance F' + Q, with F = ∂f/∂x",
  params,
  shapeOf(given) {
    const settings = given as Settings;
    const equations = parseEquations(settings.text);
    checkText(equations, settings.angles);
    const plant = equationsShape(equations, { isUserText: true });
    return {
      ...plant,
      inputs: [INPUTS[0]!, ...plant.inputs, INPUTS[1]!],
      outputs: OUTPUTS,
      build: (block: TextBuilder) => new Map(Object.entries(build(block, equations, settings))),
    };
  },
}) as Typed as Typed<MakeFilter>;
