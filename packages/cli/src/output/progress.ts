// Progress is drawn on standard error, and only if that is a terminal.
import { createRequire } from "node:module";
import type * as progress from "cli-progress";

export interface Indicator<T> {
  update(state: T): void;
  stop(): void;
}

/** Loaded late, since a short run is over before it would be drawn. */
function newBar(format: string): progress.SingleBar {
  const { Presets, SingleBar } = createRequire(import.meta.url)("cli-progress") as typeof progress;
  return new SingleBar(
    { format, stream: process.stderr, clearOnComplete: true, linewrap: null, barsize: 24 },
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
