import { button, html } from "./dom.ts";
import { formatNumber, formatTime } from "./format.ts";
import { fractionOf, valueAt, type Range } from "./range.ts";

const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 5, 10];
const SLIDER_STEPS = 1000;
/** A run that would take less or more than this to watch, in s, gets a speed of its own. */
const WATCHABLE: Range = [1, 120];

/** Play and pause, a time slider and a choice of speed. Starts paused, and reports every time it moves to. */
export class Playback {
  readonly #range: Range;
  readonly #onTime: (t: number) => void;
  readonly #element: HTMLElement;
  readonly #play = button({ class: "lw-button lw-play" }, () => this.#toggle(), "Play");
  readonly #slider = html("input", { type: "range", min: 0, max: SLIDER_STEPS, "aria-label": "Time" });
  readonly #clock = html("span", { class: "lw-clock" });
  readonly #speed = html("select", { class: "lw-button", "aria-label": "Speed", title: "Speed" });
  #time = 0;
  /** The animation frame awaited while playing. */
  #frame: number | undefined;

  constructor(parent: HTMLElement, range: Range, onTime: (t: number) => void) {
    this.#range = range;
    this.#onTime = onTime;
    const duration = range[1] - range[0];
    const realTime = duration === 0 || (duration >= WATCHABLE[0] && duration <= WATCHABLE[1]);
    const initial = realTime ? 1 : Number((duration / 30).toPrecision(1));
    for (const speed of [...new Set([...SPEEDS, initial])].sort((a, b) => a - b)) {
      this.#speed.add(new Option(`${formatNumber(speed)}×`, String(speed), false, speed === initial));
    }
    this.#play.disabled = this.#slider.disabled = this.#speed.disabled = duration === 0;
    this.#slider.addEventListener("input", () => this.#seek(valueAt(range, this.#slider.valueAsNumber / SLIDER_STEPS)));
    this.#element = html("div", { class: "lw-playback" }, this.#play, this.#slider, this.#clock, this.#speed);
    parent.append(this.#element);
    this.#seek(range[0]);
  }

  destroy(): void {
    this.#pause();
    this.#element.remove();
  }

  #toggle(): void {
    if (this.#frame !== undefined) return this.#pause();
    if (this.#time >= this.#range[1]) this.#seek(this.#range[0]);
    this.#play.textContent = "Pause";
    this.#frame = requestAnimationFrame((now) => this.#advance(now, now));
  }

  #pause(): void {
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    this.#frame = undefined;
    this.#play.textContent = "Play";
  }

  /** Both in ms. A hidden tab gets no frames, so a long gap counts as a short one. */
  #advance(before: number, now: number): void {
    const elapsed = Math.min(now - before, 250) / 1000;
    this.#seek(Math.min(this.#range[1], this.#time + elapsed * Number(this.#speed.value)));
    if (this.#time >= this.#range[1]) this.#pause();
    else this.#frame = requestAnimationFrame((next) => this.#advance(now, next));
  }

  #seek(t: number): void {
    const [start, end] = this.#range;
    this.#time = t;
    this.#slider.valueAsNumber = end > start ? SLIDER_STEPS * fractionOf(this.#range, t) : 0;
    this.#clock.textContent = this.#slider.ariaValueText = `${formatTime(t, end - start)} s`;
    this.#onTime(t);
  }
}
