import { freeze } from "immer";
import { type AnyBlock, type Block, partOf } from "../block/block.ts";
import { type Circuit, type Member, namesOf, type Source } from "../block/part.ts";
import { expression } from "../block/user-text.ts";
import { ModelError, quote, unknown } from "../errors.ts";
import type { Quantity } from "../language/parse-expression.ts";

/** A signal in a diagram that is being wired. Each method adds a block, and returns its output. */
export interface Wire {
  plus(other: Feed): Wire;
  minus(other: Feed): Wire;
  times(other: Feed): Wire;
}

/** What an input can be given: a wire, a number, or an expression of the parameters and `t`. */
export type Feed = Wire | Quantity;

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/** A block in a diagram: a wire for each output, and a function for each input. With one output, it is that wire too. */
export type Handle<In extends string, Out extends string> = { readonly [Name in Out]: Wire } & (string extends In
  ? unknown
  : { readonly [Name in In]: (feed: Feed) => void }) &
  (IsUnion<Out> extends false ? ([Out] extends [never] ? unknown : Wire) : unknown);

/** Adds a block under a name, and wires those of its inputs that are known so far. */
export type Add = <In extends string, Opt extends string, Out extends string>(
  name: string,
  block: AnyBlock & Pick<Block<In, Opt, Out>, "~names">,
  feeds?: NoInfer<[In | Opt] extends [never] ? Record<string, never> : { readonly [Name in In | Opt]?: Feed }>,
) => Handle<In | Opt, Out>;

export type Compose<In extends string, Out extends string> = (
  inputs: { readonly [Name in In]: Wire },
  add: Add,
) => { readonly [Name in Out]: Feed };

/** Runs the user's wiring function, and returns what it drew. */
export function wireUp(
  inputs: readonly string[],
  params: ReadonlyMap<string, Quantity>,
  compose: (inputs: Readonly<Record<string, Wire>>, add: Add) => Readonly<Record<string, Feed>> | void,
): Circuit {
  const members = new Map<string, Member>();
  const sourceOfWire = new Map<unknown, Source>();

  /** Adds an expression block that the user did not name. */
  const implied = (formula: string, feeds: Readonly<Record<string, Feed>> = {}): Wire =>
    add(`${formula} #${members.size + 1}`, expression({ formula, inputs: Object.keys(feeds) }), feeds) as Wire;

  function wire(source: Source): Wire {
    const self: Wire = {
      plus: (b) => implied("a + b", { a: self, b }),
      minus: (b) => implied("a - b", { a: self, b }),
      times: (b) => implied("a * b", { a: self, b }),
    };
    sourceOfWire.set(self, source);
    return self;
  }

  function sourceOf(feed: Feed, port: string, labels: string[] = []): Source {
    const isQuantity = typeof feed === "number" || typeof feed === "string" || Array.isArray(feed);
    const source = sourceOfWire.get(
      isQuantity ? implied(Array.isArray(feed) ? `[${feed.join(", ")}]` : `${feed}`) : feed,
    );
    if (source) return source;
    throw new ModelError(`${quote(port)} needs one output of this diagram, a number or an expression.`, { labels });
  }

  function add(name: string, block: AnyBlock, feeds: Readonly<Record<string, Feed | undefined>> = {}): object {
    if (members.has(name)) throw new ModelError(`two blocks are named ${quote(name)}.`);
    const part = partOf(block);
    const [ports, outputs, labels] = [namesOf(part.shape.inputs), namesOf(part.shape.outputs), [name]];
    const sources = new Map<string, Source>();
    members.set(name, { label: name, part, sources });

    const connect = (port: string, feed: Feed): void => {
      if (!ports.includes(port)) throw new ModelError(unknown("input", port, ports), { labels });
      if (sources.has(port)) throw new ModelError(`its input ${quote(port)} is wired twice.`, { labels });
      sources.set(port, sourceOf(feed, port, labels));
    };
    for (const [port, feed] of Object.entries(feeds)) if (feed !== undefined) connect(port, feed);

    const wires = outputs.map((port) => [port, wire({ member: name, port })] as const);
    const only = wires.length === 1 ? wires[0]![1] : undefined;
    const setters = ports.map((port) => [port, (feed: Feed) => connect(port, feed)] as const);
    const handle = { ...only, ...Object.fromEntries(wires), ...Object.fromEntries(setters) };
    if (only) sourceOfWire.set(handle, sourceOfWire.get(only)!);
    return handle;
  }

  const outputs = compose(Object.fromEntries(inputs.map((port) => [port, wire({ port })])), add as Add) ?? {};
  const sources = new Map(Object.entries(outputs).map(([port, feed]) => [port, sourceOf(feed, port)]));
  return freeze({ params, members, sources }, true);
}
