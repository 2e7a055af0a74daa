/**
 * The time, made later by its own rounding error. 0.3 / 0.1 is just below 3, so without this a row or a tick at 0.3 s
 * would miss an edge that is meant to be there.
 */
export const NOW = `(t * ${1 + 3 * Number.EPSILON})`;
