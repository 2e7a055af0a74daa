// What differs between two exports, whatever their diagrams: the prefix of the names, and the type of the numbers.
import { UNARY_FUNCTIONS } from "@loopwire/core/printing";

export const MATH_FUNCTIONS: readonly string[] = [
  ...UNARY_FUNCTIONS.filter((name) => name !== "sign" && name !== "abs"),
  ...["fabs", "fmod", "fmin", "fmax", "pow", "atan2", "round", "hypot", "copysign"],
];

const MATH_CALL = new RegExp(`\\b(${MATH_FUNCTIONS.join("|")})\\(`, "g");
const FRACTION = /\b(\d+\.\d+(e-?\d+)?|\d+e-?\d+)\b/g;

/** The largest float, and the smallest that has all its digits. */
const [MOST_FLOAT, LEAST_FLOAT] = [3.4028234e38, 1.1754944e-38];

export const isBeyondFloat = (value: number): boolean =>
  Number.isFinite(value) && value !== 0 && !(Math.abs(value) >= LEAST_FLOAT && Math.abs(value) <= MOST_FLOAT);

/** A double that C reads back to the same bits. */
export function doubleLiteral(value: number): string {
  const text = Object.is(value, -0) ? "-0" : String(value).replace("e+", "e");
  return /[.e]/.test(text) ? text : `${text}.0`;
}

export type Filling = Readonly<Record<string, string | number | readonly (string | number)[]>>;

export class Dialect {
  constructor(
    readonly name: string,
    readonly isFloat: boolean,
  ) {}

  /** A number that is too large or too small for a float becomes the nearest that is not, and so stays finite and not 0. */
  literal(value: number): string {
    if (!Number.isFinite(value)) return value < 0 ? "-(real)INFINITY" : `(real)${value > 0 ? "INFINITY" : "NAN"}`;
    if (!this.isFloat) return doubleLiteral(value);
    const fitted =
      value && Math.sign(value) * Math.fround(Math.min(Math.max(Math.abs(value), LEAST_FLOAT), MOST_FLOAT));
    const shorter = [6, 7, 8, 9].map((digits) => Number(fitted.toPrecision(digits)));
    return `${doubleLiteral(value && shorter.find((each) => Math.fround(each) === fitted)!)}f`;
  }

  math(name: string): string {
    return this.isFloat ? `${name}f` : name;
  }

  /** Puts the export's prefix in place of `model_`, in text that is our own. */
  prefixed(code: string): string {
    return code.replace(/\b(model|MODEL)_/g, (word) => `${word === "model_" ? this.name : this.name.toUpperCase()}_`);
  }

  /** A template's arithmetic, which is written for doubles. */
  typed(template: string): string {
    return this.isFloat ? template.replace(MATH_CALL, "$1f(").replace(FRACTION, "$1f") : template;
  }

  /**
   * Settles a template's `#if HAS_…` lines, and fills in its `@name@`. A list takes a line for each item.
   * What is filled in is not looked at again, so the user's text in it stays as it is.
   */
  fill(template: string, features: ReadonlySet<string>, filling: Filling = {}): string {
    const lines = settled(this.prefixed(template), features).flatMap((line) => {
      const [, indent, name] = /^( *)@(\w+)@$/.exec(line) ?? [];
      if (name === undefined) return line.replace(/@(\w+)@/g, (_, key: string) => [filling[key]].flat().join(", "));
      return [filling[name]].flat().map((item) => (item === "" ? "" : `${indent}${item}`));
    });
    return lines.join("\n").trimEnd();
  }
}

function settled(template: string, features: ReadonlySet<string>): string[] {
  /** The open conditions. One that is not ours stays for the compiler. */
  const open: { isOurs: boolean; isOn: boolean; wasOn: boolean }[] = [];
  return template.split("\n").filter((line) => {
    const [, directive, feature] = /^#(if|elif|else|endif)\w*(?: HAS_(\w+))?/.exec(line) ?? [];
    const isOn = feature === undefined || features.has(feature);
    if (directive === "if") open.push({ isOurs: feature !== undefined, isOn, wasOn: isOn });
    const top = open.at(-1);
    if (directive === "endif") open.pop();
    else if (directive && directive !== "if" && top!.isOurs)
      top!.wasOn = (top!.isOn = isOn && !top!.wasOn) || top!.wasOn;
    return !(directive && top!.isOurs) && open.every((condition) => condition.isOn);
  });
}
