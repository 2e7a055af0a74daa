export const pairs = (found) => found.map(({ re, im }) => [re, im]);

/** numerator / (sⁿ + a[0] sⁿ⁻¹ + …), strictly proper, with the numerator's lowest power first. */
export const ratio = (numerator: number[], a: number[]) => ({
  A: a.map((_, i) => (i < a.length - 1 ? a.map((_, j) => +(j === i + 1)) : a.toReversed().map((value) => -value))),
  B: a.map((_, i) => [+(i === a.length - 1)]),
  C: [a.map((_, i) => numerator[i] ?? 0)],
  D: [[0]],
});
