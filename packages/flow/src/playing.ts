// Which scheduler node a player plays, and what that node's schedule is.
import { checkSettings, ModelError, quote, unknown } from "@loopwire/core";
import { schedulePlayer, type Segment, solveNow } from "@loopwire/schedule";
import { type FlowNode, labelOf, PLAYER_TYPE, SCHEDULER_TYPE, settingsOf } from "./nodes.ts";
import { readScheduler } from "./scheduler-node.ts";
import { Workspace } from "./workspace.ts";

/** Undefined if the player holds a schedule of its own. */
function schedulerOf(player: FlowNode, onTab: readonly FlowNode[]): FlowNode | undefined {
  const { schedule: name } = checkSettings(schedulePlayer.definition.params, settingsOf(player));
  if (typeof name !== "string") return undefined;
  const schedulers = onTab.filter(({ type }) => type === SCHEDULER_TYPE);
  const meant = schedulers.filter((node) => name === "" || labelOf(node) === name);
  if (meant.length === 1) return meant[0];
  const names = schedulers.map(labelOf);
  const reason =
    schedulers.length === 0
      ? "there is no scheduler node on this tab."
      : meant.length === 0
        ? unknown("scheduler", name, names)
        : name === ""
          ? `this tab has several schedulers. Name one: ${names.map(quote).join(", ")}.`
          : `several schedulers are named ${quote(name)}. Rename one.`;
  throw new ModelError(reason, { setting: "schedule" });
}

/** In the order of the table's rows, so that a job keeps its place in a vector whenever it runs. */
function segmentsOf(scheduler: FlowNode): Segment[] {
  const { problem, options } = readScheduler(scheduler);
  const { preemptive, schedules, seed } = options;
  const refuse = (reason: string): never => {
    throw new ModelError(`${quote(labelOf(scheduler))} ${reason}`, { setting: "schedule" });
  };
  if (!problem?.jobs.length) return refuse("has no jobs in its table.");
  if (preemptive) refuse('is preemptive. Turn that off, or paste the output of "loopwire schedule --json" here.');
  const rows = new Map(problem.jobs.map(({ name }, row) => [name, row]));
  return solveNow(problem, { schedules, seed }).segments.toSorted((a, b) => rows.get(a.job)! - rows.get(b.job)!);
}

/** The schedules of one tab. Each is solved once, and only if it is played. */
export class Playlist {
  readonly #onTab: readonly FlowNode[];
  readonly #solved = new Map<FlowNode, Segment[]>();

  constructor(onTab: readonly FlowNode[]) {
    this.#onTab = onTab;
  }

  /** A player's settings, with the schedule in place of its scheduler's name. */
  settingsOf(player: FlowNode): Record<string, unknown> {
    const scheduler = schedulerOf(player, this.#onTab);
    if (!scheduler) return settingsOf(player);
    if (!this.#solved.has(scheduler)) this.#solved.set(scheduler, segmentsOf(scheduler));
    return { ...settingsOf(player), schedule: { segments: this.#solved.get(scheduler) } };
  }
}

/** The ids of the scheduler nodes, in a whole workspace, that a player plays. */
export function playedSchedulers(flows: readonly FlowNode[]): Set<string> {
  const workspace = new Workspace(flows);
  const playedOn = (tab: FlowNode): string[] =>
    workspace.extract(tab).flatMap((node) => {
      if (node.type !== PLAYER_TYPE || node.d) return [];
      try {
        return schedulerOf(node, workspace.nodesOn(tab))?.id ?? [];
      } catch {
        // Such a player plays nothing, and its model reports why.
        return [];
      }
    });
  return new Set(workspace.models().flatMap(playedOn));
}
