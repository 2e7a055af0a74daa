import {
  type Block,
  checkSettings,
  defineBlock,
  integer,
  type Quantity,
  RunError,
  type Value,
  within,
  LIMITS,
} from "@loopwire/core";
import { clockParams, startClock } from "./timing.ts";

interface FunctionSettings {
  /** Gives the output from the elements of the input. It may change `state` in place, and must keep nothing else. */
  readonly run: (u: readonly number[], state: number[], t: number) => Value;
  /** The state at the start of each run. The default has no elements. */
  readonly initial?: readonly number[];
  /** How many elements the output has. The default is 1. */
  readonly width?: number;
  /** In s. */
  readonly sampleTime?: Quantity;
  readonly firstTick?: Quantity;
}

/**
 * y[k] = run(u[k], state, t), by a function of your own, which is called once at each tick. The run keeps the state, so
 * a second run starts afresh and a checkpoint holds it. There is no node for this block, and it has no derivative.
 */
export function sampledFunction({
  run,
  initial = [],
  ...others
}: FunctionSettings): Block<never, "u", "y", keyof typeof clockParams> {
  const name = "sampled-function";
  const { width, ...clock } = within({ labels: [name] }, () =>
    checkSettings({ ...clockParams, width: integer(1, "width", 1, LIMITS.width.most) }, others),
  );
  const call = ([t = 0, ...args]: number[]): number[] => {
    const state = args.splice(0, initial.length);
    const y = [run(args, state, t)].flat();
    if (y.length === width && state.length === initial.length && y.every((element) => typeof element === "number"))
      return [...y, ...state];
    const fault =
      state.length === initial.length
        ? `must return ${width === 1 ? "a number" : `${width} numbers`}, not ${JSON.stringify(y)}`
        : "changed the length of its state";
    throw new RunError(`at t = ${t} s, the function of a ${name} block ${fault}.`, t);
  };
  return defineBlock({
    name,
    category: "sampled",
    params: clockParams,
    inputs: { u: { optional: true } },
    outputs: { y: {} },
    build(block) {
      startClock(block);
      const state = initial.length > 0 ? block.state("state", `[${initial}]`) : [];
      const results = block.call(
        "results",
        call,
        [...block.math("t"), ...state, ...block.math("u")],
        width + initial.length,
      );
      if (initial.length > 0) block.next("state", results.slice(width));
      return { y: results.slice(0, width) };
    },
  })(clock);
}
