// The same listing as WebAssembly, which gives the same bits. What it has no instruction for, it imports from JavaScript.
import type { OperationName } from "../graph/operations.ts";
import type { Listing, Local, Operand, Piece } from "./listing.ts";
import type { Stage, StepPlan } from "./step-plan.ts";
import { Bytes, Op, PREAMBLE, Section, Type, VectorOp } from "./wasm-bytes.ts";

// prettier-ignore
const ARITHMETIC = ["add", "subtract", "multiply", "divide", "negate", "abs", "sqrt", "floor", "ceil", "trunc", "min", "max"] as const;
const COMPARISONS = ["less", "lessOrEqual", "equal", "notEqual"] as const;
const COMPOSED = ["and", "or", "not", "select", "sign", "orElse", "atInstants"] as const;

const OPCODES = new Map<OperationName, number>([...ARITHMETIC, ...COMPARISONS].map((name) => [name, Op[name]]));
const IS_COMPARISON = new Set<OperationName>(COMPARISONS);
const IS_OWN = new Set<OperationName>([...OPCODES.keys(), ...COMPOSED]);

/** By index: of a routine, of an operation on one number and on two, and of a primitive's call. */
const TYPES = [
  [[], []],
  [[Type.double], [Type.double]],
  [[Type.double, Type.double], [Type.double]],
  [[Type.integer, Type.integer], []],
] as const;

/** The first functions that are imported from the module "js". The operations follow, under their names, and then "memory". */
const [PRIMITIVE, RECALL] = [0, 1];

/** The locals of a step. */
const [OFFSET, START, LENGTH, LENGTHS] = [0, 1, 2, 3];

class Printer extends Bytes {
  readonly indices = new Map<string, number>([
    ["primitive", PRIMITIVE],
    ["recall", RECALL],
  ]);

  piece(lines: Piece): void {
    this.number(1).number(lines.length).byte(Type.double);
    for (const line of lines) {
      if (line.kind === "local") this.#operate(line).byte(Op.set).number(line.index);
      else if (line.kind === "store") this.#integer(0).#push(line.value).#access(Op.store, line.slot);
      else this.#integer(line.primitive).#integer(line.at).call("primitive");
    }
  }

  step({ slots, stateCount, stages }: StepPlan): void {
    const { time, stepEnd, startTime } = slots;
    const locals = [
      [1, Type.integer],
      [2, Type.double],
      [1, Type.vector],
    ] as const;
    this.list(locals, ([count, type]) => this.number(count).byte(type));
    this.#integer(0).#load(time).#local(Op.tee, START).#access(Op.store, startTime);
    this.#load(stepEnd).#local(Op.get, START).byte(Op.subtract).#local(Op.tee, LENGTH);
    this.#vector(VectorOp.splat).#local(Op.set, LENGTHS);
    for (const stage of stages) {
      this.#integer(0).#local(Op.set, OFFSET);
      if (stateCount > 1) {
        this.byte(Op.loop).byte(Type.none).#pass(stage, slots, true);
        this.#local(Op.get, OFFSET).#integer(16).byte(Op.integerAdd).#local(Op.tee, OFFSET);
        this.#integer(16 * (stateCount >> 1))
          .byte(Op.integerLess)
          .byte(Op.branchIf)
          .number(0)
          .byte(Op.end);
      }
      if (stateCount % 2 === 1) this.#pass(stage, slots, false);
      if (stage.share === 1) this.#integer(0).#load(stepEnd).#access(Op.store, time);
      else if (stage.share !== undefined) {
        this.#integer(0).#local(Op.get, START).#constant(stage.share).#local(Op.get, LENGTH);
        this.byte(Op.multiply).byte(Op.add).#access(Op.store, time);
      }
      for (const name of stage.calls) this.call(name);
    }
  }

  call(name: string): this {
    return this.byte(Op.call).number(this.indices.get(name)!);
  }

