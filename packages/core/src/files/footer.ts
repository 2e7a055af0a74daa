// What people write under a table.
import { keyOf } from "./headers.ts";
import type { Entry } from "./rows.ts";
import { isNumeric } from "./table.ts";

const TOTAL = /^((grand|sub)?totals?|sum|summe|gesamt|somme|suma|totale|σ|итого|всего|сумма|разом)$/;
const STATISTIC = /^(mean|average|median|min(imum)?|max(imum)?|count|std(ev)?)$/;

export const isTotal = (cell: string): boolean => TOTAL.test(keyOf(cell));

/** Under a table of numbers: words with no number among them, or a row that is labelled as a total or a mean. */
export function isRemark({ row }: Entry): boolean {
  const label = row.find(Boolean)!;
  const isProse = /^[\p{L}#*`-]/u.test(label) && !/^(#[A-Z]|nan$|inf$)/i.test(label);
  return isTotal(label) || STATISTIC.test(keyOf(label)) || (isProse && !row.some(isNumeric));
}
