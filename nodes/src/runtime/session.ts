import type { OperatingPoint } from "@loopwire/analysis";
import { describeTiming, pastLimit } from "@loopwire/core";
import { type Bridges, type FlowNode, OUTPUT_TYPE, readBridges, RUN_TYPE, Workspace } from "@loopwire/flow";
import type { DisplayData } from "@loopwire/report";
import {
  type Command,
  type Cursor,
  describeStatus,
  type DriveState,
  type DriveView,
  faultOf,
  type Status,
  type View,
} from "../protocol.ts";
import { shorten } from "../shorten.ts";
import type { Report } from "../worker/runner.ts";
import { statusOfDisplay } from "./display-status.ts";
import { type DriveHost, TabDrives } from "./drives/tab-drives.ts";
import { RateMeter, showStatus, warnOnce } from "./flood.ts";
import { Inlet } from "./inlet.ts";
import { liveNodes, nodeAt } from "./live-nodes.ts";
import type { NodeStatus, RuntimeNode } from "./node-red.ts";
import { published } from "./published.ts";
import { Thread } from "./thread.ts";

const FILLS: Record<Status["state"] | DriveState, NodeStatus["fill"]> = {
  disconnected: "yellow",
  disarmed: "grey",
  arming: "yellow",
  stopping: "yellow",
  armed: "green",
  faulted: "red",
  stopped: "yellow",
  ready: "grey",
  running: "green",
  paused: "yellow",
  finished: "blue",
  failed: "red",
};

/** A thread that has been loading for this long, in ms, is replaced at the next deploy. */
const STUCK = 5000;

/** The model of one tab. It outlives its nodes, which Node-RED closes and makes anew on a deploy. */
export class Session {
  readonly drives: TabDrives;
  readonly #onDrives: () => void;
  readonly #tab: string;
  readonly #inlets = new Map<string, Inlet>();
  readonly #sent = new RateMeter();
  #thread: Thread | undefined;
  #nodes: FlowNode[] = [];
  #fingerprint = "";
  #loadingSince: number | undefined;
  #loaded: Promise<unknown> | undefined;
  #status: Status = { state: "ready", t: 0, overruns: 0 };
  #displays: readonly DisplayData[] = [];
  #blamed: RuntimeNode | undefined;
  #runNodeId = "";
  #shownAt = 0;

