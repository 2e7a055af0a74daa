import { type Expr, ModelError, nodesOf, op, type Place, type Variable, variable, ZERO } from "@loopwire/core";
import {
  type Assignment,
  type Check,
  fold,
  type Named,
  type RegimeGraph,
  splitChecks,
  type Store,
} from "@loopwire/core/printing";
import type { Job } from "./job.ts";
import type { Layout } from "./layout.ts";
import { atom, called } from "./operations.ts";
import { placeOf } from "./places.ts";
import { Level, Printer } from "./printer.ts";
import { Routine } from "./routine.ts";

/** Those that the solvers raise, by their names in C. The first is none. */
export const SOLVER_FAULTS = {
  NO_FAULT: "",
  UNSETTLED: "resets or switches set each other off without end.",
  ENDLESS_TRIGGERS: "triggers set each other off without end.",
  PILE_UP: "events pile up. If parameters or inputs have changed since the export, export it again with them.",
  FULL_DELAY: "a delay has had more events than it has room for.",
};

/** True while a run has only just left a surface, so that the gap does not tell its side. */
const IS_LEAVING = variable("leaving");

type Graph = Pick<RegimeGraph, "read" | "show" | "rates" | "mends"> & Partial<RegimeGraph>;

/** Prints the functions that are the diagram itself. The solvers in c/ call them. */
export class Equations {
  readonly printer: Printer;
  /** The reasons, by number. */
  readonly faults = new Map(Object.values(SOLVER_FAULTS).map((reason, i) => [reason, i]));
  readonly #job: Job;
  readonly #layout: Layout;
  readonly #graphs: readonly Graph[];

