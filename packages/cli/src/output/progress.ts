import { Presets, SingleBar } from "cli-progress";

export interface ProgressBar {
  update(t: number): void;
  stop(): void;
}

/** Draws on standard error, and only if that is a terminal. */
export function progressBar(stop: number): ProgressBar {
  const format = " {bar} {percentage}%  t = {time} s of {stop} s  {eta_formatted} left";
  const bar = new SingleBar(
    { format, stream: process.stderr, clearOnComplete: true, linewrap: null, barsize: 24 },
    Presets.shades_classic,
  );
  let now = 0;
  const show = (): void => bar.update(now, { time: now.toPrecision(3) });
  bar.start(stop, 0, { time: 0, stop: Number(stop.toPrecision(4)) });
  const timer = setInterval(show, 100);
  return {
    update: (t) => (now = t),
    stop() {
      clearInterval(timer);
      bar.stop();
    },
  };
}