  constructor(tab: string, { open, changed }: Omit<DriveHost, "warn">) {
    [this.#tab, this.#onDrives] = [tab, changed];
    this.drives = new TabDrives({
      open,
      changed: () => this.#show(),
      warn: ({ place }, text) => nodeAt(place.path!, tab)?.warn(text),
    });
  }

  get driveView(): DriveView | undefined {
    const [{ state, text }, { timing }] = [this.drives.state, this.#status];
    if (this.drives.deployed.length === 0) return undefined;
    return { tab: this.#tab, state, text: text || (timing && state !== "arming" ? describeTiming(timing) : "") };
  }

  /** Wait for this before arming, since a deploy that is still loading may change the drives. */
  async loaded(): Promise<void> {
    if (this.#thread!.hasEnded) this.#load();
    for (let awaited; awaited !== this.#loaded;) await (awaited = this.#loaded);
  }

  async arm(): Promise<void> {
    const ports = await this.drives.arm();
    await this.#thread!.call("arm", ports).catch((error: unknown) => this.drives.stop(faultOf(error).message));
  }

  /** Takes a deploy. One that leaves this tab as it was only shows the status on the new nodes. */
  update(nodes: FlowNode[]): void {
    const fingerprint = JSON.stringify([nodes, ...published.modules]);
    this.#nodes = nodes;
    this.#runNodeId = nodes.find(({ type }) => type === RUN_TYPE)?.id ?? "";
    if (fingerprint !== this.#fingerprint) {
      this.#fingerprint = fingerprint;
      this.#updateInlets();
      this.#load();
    }
    this.#show();
    for (const inlet of this.#inlets.values()) inlet.show();
  }

  async command(command: Command): Promise<void> {
    if (command === "pause" || command === "reset") this.drives.stop();
    if (this.#thread!.hasEnded) this.#load();
    await this.#thread!.call("command", command);
  }

  tune(values: [string, number][]): Promise<void> {
    return this.#thread!.call("tune", values);
  }

  /** A thread that has ended has only its last status to show. */
  view(cursor: Cursor): Promise<View> {
    return this.#thread!.call("view", cursor).catch(() => ({ status: this.#status, revision: "", tunables: [] }));
  }

  get nodes(): FlowNode[] {
    return this.#nodes;
  }

  point(): Promise<OperatingPoint> {
    return this.#thread!.call("point");
  }

  inlet(id: string): Inlet | undefined {
    return this.#inlets.get(id);
  }

  end(): void {
    this.drives.configure([]);
    this.#thread?.end();
    for (const inlet of this.#inlets.values()) inlet.end();
  }

  #load(): void {
    if (performance.now() - (this.#loadingSince ?? Infinity) > STUCK) this.#thread!.end();
    const isNew = !this.#thread || this.#thread.hasEnded;
    if (isNew)
      this.#thread = new Thread({ report: (report) => this.#pass(report), crash: (error) => this.#fail(error) });
    const thread = this.#thread!;
    if (isNew) for (const inlet of this.#inlets.values()) inlet.repeat();
    this.#status = { ...this.#status, fault: undefined };
    if (isNew || this.#loadingSince === undefined) this.#loadingSince = performance.now();
    this.#loaded = thread
      .call("load", this.#nodes, [...published.modules])
      .then((drives) => this.drives.configure(drives))
      .catch((error: unknown) => thread.hasEnded || this.#fail(error))
      .finally(() => thread === this.#thread && (this.#loadingSince = undefined));
  }

  #updateInlets(): void {
    let inputs: Bridges["inputs"];
    try {
      const workspace = new Workspace(this.#nodes);
      const tab = workspace.pick(this.#tab);
      inputs = readBridges(workspace.nodesOn(tab), workspace.parametersOf(tab)).inputs;
    } catch {
      // The worker meets the same mistake, and reports it. Meanwhile the values go on timing out.
      return;
    }
    const ids = new Set(inputs.map(({ id }) => id));
    for (const [id, inlet] of this.#inlets) if (!ids.has(id) && this.#inlets.delete(id)) inlet.end();
    for (const { id, fallback, timeout } of inputs) {
      const feed = (value: number[] | undefined): Promise<void> => this.#thread!.call("feed", id, value);
      if (!this.#inlets.has(id)) this.#inlets.set(id, new Inlet(id, feed));
      this.#inlets.get(id)!.configure(fallback.length, timeout);
    }
  }

  #fail(error: unknown): void {
    this.#take({ status: { ...this.#status, state: "failed", fault: faultOf(error) }, messages: [] });
  }

  /** Returns how long the model is to wait, in ms. */
  #pass(report: Report): number {
    this.#take(report);
    const wait = this.#sent.add(report.messages.length);
    if (wait > 0)
      warnOnce(
        liveNodes.get(this.#nodes.find(({ type }) => type === OUTPUT_TYPE)?.id ?? ""),
        `the model sends ${pastLimit("messageRate")} Unless it has a real drive, it is slowed to that. Lower the rates of its message-out nodes, or its pace.`,
      );
    return wait;
  }

  #take({ status, messages, displays = this.#displays }: Report): void {
    this.#displays = displays;
    for (const { id, ...message } of messages) liveNodes.get(id)?.send(message);
    const before = this.#status;
    this.#status = status;
    const { state, t, fault } = status;
    const isNewFault = fault?.message !== before.fault?.message;
    const isTurn = isNewFault || state !== before.state;
    // A message-out block may report hundreds of times a second.
    if (isTurn || performance.now() - this.#shownAt > 150 || state !== "running") this.#show();
    if (fault && isNewFault && before.state === "running") this.drives.stop(fault.message);
    if (fault && isNewFault) this.#blamed?.error(fault.message, { payload: fault.reason, t });
    if (isTurn) liveNodes.get(this.#runNodeId)?.send({ payload: state, t });
  }

  #show(): void {
    const { state, fault, overruns } = this.#status;
    const runNode = liveNodes.get(this.#runNodeId);
    this.#shownAt = performance.now();
    // Of several statuses for one node, the last is shown.
    const statuses = new Map<RuntimeNode | undefined, NodeStatus>();
    if (this.#blamed) statuses.set(liveNodes.get(this.#blamed.id), {});
    const shape = overruns > 0 ? "ring" : "dot";
    statuses.set(runNode, { fill: FILLS[state], shape, text: describeStatus(this.#status) });
    const drive = this.drives.state;
    for (const { place } of this.drives.deployed)
      statuses.set(nodeAt(place.path!, this.#tab), { fill: FILLS[drive.state], shape: "dot", text: drive.state });
    for (const display of this.#displays) statuses.set(liveNodes.get(display.path.join("-")), statusOfDisplay(display));
    const told = fault ?? this.#status.warning;
    this.#blamed = told && nodeAt(told.place.path ?? [], this.#tab, runNode);
    if (told) statuses.set(this.#blamed, { fill: fault ? "red" : "yellow", shape: "dot", text: shorten(told.reason) });
    statuses.forEach((status, node) => showStatus(node, status));
    this.#onDrives();
  }
}
