// Columns whose names are a signal's name and a unit, or a unit alone.
import { ModelError, quote } from "../../errors.ts";
import { keyOf } from "../headers.ts";
import { inSi } from "../units.ts";
import type { FoundLog } from "./find-log.ts";
import { type NamedUnit, sureUnitInName, unitInName, unitWithinName } from "./name-units.ts";
import type { Context } from "./options.ts";
import { columnsIn, type LogSignal, type Picks } from "./signal.ts";

interface Candidate extends NamedUnit {
  readonly title: string;
  readonly column: number;
  readonly key: string;
}

const quantityOf = (unit: string | undefined): string | undefined => (unit ? inSi(unit)?.si : undefined);

function candidatesIn({ table }: FoundLog, picks: Picks): Candidate[] {
  const taken = columnsIn(picks);
  return table.header.flatMap((title, column) => {
    const found = taken.has(column) ? undefined : unitInName(title);
    return found ? { ...found, title, column, key: keyOf(found.stem) } : [];
  });
}

function namedAfter({ name }: LogSignal, candidates: readonly Candidate[]): Candidate[] {
  const wanted = keyOf(name);
  return candidates.filter(({ stem, key }) => (stem.length === 1 ? stem === name : key === wanted));
}

/** Whether the column's unit is certain, and can be converted to the signal's. One with no unit takes only SI. */
function fits(signal: LogSignal, { stem, unit, isDoubtful }: Candidate): boolean {
  if (!signal.unit) return !isDoubtful && inSi(unit)?.worth === 1 && signal.role !== "extra";
  // "voltage_v" is in volts, and so is "u_V". But "i_a" and "x_m" are symbols with subscripts.
  const isUnit = !isDoubtful || stem.length > 2 || unit !== unit.toLowerCase();
  return isUnit && quantityOf(unit) !== undefined && quantityOf(unit) === quantityOf(signal.unit);
}

/** "speed_rpm" is the speed. So is "rpm", if no other signal or column is a speed. */
export function pickByUnit(
  log: FoundLog,
  signals: readonly LogSignal[],
  open: () => LogSignal[],
  picks: Picks,
  { advice }: Context,
): void {
  const named = candidatesIn(log, picks);
  if (named.length === 0) return;
  const taken = new Set<number>();
  function take({ name, role }: LogSignal, candidates: readonly Candidate[]): void {
    const [first, second] = candidates.filter(({ column }) => !taken.has(column));
    if (first && second && role !== "extra")
      throw new ModelError(
        `${quote(name)} could be the column ${quote(first.title)} or ${quote(second.title)}. Pick one with ${advice.column(name, "HEADER")}.`,
        { line: log.table.line },
      );
    if (!first || second) return;
    picks.set(name, { column: first.column, by: "unit" });
    taken.add(first.column);
  }

  for (const signal of open())
    take(
      signal,
      namedAfter(signal, named).filter((each) => fits(signal, each)),
    );
  const bare = named.filter(({ stem, isDoubtful }) => stem === "" && !isDoubtful);
  for (const quantity of new Set(bare.map(({ unit }) => quantityOf(unit)))) {
    const alike = signals.filter(({ unit }) => quantity && quantityOf(unit) === quantity);
    const main = alike.filter(({ role }) => role !== "extra");
    const [signal, other] = main.length > 0 ? main : alike;
    if (signal && !other && open().includes(signal) && !alike.some(({ name }) => picks.has(name)))
      take(
        signal,
        bare.filter(({ unit }) => quantityOf(unit) === quantity),
      );
  }
}

/** A column that looks like an unread signal, by its name or by its unit, is not passed over in silence. */
export function warnOfUnread(log: FoundLog, open: readonly LogSignal[], picks: Picks, { advice, warn }: Context): void {
  const { header, units } = log.table;
  const taken = columnsIn(picks);
  const named = candidatesIn(log, picks).filter(({ isDoubtful }) => !isDoubtful);
  const byQuantity = new Map<string | undefined, string>();
  header.forEach((title, column) => {
    if (!taken.has(column))
      byQuantity.set(quantityOf(units[column] ?? sureUnitInName(title) ?? unitWithinName(title)), title);
  });
  byQuantity.delete(undefined);
  for (const signal of open) {
    const { name, unit } = signal;
    const [misfit] = namedAfter(signal, named).filter((each) => !fits(signal, each));
    const title = misfit?.title ?? byQuantity.get(quantityOf(unit));
    if (title === undefined) continue;
    byQuantity.delete(quantityOf(unit));
    const lead = `the column ${quote(title)} is not read`;
    if (!misfit) warn(`${lead}. If it is ${quote(name)}, say so with ${advice.column(name, title)}.`);
    else {
      const si = quantityOf(misfit.unit);
      const stating = !unit && si ? `, or give ${quote(name)} a unit with ${advice.signalUnit(si)}` : "";
      warn(
        `${lead}, since it is in ${misfit.unit} and ${quote(name)} ${unit ? `is in ${unit}` : "has no unit"}. ` +
          `Convert it with ${advice.column(name, `${title}*FACTOR`)}${stating}.`,
      );
    }
  }
}
