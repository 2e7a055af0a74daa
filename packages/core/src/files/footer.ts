// What people write under a table.
import { keyOf } from "./headers.ts";
import { type Entry, isNumeric } from "./rows.ts";
import type { Table } from "./table.ts";

const TOTAL = /^((grand|sub)?totals?|sum|summe|gesamt|somme|suma|totale|σ|итого|всего|сумма|разом)$/;
const PART_OF_TOTAL = /^(total|sum|summe|somme|итого|всего) | (totale?|итог)$|^gesamt|^ergebnis$/i;
const STATISTIC = /^(mean|average|median|min(imum)?|max(imum)?|count|std(ev)?|mittelwert|moyenne|среднее)$/;

export const isTotal = (cell: string): boolean => TOTAL.test(keyOf(cell));

/** As "Total hours" or "Gesamtdauer". So is "Total station survey", so the row's number has to bear it out. */
export const mayBeTotal = (cell: string): boolean => isTotal(cell) || PART_OF_TOTAL.test(cell.replace(/:$/, ""));

/** Under a table of numbers: words with no number among them, or a row that is labelled as a total or a mean. */
export function remarksUnder({ header, body, isFile }: Table): (entry: Entry) => boolean {
  return ({ row }) => {
    const column = row.findIndex(Boolean);
    const [label, first] = [row[column]!, body[0]!.row[column]];
    if (isTotal(label)) return true;
    // In a column of names, "Max" is one more.
    if (row.some(isNumeric)) return STATISTIC.test(keyOf(label)) && (!first || isNumeric(first));
    // No warning can be given for a setting, so a row such as "pi,pi" is kept there, to be refused.
    const words = row.filter(Boolean);
    if (!isFile && words.length > 1 && words.length <= header.length && !words.join().includes(" ")) return false;
    return /^[\p{L}#*`-]/u.test(label) && !/^(#[A-Z]|nan$|inf$)/i.test(label);
  };
}
