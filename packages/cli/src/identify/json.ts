import type { Identification } from "@loopwire/analysis";

/** A longer log is thinned, since its rows would take hundreds of megabytes. */
const MOST_ROWS = 200_000;

/** With `hasRows`, it holds the time and each signal, measured and fitted, at every `stride`th row. */
export function jsonOf({ t, signals, ...result }: Identification, flags: string | undefined, hasRows: boolean): string {
  const stride = Math.ceil(t.length / MOST_ROWS);
  const thinned = (column: readonly number[]): number[] => column.filter((_, row) => row % stride === 0);
  const summaries = signals.map(({ measured, fitted, ...summary }) => ({
    ...summary,
    ...(hasRows && { measured: thinned(measured), fitted: thinned(fitted) }),
  }));
  const rows = hasRows && { stride, t: thinned(t) };
  return `${JSON.stringify({ ...result, flags, rows: t.length, signals: summaries, ...rows })}\n`;
}
