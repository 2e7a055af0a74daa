import {
  type Block,
  checkInputNames,
  code,
  factoryOf,
  list,
  LINE_END,
  ModelError,
  NOW,
  op,
  parseRest,
  type Position,
} from "@loopwire/core";
import {
  quote,
  type SettingsOf,
  type Signal,
  type Syntax,
  type TextBuilder,
  Tokens,
  type Typed,
  within,
} from "@loopwire/core";

const params = {
  transitions: code(
    "off -> on: u > 1\non -> off: u < 0 || elapsed > 5",
    "one a line; the first state named is where it starts",
  ),
  inputs: list(["u"], "the names of the inputs"),
};

const OWN_OUTPUTS = ["state", "elapsed"];

interface Transition {
  /** Left out for "*", which is any state but `to`. */
  readonly from?: string;
  readonly to: string;
  readonly condition: Syntax;
  readonly at: Position;
}

function parseTransitions(text: string, taken: readonly string[]): Transition[] {
  return text.split(LINE_END).flatMap((line, index) => {
    const tokens = new Tokens(line.split("#")[0]!.replace("→", ">"), index + 1);
    const { kind, at } = tokens.peek();
    if (kind === "end") return [];
    const state = (): string => {
      const name = tokens.expectName();
      if (taken.includes(name.text))
        throw new ModelError(`${quote(name.text)} names a port, so it cannot name a state.`, name.at);
      return name.text;
    };
    const from = tokens.accept("*") ? undefined : state();
    tokens.accept("-");
    if (!tokens.accept(">")) tokens.refuse('"->"');
    const to = state();
    tokens.expect(":");
    return { from, to, condition: parseRest(tokens), at };
  });
}

function build(block: TextBuilder, transitions: readonly Transition[], states: readonly string[]): Map<string, Signal> {
  const numberOf = (state: string): number => states.indexOf(state) + 1;
  block.state("state", "1");
  // Its name in the graph is one that no condition can spell, so that it hides no parameter.
  const since = block.state("entered at", "t");
  const elapsedAt = (time: string): Signal => block.math(time).map((now) => op("subtract", now, since[0]!));
  block.define("elapsed", elapsedAt(NOW));
  const conditions = transitions.map(({ condition, at }) => {
    const signal = within(at, () => block.lower(condition));
    if (signal.length !== 1)
      block.mismatch(`the condition on line ${at.line} must be one number, not ${signal.length}.`);
    return signal.slice(0, 1);
  });

  block.define("since", since);
  block.define("target", "0");
  for (const [i, { from, to }] of [...transitions.entries()].reverse()) {
    block.define("condition", conditions[i]!);
    block.define(
      "target",
      `state ${from ? `== ${numberOf(from)}` : `!= ${numberOf(to)}`} && condition ? ${numberOf(to)} : target`,
    );
  }
  block.settle("state", "target ? target : state");
  block.settle("entered at", "target ? t : since");
  const flags = states.map((name) => [name, block.math(`state == ${numberOf(name)}`)] as const);
  return new Map([["state", block.math("state")], ["elapsed", elapsedAt("t")], ...flags]);
}

type MakeMachine = <const In extends string = "u">(settings?: {
  readonly transitions?: string;
  readonly inputs?: readonly In[];
}) => Block<NoInfer<In>, never, string, "transitions">;

/** Moves to `to` at the instant that a line `from -> to: condition` applies. Of several that do, the first wins. */
export const stateMachine = factoryOf({
  name: "state-machine",
  category: "logic",
  keywords: ["Stateflow", "chart", "FSM", "automaton", "sequencer", "modes"],
  symbol: "M5 7a3 3 0 1 0 .1 0M15 7a3 3 0 1 0 .1 0M6 5q4-4 8 0M14 15q-4 4-8 0",
  summary:
    'States and the conditions for moving between them. A condition may use the inputs, the parameters, t and "elapsed", the ' +
    'time in the present state. "*" is any other state. It gives the state\'s number, from 1 in order of first mention, and a 1 or 0 for each state.',
  formula: "from -> to: condition",
  params,
  shapeOf(settings) {
    const { transitions: text, inputs } = settings as SettingsOf<typeof params>;
    checkInputNames(inputs);
    const transitions = parseTransitions(text, [...OWN_OUTPUTS, ...inputs]);
    const states = [...new Set(transitions.flatMap(({ from, to }) => (from ? [from, to] : [to])))];
    if (states.length === 0)
      throw new ModelError('needs a line such as "off -> on: u > 1".', { setting: "transitions" });
    return {
      inputs: inputs.map((name) => ({ name })),
      outputs: [{ name: "state" }, { name: "elapsed", unit: "s" }, ...states.map((name) => ({ name }))],
      isUserText: true,
      build: (block) => build(block, transitions, states),
    };
  },
}) as Typed as Typed<MakeMachine>;
