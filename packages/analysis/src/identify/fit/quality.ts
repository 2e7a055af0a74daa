import type { FittedSignal, Identification } from "../identification.ts";
import { type Fit, predictionsOf, residualsAt } from "./minimize.ts";
import { correlationOf, memoryOf, WHITE } from "./noise.ts";
import { rowsOf } from "./problem.ts";
import { LEAST_ROWS_FOR_SPECTRUM } from "./spread.ts";
import { deviation, rms, toArray } from "./vectors.ts";

/** Residuals that follow each other this closely, and leave this poor a match, are more likely a fault than noise. */
const [SMOOTH, POOR] = [0.8, 0.98];
/** A match below this explains next to nothing. */
const WORTHLESS = 0.2;
/** A log must last this many correlation times of its noise, unless the match is so close that there is next to none. */
const [LEAST_MEMORIES, EXACT] = [8, 0.9999];

type Summary = Omit<FittedSignal, "measured" | "fitted">;

export function summariesOf(fit: Fit): Summary[] {
  return residualsAt(fit).map((residuals, i) => {
    const { name, unit, measured } = fit.problem.signals[i]!;
    const error = rms(residuals);
    const match = error === 0 ? 1 : Math.max(0, 1 - error / deviation(measured));
    return { name, unit, rms: error, match, correlation: correlationOf(residuals) };
  });
}

const isSuspect = ({ match, correlation }: Summary): boolean =>
  match < WORTHLESS || (correlation > SMOOTH && match < POOR);

/** `causes` says what a model of this kind tends to lack. */
export function qualityOf(fit: Fit, causes: string): Pick<Identification, "signals" | "warnings"> {
  const predicted = predictionsOf(fit);
  const signals = summariesOf(fit).map((summary, i) => ({
    ...summary,
    measured: toArray(fit.problem.signals[i]!.measured),
    fitted: toArray(predicted[i]!),
  }));
  const suspects = signals.filter(isSuspect).map(({ name }) => name);
  const warnings = [];
  if (suspects.length > 0)
    warnings.push(
      `the residuals of ${suspects.join(", ")} are large or drift. The intervals take that as noise, ` +
        `and do not hold if the cause is ${causes}.`,
    );
  const slow = signals.filter(
    ({ name, match }, i) =>
      !suspects.includes(name) &&
      match < EXACT &&
      rowsOf(fit.problem) < LEAST_MEMORIES * memoryOf(fit.colours[i] ?? WHITE),
  );
  if (slow.length > 0)
    warnings.push(
      `the noise of ${slow.map(({ name }) => name).join(", ")} is correlated over much of the log, ` +
        "so the intervals are rough and may be too narrow. Log a longer run.",
    );
  if (rowsOf(fit.problem) < LEAST_ROWS_FOR_SPECTRUM)
    warnings.push("so few rows cannot show whether the noise is correlated. The intervals assume that it is not.");
  if (fit.isUnsettled) warnings.push("the search had not settled when it ended, so a better fit may exist.");
  return { signals, warnings };
}
