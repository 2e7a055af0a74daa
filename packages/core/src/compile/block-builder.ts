import type { Averaging, Formula, Lookup, Recording, Rule, TextBuilder } from "../block/builder.ts";
import { count, ModelError, type Place, quote, readable, unknown } from "../errors.ts";
import { differentiate } from "../graph/differentiate.ts";
import { elementOf, type Expr, ONE, op, type Signal, TIME, widen, ZERO } from "../graph/expr.ts";
import { SWITCHES } from "../graph/operations.ts";
import { hashOf, random } from "../graph/random.ts";
import { table } from "../graph/table.ts";
import { dependence, evaluator, nodesOf } from "../graph/traverse.ts";
import { lower, type Names } from "../language/lower.ts";
import { parseQuantity, type Syntax } from "../language/parse-expression.ts";
import type { Position } from "../language/position.ts";
import { isName } from "../language/tokenize.ts";
import type { Device } from "../real-time/device.ts";
import type { Governor, Memory, Reset, Timing } from "./memory.ts";
import type { Net } from "./nets.ts";
import { isParameter, layer, type Parameter } from "./scope.ts";
import { rowName } from "./settings.ts";
import type { WidthSolver } from "./widths.ts";

export interface Check {
  readonly condition: Expr;
  /** The message's text, given the value of `subject`. */
  explain(value: number): string;
  readonly subject: Expr;
  /** For the range of a plain parameter. It saves building the condition, of which a large model has very many. */
  readonly accepts?: (value: number) => boolean;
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
  readonly averaging?: Averaging;
  netOf(name: string): Net;
}

