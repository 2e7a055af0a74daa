import {
  type CompleteOptions,
  constant,
  count,
  type Delegated,
  followerOf,
  type Model,
  ModelError,
} from "@loopwire/core";
import { type Part, quote, type Signal } from "@loopwire/core";
import { isOnboard, programOf } from "./program.ts";

/**
 * For a part whose drive is onboard, what the host runs in its place. Only the board's reports are known, so the rows and the
 * stop time are moved to whole numbers of them.
 */
export function followOnboard(part: Part, model: Model, options: CompleteOptions): Delegated | undefined {
  const { system } = model;
  const attachment = system.attachments.find(({ device }) => isOnboard(device.spec));
  if (!attachment) return undefined;
  const { controller, spec } = programOf(part, system, options.solver);
  const parameters = new Map(system.parameters.map((parameter) => [parameter.name, parameter]));
  const told = [
    ...controller.parameters.map(({ parameter }) => parameters.get(parameter.name)!),
    ...controller.inputs.flatMap(({ name, fields, fallback }): Signal => {
      const elements = system.inputs.get(name) ?? fields.map((_, i) => constant(fallback[i] ?? 0));
      if (elements.length === fields.length) return elements;
      throw new ModelError(
        `on a board the input ${quote(name)} has ${count(fields.length, "element")}, and not ${elements.length}.`,
      );
    }),
  ];
  const secondsOf = (reports: number): number => (reports * spec.program.reportSteps) / spec.rate;
  const period = secondsOf(1);
  return {
    model: followerOf(model, { spec, place: attachment.place, period, told }),
    options: {
      ...options,
      every: secondsOf(Math.max(1, Math.ceil(options.every / period - 1e-9))),
      stop: secondsOf(Math.floor(options.stop / period + 1e-9)),
    },
  };
}
