/** A number for reading: `digits` significant figures, with an exponent only when it is very large or small. */
export function formatNumber(value: number, digits = 5): string {
  if (!Number.isFinite(value)) return "–";
  if (value === 0 || !needsExponent(value)) return String(Number(value.toPrecision(digits)));
  return value.toExponential(digits - 1).replace(/\.?0*e\+?/, "e");
}

/** As `formatNumber`, but with its trailing zeros, so that a reading shows its precision and holds its width. */
export function formatDigits(value: number, digits: number): string {
  if (!Number.isFinite(value)) return "–";
  const text = value !== 0 && needsExponent(value) ? value.toExponential(digits - 1) : value.toPrecision(digits);
  return text.replace("+", "");
}

export function needsExponent(value: number): boolean {
  return Math.abs(value) >= 1e6 || Math.abs(value) < 1e-3;
}

/** A time with the decimals that suit a run of `duration`, so that its width holds still during playback. */
export function formatTime(t: number, duration: number): string {
  if (needsExponent(duration)) return formatNumber(t);
  return t.toFixed(Math.max(0, 3 - Math.floor(Math.log10(duration))));
}

/** One of some even frequencies from 0, with no more decimals than tell it from the next. */
export function formatFrequency(frequencies: ArrayLike<number>, index: number): string {
  const grain = 10 ** Math.floor(Math.log10(frequencies[1]!));
  return formatNumber(Math.round(frequencies[index]! / grain) * grain, 7);
}
