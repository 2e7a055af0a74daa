// From the unit of a column to the unit of its signal.
import { ModelError, quote, readable } from "../../errors.ts";
import { unitIn } from "../headers.ts";
import type { Table } from "../table.ts";
import { factorBetween, inSi, scaled } from "../units.ts";
import { isRaw, sureUnitInName, unitInName, unitWithinName } from "./name-units.ts";
import { type Context, ownValue } from "./options.ts";
import type { LogSignal, Picked } from "./signal.ts";
import type { Scale } from "./source.ts";

export function factorOf(from: string, to: string): number | undefined {
  const [source, target] = [inSi(from), inSi(to)];
  return source && source.si === target?.si ? source.worth / target.worth : factorBetween(from, to);
}

export function applyScale(values: Float64Array, { factor, offset }: Scale): void {
  if (factor !== 1) for (let i = 0; i < values.length; i++) values[i] = scaled(values[i]!, factor);
  if (offset !== 0) for (let i = 0; i < values.length; i++) values[i]! += offset;
}

export const describeScale = ({ factor, offset }: Scale): string =>
  `times ${readable(factor)}${offset === 0 ? "" : `, ${offset < 0 ? "minus" : "plus"} ${readable(Math.abs(offset))}`}`;

/** The unit that a signal is in. A name such as "speed_rpm" states one too. */
function unitOfSignal({ name, unit }: LogSignal): string | undefined {
  const named = sureUnitInName(name);
  return unit || (named && !isRaw(named) ? named : undefined);
}

/** Elsewhere than at a name's end, a word counts as a unit only if it suits the signal. */
function fittingUnitWithin(title: string, target: string | undefined): string | undefined {
  const unit = unitWithinName(title);
  if (unit === undefined) return undefined;
  if (target === undefined) return isRaw(unit) || inSi(unit)?.si === "s" ? undefined : unit;
  return isRaw(unit) || factorOf(unit, target) !== undefined ? unit : undefined;
}

/** The scale that turns a column into its signal. What it does, or cannot do, is told to the user. */
export function conversionOf(signal: LogSignal, pick: Picked, { header, units, line }: Table, context: Context): Scale {
  const { advice, note, warn } = context;
  const { name } = signal;
  const { column, scale = { factor: 1, offset: 0 }, by } = pick;
  const title = header[column]!;
  const target = unitOfSignal(signal);
  const stated = ownValue(context.units, name);
  const named = unitInName(title);
  const keep = (unit: string): string => (target ? advice.unit(name, unit) : advice.column(name, `${title}*1`));

  if (pick.scale && stated === undefined) {
    const written = units[column] ?? sureUnitInName(title);
    if (written && !isRaw(written))
      note(
        `${quote(name)} is the column ${quote(title)} ${describeScale(scale)}, with no other conversion of ${written}.`,
      );
    return scale;
  }
  // The end of a header such as "t_min" is no unit if it is the signal's own name.
  let written = stated ?? (title === name && unitIn(title) ? undefined : units[column]);
  if (written === undefined && named) {
    // A column with the signal's own name is that signal, whatever its name ends in.
    const isTrusted = by !== "name" && (!named.isDoubtful || by === "unit");
    const factor = target === undefined ? undefined : factorOf(named.unit, target);
    if (isTrusted) written = named.unit;
    else if (factor !== undefined && factor !== 1)
      warn(
        `${quote(name)} is in ${target}, and the name of the column ${quote(title)} may mean ${named.unit}. It is not converted. ` +
          `Settle it with ${advice.unit(name, named.unit)} or ${keep(target!)}.`,
      );
  }
  if (written === undefined && by === "user" && title !== name) written = fittingUnitWithin(title, target);
  const subject = `${quote(name)} is read from the column ${quote(title)}`;
  if (written === undefined) return scale;

  const source = inSi(written);
  if (target === undefined) {
    const message = `the column ${quote(title)} is in ${written}, but ${quote(name)} has no unit, so it is not converted.`;
    if (source && source.worth !== 1)
      warn(
        `${message} Give ${quote(name)} a unit with ${advice.signalUnit(source.si)}, or keep ${written} with ${keep(written)}.`,
      );
    else note(`${subject}, in ${written}. The model gives it no unit, so it is not converted.`);
    return scale;
  }
  const factor = factorOf(written, target);
  if (factor !== undefined) {
    if (factor !== 1) note(`${subject}, and converted from ${written} to ${target}.`);
    else if (by === "unit") note(`${subject}, in ${written}.`);
    return { factor: scale.factor * factor, offset: scale.offset * factor };
  }
  const settle = `Convert it with ${advice.column(name, `${title}*FACTOR`)}.`;
  const isWritten = stated !== undefined || units[column] !== undefined;
  if (stated !== undefined || (signal.isStrict && isWritten) || (signal.isFitted && source && inSi(target)))
    throw new ModelError(`${quote(name)} must be in ${target}, not in ${written}. ${settle}`, { line });
  warn(`${quote(name)} is in ${target}, but its column is in ${written}. It is not converted. ${settle}`);
  return scale;
}
