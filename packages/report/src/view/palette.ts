/** After Okabe and Ito's colours for colour-blind readers, with the lightness set for each background. */
export const LIGHT_COLORS = ["#0072b2", "#d55e00", "#009e73", "#c0649b", "#c98a00", "#3d9fd6", "#4b5563"];
export const DARK_COLORS = ["#56b4e9", "#f5914d", "#2fc79b", "#e094be", "#e8d84a", "#7f95f5", "#c3c9d2"];

/** In px. They tell series apart once the colours repeat. */
const DASHES = [[], [7, 4], [2, 3]];

export function colorVariable(series: number): string {
  return `--lw-series-${series % LIGHT_COLORS.length}`;
}

export function dashPattern(series: number): number[] {
  return DASHES[Math.floor(series / LIGHT_COLORS.length) % DASHES.length]!;
}
