import { ModelError, wallClock } from "@loopwire/core";
import { type FlowNode, Workspace } from "@loopwire/flow";
import { type Board, type DriveSpec, openBoard } from "@loopwire/hardware";
import { DRIVES_TOPIC } from "../protocol.ts";
import { keepOpen } from "./drives/keep-open.ts";
import { openMessageBoard } from "./drives/message-board.ts";
import type { NodeRed } from "./node-red.ts";
import { onDeploy } from "./on-deploy.ts";
import { isSelfContained } from "./self-contained.ts";
import { Session } from "./session.ts";

/** A deploy stops the flows and starts them again at once. Flows that stay stopped this long, in ms, were not deployed. */
const DEPLOY_GAP = 1000;

/** Keeps a session for each tab that holds a model. With none, nothing runs. */
export class Sessions {
  readonly #byTab = new Map<string, Session>();
  /** The nodes of the tabs that get their sessions when they are first asked for. A thread costs a second and 50 MB. */
  readonly #waiting = new Map<string, FlowNode[]>();
  #mayWait: boolean;
  #areFlowsRunning = false;
  #stopping: NodeJS.Timeout | undefined;

  readonly #RED: NodeRed;
  #published = "[]";

  /** With `isLazy`, the self-contained tabs among the first flows wait until they are asked for or edited. */
  constructor(RED: NodeRed, isLazy: boolean) {
    this.#mayWait = isLazy;
    const { events } = (this.#RED = RED);
    let started: readonly FlowNode[] = [];
    onDeploy(RED, (flows) => {
      [started, this.#areFlowsRunning] = [flows, true];
      this.#update(flows);
    });
    events.on("flows:stopping", () => {
      this.#areFlowsRunning = false;
      const all = [...this.#byTab.values()].map(({ drives }) => drives);
      for (const drives of all) drives.stop();
      if (all.some(({ areLent }) => areLent)) keepOpen(RED, started);
    });
    events.on("flows:starting", () => clearTimeout(this.#stopping));
    events.on("flows:stopped", () => {
      clearTimeout(this.#stopping);
      if (this.#byTab.size + this.#waiting.size > 0)
        this.#stopping = setTimeout(() => this.#update([]), DEPLOY_GAP).unref();
    });
  }

  emergencyStop(): void {
    for (const { drives } of this.#byTab.values()) drives.emergencyStop();
  }

  /** A session outlasts its flows for a while, but no message could stop it then. */
  arm(tab: string): Promise<void> {
    if (!this.#areFlowsRunning) throw new ModelError("the flows are stopped.");
    return this.get(tab).arm();
  }

  find(tab: string): Session | undefined {
    const nodes = this.#waiting.get(tab);
    if (nodes && this.#waiting.delete(tab)) this.#deploy(tab, nodes);
    return this.#byTab.get(tab);
  }

  get(tab: string): Session {
    const session = this.find(tab);
    if (session) return session;
    throw new ModelError(this.#areFlowsRunning ? "no model is deployed on this tab." : "the flows are stopped.");
  }

  #open(tab: string, spec: DriveSpec): Promise<Board> {
    return spec.link === "messages" ? openMessageBoard(this.#RED, tab, spec) : openBoard(spec, wallClock);
  }

  #publishDrives(): void {
    const views = [...this.#byTab.values()].flatMap(({ driveView }) => driveView ?? []);
    const text = JSON.stringify(views);
    if (text !== this.#published) this.#RED.comms.publish(DRIVES_TOPIC, views, true);
    this.#published = text;
  }

  #update(flows: readonly FlowNode[]): void {
    const workspace = new Workspace(flows);
    const tabs = workspace.models().filter(({ disabled }) => disabled !== true);
    for (const [id, session] of this.#byTab)
      if (!tabs.some((tab) => tab.id === id) && this.#byTab.delete(id)) session.end();
    const waited = new Map(this.#waiting);
    this.#waiting.clear();
    for (const tab of tabs) {
      const nodes = workspace.extract(tab);
      const isUntouched = waited.has(tab.id) && JSON.stringify(waited.get(tab.id)) === JSON.stringify(nodes);
      if ((this.#mayWait || isUntouched) && isSelfContained(workspace, tab)) this.#waiting.set(tab.id, nodes);
      else this.#deploy(tab.id, nodes);
    }
    this.#mayWait = false;
  }

  #deploy(tab: string, nodes: FlowNode[]): void {
    if (!this.#byTab.has(tab))
      this.#byTab.set(
        tab,
        new Session(tab, { open: (spec) => this.#open(tab, spec), changed: () => this.#publishDrives() }),
      );
    this.#byTab.get(tab)!.update(nodes);
  }
}
