import type { Observable } from "rxjs";
import { ModelError } from "../errors.ts";
import { operate } from "../rx/operate.ts";
import { operateInRealTime } from "../rx/operate-in-real-time.ts";
import type { Sample, Value } from "../rx/sample.ts";
import type { SolverOptions } from "../solve/options.ts";
import { hasDevice } from "./extent.ts";
import type { Part } from "./part.ts";

type IsOne<Names, All = Names> = [Names] extends [never]
  ? false
  : Names extends unknown
    ? [All] extends [Names]
      ? true
      : false
    : never;

type Bare<Names> = IsOne<Names> extends true ? Value : never;

/** What a block takes in a pipe: its inputs by name, or a bare value where only one needs it. */
export type Accepted<In extends string, Opt extends string> = string extends In | Opt
  ? unknown
  : [In | Opt] extends [never]
    ? unknown
    : | ({ readonly [Name in In]: Value } & { readonly [Name in Opt]?: Value })
      | ([In] extends [never] ? Bare<Opt> | undefined : Bare<In>);

/** What a block gives in a pipe: its one output, or its outputs by name, or, if it has none, its logged columns. */
export type Emitted<Out extends string> = string extends Out
  ? Value | Readonly<Record<string, Value>>
  : [Out] extends [never]
    ? Readonly<Record<string, number>>
    : IsOne<Out> extends true
      ? Value
      : { readonly [Name in Out]: Value };

/** Makes a field that is not a port a compile error. */
type OnlyPorts<Given, Names> = [Names] extends [never]
  ? unknown
  : Given extends Value | undefined
    ? unknown
    : string extends keyof Given
      ? unknown
      : { readonly [Name in Exclude<keyof Given, Names>]: never };

// Registered, so that blocks made by another copy of the package are known too.
const CONTENTS: unique symbol = Symbol.for("loopwire.block");

interface Contents {
  /** @internal */
  readonly part: Part;
  /** @internal */
  readonly solving: SolverOptions;
}

/** Any block or diagram, whatever its ports. */
export interface AnyBlock {
  readonly [CONTENTS]: Contents;
}

/**
 * A block or a diagram. It is an RxJS operator, and can be added to a diagram.
 * The type arguments are the names of its required inputs, optional inputs, outputs and parameters.
 */
export interface Block<
  In extends string = never,
  Opt extends string = string,
  Out extends string = string,
  Par extends string = string,
> extends AnyBlock {
  <Given extends Accepted<In, Opt>>(
    source: Observable<Sample<Given & OnlyPorts<Given, In | Opt>>>,
  ): Observable<Sample<Emitted<Out>>>;
  /** For the compiler's eyes only. */
  readonly "~names"?: { inputs: In; optional: Opt; outputs: Out; params: Par };
}

export function toBlock<B extends AnyBlock = Block>(part: Part, solving: SolverOptions = {}): B {
  const operator = (source: Observable<Sample<unknown>>): Observable<Sample<unknown>> =>
    (hasDevice(part) ? operateInRealTime : operate)(part, solving, source);
  return Object.freeze(Object.assign(operator, { [CONTENTS]: { part, solving } })) as AnyBlock as B;
}

export function contentsOf(block: AnyBlock): Contents {
  const contents = (block as Partial<AnyBlock> | undefined)?.[CONTENTS];
  if (!contents) throw new ModelError("expected a block, such as gain({ k: 2 }), or a diagram.");
  return contents;
}

export const partOf = (block: AnyBlock): Part => contentsOf(block).part;
