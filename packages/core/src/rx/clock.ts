import type { Observable } from "rxjs";
import { ModelError } from "../errors.ts";
import { checkOptionNames } from "../option-names.ts";
import { checkNonNegative, checkPositive, checkTickCount, RUN_OPTIONS, type RunOptions } from "../solve/options.ts";
import { Ticker } from "../solve/ticker.ts";
import type { Sample } from "./sample.ts";
import { sliced } from "./sliced.ts";

export interface ClockOptions {
  /** In s. */
  readonly step: number;
  /** The time of the last sample, in s. Without it the clock never stops. */
  readonly stop?: number;
  /** 1 is real time, and 2 is twice as fast. The default, 0, is full speed. */
  readonly pace?: number;
}

/** Samples with no value at 0, step, 2 step, and so on: what a source block needs to drive a chain. */
export function clock(options: ClockOptions): Observable<Sample<undefined>> {
  checkOptionNames<RunOptions>(options, RUN_OPTIONS);
  const { step, stop = Infinity, pace = 0 } = options;
  if (step === undefined) throw new ModelError("a clock needs a step.");
  checkPositive("step", step);
  checkNonNegative("stop", stop);
  checkNonNegative("pace", pace);
  checkTickCount("a step", step, stop);
  return sliced(function* () {
    const ticker = new Ticker(step);
    for (; ticker.isBefore(stop); ticker.advance()) yield { t: ticker.next, value: undefined };
    yield { t: stop, value: undefined };
  }, pace);
}