  constructor(job: Job, layout: Layout) {
    const { system, events } = job;
    const same = (expr: Expr): Expr => expr;
    [this.#job, this.#layout] = [job, layout];
    this.#graphs = events
      ? [events.model.free, ...events.model.held.map(({ regime }) => regime)].map(({ graph }) => graph)
      : [{ read: same, show: same, rates: system.rates.map(([, rate]) => rate), mends: system.guesses }];
    const signals = new Map<Expr, Named>();
    for (const signal of system.named()) {
      for (const view of [same, ...this.#graphs.map(({ read }) => read)]) {
        const node = layout.bake(view(signal.value));
        if (!signals.has(node)) signals.set(node, signal);
      }
    }
    this.printer = new Printer(
      job.dialect,
      new Map([...layout.leaves, [IS_LEAVING, atom("s->is_leaving", true)]]),
      signals,
    );
  }

  print(): string[] {
    const { system, events } = this.#job;
    const { initial, atTick } = this.#layout;
    const needed = (isNeeded: unknown, print: () => string[]): string[] => (isNeeded || events ? print() : []);
    const functions = [
      this.#refusal(),
      this.#stores("void start(model_state *s)", "The first values.", initial),
      ...this.#inEachRegime("int evaluate(model_state *s, model_outputs *out)", (signature, graph) =>
        this.#evaluate(signature, graph),
      ),
      ...needed(atTick.length, () =>
        this.#inEachRegime("void tick(model_state *s)", (signature, { show }) =>
          this.#stores(
            signature,
            "Sampled states move on, outputs are held, and the next values are worked out.",
            atTick.map(([store, value]) => [store, show(value)]),
          ),
        ),
      ),
      ...needed(system.settles.length, () =>
        this.#inEachRegime("int settle(model_state *s)", (signature, graph) => this.#settle(signature, graph)),
      ),
      ...needed(system.guesses.length, () =>
        this.#inEachRegime("void mend(model_state *s)", (signature, { mends }) =>
          this.#stores(
            signature,
            "Mends any drift from a surface, and keeps the loops' solutions as their next guesses.",
            mends,
          ),
        ),
      ),
      ...(system.delays.length > 0
        ? this.#inEachRegime("void find_delayed(model_state *s, real *u)", (signature, { read }) =>
            this.#results(
              signature,
              "What goes into the delays.",
              system.delays.map(({ input }, i) => [`u[${i}]`, read(input)]),
            ),
          )
        : []),
      ...needed(system.triggers.length, () => [this.#anyOf("is_triggered", system.triggers)]),
      ...needed(system.stops.length, () => [this.#anyOf("has_stopped", system.stops)]),
      ...needed(false, () => this.#ofSurfaces()),
    ];
    return [...this.printer.derivations(), ...functions];
  }

  /** One function for each regime that differs, and one that picks among them. */
  #inEachRegime(signature: string, print: (signature: string, graph: Graph) => string): string[] {
    const texts = this.#graphs.map((graph) => print(signature, graph));
    const distinct = [...new Set(texts)];
    if (distinct.length === 1) return distinct;
    const [, type, name] = /^(\w+) (\w+)/.exec(signature)!;
    const args = [...signature.matchAll(/(\w+)[,)]/g)].map(([, arg]) => arg).join(", ");
    const cases = texts.map((text, regime) => {
      const call = `${name}_${distinct.indexOf(text)}(${args})`;
      return `    ${regime === 0 ? "default" : `case ${regime}`}: ${type === "void" ? `${call}; break` : `return ${call}`};`;
    });
    return [
      ...distinct.map((text, i) => text.replace(`static ${type} ${name}(`, `static ${type} ${name}_${i}(`)),
      [`static ${this.#job.dialect.prefixed(signature)} {`, "  switch (s->regime) {", ...cases, "  }", "}"].join("\n"),
    ];
  }

  #faultOf(reason: string, place: Place): number {
    const { message } = new ModelError(reason, place);
    if (!this.faults.has(message)) this.faults.set(message, this.faults.size);
    return this.faults.get(message)!;
  }

  #check(routine: Routine, check: Check, condition: Expr): void {
    if (condition.kind === "constant" && condition.value) return;
    routine.unless(
      routine.value(condition),
      this.#faultOf(check.explain(0).replace(/, but is 0\.$/, "."), check.place),
    );
  }

  #placeOf(target: Variable): Place | undefined {
    return placeOf(this.#job.system, target as Store);
  }

  #textOf(leaf: Variable): string {
    return this.#layout.leaves.get(leaf)!.text;
  }

  #refusal(): string {
    const { constant } = splitChecks(this.#job.system);
    const roots = constant.map(({ condition }) => this.#layout.bake(condition));
    const routine = new Routine(this.printer, roots, Level.constant, (leaf) =>
      atom(this.#textOf(leaf).replace("s->p.", "p->")),
    );
    constant.forEach((check, i) => this.#check(routine, check, roots[i]!));
    routine.under({});
    routine.write("return 0;");
    return routine.print(
      "int refusal_of(const model_parameters *p)",
      "The fault of the first parameter that is out of its range, or 0.",
    );
  }

  #evaluate(signature: string, { read, show, rates: unbaked }: Graph): string {
    const { system, outputs } = this.#job;
    const { bake, structs } = this.#layout;
    const rates = unbaked.map(bake);
    const shown = outputs.map(({ value }) =>
      bake(this.#graphs.length > 1 ? op("select", IS_LEAVING, read(value), show(value)) : show(value)),
    );
    const checks = splitChecks(system).varying.map((check) => ({ ...check, condition: bake(read(check.condition)) }));
    const watched = new Map<Expr, readonly [reason: string, place: Place]>();
    const watch = (value: Expr, reason: string, place: Place): unknown =>
      watched.has(value) ||
      (value.kind === "constant" && Number.isFinite(value.value)) ||
      watched.set(value, [reason, place]);
    for (const { value, what, place, isLoop } of system.watched)
      watch(
        bake(read(value)),
        isLoop ? `the algebraic loop ${what} has no single solution.` : `the ${what} is not finite.`,
        place,
      );
    system.rates.forEach(([state], i) => watch(rates[i]!, `the rate of ${state.label} is not finite.`, {}));

    const roots = [...rates, ...shown, ...checks.map(({ condition }) => condition), ...watched.keys()];
    const routine = new Routine(this.printer, roots, Level.varying);
    system.rates.forEach(([state], i) => routine.assign(`s->rate[${i}]`, rates[i]!, this.#placeOf(state)));
    routine.under({});
    routine.write("if (!out) return 0;");
    routine.heading("The outputs.");
    shown.forEach((value, i) => routine.assign(`out->${structs.outputs.fields[i]}`, value));
    routine.heading("The checks, with each cause before its effects.");
    const checkFinite = (value: Expr): void =>
      routine.unless(called("isfinite", [routine.value(value)], true), this.#faultOf(...watched.get(value)!));
    const inOrder = nodesOf(watched.keys()).filter((node) => watched.has(node));
    inOrder.filter(({ kind }) => kind === "variable").forEach(checkFinite);
    for (const check of checks) this.#check(routine, check, check.condition);
    inOrder.filter(({ kind }) => kind !== "variable").forEach(checkFinite);
    routine.under({});
    routine.write("return 0;");
    return routine.print(
      signature,
      "The rates of the continuous states. With `out`, the outputs too, and it returns the first fault, or 0.",
    );
  }

  #results(signature: string, summary: string, results: readonly (readonly [target: string, value: Expr])[]): string {
    const values = results.map(([, value]) => this.#layout.bake(value));
    const routine = new Routine(this.printer, values, Level.varying);
    results.forEach(([target], i) => routine.assign(target, values[i]!));
    return routine.print(signature, summary);
  }

  /** Starts a function that makes these assignments at once. Each comes with whether a later one reads its old value. */
  #atOnce(assignments: readonly Assignment[]): readonly [Routine, (readonly [...Assignment, isReadLater: boolean])[]] {
    const values = assignments.map(([, value]) => this.#layout.bake(value));
    const read = new Map<Expr, boolean>();
    const marked = assignments.toReversed().map(([target], k) => {
      const [value, isReadLater] = [values.at(-1 - k)!, read.has(target)];
      fold([value], () => true, read);
      return [target, value, isReadLater] as const;
    });
    return [new Routine(this.printer, values, Level.varying), marked.reverse()];
  }

  #keep(routine: Routine, target: Variable, value: Expr): string {
    return routine.keep(`new ${(target as Store).label}`, value, this.#placeOf(target));
  }

  #stores(signature: string, summary: string, assignments: readonly Assignment[]): string {
    const [routine, marked] = this.#atOnce(assignments);
    const waiting: string[] = [];
    for (const [target, value, isReadLater] of marked) {
      if (isReadLater) waiting.push(`${this.#textOf(target)} = ${this.#keep(routine, target, value)};`);
      else routine.assign(this.#textOf(target), value, this.#placeOf(target));
    }
    if (waiting.length > 0) routine.heading("The old values of these were still needed above.");
    for (const line of waiting) routine.write(line);
    return routine.print(signature, summary);
  }

  #settle(signature: string, { read }: Graph): string {
    const { system, dialect } = this.#job;
    const carries = new Map<Variable, string>([
      ...(dialect.isFloat ? system.rates.map(([state], i) => [state, `s->carry[${i}]`] as const) : []),
      ...[...this.#layout.carries].map(([store, carry]) => [store, this.#textOf(carry)] as const),
    ]);
    const [routine, marked] = this.#atOnce(system.settles.map(([store, value]) => [store, read(value)]));
    const lines = marked.map(([target, value]) => {
      const forget = carries.has(target) ? `, ${carries.get(target)} = 0` : "";
      return `if (${this.printer.helper("replace")}(&${this.#textOf(target)}, ${this.#keep(routine, target, value)})) changed = 1${forget};`;
    });
    routine.heading("All at once.");
    for (const line of ["int changed = 0;", ...lines, "return changed;"]) routine.write(line);
    return routine.print(signature, "Limits, resets and memories. Returns whether anything has changed.");
  }

  #anyOf(name: string, stores: readonly Variable[]): string {
    const root = stores.reduce<Expr>((any, store) => (any === ZERO ? store : op("or", any, store)), ZERO);
    const routine = new Routine(this.printer, [root], Level.varying);
    routine.write(`return ${routine.truth(root)};`);
    return routine.print(`int ${name}(const model_state *s)`);
  }

  #ofSurfaces(): string[] {
    const { kicks } = this.#job.system;
    const resets = new Routine(this.printer, [], Level.varying);
    kicks.forEach(({ was }, k) => resets.write(`if (reset == ${k}) return ${this.#textOf(was)} != 0;`));
    resets.write("return 0;");
    return [
      ...this.#inEachRegime("void find_gaps(model_state *s)", (signature, { gauges }) => {
        const parts = gauges!.flatMap((gauge, i) =>
          (["gap", "grip", "lean"] as const).flatMap((part) =>
            gauge[part] ? [[`s->surface[${i}].${part}`, gauge[part]] as const] : [],
          ),
        );
        return this.#results(signature, "How far the run is from each switch.", parts);
      }),
      ...this.#inEachRegime("void find_slopes(model_state *s)", (signature, { gauges, slopes }) => {
        const targetOf = (i: number): string =>
          `s->surface[${i % gauges!.length}].${i < gauges!.length ? "slope" : "size"}`;
        return this.#results(
          signature,
          "The rate of each gap, and the size of its terms.",
          slopes!().map((value, i) => [targetOf(i), value]),
        );
      }),
      resets.print("int is_reset_on(const model_state *s, int reset)"),
    ];
  }
}
