// The nodes that belong to a tab as a whole: its run node, and its bridges to Node-RED's messages.
import { checkSettings, choice, completeRunOptions, evaluateNumber, evaluateVector, flag, given } from "@loopwire/core";
import { ModelError, nonNegative, positive, real, SOLVER_NAMES, within } from "@loopwire/core";
import type { Definition, Params, Port, Quantity, RunOptions, SettingsOf } from "@loopwire/core";
import { type FlowNode, INPUT_TYPE, labelOf, OUTPUT_TYPE, RUN_TYPE, settingsOf, topToBottom } from "./nodes.ts";

type Parameters = ReadonlyMap<string, Quantity>;

const runParams = {
  stop: nonNegative(undefined, "stop time: 10 if left out, or Infinity", "s"),
  pace: nonNegative(undefined, "1 is real time, 2 twice as fast; full speed if left out"),
  solver: choice(SOLVER_NAMES, "auto suits most models, stiff or not; rk4, heun and euler have a fixed step"),
  step: positive(undefined, "step of rk4, heun and euler; the longest step of the others", "s"),
  rtol: positive(undefined, "relative tolerance: 1e-8 if left out"),
  atol: positive(undefined, "absolute tolerance: 1e-10 if left out"),
  every: positive(undefined, "time between rows", "s"),
  autostart: flag(true, "start when deployed"),
  repeat: flag(false, "start again at the stop time, if paced"),
};

const inputParams = {
  fallback: real(0, "value before the first message and after a timeout; it sets the width"),
  timeout: nonNegative(0, "how long a value lasts by the clock, or 0 for ever", "s"),
};

const outputParams = {
  rate: positive(10, "messages for each second of model time", "Hz"),
  log: flag(false, "log it as a column too"),
};

const MAX_RATE = 1000;

/** They have forms and help as blocks do, but the reader gives them their meaning. */
export const tabNode = (
  heading: Omit<Definition, "shapeOf" | "category" | "formula">,
  inputs: Port[],
  outputs: Port[],
): Definition => ({
  ...heading,
  category: "flow",
  formula: "",
  shapeOf: () => ({ inputs, outputs, build: () => new Map() }),
});

export const TAB_NODES: readonly Definition[] = [
  tabNode(
    {
      name: "run",
      keywords: ["solver", "simulation", "start", "stop time", "configuration parameters"],
      symbol: "M5 3l12 7-12 7z",
      summary:
        'Says how the model on its tab runs. A message of "start", "pause", "step" or "reset" controls it, and one ' +
        "such as { kp: 4 } tunes it. It sends a message when the run starts, pauses, finishes or fails. " +
        '"emergency stop" stops every real drive.',
      params: runParams,
    },
    [],
    [],
  ),
  tabNode(
    {
      name: "message-in",
      keywords: ["inport", "input", "receive"],
      symbol: "M1 10h12M9 6l4 4-4 4M17 3v14",
      summary:
        "Turns messages into a signal, which holds the last payload. A payload is a number, a numeric string or an " +
        "array of those. Any other is reported and ignored.",
      params: inputParams,
    },
    [],
    [{ name: "y" }],
  ),
  tabNode(
    {
      name: "message-out",
      keywords: ["outport", "output", "send"],
      symbol: "M3 3v14M6 10h12M14 6l4 4-4 4",
      summary: "Turns a signal into messages, with the value as the payload, its name as the topic, and the time as t.",
      params: outputParams,
    },
    [{ name: "u" }],
    [],
  ),
  tabNode(
    {
      name: "drive-link",
      keywords: ["GPIO", "Modbus", "hardware", "motor driver"],
      symbol: "M2 6h13M12 3l3 3-3 3M18 14H5M8 11l-3 3 3 3",
      summary:
        'Joins a drive that is set to "messages" to other nodes, such as GPIO or Modbus. Send it the encoders\' counts as a ' +
        "payload: a number, an array, or { counts, currents }. It needs no wire to the drive.",
      params: {},
    },
    [],
    [
      { name: "duties", description: "an array, from -1 to 1 for each channel, to obey until the time in msg.expires" },
      { name: "read", description: "a message at each tick, for sensors that must be asked" },
    ],
  ),
];

export function readNode<P extends Params, T>(node: FlowNode, params: P, interpret: (settings: SettingsOf<P>) => T): T {
  return within({ path: [node.id], labels: [labelOf(node)] }, () => interpret(checkSettings(params, settingsOf(node))));
}

function numberOf(setting: string, value: Quantity, parameters: Parameters, min = -Infinity, max = Infinity): number {
  const number = value === "Infinity" ? Infinity : within({ setting }, () => evaluateNumber(value, parameters));
  if (number >= min && number <= max) return number;
  throw new ModelError(`must be from ${min} to ${max}, but is ${number}.`, { setting });
}

export interface RunNode {
  readonly id?: string;
  readonly options: RunOptions;
  readonly autostart: boolean;
  readonly repeat: boolean;
}

export function readRunNode(
  nodes: readonly FlowNode[],
  parameters: Parameters,
  disabled: readonly FlowNode[] = [],
): RunNode {
  const [node, second] = nodes.filter(({ type }) => type === RUN_TYPE);
  if (!node) return { options: {}, autostart: !disabled.some(({ type }) => type === RUN_TYPE), repeat: false };
  if (second)
    throw new ModelError("a tab may have only one run node.", { path: [second.id], labels: [labelOf(second)] });
  return readNode(node, runParams, ({ solver, autostart, repeat, ...times }) => {
    const numbers = Object.entries(given(times)).map(([setting, value]) => {
      const number = numberOf(setting, value!, parameters);
      // Each is checked alone first, so that a mistake is shown at its own field.
      within({ setting }, () => completeRunOptions({ stop: 0, [setting]: number }));
      return [setting, number];
    });
    const options: RunOptions = { solver, ...Object.fromEntries(numbers) };
    completeRunOptions(options);
    return { id: node.id, options, autostart, repeat };
  });
}

/** Each is a port of the model, under its node's name. */
export interface Bridges {
  readonly inputs: readonly { id: string; port: string; fallback: number[]; timeout: number }[];
  readonly outputs: readonly { id: string; port: string; rate: number; log: boolean }[];
}

export function readBridges(nodes: readonly FlowNode[], parameters: Parameters): Bridges {
  const taken = new Set<string>();
  const identify = (node: FlowNode): { id: string; port: string } => {
    let port = labelOf(node);
    for (let n = 2; taken.has(port); n++) port = `${labelOf(node)}_${n}`;
    taken.add(port);
    return { id: node.id, port };
  };
  const ofType = (wanted: string): FlowNode[] => nodes.filter(({ type }) => type === wanted).sort(topToBottom);

  const inputs = ofType(INPUT_TYPE).map((node) =>
    readNode(node, inputParams, (settings) => {
      const fallback = within({ setting: "fallback" }, () => evaluateVector(settings.fallback, parameters));
      if (!fallback.every(Number.isFinite)) throw new ModelError("must be finite.", { setting: "fallback" });
      return { ...identify(node), fallback, timeout: numberOf("timeout", settings.timeout, parameters, 0, 1e6) };
    }),
  );
  const outputs = ofType(OUTPUT_TYPE).map((node) =>
    readNode(node, outputParams, ({ rate, log }) => ({
      ...identify(node),
      log,
      rate: numberOf("rate", rate, parameters, 1e-6, MAX_RATE),
    })),
  );
  return { inputs, outputs };
}
