import { difference, type Vector } from "./vectors.ts";

export type Values = Readonly<Record<string, number>>;

/** A number to find. The search moves its coordinate, in which 1 is a large change. */
export interface Unknown {
  readonly name: string;
  readonly toValue: (coordinate: number) => number;
  readonly toCoordinate: (value: number) => number;
  /** The least value. */
  readonly floor?: number;
}

export const linear = (name: string, scale: number, floor?: number): Unknown => ({
  name,
  toValue: (x) => x * scale,
  toCoordinate: (value) => value / scale,
  floor,
});

export const logarithmic = (name: string, floor?: number): Unknown => ({
  name,
  toValue: Math.exp,
  toCoordinate: Math.log,
  floor,
});

/** Logarithmic beyond `knee`, but able to pass through 0. */
export const signed = (name: string, knee: number, floor?: number): Unknown => ({
  name,
  toValue: (x) => knee * Math.sinh(x),
  toCoordinate: (value) => Math.asinh(value / knee),
  floor,
});

export interface Signal {
  readonly name: string;
  readonly unit?: string;
  readonly measured: Vector;
}

export interface Problem {
  readonly unknowns: readonly Unknown[];
  readonly signals: readonly Signal[];
  /** A row of numbers for each signal, or nothing if the model cannot run with these values. */
  readonly predict: (values: Values) => readonly Vector[] | undefined;
  /** The same, with one draw of the error that is left in inputs that were smoothed. */
  readonly perturbed?: (values: Values, seed: number) => readonly Vector[] | undefined;
  /** The model rounds or switches, so only a wide difference shows its slope. */
  readonly isRough?: boolean;
}

/** The step of a finite difference, in coordinates. */
export const stepOf = ({ isRough }: Problem): number => (isRough ? 0.1 : 1e-5);

export const moved = (values: Values, { name, toValue, toCoordinate }: Unknown, by: number): Values => ({
  ...values,
  [name]: toValue(toCoordinate(values[name]!) + by),
});

export const residualsOf = ({ signals }: Problem, predicted: readonly Vector[]): Float64Array[] =>
  signals.map(({ measured }, i) => difference(measured, predicted[i]!));

export const rowsOf = ({ signals }: Problem): number => signals[0]!.measured.length;

/** The slope of each signal's prediction by one unknown. A side on which the model cannot run is not used. */
export function slopeOf(
  { predict }: Problem,
  unknown: Unknown,
  values: Values,
  here: readonly Vector[],
  step: number,
  isCentral: boolean,
): Vector[] {
  const above = predict(moved(values, unknown, step));
  const lower = moved(values, unknown, -step);
  const isAtFloor = lower[unknown.name]! < (unknown.floor ?? -Infinity);
  const beyond = isCentral && above && isAtFloor && predict(moved(values, unknown, 2 * step));
  // At a floor, (4 (f₁ − f₀) − (f₂ − f₀)) / 2h is as exact as a central difference.
  if (beyond)
    return here.map((middle, i) =>
      difference(difference(above[i]!, middle, 4), difference(beyond[i]!, middle), 0.5 / step),
    );
  const below = isCentral || !above ? predict(lower) : undefined;
  const span = above && below ? 2 * step : step;
  return here.map((middle, i) => difference(above?.[i] ?? middle, below?.[i] ?? middle, 1 / span));
}
