import { isInForce, type Matrix, type Range, rowsOf } from "../block/params.ts";
import type { Part } from "../block/part.ts";
import { count, ModelError, type Place, readable, within } from "../errors.ts";
import { constant, type Expr, op, type Signal, ZERO } from "../graph/expr.ts";
import type { Names } from "../language/lower.ts";
import { parseQuantity, type Quantity } from "../language/parse-expression.ts";
import type { Check } from "./block-builder.ts";
import { type Parameter, tunable } from "./scope.ts";

/** No formula can spell this name. */
export const rowName = (matrix: string, row: number): string => `${matrix} row ${row}`;

const INFINITY = constant(Infinity);

const RANGES: Record<Range, { readonly words: string; readonly floor: (value: Expr) => Expr }> = {
  real: { words: "a finite number", floor: (value) => op("less", constant(-Infinity), value) },
  positive: { words: "above 0", floor: (value) => op("less", ZERO, value) },
  nonNegative: { words: "0 or more", floor: (value) => op("lessOrEqual", ZERO, value) },
};

function resolve(
  setting: string,
  value: unknown,
  outer: Names,
  owner: Place,
  parameters: Parameter[],
  ...row: string[]
): Signal {
  const path = [...(owner.path ?? []), setting, ...row];
  return within({ ...owner, setting }, () => tunable(parseQuantity(value as Quantity), outer, path, parameters));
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
    const place = { ...owner, setting: name };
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

    const [noun] = param.description.split(/[,;:]/);
    const width = param.isScalar ? 1 : shape.inputs.find((port) => port.name === name)?.width;
    if (width !== undefined && signal.length !== 1 && signal.length !== width) {
      const reason = `the ${noun} needs ${count(width, "element")}, but has ${signal.length}.`;
      throw new ModelError(`width mismatch: ${reason}`, place);
    }

    const { words, floor } = RANGES[param.range];
    const explain = (actual: number): string =>
      `the ${noun} must be ${Number.isFinite(actual) ? words : RANGES.real.words}, but is ${readable(actual)}.`;
    for (const subject of signal) {
      found.checks.push({
        condition: op("and", floor(subject), op("less", subject, INFINITY)),
        subject,
        explain,
        place,
      });
    }
  }
  return signals;
}
