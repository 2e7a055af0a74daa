import { type Compose, wireUp } from "../diagram/wire-up.ts";
import { within } from "../errors.ts";
import type { Declared, RequiredInputs } from "../language/declared-names.ts";
import { parseEquations } from "../language/parse-equations.ts";
import { checkOptionNames } from "../option-names.ts";
import type { Block } from "./block.ts";
import type { Builder, Formula } from "./builder.ts";
import { type BlockFactory, factoryOf } from "./configure.ts";
import { equationsShape } from "./equations-shape.ts";
import { checkTexts, type Params, type SettingsOf } from "./params.ts";
import { type Definition, namesOf, type Port, type PortOptions, type Settings } from "./part.ts";

export type Ports = Readonly<Record<string, PortOptions>>;

type Names<T> = keyof T & string;
type OptionalOf<I extends Ports> = string extends keyof I
  ? string
  : { [Name in Names<I>]: I[Name] extends { optional: true } ? Name : never }[Names<I>];

interface Heading<P extends Params> {
  /** In lower case, with hyphens. */
  readonly name: string;
  readonly category?: string;
  /** Other words that the editor finds it by, the best known first. */
  readonly keywords?: readonly string[];
  /** For its icon: a few characters, or an SVG path in a box of 20 by 20. */
  readonly symbol?: string;
  readonly summary?: string;
  /** Its node shows the first under its name. */
  readonly params?: P;
}

const HEADING = ["name", "category", "keywords", "symbol", "summary", "params"] satisfies (keyof Heading<Params>)[];

interface Ported<P extends Params, I extends Ports, O extends Ports> extends Heading<P> {
  /** The equations, for the help and the block reference. */
  readonly formula?: string;
  readonly inputs?: I | ((settings: SettingsOf<P>) => I);
  readonly outputs?: O | ((settings: SettingsOf<P>) => O);
}

type Body<P extends Params, I extends Ports, O extends Ports> =
  | { readonly build: (builder: Builder, settings: SettingsOf<P>) => NoInfer<Record<keyof O, Formula>> }
  | { readonly compose: NoInfer<Compose<Names<I>, Names<O>>> };

type Factory<P extends Params, In extends string, Opt extends string, Out extends string> = BlockFactory<
  [keyof P] extends [never] ? Record<string, never> : Partial<SettingsOf<P>>,
  Block<In, Opt, Out, Names<P>>
>;

type Nothing = Record<never, never>;

/**
 * Defines a kind of block, once, for its operator, its node and its docs. The body is one of:
 * - `equations`, a text in the equation language, whose ports are those of the block;
 * - `build`, a function that makes the same graph, where the ports or the equations vary with the settings;
 * - `compose`, a function that wires other blocks together, as in `diagram`.
 */
export function defineBlock<const Text extends string, P extends Params = Nothing>(
  block: Heading<P> & { readonly equations: Text },
): Factory<P, RequiredInputs<Text>, Declared<Text, "input">, Declared<Text, "output">>;
export function defineBlock<
  P extends Params = Nothing,
  const I extends Ports = Nothing,
  const O extends Ports = Nothing,
>(block: Ported<P, I, O> & Body<P, I, O>): Factory<P, Exclude<Names<I>, OptionalOf<I>>, OptionalOf<I>, Names<O>>;
export function defineBlock(
  block: Ported<Params, Ports, Ports> & ({ readonly equations: string } | Body<Params, Ports, Ports>),
): BlockFactory {
  const { name, category = "custom", symbol, summary = "", params = {} } = block;
  const body =
    "equations" in block ? ["equations"] : ["formula", "inputs", "outputs", "compose" in block ? "compose" : "build"];
  within({ labels: [name] }, () => checkOptionNames<Record<string, unknown>>({ ...block }, [...HEADING, ...body]));
  const formula = ("equations" in block ? block.equations : (block.formula ?? "")).trim().replace(/^[ \t]+/gm, "");
  return factoryOf({
    name,
    category,
    keywords: within({ labels: [name], setting: "keywords" }, () => checkTexts(block.keywords ?? [])),
    symbol,
    summary,
    formula,
    params,
    shapeOf: within({ labels: [name] }, () => shaper(block)),
  });
}

function shaper(
  block: Ported<Params, Ports, Ports> & ({ readonly equations: string } | Body<Params, Ports, Ports>),
): Definition["shapeOf"] {
  if ("equations" in block) {
    const shape = equationsShape(parseEquations(block.equations));
    return () => shape;
  }
  return (settings) => {
    const inputs = listPorts(block.inputs, settings);
    const outputs = listPorts(block.outputs, settings);
    return "compose" in block
      ? { inputs, outputs, circuit: wireUp(namesOf(inputs), new Map(), block.compose) }
      : { inputs, outputs, build: (builder) => new Map(Object.entries(block.build(builder, settings))) };
  };
}

function listPorts(ports: Ports | ((settings: Settings) => Ports) | undefined, settings: Settings): Port[] {
  const table = typeof ports === "function" ? ports(settings) : (ports ?? {});
  return Object.entries(table).map(([name, options]) => {
    checkOptionNames(options ?? {}, ["label", "description", "unit", "width", "optional", "refusal"]);
    return { name, ...options };
  });
}
