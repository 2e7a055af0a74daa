/** Where `isBefore` turns false between `low` and `high`, to the last bit. */
export function bisect(low: number, high: number, isBefore: (x: number) => boolean): number {
  for (let i = 0; i < 60; i++) {
    const middle = (low + high) / 2;
    if (isBefore(middle)) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
