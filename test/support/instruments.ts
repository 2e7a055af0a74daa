import { block, tab } from "./flow-nodes.ts";

export const MARKUP = "<img src=x onerror=alert(1)>";

/** Two tones on a mean of 5 into a spectrum, and a vector into a display. Nothing is logged. */
export const instrumentFlow = (run, spectrum = {}) => [
  tab(),
  block("run", "run", run, [[]], { x: 200, y: 40 }),
  block("tones", "expression", { formula: "5 + 3 * sin(2 * pi * 125 * t) + 0.1 * sin(2 * pi * 400 * t)" }, [["fft"]], {
    x: 200,
    y: 120,
  }),
  block("fft", "spectrum", { signals: [`${MARKUP} [V]`], rows: 2000, ...spectrum }, [], { x: 550, y: 120 }),
  block("pair", "expression", { formula: "[t / 3, -2]" }, [["meter"]], { x: 200, y: 200 }),
  block("meter", "display", { signal: `x [m], ${MARKUP} [<b>]`, digits: 5 }, [], { x: 550, y: 200 }),
];
