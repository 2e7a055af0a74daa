// The immutable data behind blocks and diagrams. The compiler reads it, and edits make new copies of it.
import type { Place } from "../errors.ts";
import type { Quantity, Syntax } from "../language/parse-expression.ts";
import type { Formula, TextBuilder } from "./builder.ts";
import type { Params } from "./params.ts";

export interface PortOptions {
  /** What a drawing shows beside the port, if not its name. */
  readonly label?: string;
  readonly description?: string;
  readonly unit?: string;
  /** Inferred where it is not given. */
  readonly width?: number;
  /** An input that may be left unwired. */
  readonly optional?: boolean;
  /** An output that has no value with the present settings, and why. It keeps its place, but may not be wired. @internal */
  readonly refusal?: string;
}

export interface Port extends PortOptions {
  readonly name: string;
  /** What an optional input of a flow reads when it is given nothing. */
  readonly fallback?: readonly number[];
  /** An output of a flow that is not a column of its log. */
  readonly isUnlogged?: boolean;
}

export type Settings = Readonly<Record<string, unknown>>;

/** A parameter's expression, and where to send the reader if it is wrong. */
export interface Declaration {
  readonly syntax: Syntax;
  readonly place: Place;
}

/** What a block is, once its settings are known. */
export type Shape = { readonly inputs: readonly Port[]; readonly outputs: readonly Port[] } & (
  | { readonly circuit: Circuit }
  | {
      readonly build: (builder: TextBuilder) => ReadonlyMap<string, Formula>;
      /** Its `param` lines. */
      readonly parameters?: ReadonlyMap<string, Declaration>;
      /** The text is the user's: it may name the parameters around it, and errors point into it. */
      readonly isUserText?: boolean;
      /** It attaches a device, so it runs only in real time. */
      readonly hasDevice?: boolean;
    }
);

/** A kind of block. */
export interface Definition {
  /** In lower case, with hyphens. A flow's node has the type `loopwire-<name>`. */
  readonly name: string;
  readonly category: string;
  /** Other words that the editor finds it by, the best known first. */
  readonly keywords?: readonly string[];
  /** For its icon: a few characters, or an SVG path in a box of 20 by 20. */
  readonly symbol?: string;
  readonly summary: string;
  /** The equations, for people to read. */
  readonly formula: string;
  /** @internal */
  readonly params: Params;
  /** @internal */
  readonly shapeOf: (settings: Settings) => Shape;
}

/** An output of a member or, with no `member`, an input of the circuit itself. */
export interface Source {
  readonly member?: string;
  readonly port: string;
}

export interface Member {
  readonly label: string;
  readonly part: Part;
  /** What feeds each input. */
  readonly sources: ReadonlyMap<string, Source>;
  /** Parameters for this member alone, innermost last: those of the groups that it is drawn in. */
  readonly groups?: readonly { readonly id: string; readonly params: ReadonlyMap<string, Quantity> }[];
}

/** The inside of a diagram. */
export interface Circuit {
  readonly params: ReadonlyMap<string, Quantity>;
  /** By id. */
  readonly members: ReadonlyMap<string, Member>;
  /** What feeds each output. */
  readonly sources: ReadonlyMap<string, Source>;
}

/** A block with its settings. A subsystem has no definition, and its settings replace its parameters. */
export interface Part {
  readonly definition?: Definition;
  readonly settings: Settings;
  readonly shape: Shape;
}

export const namesOf = (ports: readonly Port[]): string[] => ports.map((port) => port.name);

/** The inside of a subsystem. A block made of blocks keeps its own closed. */
export const circuitOf = ({ definition, shape }: Part): Circuit | undefined =>
  !definition && "circuit" in shape ? shape.circuit : undefined;