/** One build of one block, at the widths known so far. */
export class BlockBuilder implements TextBuilder {
  readonly memories = new Map<string, Memory>();
  readonly checks: Check[] = [];
  readonly channels: Channel[] = [];
  readonly warnings: ModelError[] = [];
  readonly notes: string[] = [];
  readonly resets: Reset[] = [];
  readonly governors: Governor[] = [];
  timing?: Timing;
  attached?: { readonly device: Device; readonly reads: Signal; readonly writes: Signal };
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
      known: () => [...this.#declared, ...defined.known()].filter(isName),
    };
  }

  get place(): Place {
    return this.#site.place;
  }

  get averaging(): Averaging | undefined {
    return this.#site.averaging;
  }

  get ownSeed(): number {
    return hashOf(JSON.stringify(this.place.path));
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
    const nodes = nodesOf(this.math(formula));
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

  table(entries: readonly number[]): Lookup {
    const { at, indexOf } = table(entries);
    return { at: (index) => this.math(index).map(at), indexOf: (x) => this.math(x).map(indexOf) };
  }

  random(...formulas: [seed: Formula, stream: Formula, index: Formula]): Signal {
    const args = formulas.map((formula) => this.math(formula));
    const length = Math.max(...args.map((arg) => arg.length));
    return Array.from({ length }, (_, i) => random(...(args.map((arg) => elementOf(arg, i)) as [Expr, Expr, Expr])));
  }

  atInstants(formula: Formula): Signal {
    return this.math(formula).map((element) => op("atInstants", element));
  }

  state(name: string, initial: Formula): Signal {
    const net = this.#site.netOf(name);
    this.memories.set(name, { net, initial: this.#fitted(net, initial) });
    if (!this.#declared.has(name)) this.declare(name);
    return net.elements;
  }

  der(state: string, rate: Formula): void {
    this.#move(state, "rate", rate);
  }

  settle(state: string, value: Formula): void {
    this.#move(state, "settled", value);
  }

  when(condition: Formula, resets: Readonly<Record<string, Formula>>): void {
    const isTrue = this.math(condition).map((element) => op("notEqual", element, ZERO));
    const was = this.#remember(`when ${this.resets.length + 1}`, isTrue, { settled: isTrue, isCondition: true });
    const values = Object.entries(resets).map(([state, value]) => {
      const memory = this.#memoryOf(state);
      this.#fitted(memory.net, isTrue);
      return [memory, this.#fitted(memory.net, value)] as const;
    });
    this.resets.push({ isTrue, was, values });
  }

  delay(name: string, formula: Formula, seconds: number, initial: Formula): Signal {
    const input = this.#fitted(this.#site.netOf(name), formula);
    return this.#remember(name, initial, { delayed: { input, seconds } });
  }

  sample(periodFormula: Formula, offsetFormula: Formula = [ZERO]): void {
    const [period, offset] = [this.fixed(periodFormula), this.fixed(offsetFormula)];
    if (!(period > 0 && period < Infinity)) {
      throw new ModelError(`the sample period must be above 0, but is ${readable(period)}.`);
    }
    if (!(offset >= 0 && offset < Infinity)) {
      throw new ModelError(`the time of the first tick must be 0 or more, but is ${readable(offset)}.`);
    }
    this.timing = { period, offset };
  }

  next(state: string, value: Formula): void {
    this.#needPeriod();
    this.#move(state, "next", value);
  }

  hold(name: string, value: Formula): Signal {
    this.#needPeriod();
    const held = this.math(value);
    return this.#remember(`held ${name}`, held, { held });
  }

  call(name: string, run: (args: number[]) => ArrayLike<number>, args: Formula, width: number): Signal {
    this.#needPeriod();
    return this.#remember(`held ${name}`, widen([ZERO], width), { called: { run, args: this.math(args) } });
  }

  attach(device: Device, command: Formula, width: number): Signal {
    const reads = this.#remember("reading", widen([ZERO], width), {});
    this.attached = { device, reads, writes: this.hold("voltage", command) };
    return this.hold("reading", reads);
  }

  stop(condition: Formula): void {
    const name = `stopped ${this.memories.size}`;
    const hasStopped = this.#remember(name, [ZERO], { stops: true });
    this.settle(name, [[...hasStopped, ...this.math(condition)].reduce((a, b) => op("or", a, b))]);
  }

  govern(rule: Rule): void {
    const signal = this.math(rule.signal);
    if (signal.length !== 1)
      this.mismatch(`a subsystem's ${rule.kind} signal must be one number, not ${signal.length}.`);
    const { firstOutput = [ZERO], holds = true } = rule.kind === "reset" ? {} : rule;
    const { place } = this.#site;
    this.governors.push({ kind: rule.kind, signal: signal[0]!, firstOutput: this.math(firstOutput), holds, place });
  }

  require(condition: Formula, reason: string): void {
    for (const element of this.math(condition)) {
      this.checks.push({ condition: element, subject: element, explain: () => reason, place: this.#site.place });
    }
  }

  mismatch(reason: string, at?: Position): void {
    this.firstMismatch ??= new ModelError(`width mismatch: ${reason}`, at);
  }

  warn(reason: string): void {
    this.warnings.push(new ModelError(reason, this.place));
  }

  note(text: string): void {
    this.notes.push(text);
  }

  atStart(formula: Formula): number {
    return evaluator((leaf) => (isParameter(leaf) ? leaf.value : 0))(this.math(formula)[0]!);
  }

  record(recording: Recording, value: Formula): void {
    const signal = this.math(value);
    if (signal.length !== 1) this.mismatch(`${quote(recording.name)} must be one number, not ${signal.length}.`);
    this.channels.push({ ...recording, value: signal[0]!, place: this.#site.place });
  }

  #needPeriod(): void {
    if (!this.timing) throw new ModelError('"sample" must come before "next" and "hold".');
  }

  #remember(name: string, initial: Formula, fields: Partial<Memory>): Signal {
    const net = this.#site.netOf(name);
    this.memories.set(name, { net, initial: this.#fitted(net, initial), ...fields });
    return this.#site.widths.read(net);
  }

  #memoryOf(state: string): Memory {
    const memory = this.memories.get(state);
    if (!memory) throw new ModelError(unknown("state", state, this.memories.keys()));
    return memory;
  }

  #move(state: string, field: "rate" | "settled" | "next", formula: Formula): void {
    const memory = this.#memoryOf(state);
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
