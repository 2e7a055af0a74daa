// What passes between the worker, the runtime and the editor. All of it is plain data.
import { type Connection, ModelError, type Place, RunError, type Timing } from "@loopwire/core";
import type { DriveSpec } from "@loopwire/hardware";
import type { ChannelSpec, DisplayData } from "@loopwire/report";

export const COMMANDS = ["start", "pause", "step", "reset"] as const;
export type Command = (typeof COMMANDS)[number];

export const isCommand = (word: unknown): word is Command => COMMANDS.includes(word as Command);

export interface Fault {
  /** The reason, after the place in words. */
  readonly message: string;
  readonly reason: string;
  readonly place: Place;
}

export function faultOf(error: unknown): Fault {
  const message = error instanceof Error ? error.message : String(error);
  const isLocated = error instanceof ModelError || error instanceof RunError;
  return isLocated ? { message, reason: error.reason, place: error.place } : { message, reason: message, place: {} };
}

export interface Status {
  readonly state: "ready" | "running" | "paused" | "stopped" | "finished" | "failed";
  readonly t: number;
  /** How many times a paced run has fallen behind the clock. */
  readonly overruns: number;
  readonly fault?: Fault;
  readonly warning?: Fault;
  /** Of a run on a real drive. */
  readonly timing?: Timing;
}

export function describeStatus({ state, t, overruns }: Status): string {
  const time = `t = ${state === "running" && t >= 1 ? t.toFixed(1) : Number(t.toPrecision(6))} s`;
  const late = overruns > 0 ? `, ${overruns} overrun${overruns === 1 ? "" : "s"}` : "";
  return state === "ready" ? state : `${state === "running" ? "" : `${state} at `}${time}${late}`;
}

/** What a message-out block sends. */
export interface Outgoing {
  readonly id: string;
  readonly topic: string;
  readonly t: number;
  readonly payload: number | number[];
}

/** A number that can change while the model runs. */
export interface Tunable {
  readonly name: string;
  /** The ids down to its node, then the name of its setting or variable. */
  readonly path: readonly string[];
  readonly index: number;
  readonly width: number;
  /** As it was deployed. */
  readonly original: number;
  readonly value: number;
}

export interface TraceHeading {
  readonly id: string;
  readonly channels: readonly ChannelSpec[];
  /** The most rows that are kept; older ones are dropped. */
  readonly capacity: number;
  /** Null for an endless run. */
  readonly stop: number | null;
  readonly isThinned: boolean;
}

/** The rows of a trace that the editor does not have yet. */
export interface TraceUpdate {
  /** Given when the editor has none of this trace. */
  readonly heading?: TraceHeading;
  /** How many rows the trace has ever had. */
  readonly count: number;
  /** Each row is the time and then the channels, as little-endian doubles in base64. */
  readonly rows: string;
  readonly displays: readonly DisplayData[];
  /** A packed list of `SpectrumRows`, given with a heading or with new rows. */
  readonly spectra?: string;
}

/** What the editor already has. */
export interface Cursor {
  readonly trace?: string;
  readonly count?: number;
  readonly ghost?: string;
  readonly revision?: string;
  /** It wants no rows. */
  readonly isBrief?: boolean;
}

export interface View {
  readonly status: Status;
  readonly trace?: TraceUpdate;
  /** Null if there is none, and absent if the editor has it. */
  readonly ghost?: TraceUpdate | null;
  readonly revision: string;
  readonly tunables?: readonly Tunable[];
}

/** A scheduler node, as the Schedule sidebar shows it. */
export interface SchedulerView {
  readonly id: string;
  readonly name: string;
  /** Its status, or all of what is wrong. */
  readonly text: string;
  readonly hasFailed: boolean;
  readonly isSolved: boolean;
  /** It changes whenever its page does. */
  readonly revision: string;
}

/** What the editor's export dialog asks for. */
export interface ExportChoices {
  readonly kind: "controller" | "program" | "arduino";
  readonly float: boolean;
  /** In s. */
  readonly step?: number;
}

export interface Exported {
  /** Of the folder in the archive. */
  readonly name: string;
  /** A zip file, in base64. */
  readonly archive: string;
  /** The solver and the step, and then any warnings. */
  readonly notes: readonly string[];
}

export interface DeployedDrive {
  readonly spec: DriveSpec;
  readonly place: Place;
}

export type DriveState = "disconnected" | "disarmed" | "arming" | "armed" | "stopping" | "faulted";

/** The real drives of one tab, as the safety bar shows them. A list of these is published under `DRIVES_TOPIC`. */
export interface DriveView {
  readonly tab: string;
  readonly state: DriveState;
  /** The fault, what keeps it from connecting, or the run's timing. */
  readonly text: string;
  /** Given if anyone on the network can arm it. It says what to set. */
  readonly exposure?: string;
}

export const DRIVES_TOPIC = "loopwire/drives";

/** From a model's thread to an armed drive, and back. */
export type DriveRequest =
  { readonly lateness: number } | { readonly voltages: readonly number[] } | { readonly close: true };
export type DriveReply = Awaited<ReturnType<Connection["read"]>> | { readonly stopped: string | null };
