// Seeded damage to texts and to JSON. FUZZ=100 makes a hundred times as many cases.
import { createContext, Script } from "node:vm";
import { ModelError, RunError } from "@loopwire/core";
import fc from "fast-check";
import { expect } from "vitest";

const PIECES = [
  ..."()[]{},;:=+-*/^%<>!?&|#.\"'\\ \n\t\0\u001b\u202e\ud800é−0 1 9".split(""),
  ...`0 -1 0.5 1e308 1e-320 1e999 NaN Infinity 0/0 1/0 t pi u x y [] [1,2] [0] [1,2;3,4] .. -> from to when der next state
    input output param sample max( sqrt(-1) __proto__ constructor toString then \${x}`.split(/\s+/),
];

export const piece = fc.constantFrom(...PIECES);

export const oddValue = fc.oneof(
  fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join("")),
  fc.constantFrom(null, true, 0, -1, 0.5, 2, 1e308, 1e-320, [], [[]], [null], [1, 2], ["a", "a"], [[1], [2, 3]], {}),
  fc.constantFrom({ toString: 1, valueOf: 1 }, JSON.parse('{"__proto__":1}'), [{}], { length: 1e9 }),
);

const place = fc.noBias(fc.nat());
const few = (edit) => fc.array(edit, { minLength: 1, maxLength: 3 });

/** One of the texts, with a few of its words cut out, replaced, or copied to another place. */
export const damagedText = (texts: readonly string[]) =>
  fc.tuple(fc.constantFrom(...texts), few(fc.tuple(place, fc.nat(2), fc.oneof(piece, place)))).map(([text, edits]) => {
    const words = text.match(/\w+|[^]/g) ?? [""];
    for (const [at, cut, put] of edits)
      words.splice(at % (words.length + 1), cut, typeof put === "string" ? put : words[put % words.length]);
    return words.join("");
  });

const fieldsIn = (value) =>
  value && typeof value === "object"
    ? Object.keys(value).flatMap((key) => [[value, key], ...fieldsIn(value[key])])
    : [];

/** One of the JSON texts, with a few of its fields taken out, made odd, or copied from another of the same name. */
export const damagedJson = (texts: readonly string[]) =>
  fc.tuple(fc.constantFrom(...texts), few(fc.tuple(place, fc.nat(3), oddValue, place))).map(([text, edits]) => {
    const data = JSON.parse(text);
    const fields = fieldsIn(data);
    for (const [at, how, odd, other] of edits) {
      const [owner, key] = fields[at % fields.length];
      const namesakes = fields.filter(([, name]) => name === key);
      const twin = namesakes[other % namesakes.length][0][key];
      if (how === 0) delete owner[key];
      else owner[key] = structuredClone(how === 1 ? twin : odd);
    }
    return JSON.stringify(data);
  });

const [call, context] = [new Script("work()"), createContext()];

/** A test's own timeout cannot end a loop that never yields. */
const orTimeOut = (work) => call.runInContext(Object.assign(context, { work }), { timeout: 30_000 });

const isRefusal = (error) => error instanceof ModelError || error instanceof RunError;

/** Only a result or one of our own errors may come out, and each does at least once. Each kind of fault is listed once. */
export async function tryEach(inputs: Iterable<unknown>, work: (input) => unknown, isExpected = isRefusal) {
  const faults = new Map();
  const outcomes = new Set();
  for (const input of inputs) {
    try {
      await orTimeOut(() => work(input));
      outcomes.add("result");
    } catch (error) {
      // eslint-disable-next-line no-control-regex
      const isPlain = !/(?<!received )undefined|\[object |[\0\u001b\u202e]/.test(error.message);
      if (isExpected(error) && isPlain) outcomes.add("refusal");
      else
        faults.set(error.stack.match(/\n +at .*/)?.[0], {
          fault: error.stack.slice(0, 500),
          input: JSON.stringify(input).slice(0, 300),
        });
    }
  }
  expect([...faults.values()]).toEqual([]);
  expect(outcomes).toEqual(new Set(["result", "refusal"]));
}

export const fuzz = (inputs, cases: number, work: (input) => unknown, isExpected = isRefusal) =>
  tryEach(fc.sample(inputs, cases * Number(process.env.FUZZ ?? 1)), work, isExpected);
