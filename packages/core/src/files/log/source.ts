// A column as the user names it: "speed", "3", "#3", "counts*2*pi/1920" or "adc*5/1023-2.5".
import { evaluateNumber } from "../../compile/evaluate.ts";
import { ModelError, quote } from "../../errors.ts";
import { matchColumns } from "../headers.ts";
import type { Row } from "../rows.ts";

/** signal = factor * cell + offset */
export interface Scale {
  readonly factor: number;
  readonly offset: number;
}

export interface Source {
  readonly column: number;
  /** The user's own. It replaces the conversion of the column's unit. */
  readonly scale?: Scale;
}

export const columnOf = (header: Row, name: string): number | undefined => matchColumns(header, [[name]])[0];

/** From 0, of a text such as "3" or "#3". */
function positionIn(text: string): number | undefined {
  const [, position] = /^(?:#|column )?(\d+)$/.exec(text) ?? [];
  return position === undefined ? undefined : Number(position) - 1;
}

export const isPosition = (text: string): boolean => /^#?\d+\s*($|[-+*/×·⋅])/.test(text);

function scaleOf(text: string, end: number): Scale {
  const at = (cell: number): number => evaluateNumber(`${cell}${text.slice(end)}`);
  const offset = at(0);
  const factor = at(1) - offset;
  if (!Number.isFinite(factor) || Math.abs(at(2) - 2 * factor - offset) > 1e-9 * (Math.abs(factor) + Math.abs(offset)))
    throw new ModelError(`${quote(text)} must be a column times a factor, plus an offset.`);
  // Beside a large offset, a difference over a long span keeps more digits of the factor.
  return { factor: offset === 0 ? factor : (at(2 ** 60) - offset) / 2 ** 60, offset };
}

/** The longest start of the text that is a header or, failing that, a position is the column. The rest scales it. */
export function sourceIn(header: Row, text: string): Source | undefined {
  for (let end = text.length; end > 0; end--) {
    const isBreak = end === text.length || /^([*/×·⋅]|[-+] *[\d.(])/.test(text.slice(end));
    if (!isBreak) continue;
    const name = text.slice(0, end).trim();
    const column = (/^#\d+$/.test(name) ? undefined : columnOf(header, name)) ?? positionIn(name);
    if (column !== undefined && column >= 0 && column < header.length)
      return { column, scale: end < text.length ? scaleOf(text, end) : undefined };
  }
  return undefined;
}
