import type { FittedSignal, Identification } from "../identification.ts";
import type { Fit } from "./minimize.ts";
import { correlationOf } from "./noise.ts";
import { residualsOf } from "./problem.ts";
import { deviation, rms } from "./vectors.ts";

/** Residuals that follow each other this closely, and leave this poor a match, are more likely a fault than noise. */
const [SMOOTH, POOR] = [0.8, 0.98];
/** A match below this explains next to nothing. */
const WORTHLESS = 0.2;

export function signalsOf({ problem, predicted }: Fit): FittedSignal[] {
  return residualsOf(problem, predicted).map((residuals, i) => {
    const { name, unit, measured } = problem.signals[i]!;
    const error = rms(residuals);
    const match = error === 0 ? 1 : Math.max(0, 1 - error / deviation(measured));
    const correlation = correlationOf(residuals);
    return { name, unit, rms: error, match, correlation, measured, fitted: Array.from(predicted[i]!) };
  });
}

const isSuspect = ({ match, correlation }: FittedSignal): boolean =>
  match < WORTHLESS || (correlation > SMOOTH && match < POOR);

/** `causes` says what a model of this kind tends to lack. */
export function qualityOf(fit: Fit, causes: string): Pick<Identification, "signals" | "warnings"> {
  const signals = signalsOf(fit);
  const suspects = signals.filter(isSuspect).map(({ name }) => name);
  const warnings = [];
  if (suspects.length > 0)
    warnings.push(
      `the residuals of ${suspects.join(", ")} are large or drift. The intervals take that as noise, ` +
        `and do not hold if the cause is ${causes}.`,
    );
  if (fit.isUnsettled) warnings.push("the search had not settled when it ended, so a better fit may exist.");
  return { signals, warnings };
}
