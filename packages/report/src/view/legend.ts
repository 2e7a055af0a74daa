import { button, html, svg } from "./dom.ts";
import { formatNumber } from "./format.ts";
import { colorVariable, dashPattern } from "./palette.ts";

/** A plot's series and their values at one instant. Each entry is a button that hides or shows its series. */
export class Legend {
  readonly #values: readonly HTMLElement[];
  readonly #hidden = new Set<number>();

  constructor(parent: HTMLElement, names: readonly string[], onToggle: () => void) {
    this.#values = names.map(() => html("span", { class: "lw-value" }));
    const entries = names.map((name, series) => {
      const line = svg("path", { d: "M0 2h18", "stroke-dasharray": dashPattern(series).join(" ") });
      line.style.stroke = `var(${colorVariable(series)})`;
      const toggle = (): void => {
        if (!this.#hidden.delete(series)) this.#hidden.add(series);
        entry.setAttribute("aria-pressed", String(this.isShown(series)));
        onToggle();
      };
      const entry = button(
        { "aria-pressed": "true" },
        toggle,
        svg("svg", { width: 18, height: 4, "aria-hidden": "true" }, line),
        html("span", { class: "lw-name" }, name),
        this.#values[series]!,
      );
      return entry;
    });
    parent.append(html("div", { class: "lw-legend" }, ...entries));
  }

  isShown(series: number): boolean {
    return !this.#hidden.has(series);
  }

  showValues(values: readonly number[]): void {
    this.#values.forEach((element, series) => (element.textContent = formatNumber(values[series]!)));
  }
}
