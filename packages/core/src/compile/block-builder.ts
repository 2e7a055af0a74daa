import type { Formula, Recording, TextBuilder } from "../block/builder.ts";
import { count, ModelError, type Place, quote, readable, unknown } from "../errors.ts";
import { differentiate } from "../graph/differentiate.ts";
import { elementOf, type Expr, ONE, op, type Signal, TIME, ZERO } from "../graph/expr.ts";
import { SWITCHES } from "../graph/operations.ts";
import { dependence, evaluator, fold } from "../graph/traverse.ts";
import { lower, type Names } from "../language/lower.ts";
import { parseQuantity, type Syntax } from "../language/parse-expression.ts";
import type { Position } from "../language/tokenize.ts";
import type { Net } from "./nets.ts";
import { isParameter, layer, type Parameter } from "./scope.ts";
import { rowName } from "./settings.ts";
import type { WidthSolver } from "./widths.ts";

/** A signal with memory. It is continuous if it has a `rate`, and sampled if it has `next` or `held`. */
export interface Memory {
  readonly net: Net;
  readonly initial: Signal;
  rate?: Signal;
  settled?: Signal;
  next?: Signal;
  readonly held?: Signal;
}

export interface Check {
  readonly condition: Expr;
  /** The message's text, given the value of `subject`. */
  readonly explain: (value: number) => string;
  readonly subject: Expr;
  readonly place: Place;
}

export interface Channel extends Recording {
  readonly value: Expr;
  readonly place: Place;
}

/** What lasts from one build of a block to the next. */
export interface Site {
  readonly place: Place;
  readonly names: Names;
  readonly wired: ReadonlySet<string>;
  readonly widths: WidthSolver;
  readonly parsed: Map<string, Syntax>;
  netOf(name: string): Net;
}

/** One build of one block, at the widths known so far. */
export class BlockBuilder implements TextBuilder {
  readonly memories = new Map<string, Memory>();
  readonly checks: Check[] = [];
  readonly channels: Channel[] = [];
  period?: number;
  firstMismatch?: ModelError;

  readonly #site: Site;
  readonly #signals = new Map<string, Signal>();
  readonly #declared = new Set<string>();
  readonly #names: Names;

