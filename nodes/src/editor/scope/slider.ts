import { html } from "@loopwire/report/view";

const STEPS = 200;

/** From 0 to a round number of about twice the value; about 0, from −1 to 1. */
function rangeAround(value: number): readonly [number, number] {
  if (value === 0) return [-1, 1];
  const decade = 10 ** Math.floor(Math.log10(2 * Math.abs(value)));
  const reach = decade * [1, 2, 5, 10].find((round) => round * decade >= 2 * Math.abs(value) * (1 - 1e-9))!;
  return value > 0 ? [0, reach] : [-reach, 0];
}

/** A slider, and a box in which to type an exact value or one beyond its range. */
export class Slider {
  readonly element: HTMLElement;
  readonly #track: HTMLInputElement;
  readonly #box: HTMLInputElement;

  constructor(name: string, unit: string, onChange: (value: number) => void) {
    this.#track = html("input", { type: "range", "aria-label": name });
    this.#box = html("input", { type: "text", inputmode: "decimal", "aria-label": `${name}, exactly` });
    const label = html("span", { title: unit ? `${name} [${unit}]` : name }, name);
    this.element = html("div", { class: "loopwire-slider" }, label, this.#track, this.#box);

    this.#track.addEventListener("input", () => {
      const value = Number(Number(this.#track.value).toPrecision(12));
      this.#box.value = String(value);
      onChange(value);
    });
    this.#box.addEventListener("change", () => {
      const value = this.#box.value.trim() === "" ? NaN : Number(this.#box.value);
      this.#box.classList.toggle("input-error", !Number.isFinite(value));
      if (!Number.isFinite(value)) return;
      this.#fit(value);
      onChange(value);
    });
  }

  /** Shows what the model has, unless the user is in the middle of changing it. */
  show(value: number, isTuned: boolean): void {
    this.element.classList.toggle("loopwire-tuned", isTuned);
    if (this.#track.matches(":active")) return;
    if (document.activeElement !== this.#box) this.#box.value = String(value);
    if (this.#track.max === "" || value < Number(this.#track.min) || value > Number(this.#track.max)) this.#fit(value);
    this.#track.value = String(value);
  }

  #fit(value: number): void {
    const [min, max] = rangeAround(value);
    Object.assign(this.#track, { min, max, step: (max - min) / STEPS });
    this.#track.value = String(value);
  }
}
