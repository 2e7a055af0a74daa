import { isInForce, type Matrix, type Param, type Range, rowsOf } from "../block/params.ts";
import type { Part } from "../block/part.ts";
import { count, ModelError, type Place, readable, within } from "../errors.ts";
import { constant, type Expr, op, type Signal } from "../graph/expr.ts";
import { semanticsOf } from "../graph/operations.ts";
import type { Names } from "../language/lower.ts";
import { parseQuantity, type Quantity } from "../language/parse-expression.ts";
import type { Check } from "./block-builder.ts";
import { isParameter, type Parameter, tunable } from "./scope.ts";

/** No formula can spell this name. */
export const rowName = (matrix: string, row: number): string => `${matrix} row ${row}`;

const INFINITY = constant(Infinity);

interface Bound {
  readonly words: string;
  readonly floor: (value: Expr) => Expr;
  readonly accepts: (value: number) => boolean;
}

function bound(words: string, least: number, comparison: "less" | "lessOrEqual"): Bound {
  const { apply } = semanticsOf(comparison);
  return {
    words,
    floor: (value) => op(comparison, constant(least), value),
    accepts: (value) => apply(least, value, 0) === 1 && value < Infinity,
  };
}

const RANGES: Record<Range, Bound> = {
  real: bound("a finite number", -Infinity, "less"),
  positive: bound("above 0", 0, "less"),
  nonNegative: bound("0 or more", 0, "lessOrEqual"),
};

const nounOf = ({ description }: Param<unknown>): string => description.split(/[,;:]/)[0]!;

class RangeCheck implements Check {
  readonly accepts: Check["accepts"];
  readonly #param: Param<unknown>;

  constructor(
    readonly subject: Expr,
    readonly place: Place,
    param: Param<unknown>,
  ) {
    this.#param = param;
    this.accepts = subject.kind === "variable" && isParameter(subject) ? RANGES[param.range!].accepts : undefined;
  }

  get condition(): Expr {
    return op("and", RANGES[this.#param.range!].floor(this.subject), op("less", this.subject, INFINITY));
  }

  explain(actual: number): string {
    const { words } = RANGES[Number.isFinite(actual) ? this.#param.range! : "real"];
    return `the ${nounOf(this.#param)} must be ${words}, but is ${readable(actual)}.`;
  }
}

const settingOf = ({ path, labels }: Place, setting: string): Place => ({ path, labels, setting });

function resolve(
  setting: string,
  value: unknown,
  outer: Names,
  owner: Place,
  parameters: Parameter[],
  ...row: string[]
): Signal {
  const path = [...(owner.path ?? []), setting, ...row];
  return within(settingOf(owner, setting), () => tunable(parseQuantity(value as Quantity), outer, path, parameters));
}

/** A subsystem's settings, over the names around it. Each is read when first used, as a flow's variables are. */
export function subsystemSettings({ settings }: Part, outer: Names, owner: Place, parameters: Parameter[]): Names {
  const signals = new Map<string, Signal>();
  return {
    known: () => [...Object.keys(settings), ...outer.known()],
    lookup(name) {
      if (!Object.hasOwn(settings, name)) return outer.lookup(name);
      if (!signals.has(name)) signals.set(name, resolve(name, settings[name], outer, owner, parameters));
      return signals.get(name);
    },
  };
}

/** A block's numeric settings as signals. Their names mean those of `outer`, never the block's own. */
export function resolveSettings(
  { definition, settings, shape }: Part,
  outer: Names,
  owner: Place,
  found: { readonly parameters: Parameter[]; readonly checks: Check[] },
): Map<string, Signal> {
  const signals = new Map<string, Signal>();
  for (const [name, value] of Object.entries(settings)) {
    const param = definition?.params[name];
    if (value === undefined || !param?.range || !isInForce(param, settings)) continue;
    const place = settingOf(owner, name);
    const rows = param.kind === "matrix" ? rowsOf(value as Matrix) : undefined;
    const parts = rows?.map((row, i) => resolve(name, row, outer, owner, found.parameters, `${i}`));
    if (parts?.some((row) => row.length !== parts[0]!.length)) {
      throw new ModelError(
        `its rows must be equally long, but have ${parts.map((row) => row.length).join(", ")} elements.`,
        place,
      );
    }
    parts?.forEach((row, i) => signals.set(rowName(name, i), row));
    const signal = parts?.flat() ?? resolve(name, value, outer, owner, found.parameters);
    signals.set(name, signal);

    const width = param.isScalar ? 1 : shape.inputs.find((port) => port.name === name)?.width;
    if (width !== undefined && signal.length !== 1 && signal.length !== width) {
      const reason = `the ${nounOf(param)} needs ${count(width, "element")}, but has ${signal.length}.`;
      throw new ModelError(`width mismatch: ${reason}`, place);
    }

    for (const subject of signal) found.checks.push(new RangeCheck(subject, place, param));
  }
  return signals;
}
