import { ModelError, wallClock } from "@loopwire/core";
import { type FlowNode, Workspace } from "@loopwire/flow";
import { type Board, type DriveSpec, openBoard } from "@loopwire/hardware";
import { DRIVES_TOPIC, type DriveView } from "../protocol.ts";
import { keepOpen } from "./drives/keep-open.ts";
import { openMessageBoard } from "./drives/message-board.ts";
import { Exposure } from "./exposure.ts";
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
  readonly #exposure: Exposure;
  #published = "[]";
  #logged: string | undefined;

  /** With `isLazy`, the self-contained tabs among the first flows wait until they are asked for or edited. */
  constructor(RED: NodeRed, isLazy: boolean) {
    this.#mayWait = isLazy;
    const { events } = (this.#RED = RED);
    this.#exposure = new Exposure(RED);
    const recheck = (): void => this.#publishDrives();
    void this.#exposure.ready.then(recheck);
    if (RED.server?.listening === false) RED.server.once("listening", recheck);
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

  /** Stops every drive, frees its board, and ends every thread. */
  endAll(): void {
    this.#areFlowsRunning = false;
    clearTimeout(this.#stopping);
    this.#update([]);
  }

  /** A session outlasts its flows for a while, but no message could stop it then. */
  async arm(tab: string): Promise<void> {
    await Promise.all([this.#running(tab).loaded(), this.#exposure.ready]);
    // The warning of an open editor is out before any motor moves.
    this.#publishDrives();
    // The flows may have stopped meanwhile.
    await this.#running(tab).arm();
  }

  driveView(tab: string): DriveView | undefined {
    return this.#viewOf(this.get(tab));
  }

  #viewOf({ driveView }: Session): DriveView | undefined {
    return driveView && { ...driveView, exposure: this.#exposure.warning };
  }

  #running(tab: string): Session {
    if (!this.#areFlowsRunning) throw new ModelError("the flows are stopped.");
    return this.get(tab);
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
    const views = [...this.#byTab.values()].flatMap((session) => this.#viewOf(session) ?? []);
    const warning = views[0]?.exposure;
    if (warning && warning !== this.#logged) this.#RED.log.warn(`loopwire: ${warning}`);
    this.#logged = warning;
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