  constructor(site: Site) {
    this.#site = site;
    const defined = layer(this.#signals, site.names);
    this.#names = {
      lookup: (name) => (this.#declared.has(name) ? site.widths.read(site.netOf(name)) : defined.lookup(name)),
      known: () => [...this.#declared, ...defined.known()],
    };
  }

  lower(syntax: Syntax): Signal {
    return lower(syntax, this.#names, (error) => (this.firstMismatch ??= error));
  }

  math(formula: Formula): Signal {
    if (typeof formula !== "string") return formula;
    const { parsed } = this.#site;
    if (!parsed.has(formula)) parsed.set(formula, parseQuantity(formula));
    return this.lower(parsed.get(formula)!);
  }

  declare(name: string, at?: Position): void {
    this.#declared.add(name);
    this.#site.netOf(name).at = at;
  }

  define(name: string, formula: Formula): Signal {
    const value = this.math(formula);
    if (this.#declared.has(name)) this.#site.widths.write(this.#site.netOf(name), value);
    else this.#signals.set(name, value);
    return value;
  }

  isWired(input: string): boolean {
    return this.#site.wired.has(input);
  }

  fixed(formula: Formula): number {
    const [value, ...more] = this.math(formula);
    const refuse = (): never => {
      const subject = typeof formula === "string" ? quote(formula) : "the period";
      throw new ModelError(`${subject} must be one number, which does not change during a run.`);
    };
    if (more.length > 0) refuse();
    return evaluator((leaf) => {
      if (!isParameter(leaf)) return refuse();
      leaf.isStructural = true;
      return leaf.value;
    })(value!);
  }

  rate(formula: Formula, rates: Readonly<Record<string, Formula>> = {}): Signal {
    const rateOf = new Map<Expr, Expr>([[TIME, ONE]]);
    for (const [name, rate] of Object.entries(rates)) {
      const signal = this.math(rate);
      this.math(name).forEach((leaf, i) => rateOf.set(leaf, elementOf(signal, i)));
    }
    return differentiate(this.math(formula), (leaf) => rateOf.get(leaf));
  }

  canJump(formula: Formula): boolean {
    const isTimed = dependence((leaf) => leaf === TIME);
    const nodes = [...fold(this.math(formula), () => undefined).keys()];
    return nodes.some((node) => node.kind === "operation" && SWITCHES.has(node.name) && isTimed(node));
  }

  matrix(setting: string): Signal[] {
    const rows: Signal[] = [];
    for (let row; (row = this.#site.names.lookup(rowName(setting, rows.length)));) rows.push(row);
    return rows;
  }

  isZero(formula: Formula): boolean {
    const signal = this.math(formula);
    const varies = dependence((leaf) => !isParameter(leaf));
    const valueOf = evaluator((leaf) => (leaf as Parameter).value);
    if (signal.some((element) => varies(element) || valueOf(element) !== 0)) return false;
    for (const element of signal) this.fixed([element]);
    return true;
  }

  sum(formula: Formula): Signal {
    const [first = ZERO, ...rest] = this.math(formula);
    return [rest.reduce((total, term) => op("add", total, term), first)];
  }

  state(name: string, initial: Formula): void {
    const net = this.#site.netOf(name);
    this.memories.set(name, { net, initial: this.#fitted(net, initial) });
    if (!this.#declared.has(name)) this.declare(name);
  }

  der(state: string, rate: Formula): void {
    this.#move(state, "rate", rate);
  }

  settle(state: string, value: Formula): void {
    this.#move(state, "settled", value);
  }

  sample(period: Formula): void {
    this.period = this.fixed(period);
    if (!(this.period > 0 && this.period < Infinity)) {
      throw new ModelError(`the sample period must be above 0, but is ${readable(this.period)}.`);
    }
  }

  next(state: string, value: Formula): void {
    this.#needPeriod();
    this.#move(state, "next", value);
  }

  hold(name: string, value: Formula): Signal {
    this.#needPeriod();
    const net = this.#site.netOf(`held ${name}`);
    const held = this.#fitted(net, value);
    this.memories.set(net.name, { net, initial: held, held });
    return this.#site.widths.read(net);
  }

  require(condition: Formula, reason: string): void {
    for (const element of this.math(condition)) {
      this.checks.push({ condition: element, subject: element, explain: () => reason, place: this.#site.place });
    }
  }

  mismatch(reason: string, at?: Position): void {
    this.firstMismatch ??= new ModelError(`width mismatch: ${reason}`, at);
  }

  record(recording: Recording, value: Formula): void {
    const signal = this.math(value);
    if (signal.length !== 1) this.mismatch(`${quote(recording.name)} must be one number, not ${signal.length}.`);
    this.channels.push({ ...recording, value: signal[0]!, place: this.#site.place });
  }

  #needPeriod(): void {
    if (this.period === undefined) throw new ModelError('"sample" must come before "next" and "hold".');
  }

  #move(state: string, field: "rate" | "settled" | "next", formula: Formula): void {
    const memory = this.memories.get(state);
    if (!memory) throw new ModelError(unknown("state", state, this.memories.keys()));
    memory[field] = this.#fitted(memory.net, formula);
  }

  /** A state is as wide as the widest thing assigned to it. */
  #fitted(net: Net, formula: Formula): Signal {
    const value = this.math(formula);
    this.#site.widths.fit(net, value.length);
    this.#site.widths.read(net);
    if (value.length !== 1 && value.length !== net.width) {
      this.mismatch(
        `the state ${quote(net.name)} has ${count(net.width, "element")}, but is given ${value.length}.`,
        net.at,
      );
    }
    return value;
  }
}
