import { randomUUID } from "node:crypto";
import type { MessagePort } from "node:worker_threads";
import type { OperatingPoint } from "@loopwire/analysis";
import { ModelError, RunError, type Timing, type Typed } from "@loopwire/core";
import type { FlowNode } from "@loopwire/flow";
import type { DisplayData } from "@loopwire/report";
import type { DeployedDrive } from "../protocol.ts";
import { type Command, type Cursor, type Fault, faultOf, type Outgoing, type Status, type View } from "../protocol.ts";
import { deploy, type Deployment, isReal } from "./deployment.ts";
import { LiveRun } from "./live-run.ts";
import { RealRun } from "./real-run.ts";
import type { Trace } from "./trace.ts";
import { enforceRanges, findTunable, tunablesOf } from "./tunables.ts";

export interface Report {
  readonly status: Status;
  readonly messages: readonly Outgoing[];
  readonly displays?: readonly DisplayData[];
}

// In ms.
const SLICE = 10;
const PACING_TICK = 4;
const STATUS_PERIOD = 200;
/** A paced run that is this far behind has overrun. It then goes on from there, and does not rush to catch up. */
const MAX_LAG = 100;
/** Changes this close together are one drag of a slider, and share one ghost. */
const DRAG_PAUSE = 1000;

const MAX_MESSAGES = 200;

/** Starts, paces, pauses and tunes the model of one tab. */
export class Runner {
  readonly #overrides = { parameters: new Map<string, number>(), inputs: new Map<string, readonly number[]>() };
  /** The run waits for each report to be delivered, so a fast model cannot flood the flow with messages. */
  readonly #deliver: (report: Report) => Promise<void>;
  #deployment: Deployment | undefined;
  #run: LiveRun | undefined;
  #ghost: Trace | undefined;
  #state: Status["state"] = "ready";
  /** The state to go back to once a deploy that was refused has been mended. */
  #interrupted: Status["state"] | undefined;
  #fault: Fault | undefined;
  #overruns = 0;
  #revision = randomUUID();
  /** Where a running model is to pause, in model time. */
  #until = Infinity;
  /** The clock's time at model time 0. Undefined at full speed. */
  #origin: number | undefined;
  /** When a change last made a finished run start again. */
  #replayedAt: number | undefined;
  #reportedAt = -Infinity;
  #outbox: Outgoing[] = [];
  #isWorking = false;
  #real: RealRun | undefined;

  constructor(deliver: (report: Report) => Promise<void>) {
    this.#deliver = deliver;
  }

  /** Returns the model's real drives. Such a model neither starts by itself nor goes on through a deploy. */
  load(nodes: readonly FlowNode[], blocks: readonly Typed[]): DeployedDrive[] {
    this.#real?.stop(null);
    const before = this.#interrupted ?? this.#state;
    const running = this.#deployment;
    this.#revision = randomUUID();
    this.#deployment = undefined;
    this.#interrupted = before;
    this.#attempt(() => {
      const deployment = deploy(nodes, blocks);
      if (deployment.identity === running?.identity) {
        [this.#deployment, this.#interrupted] = [running, undefined];
        return this.#enter(before);
      }
      this.#overrides.parameters = new Map();
      const isUnderWay =
        !isReal(deployment) &&
        (before === "running" || before === "paused") &&
        this.#run!.time < deployment.options.stop;
      this.#begin(deployment, isUnderWay ? this.#run : undefined);
      this.#deployment = deployment;
      this.#interrupted = undefined;
      if (isUnderWay && before === "paused") this.#enter("paused");
      else if (isUnderWay || (deployment.runNode.autostart && !isReal(deployment))) this.#go(Infinity);
    });
    const { attachments = [] } = (this.#deployment as Deployment | undefined)?.model.system ?? {};
    return attachments.map(({ device, place }) => ({ spec: device.spec as DeployedDrive["spec"], place }));
  }

  /** Runs from the start on real drives, which have been armed. */
  arm(ports: readonly MessagePort[]): void {
    const deployment = this.#deployment;
    this.#real?.stop(null);
    if (deployment) this.#attempt(() => this.#begin(deployment));
    if (!deployment || this.#state !== "ready" || deployment.model.system.attachments.length !== ports.length)
      return ports.forEach((port) => port.close());
    this.#real = new RealRun(this.#run!, ports, {
      send: (message) => this.#outbox.push(message),
      tick: () => void (this.#isReportDue && this.#report()),
      end: (state) => this.#enter(state),
      fail: (error) => this.#fail(error),
    });
    this.#enter("running");
  }

  command(command: Command): void {
    const deployment = this.#deployment;
    if (!deployment) throw new ModelError(`the model cannot ${command} until its mistake is mended.`);
    if (isReal(deployment) && (command === "start" || command === "step"))
      throw new ModelError("this model has a real drive. To run it, press Arm and run in the safety bar.");
    this.#real?.stop(null);
    this.#attempt(() => {
      if (command === "pause") return void (this.#state === "running" && this.#enter("paused"));
      if (command === "reset" || this.#hasEnded) this.#begin(deployment);
      const run = this.#run!;
      if (command === "start") this.#go(Infinity);
      if (command === "step") this.#go(run.nextRow > run.time ? run.nextRow : deployment.options.every, false);
    });
  }

