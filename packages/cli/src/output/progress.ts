// Progress is drawn on standard error, and only if that is a terminal.
import { createRequire } from "node:module";
import type * as progress from "cli-progress";

export interface Indicator<T> {
  update(state: T): void;
  stop(): void;
}

const BAR_SIZE = 24;

/** Loaded late, since a short run is over before it would be drawn. */
function newBar(format: string): progress.SingleBar {
  const { Presets, SingleBar } = createRequire(import.meta.url)("cli-progress") as typeof progress;
  return new SingleBar(
    { format, stream: process.stderr, clearOnComplete: true, linewrap: null, barsize: BAR_SIZE },
    Presets.shades_classic,
  );
}

/** Redraws ten times a second, however often it is updated. `fieldsOf` fills the format, and its `value` the bar. */
function display<T>(
  format: string,
  total: number,
  state: T,
  fieldsOf: (state: T) => { value: number } & Record<string, unknown>,
): Indicator<T> {
  let bar: progress.SingleBar | undefined;
  const timer = setInterval(() => {
    if (!process.stderr.isTTY) return;
    const fields = fieldsOf(state);
    if (!bar) (bar = newBar(format)).start(total, 0, fields);
    bar.update(fields.value, fields);
  }, 100);
  return {
    update: (next) => (state = next),
    stop() {
      clearInterval(timer);
      bar?.stop();
    },
  };
}

export const progressBar = (stop: number): Indicator<number> =>
  display(" {bar} {percentage}%  t = {time} s of {stop} s  {eta_formatted} left", stop, 0, (t) => ({
    value: t,
    time: t.toPrecision(3),
    stop: Number(stop.toPrecision(4)),
  }));

/** For work whose length is not known: the time so far, and a few words. */
export const statusLine = (first: string): Indicator<string> =>
  display(" {duration_formatted}  {text}", 1, first, (text) => ({ value: 0, text }));

export const countBar = (total: number, done: number, noun: string): Indicator<number> =>
  display(" {bar} {percentage}%  {value} of {total} {noun}  {eta_formatted} left", total, done, (value) => ({
    value,
    noun,
  }));

/** In ms: the wait before the first estimate, and between redraws. */
const [FIRST_DRAW, REDRAW] = [500, 100];
/** In s: with no terminal, a line is printed once this much has passed, if that much is still to come. */
const [QUIET_WAIT, WORTH_SAYING] = [3, 10];

function roughly(seconds: number): string {
  if (seconds < 100) return `${seconds < 20 ? Math.ceil(seconds) : 5 * Math.round(seconds / 5)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 360) / 10} h`;
}

/** For synchronous work, during which no timer fires: it draws when it is updated. With no terminal, long work gets one plain line. */
export function blockingProgress(title: string): Indicator<{ readonly share: number; readonly secondsLeft?: number }> {
  const { stderr } = process;
  const start = performance.now();
  let next = start + (stderr.isTTY ? FIRST_DRAW : 1000 * QUIET_WAIT);
  let isDrawn = false;
  return {
    update({ share, secondsLeft }) {
      const now = performance.now();
      if (now < next) return;
      if (stderr.isTTY) {
        const bar = "█".repeat(Math.floor(share * BAR_SIZE)).padEnd(BAR_SIZE, "░");
        const left = secondsLeft === undefined ? "estimating" : `about ${roughly(secondsLeft)} left`;
        const line = ` ${bar} ${Math.floor(100 * share)}%  ${left}  ${title}`;
        stderr.write(`\r${line.slice(0, (stderr.columns || 80) - 1)}\x1b[K`);
        [next, isDrawn] = [now + REDRAW, true];
      } else if (secondsLeft !== undefined && secondsLeft >= WORTH_SAYING) {
        stderr.write(`${title}: about ${roughly(secondsLeft)} left.\n`);
        next = Infinity;
      }
    },
    stop() {
      if (isDrawn) stderr.write("\r\x1b[K");
    },
  };
}
