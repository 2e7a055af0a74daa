import { randomUUID } from "node:crypto";
import { type FileContent, LIMITS, ModelError, pastLimit } from "@loopwire/core";
import { type FlowNode, readScheduler } from "@loopwire/flow";
import type { Problem } from "@loopwire/schedule";
import { defer, EMPTY, finalize, type Observable, type Subscription } from "rxjs";
import { faultOf, type SchedulerView } from "../../protocol.ts";
import { shorten } from "../../shorten.ts";
import type { Finding } from "../../worker/search.ts";
import { showStatus, warnOnce } from "../flood.ts";
import type { Message, NodeStatus, RuntimeNode } from "../node-red.ts";
import { SearchThreads } from "./search-threads.ts";
import { SEARCHING, statusOf, WAITING } from "./status.ts";

type Done = (error?: string) => void;

/** Of the problems that one node is sent, between two deploys of it. */
const MAX_WARNINGS = 20;

const asksForTheTable = ({ payload }: Message): boolean => payload === undefined || payload === null || payload === "";

/** The thread checks the rest. */
function problemIn({ payload }: Message): Problem | FileContent {
  if (typeof payload === "string" || typeof payload === "object") return payload as Problem | FileContent;
  throw new ModelError(`the payload must be a problem, or empty to solve the table, but is a ${typeof payload}.`);
}

/** One scheduler node. It has one search at most. */
export class Scheduler {
  readonly node: RuntimeNode;
  readonly #config: FlowNode;
  readonly #threads = new SearchThreads();
  readonly #warnings = new Set<string>();
  /** Problems since the last answer or error. */
  #unanswered = 0;
  #search: Subscription | undefined;
  #isPlayed = false;
  #status = WAITING;
  #page = "";
  #revision = "";

  constructor(node: RuntimeNode, config: FlowNode) {
    [this.node, this.#config] = [node, config];
  }

  get view(): SchedulerView {
    const { text = "", fill, shape } = this.#status;
    return {
      id: this.node.id,
      name: this.#name,
      text,
      hasFailed: fill === "red",
      isSolved: shape === "dot" && fill !== "red",
      revision: this.#revision,
    };
  }

  get #name(): string {
    return this.node.name || "scheduler";
  }

  get page(): string {
    return this.#page;
  }

  /** Called after every deploy, since one that leaves this node alone may still add or remove its player. */
  deployed(isPlayed: boolean): void {
    if (this.#search && isPlayed === this.#isPlayed) return;
    this.#isPlayed = isPlayed;
    this.#solve({}, (error) => error && this.node.error(error, {}));
  }

  receive(message: Message, done: Done): void {
    if (++this.#unanswered > LIMITS.unansweredProblems.most)
      warnOnce(
        this.node,
        `each problem ends the search for the last, ${pastLimit("unansweredProblems")} Send them less often.`,
      );
    if (!this.#isPlayed || asksForTheTable(message)) this.#solve(message, done);
    else done("a player plays this node's table, so it takes no other problem. Send that to a second scheduler.");
  }

  close(): void {
    this.#search?.unsubscribe();
  }

  /** A search that is cancelled sends nothing, and is no error. */
  #solve(message: Message, done: Done): void {
    let isDone = false;
    const finish: Done = (error) => {
      if (!isDone) done(error);
      isDone = true;
    };
    this.close();
    this.#draw("");
    this.#search = defer(() => this.#begin(message))
      .pipe(finalize(finish))
      .subscribe({
        next: (finding) => {
          this.#draw(finding.page);
          this.#show(statusOf(finding));
          if (finding.stage !== "solved") return;
          this.node.send({ ...message, payload: finding.schedule });
          finish();
        },
        error: (error: unknown) => {
          const text = faultOf(error).message;
          this.#show({ fill: "red", shape: "dot", text });
          finish(text);
        },
      });
  }

  #begin(message: Message): Observable<Finding> {
    // A mistake in the table does not hold up a problem from elsewhere.
    const settings = { ...this.#config.settings, ...(!asksForTheTable(message) && { table: "" }) };
    const { problem: table, options } = readScheduler({ ...this.#config, settings });
    const problem = asksForTheTable(message) ? table : problemIn(message);
    this.#show(problem ? SEARCHING : WAITING);
    // A player refuses a preemptive scheduler, so there is then no played schedule to match.
    const isPlayed = this.#isPlayed && !options.preemptive;
    return problem ? this.#threads.search({ title: this.#name, problem, options, isPlayed }, this.#warn) : EMPTY;
  }

  /** A stream of like problems would repeat the same warnings without end. */
  readonly #warn = (text: string): void => {
    if (this.#warnings.has(text) || this.#warnings.size >= MAX_WARNINGS) return;
    this.#warnings.add(text);
    this.node.warn(text);
  };

  #draw(page: string): void {
    if (page !== this.#page) [this.#page, this.#revision] = [page, randomUUID()];
  }

  #show(status: NodeStatus): void {
    this.#status = status;
    if (status.fill !== SEARCHING.fill) this.#unanswered = 0;
    showStatus(this.node, { ...status, text: shorten(status.text!) });
  }
}