  /** A stage's work on the state at the offset, or on the two that start there. */
  #pass({ copies, terms }: Stage, { states, startStates }: StepPlan["slots"], isPair: boolean): void {
    const offset = (): this => this.#local(Op.get, OFFSET);
    const arithmetic = (name: "add" | "multiply"): this =>
      isPair ? this.#vector(VectorOp[name]) : this.byte(Op[name]);
    const access = (name: "load" | "store", slot: number): this =>
      isPair ? this.byte(Op.vector).#access(VectorOp[name], slot) : this.#access(Op[name], slot);
    const load = (slot: number): this => offset() && access("load", slot);
    for (const [to, from] of copies) {
      offset();
      load(from);
      access("store", to);
    }
    offset();
    load(startStates).#local(Op.get, isPair ? LENGTHS : LENGTH);
    terms.forEach(([weight, slope], k) => {
      this.#constant(weight);
      if (isPair) this.#vector(VectorOp.splat);
      load(slope);
      arithmetic("multiply");
      if (k > 0) arithmetic("add");
    });
    arithmetic("multiply");
    arithmetic("add");
    access("store", states);
  }

  #operate({ name, args }: Local): this {
    const [a, b, c] = args as [Operand, Operand, Operand];
    switch (name) {
      case "and":
      case "or":
        return this.#test(a, Op.notEqual).#test(b, Op.notEqual).byte(Op[name]).byte(Op.fromInteger);
      case "not":
        return this.#test(a, Op.equal).byte(Op.fromInteger);
      case "select":
        return this.#push(b).#push(c).#test(a, Op.notEqual).byte(Op.select);
      case "orElse":
        return this.#push(a).#push(b).#push(a).#push(a).byte(Op.equal).byte(Op.select);
      case "sign":
        // 0 < |a| ? copysign(1, a) : a
        this.#constant(1).#push(a).byte(Op.copySign).#push(a);
        return this.#constant(0).#push(a).byte(Op.abs).byte(Op.less).byte(Op.select);
      case "atInstants":
        return this.#push(a);
    }
    for (const arg of args) this.#push(arg);
    const opcode = OPCODES.get(name);
    if (opcode === undefined) return this.call(name);
    return IS_COMPARISON.has(name) ? this.byte(opcode).byte(Op.fromInteger) : this.byte(opcode);
  }

  #push(operand: Operand): this {
    if (operand.kind === "constant") return this.#constant(operand.value);
    return operand.kind === "slot" ? this.#load(operand.slot) : this.#local(Op.get, operand.index);
  }

  /** Compares with 0. */
  #test(operand: Operand, comparison: number): this {
    return this.#push(operand).#constant(0).byte(comparison);
  }

  #constant(value: number): this {
    return this.byte(Op.constant).double(value);
  }

  #integer(value: number): this {
    return this.byte(Op.integer).number(value, true);
  }

  #local(opcode: number, index: number): this {
    return this.byte(opcode).number(index);
  }

  #vector(opcode: number): this {
    return this.byte(Op.vector).number(opcode);
  }

  #load(slot: number): this {
    return this.#integer(0).#access(Op.load, slot);
  }

  /** It is aligned to 2³ bytes. */
  #access(opcode: number, slot: number): this {
    return this.byte(opcode)
      .byte(3)
      .number(8 * slot);
  }
}

/** A module that exports the routines by name, and the operations that it imports. */
export function printWasm({ routines, step }: Listing): {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly imported: OperationName[];
} {
  const out = new Printer();
  const arities = new Map<OperationName, number>();
  for (const piece of [...routines.values()].flat())
    for (const line of piece)
      if (line.kind === "local" && !IS_OWN.has(line.name)) arities.set(line.name, line.args.length);
  const imports: (readonly [name: string, type: number])[] = [["primitive", 3], ["recall", 0], ...arities];

  const functions: (readonly [name: string, print: () => unknown])[] = [...routines].flatMap(([name, pieces]) => {
    const parts = pieces.map(
      (piece, i) => [pieces.length === 1 ? name : `${name} ${i}`, () => out.piece(piece)] as const,
    );
    return pieces.length === 1
      ? parts
      : [...parts, [name, () => (out.number(0), parts.forEach(([part]) => out.call(part)))]];
  });
  if (step) functions.push(["step", () => out.step(step)]);
  [...imports, ...functions].forEach(([name], i) => out.indices.set(name, i));

  const section = <T>(id: number, items: readonly T[], write: (item: T) => unknown): unknown =>
    out.byte(id).sized(() => out.list(items, write));
  const typeList = (types: readonly number[]): unknown => out.list(types, (type) => out.byte(type));
  for (const byte of PREAMBLE) out.byte(byte);
  section(Section.types, TYPES, (sides) => (out.byte(Type.function), sides.forEach(typeList)));
  // A function is of kind 0. A memory is of kind 2, and this one has no least or greatest size.
  section(Section.imports, [...imports, undefined], (entry) =>
    entry
      ? out.name("js").name(entry[0]).byte(0).number(entry[1])
      : out.name("js").name("memory").byte(2).byte(0).byte(0),
  );
  section(Section.functions, functions, () => out.number(0));
  section(Section.exports, [...routines.keys(), ...(step ? ["step"] : [])], (name) =>
    out.name(name).byte(0).number(out.indices.get(name)!),
  );
  section(Section.code, functions, ([, print]) => out.sized(() => (print(), out.byte(Op.end))));
  return { bytes: out.written, imported: [...arities.keys()] };
}
