import { createHash } from "node:crypto";
import type { DriveSpec } from "@loopwire/blocks";
import { type Controller, controllerOf, withFixedSteps } from "@loopwire/codegen";
import { count, ModelError, type Part, readable, type SolverName, type System, within } from "@loopwire/core";
import { checkSoleDrive } from "../find-drive.ts";
import { glueOf } from "./glue.ts";
import { reportBytes } from "./packets.ts";
import { type Timer, timerFor } from "./timer.ts";

/** As many as one frame has room for. */
const MOST_CHANNELS = 58;
/** A report that is longer than this, in bytes, is sent less often, to leave the line and the chip their time. */
const SHORT_REPORT = 64;

/** What the host must know of the controller on a board, as plain data. */
export interface OnboardSpec extends DriveSpec {
  readonly program: {
    readonly fingerprint: number;
    /** From one report to the next. */
    readonly reportSteps: number;
    readonly channels: number;
    /** The names of the parameters, and then of the inputs' elements. */
    readonly values: readonly string[];
    readonly faults: readonly string[];
  };
}

/** A diagram as a board runs it. */
export interface Program {
  readonly controller: Controller;
  readonly glue: string;
  readonly timer: Timer;
  readonly spec: OnboardSpec;
}

/** `system` is that of the part, whose drive is an onboard one. */
export function programOf(part: Part, system: System, solver: SolverName): Program {
  const { device, place } = system.attachments.find(({ device }) => isOnboard(device.spec))!;
  const spec = device.spec as DriveSpec;
  checkSoleDrive(part, place);
  const controller = controllerOf(part, {
    name: "controller",
    solver: withFixedSteps({ solver }, {}).solver,
    step: 1 / spec.rate,
    float: true,
    allChannels: true,
  });
  const { channels, parameters, inputs, faults } = controller;
  if (channels.length > MOST_CHANNELS)
    throw new ModelError(
      `the diagram shows ${count(channels.length, "signal")}, and a board can report ${MOST_CHANNELS}. Take some off the scopes.`,
      place,
    );
  const reportSteps = Math.ceil(spec.rate / (reportBytes(channels.length) > SHORT_REPORT ? 20 : 50));
  const leastTimeout = (2 * reportSteps) / spec.rate;
  if (spec.timeout < leastTimeout)
    throw new ModelError(`must be at least two reports, ${readable(leastTimeout)} s.`, {
      ...place,
      setting: "timeout",
    });

  const [timer, glue] = [within(place, () => timerFor(spec.rate)), glueOf(controller)];
  const fingerprint = createHash("sha256")
    .update(JSON.stringify([essenceOf(controller), glue, timer, reportSteps]))
    .digest()
    .readUInt32LE();
  const values = [
    ...parameters.map(({ parameter }) => `the parameter ${parameter.name}`),
    ...inputs.flatMap(({ name, fields }) => fields.map(() => `the input ${name}`)),
  ];
  const program = { fingerprint, reportSteps, channels: channels.length, values, faults };
  return { controller, glue, timer, spec: { ...spec, program } };
}

export const isOnboard = (spec: unknown): boolean => (spec as DriveSpec).link === "onboard";

/** Its code, without the comments and the parameters' values. */
const essenceOf = ({ files }: Controller): string =>
  [...files.values()]
    .join("")
    .replace(/\/\*[^]*?\*\//g, "")
    .replace(/^void controller_defaults\(.*\{$[^]*?^\}$/m, "")
    .replace(/\s+/g, " ");
