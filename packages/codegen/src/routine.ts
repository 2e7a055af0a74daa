import { type Expr, nodesOf, type Place, type Variable } from "@loopwire/core";
import { argsOf, describeBlock, fold, isConstant, type Operation } from "@loopwire/core/printing";
import { MATH_FUNCTIONS } from "./dialect.ts";
import { asReal, asTruth, atom, Binding, called, type Code, FORMS, negation } from "./operations.ts";
import type { Printer } from "./printer.ts";
import { comment, Namespace } from "./text.ts";

/** A longer expression is given a name. */
const LONGEST_INLINE = 64;

/** What the body of a function may use, which a local must not hide. */
const IN_USE = new RegExp(
  `^((${MATH_FUNCTIONS.join("|")})f?|is(finite|nan)|s|p|z|u|out|given|rows|real|changed|sign|minimum|maximum|modulo|power|or_else|` +
    `replace|unwound|entry|nearest|mark|whole|uniform|solve_loop|(v|loop|TABLE)\\d+)$`,
);

/** The body of one C function. Each block's signals become locals under its name, and what is used once stays inline. */
export class Routine {
  readonly #printer: Printer;
  readonly #level: number;
  readonly #leafOf: (leaf: Variable) => Code;
  readonly #lines: string[] = [];
  readonly #uses = new Map<Expr, number>();
  readonly #codes = new Map<Expr, Code>();
  readonly #names: Namespace;
  #temporaries = 0;
  #block = "";
  /** The block to name above the next line. */
  #coming = "";

