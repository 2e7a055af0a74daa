import { type Block, defineBlock, type Definition, type Typed } from "@loopwire/core";
import type { Numbered } from "../numbered.ts";
import { recordSignals, signalPorts, signals } from "./labels.ts";

/** Makes a sink whose inputs follow its `signals`. `More` is its other settings. */
export type MakeRecorder<More = unknown> = <const Signals extends readonly string[] = [string]>(
  settings?: { readonly signals?: Signals } & Partial<More>,
) => Block<Numbered<"u", NoInfer<Signals>["length"]>, never, never, "signals">;

/** A block that plots its inputs under the names that it is given. */
export const defineRecorder = (
  heading: Pick<Definition, "name" | "keywords" | "symbol" | "summary">,
  logged: boolean,
): Typed<MakeRecorder> =>
  defineBlock({
    ...heading,
    category: "sinks",
    params: { signals },
    inputs: ({ signals }) => signalPorts(signals),
    build(block, { signals }) {
      recordSignals(block, signals, { view: "plot", logged });
      return {};
    },
  }) as Typed as Typed<MakeRecorder>;
