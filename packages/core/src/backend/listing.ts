// Routines as straight lines of operations on one array, which print-js.ts and print-wasm.ts then print.
import type { Layout } from "../compile/layout.ts";
import type { Constant, Expr, Primitive, Variable } from "../graph/expr.ts";
import type { OperationName } from "../graph/operations.ts";
import { fold } from "../graph/traverse.ts";
import type { StepPlan } from "./step-plan.ts";

export type Assignment = readonly [target: Variable, value: Expr];

export type Routine = (context: Float64Array) => void;

export interface Slot {
  readonly kind: "slot";
  readonly slot: number;
}

/** An operation, whose result is a local of its piece. */
export interface Local {
  readonly kind: "local";
  /** Its place in its piece. */
  readonly index: number;
  readonly piece: Piece;
  readonly name: OperationName;
  readonly args: readonly Operand[];
  /** Where later pieces find it. */
  kept: Slot | undefined;
}

export type Operand = Constant | Slot | Local;

export type Line =
  | Local
  | { readonly kind: "store"; readonly slot: number; readonly value: Operand }
  | { readonly kind: "call"; readonly primitive: number; readonly at: number };

export type Piece = Line[];

/** V8 does not optimise a very long function, or is slow to, so a routine is cut into pieces of this many lines. */
const PIECE_LINES = 500;

const slotAt = (slot: number): Slot => ({ kind: "slot", slot });

/** Routines that work on one layout. It holds only numbers and operations, so none of the user's text reaches the code. */
export class Listing {
  readonly routines = new Map<string, readonly Piece[]>();
  /** Those that the routines call, each with its number. */
  readonly primitives = new Map<Primitive, number>();
  step: StepPlan | undefined;
  /** In lines. */
  length = 0;

  constructor(readonly layout: Layout) {}

  /** Adds a routine that makes the assignments in order. No two may have one target. */
  add(name: string, assignments: readonly Assignment[]): this {
    const { layout, primitives } = this;
    let piece: Piece = [];
    const pieces = [piece];
    const operands = new Map<Expr, Operand>();

    const makeRoom = (): void => {
      this.length++;
      if (piece.length >= PIECE_LINES) pieces.push((piece = []));
    };

    function reach(operand: Operand): Operand {
      if (operand.kind !== "local" || operand.piece === piece) return operand;
      if (!operand.kept)
        operand.piece.push({ kind: "store", slot: (operand.kept = slotAt(layout.reserve(1))).slot, value: operand });
      return operand.kept;
    }

    function store(slot: number, value: Operand): void {
      makeRoom();
      piece.push({ kind: "store", slot, value: reach(value) });
    }

    function visit(node: Expr, args: Operand[]): Operand {
      if (node.kind !== "operation") return node.kind === "constant" ? node : slotAt(layout.slotOf(node));
      if (node.name === "result") return slotAt((args[0] as Slot).slot + (args[1] as Constant).value);
      const { primitive } = node;
      if (primitive) {
        const at = layout.reserve(args.length + primitive.resultCount);
        if (!primitives.has(primitive)) primitives.set(primitive, primitives.size);
        args.forEach((arg, i) => store(at + i, arg));
        piece.push({ kind: "call", primitive: primitives.get(primitive)!, at });
        return slotAt(at + args.length);
      }
      makeRoom();
      const local: Local = {
        kind: "local",
        index: piece.length,
        piece,
        name: node.name,
        args: args.map(reach),
        kept: undefined,
      };
      piece.push(local);
      return local;
    }

    for (const [target, root] of assignments) {
      const [slot, value] = [layout.slotOf(target), fold([root], visit, operands).get(root)!];
      store(slot, value);
      if (value.kind === "local") value.kept ??= slotAt(slot);
    }
    this.routines.set(name, pieces);
    return this;
  }
}
