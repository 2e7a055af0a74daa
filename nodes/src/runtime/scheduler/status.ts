import { count } from "@loopwire/core";
import type { Finding } from "../../worker/search.ts";
import type { NodeStatus } from "../node-red.ts";

export const WAITING: NodeStatus = { fill: "grey", shape: "ring", text: "waiting for a problem" };
export const SEARCHING: NodeStatus = { fill: "green", shape: "ring", text: "searching" };

const rounded = (time: number): number => Number(time.toPrecision(6));

export function statusOf({ stage, schedule: { makespan, lowerBound, optimal, late } }: Finding): NodeStatus {
  const quality = optimal ? "optimal" : `lower bound ${rounded(lowerBound)}`;
  const text = `makespan ${rounded(makespan)}, ${late.length > 0 ? `${count(late.length, "job")} late` : quality}`;
  return stage === "searching"
    ? { ...SEARCHING, text: `searching: ${text}` }
    : { fill: late.length > 0 ? "yellow" : "blue", shape: "dot", text };
}