  /** A model that has ended is run again at full speed, so that the change can be seen. A refusal changes nothing. */
  tune(values: readonly (readonly [name: string, value: number])[]): void {
    const deployment = this.#deployment;
    if (!deployment) throw new ModelError("the model cannot be tuned until its mistake is mended.");
    const changes = values.map(([name, value]) => [findTunable(deployment, name), value] as const);
    const isReplay = this.#hasEnded || (this.#replayedAt !== undefined && this.#state === "running");
    const parameters = new Map([...this.#overrides.parameters, ...changes]);
    enforceRanges(deployment, parameters);
    this.#overrides.parameters = parameters;
    this.#revision = randomUUID();

    this.#attempt(() => {
      if (this.#state === "ready") return this.#begin(deployment);
      if (!isReplay) return this.#run!.tune(parameters);
      if (isReal(deployment)) return;
      const ghost = performance.now() - (this.#replayedAt ?? -Infinity) < DRAG_PAUSE ? this.#ghost : undefined;
      this.#begin(deployment);
      this.#ghost = ghost ?? this.#ghost;
      const isEndless = deployment.options.stop === Infinity;
      if (!isEndless) this.#replayedAt = performance.now();
      this.#go(Infinity, isEndless);
    });
  }

  /** Gives a message-in block its value or, with none, its fallback. */
  feed(id: string, value: readonly number[] | undefined): void {
    if (value) this.#overrides.inputs.set(id, value);
    else this.#overrides.inputs.delete(id);
    if (!this.#deployment || this.#hasEnded) return;
    this.#attempt(() => (this.#state === "ready" ? this.#begin(this.#deployment!) : this.#run!.feed()));
  }

  point(): OperatingPoint {
    if (!this.#deployment || this.#state === "failed")
      throw new ModelError("the model has failed, so it has no operating point.");
    return this.#run!.point();
  }

  view({ trace, count, ghost, revision, isBrief }: Cursor): View {
    const isCurrent = revision === this.#revision;
    return {
      status: this.#status,
      trace: isBrief ? undefined : this.#run?.trace.since(trace, count),
      ghost: isBrief || this.#ghost?.heading.id === ghost ? undefined : (this.#ghost?.since(undefined) ?? null),
      revision: this.#revision,
      tunables: isCurrent
        ? undefined
        : this.#deployment
          ? tunablesOf(this.#deployment, this.#overrides.parameters)
          : [],
    };
  }

  get #status(): Status {
    const t = this.#run?.time ?? 0;
    const warning = this.#run?.deployment.model.system.warnings[0];
    const timing: Timing | undefined = this.#real?.timing;
    return {
      state: this.#state,
      t,
      overruns: timing?.overruns ?? this.#overruns,
      fault: this.#fault,
      warning: warning && faultOf(warning),
      timing,
    };
  }

  get #isReportDue(): boolean {
    return this.#outbox.length > 0 || performance.now() - this.#reportedAt > STATUS_PERIOD;
  }

  get #hasEnded(): boolean {
    return this.#state === "stopped" || this.#state === "finished" || this.#state === "failed";
  }

  #begin(deployment: Deployment, earlier?: LiveRun): void {
    const old = this.#run?.trace;
    this.#run = new LiveRun(deployment, this.#overrides, earlier);
    if (old && old !== this.#run.trace && !old.isEmpty) (this.#ghost = old).flush();
    this.#fault = this.#replayedAt = this.#real = undefined;
    if (earlier) return;
    this.#overruns = 0;
    this.#enter("ready");
  }

  #go(until: number, isPaced = true): void {
    const { time, deployment } = this.#run!;
    const { pace } = deployment.options;
    this.#until = until;
    this.#origin = isPaced && pace > 0 ? performance.now() - (1000 * time) / pace : undefined;
    this.#enter("running");
    if (!this.#isWorking) void this.#work();
  }

  #enter(state: Status["state"]): void {
    this.#state = state;
    if (this.#hasEnded) this.#run?.trace.flush();
    void this.#report();
  }

  #attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.#fail(error);
    }
  }

  #fail(error: unknown): void {
    this.#real?.abandon();
    if (error instanceof RunError && this.#run && this.#deployment) this.#run.time = error.time;
    this.#fault = faultOf(error);
    this.#enter("failed");
  }

  #report(): Promise<void> {
    this.#reportedAt = performance.now();
    const displays = this.#run?.trace.instruments.displays();
    return this.#deliver({ status: this.#status, messages: this.#outbox.splice(0), displays });
  }

  async #work(): Promise<void> {
    this.#isWorking = true;
    for (let isAhead = false; ;) {
      await new Promise((resume) => (isAhead ? setTimeout(resume, PACING_TICK) : setImmediate(resume)));
      if (this.#state !== "running" || this.#real) break;
      this.#attempt(() => (isAhead = this.#slice()));
      if (this.#isReportDue) await this.#report();
    }
    this.#isWorking = false;
  }

  /** Returns whether the run has caught up with the clock. */
  #slice(): boolean {
    const run = this.#run!;
    const { options, runNode } = run.deployment;
    const start = performance.now();
    const due = this.#origin === undefined ? Infinity : ((start - this.#origin) * options.pace) / 1000;
    const send = (message: Outgoing): number => this.#outbox.push(message);
    let hasArrived = false;
    while (!hasArrived && this.#outbox.length < MAX_MESSAGES && performance.now() < start + SLICE) {
      hasArrived = run.advance(Math.min(due, this.#until), send);
    }

    if (run.isFinished) {
      this.#enter("finished");
      if (runNode.repeat && this.#origin !== undefined && run.time > 0) this.command("start");
    } else if (hasArrived && run.time >= this.#until) {
      this.#enter("paused");
    } else if (this.#origin !== undefined) {
      const lag = performance.now() - this.#origin - (1000 * run.time) / options.pace;
      if (lag > MAX_LAG) {
        this.#overruns++;
        this.#origin += lag;
      }
    }
    return hasArrived;
  }
}
