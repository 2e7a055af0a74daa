import { describeBlock, type Place } from "../errors.ts";
import { spend } from "../graph/budget.ts";
import { elementName, type Signal, type Variable } from "../graph/expr.ts";
import type { Position } from "../language/position.ts";

/** A stand-in for one element of a net, which linking replaces by what the net carries. */
export interface Element extends Variable {
  readonly net: Net;
  readonly index: number;
}

export const isElement = (leaf: Variable): leaf is Element => "net" in leaf;

/** A named signal of one block, whose width starts at 1 and grows. */
export class Net {
  value: Signal = [];
  /** Where a text declares it. */
  at: Position | undefined;
  elements: readonly Element[] = [];

  constructor(
    readonly kind: "input" | "output" | "inner",
    readonly name: string,
    readonly place: Place,
    readonly fixedWidth?: number,
  ) {
    this.widen(fixedWidth ?? 1);
  }

  get width(): number {
    return this.elements.length;
  }

  widen(width: number): void {
    spend(width - this.width, this.place);
    const elements = [...this.elements];
    while (elements.length < width)
      elements.push({ kind: "variable", name: this.name, net: this, index: elements.length });
    this.elements = elements;
  }
}

export const nameOf = ({ net, index }: Element): string => elementName(net.name, index, net.width);

/** `"Motor".speed[1]` */
export const describeElement = (element: Element): string =>
  [describeBlock(element.net.place), nameOf(element)].filter(Boolean).join(".");
