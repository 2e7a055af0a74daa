import { MessageChannel, type MessagePort } from "node:worker_threads";
import { type Connection, ModelError, wallClock } from "@loopwire/core";
import { type Board, type DriveSpec, startDrive, stopMotors } from "@loopwire/hardware";
import { type DeployedDrive, type DriveReply, type DriveRequest, type DriveState, faultOf } from "../../protocol.ts";
import { Link } from "./link.ts";

/** In s. */
const START_PATIENCE = 3;

export interface DriveHost {
  open(spec: DriveSpec): Promise<Board>;
  changed(): void;
  warn(drive: DeployedDrive, text: string): void;
}

interface Arming {
  readonly links: readonly Link[];
  readonly drives: Connection[];
  readonly ports: MessagePort[];
  isArmed: boolean;
}

/**
 * The real drives of one tab. They are kept here, and not in the model's thread, so that a stop never waits for the model.
 * A fault latches until it is cleared, whatever is deployed or reconnected meanwhile.
 */
export class TabDrives {
  deployed: readonly DeployedDrive[] = [];
  readonly #host: DriveHost;
  #links = new Map<string, Link>();
  #arming: Arming | undefined;
  #fault: string | undefined;

  constructor(host: DriveHost) {
    this.#host = host;
  }

  get state(): { readonly state: DriveState; readonly text: string } {
    if (this.#fault !== undefined) return { state: "faulted", text: this.#fault };
    if (this.#arming) return { state: this.#arming.isArmed ? "armed" : "arming", text: "" };
    if (this.areLent) return { state: "stopping", text: "" };
    const down = [...this.#links.values()].find(({ board }) => !board);
    return down ? { state: "disconnected", text: down.problem } : { state: "disarmed", text: "" };
  }

  /** A run has the boards, or its last zeros are not confirmed yet. */
  get areLent(): boolean {
    return [...this.#links.values()].some(({ isLent }) => isLent);
  }

  /** A drive whose settings are as they were keeps its connection. */
  configure(deployed: readonly DeployedDrive[]): void {
    if (deployed.length === 0 && this.deployed.length === 0) return;
    this.stop();
    const before = this.#links;
    const specs = new Map(deployed.map((drive) => [JSON.stringify(drive), drive.spec]));
    // A new link may be to the board of an old one.
    const freed = Promise.all([...before].flatMap(([key, link]) => (specs.has(key) ? [] : link.end())));
    const linkTo = (spec: DriveSpec): Link =>
      new Link(
        () => freed.then(() => this.#host.open(spec)),
        () => this.#host.changed(),
      );
    this.#links = new Map([...specs].map(([key, spec]) => [key, before.get(key) ?? linkTo(spec)]));
    this.deployed = deployed;
    this.#host.changed();
  }

  /** Checks each link, and returns a port to each drive for the model's thread. */
  async arm(): Promise<MessagePort[]> {
    const { state, text } = this.state;
    if (this.deployed.length === 0) throw new ModelError("this tab has no real drive.");
    if (state === "faulted") throw new ModelError(`clear the fault first: ${text}`);
    if (state === "disconnected") throw new ModelError(`the drive is not connected: ${text}`);
    const links = [...this.#links.values()];
    if (state !== "disarmed") throw new ModelError("the drive is in use. Stop it first.");

    const arming: Arming = (this.#arming = { links, drives: [], ports: [], isArmed: false });
    const stop = (fault?: string): void => void (this.#arming === arming && this.stop(fault));
    for (const link of links) link.isLent = true;
    this.#host.changed();
    try {
      for (const [i, deployed] of this.deployed.entries()) {
        const events = { fault: stop, warn: (text: string) => this.#host.warn(deployed, text) };
        const drive = await startDrive(links[i]!.board!, deployed.spec, wallClock, events);
        arming.drives.push(drive);
        if (this.#arming === arming) continue;
        await drive.close();
        throw new ModelError("the drive was stopped while it was being armed.");
      }
    } catch (error) {
      stop();
      throw new ModelError(faultOf(error).reason);
    }
    arming.isArmed = true;
    this.#host.changed();
    // A drive's own watchdog runs from its first voltage. A thread that is stuck must not start the motors long afterwards.
    const cancel = wallClock.at(wallClock.now() + START_PATIENCE, () =>
      stop(`the model has not started within ${START_PATIENCE} s. A block of it may be stuck.`),
    );
    return arming.drives.map((drive) => {
      const { port1, port2 } = new MessageChannel();
      arming.ports.push(
        port1
          .once("message", cancel)
          .on("message", (request: DriveRequest) => serve(drive, request, port1, stop))
          .on("close", () => stop()),
      );
      return port2;
    });
  }

  /** The zeros go out before this returns. With a fault, it latches. */
  stop(fault?: string): void {
    const arming = this.#arming;
    this.#arming = undefined;
    if (this.deployed.length === 0) return;
    this.#fault ??= fault;
    const giveBack = (): void =>
      arming?.links.forEach((link) => link.takeBack(fault !== undefined || this.#fault !== undefined));
    // A stop that is not confirmed is a fault of its own, or is added to the one that caused it.
    const unconfirmed = (error: unknown): void => {
      const { reason } = faultOf(error);
      if (fault === undefined) this.stop(reason);
      if (this.#fault?.includes(reason) === false) this.#fault += ` Also, ${reason}`;
    };
    const closings = arming?.drives.map((drive) => drive.close().catch(unconfirmed));
    void Promise.all(closings ?? []).then(giveBack);
    for (const port of arming?.ports ?? []) port.postMessage({ stopped: this.#fault ?? null } satisfies DriveReply);
    this.#host.changed();
  }

  /** Also sends zeros to boards that are believed to be off. */
  emergencyStop(): void {
    this.stop("emergency stop.");
    [...this.#links.values()].forEach(
      ({ board, isLent }, i) => board && !isLent && void stopMotors(board, this.deployed[i]!.spec, wallClock),
    );
  }

  clear(): void {
    this.#fault = undefined;
    this.#host.changed();
  }
}

function serve(drive: Connection, request: DriveRequest, port: MessagePort, stop: (fault?: string) => void): void {
  // A drive that fails has told its owner, which tells the thread.
  const ignore = (): void => undefined;
  if ("lateness" in request)
    drive.read(request.lateness).then((reading) => port.postMessage(reading satisfies DriveReply), ignore);
  else if ("voltages" in request) (async () => drive.write(request.voltages))().catch(ignore);
  else stop();
}
