// What a report says of the nonlinearities that it has met.
import { quote } from "@loopwire/core";
import type { Nonlinearity, NonlinearityKind } from "../tangent/tangent.ts";
import type { LocalModel } from "./local-model.ts";

const ELSEWHERE = "such as a later time, another input, or a trimmed steady state";
const RELAY = [
  "is a relay or a comparison, whose output does not follow a small change",
  "Simulate the loop instead, or put a gain in its place, such as its describing function.",
] as const;

/** For each kind that can block a signal, from the one that explains most: what it does, and what the user can do. */
const BLOCKING: Readonly<Partial<Record<NonlinearityKind, readonly [cause: string, advice: string]>>> = {
  opaque: ["is a function of your own, which has no derivative", "Write it as equations, or open the loop there."],
  sawtooth: [
    "is a signal less its rounded value, which may be a quantization error or a wrap",
    "Write a wrap with mod(), and leave a quantization error out.",
  ],
  discontinuity: [
    "has a jump or a corner at this very point, so it has no one slope",
    `Choose an operating point on one side of it, ${ELSEWHERE}. A loop that stays on the jump can only be simulated.`,
  ],
  "dead zone": [
    "is in a dead zone, where its output does not change",
    `Choose an operating point outside that, ${ELSEWHERE}, or take the dead zone out.`,
  ],
  saturation: ["is saturated", `Choose an operating point within its limits, ${ELSEWHERE}, or widen the limits.`],
  memory: [
    "changes only at events, as a relay, a latch or backlash does",
    "Simulate the loop instead, or put a linear block in its place.",
  ],
  sign: RELAY,
  comparison: RELAY,
  table: ["is constant between its breakpoints", "Put a table that interpolates in its place."],
  switch: ["has switched its input off", `Choose an operating point at which it passes it, ${ELSEWHERE}.`],
  "zero factor": [
    "multiplies its input by a signal that is 0",
    `Choose an operating point where it is not, ${ELSEWHERE}.`,
  ],
};
const PRIORITY = Object.keys(BLOCKING);

/** The block, or in a file of equations the expression and its line. */
export function subjectOf(local: LocalModel, { node }: Nonlinearity): string {
  const { name, text, place } = local.originOf(node);
  if (place.labels?.length) return name;
  if (node.kind === "variable") return quote(text);
  return `${text} in ${name}${place.line === undefined ? "" : ` (line ${place.line})`}`;
}

export const mostTelling = (blocking: readonly Nonlinearity[]): Nonlinearity | undefined =>
  blocking.toSorted((a, b) => PRIORITY.indexOf(a.kind) - PRIORITY.indexOf(b.kind))[0];

export const causeOf = (local: LocalModel, blocking: Nonlinearity): string =>
  `${subjectOf(local, blocking)} ${BLOCKING[blocking.kind]![0]}`;

export const adviceFor = ({ kind }: Nonlinearity): string => BLOCKING[kind]![1];

export const cutsLoop = (local: LocalModel, blocking: Nonlinearity): string =>
  `${causeOf(local, blocking)}. It cuts the feedback loop at this operating point. ${adviceFor(blocking)}`;

/** More than this of one kind are counted, and not named. */
const MAX_NAMED = 6;

/** What the linear model approximates or leaves out, of these nonlinearities. */
export function notesOn(local: LocalModel, nonlinearities: readonly Nonlinearity[]): string[] {
  const listed = (some: readonly Nonlinearity[], say: (one: Nonlinearity) => string): string[] => {
    const distinct = [...new Map(some.map((one) => [one.node, one])).values()];
    const bySubject = new Map<string, Nonlinearity[]>();
    let named = 0;
    for (; named < distinct.length && bySubject.size < MAX_NAMED; named++) {
      const subject = subjectOf(local, distinct[named]!);
      bySubject.set(subject, [...(bySubject.get(subject) ?? []), distinct[named]!]);
    }
    const rest = named < distinct.length ? [`So it is in ${distinct.length - named} more places.`] : [];
    return [...[...bySubject.values()].map((same) => say(mostTelling(same)!)), ...rest];
  };
  return [
    ...listed(
      nonlinearities.filter(({ kind }) => kind === "quantizer"),
      (one) => `${subjectOf(local, one)} is a quantizer, and is linearized at its mean slope.`,
    ),
    ...listed(
      nonlinearities.filter(({ isBlocking }) => isBlocking),
      (one) =>
        `${causeOf(local, one)}. The linear model ${one.kind === "discontinuity" ? "may not hold there" : "has no path through it"}.`,
    ),
  ];
}