  /** `roots` are all that it will be asked for. What changes less often than `level` is read from the caches. */
  constructor(printer: Printer, roots: readonly Expr[], level: number, leafOf?: (leaf: Variable) => Code) {
    [this.#printer, this.#level] = [printer, level];
    this.#leafOf = leafOf ?? ((leaf) => printer.leaves.get(leaf)!);
    const exported = new RegExp(`^${printer.dialect.name}_(h|step|real|state|status|parameters|inputs|outputs)$`, "i");
    this.#names = new Namespace((name) => IN_USE.test(name) || exported.test(name));
    const args = nodesOf(roots, this.#isCached).flatMap((node) =>
      node.kind === "operation" && !this.#isCached(node) ? node.args : [],
    );
    for (const node of [...roots, ...args]) this.#uses.set(node, (this.#uses.get(node) ?? 0) + 1);
  }

  /** Writes the lines that an expression needs, and returns its code. `place` is the block that it is for. */
  value(root: Expr, place?: Place): Code {
    const { signals } = this.#printer;
    const isDone = (node: Expr): boolean => this.#codes.has(node) || this.#isCached(node);
    for (const node of nodesOf([root], isDone)) {
      if (isDone(node) || node.kind !== "operation" || !signals.has(node)) continue;
      this.under(signals.get(node)!.place);
      this.#work(node);
    }
    if (place) this.under(place);
    return this.#work(root);
  }

  real(root: Expr, place?: Place): string {
    return asReal(this.value(root, place)).text;
  }

  truth(root: Expr): string {
    return asTruth(this.value(root)).text;
  }

  assign(target: string, root: Expr, place?: Place): void {
    this.write(`${target} = ${this.real(root, place)};`);
  }

  /** Keeps a value in a local, so that it outlasts a change of what it was worked out from. */
  keep(name: string, root: Expr, place?: Place): string {
    const text = this.real(root, place);
    return /^[\w.]+$/.test(text) ? text : this.#declare(this.#names.claim(name), atom(text)).text;
  }

  /** Leaves the function with this result, unless the condition holds. */
  unless(condition: Code, result: number): void {
    this.#lines.push(`if (${negation(condition).text}) return ${result};`);
  }

  under(place: Place): void {
    this.#coming = describeBlock(place);
  }

  write(line: string): void {
    if (this.#coming !== this.#block && this.#coming !== "") this.#lines.push(comment(this.#coming));
    this.#block = this.#coming;
    this.#lines.push(line);
  }

  /** Starts a new part, under a heading. */
  heading(text: string): void {
    this.#lines.push(...(this.#lines.length > 0 ? [""] : []), comment(text));
    this.#block = this.#coming = "";
  }

  print(signature: string, summary?: string): string {
    const code = this.#lines.filter((line) => !line.startsWith("/*")).join("\n");
    const unused = [...signature.matchAll(/(\w+)[,)]/g)].flatMap(([, name]) =>
      new RegExp(`(?<![\\w.>])${name}\\b`).test(code) ? [] : `(void)${name};`,
    );
    const body = [...unused, ...this.#lines].map((line) => line && `  ${line}`);
    return [
      ...(summary ? [comment(summary)] : []),
      `static ${this.#printer.dialect.prefixed(signature)} {`,
      ...body,
      "}",
    ].join("\n");
  }

  readonly #isCached = (node: Expr): boolean =>
    node.kind === "operation" &&
    this.#printer.levelOf(node) < this.#level &&
    !(node.name === "negate" && node.args[0]!.kind === "variable");

  #work(root: Expr): Code {
    const shortcut = (node: Expr): Code | undefined =>
      this.#isCached(node) ? this.#printer.cached(node) : this.#finiteness(node);
    return fold([root], (node, args) => this.#visit(node, args), this.#codes, shortcut).get(root)!;
  }

  /** The range of a setting is written −∞ < x && x < ∞. */
  #finiteness(node: Expr): Code | undefined {
    const [[low, x] = [], [same, high] = []] = argsOf(node, "and").map((arg) => argsOf(arg, "less"));
    const isRange = x?.kind === "variable" && x === same && isConstant(low, -Infinity) && isConstant(high, Infinity);
    return isRange && this.#level === 0 ? called("isfinite", [this.#leafOf(x)], true) : undefined;
  }

  #visit(node: Expr, args: Code[]): Code {
    if (node.kind === "variable") return this.#leafOf(node);
    if (node.kind === "constant") {
      const text = this.#printer.dialect.literal(node.value);
      return { text, binding: /^[-(]/.test(text) ? Binding.prefix : Binding.atom };
    }
    const code = this.#operate(node, args);
    const signal = this.#printer.signals.get(node);
    const isNamed = /^\w+$/.test(code.text);
    if (isNamed || !(signal || this.#uses.get(node)! > 1 || code.text.length > LONGEST_INLINE)) return code;
    const name = signal && [signal.place.labels?.at(-1), signal.name].filter(Boolean).join(" ");
    return this.#declare(name ? this.#names.claim(name) : this.#temporary(), code);
  }

  #operate(node: Operation, args: Code[]): Code {
    const printer = this.#printer;
    if (node.name === "result") {
      const [call, index] = node.args as [Operation, { value: number } & Expr];
      return call.primitive!.form!.kind === "root" ? atom(`${args[0]!.text}[${index.value}]`) : args[0]!;
    }
    if (node.name !== "call") return FORMS[node.name](args as [Code, Code, Code], printer);
    const form = node.primitive!.form!;
    if (form.kind === "uniform") {
      // A seed has more digits than a float.
      const wholes = node.args.map((arg, i) =>
        arg.kind === "constant" && Number.isSafeInteger(arg.value)
          ? atom(`${arg.value}LL`)
          : called(printer.helper("whole"), [args[i]!]),
      );
      return called(printer.helper("uniform"), wholes);
    }
    if (form.kind !== "root")
      return called(printer.helper(form.kind), [
        atom(printer.table(form.entries)),
        atom(`${form.entries.length - 1}`),
        ...args,
      ]);
    const [name, n] = [this.#temporary(), form.unknowns.length];
    const list = (codes: readonly Code[]): string => `{${codes.map((code) => asReal(code).text).join(", ") || 0}}`;
    this.write(`real ${name}[${n}] = ${list(args.slice(0, n))};`);
    this.write(`solve_loop(${printer.loop(form)}, ${n}, (const real[])${list(args.slice(n))}, ${name});`);
    return atom(name);
  }

  #temporary(): string {
    return `v${++this.#temporaries}`;
  }

  #declare(name: string, { text, isTruth }: Code): Code {
    this.write(`const ${isTruth ? "int" : "real"} ${name} = ${text};`);
    return atom(name, isTruth);
  }
}
