// The public API of "loopwire/analysis".
export {
  bode,
  discretize,
  identify,
  kalman,
  linearize,
  loopGain,
  lqr,
  margins,
  place,
  poles,
  readLog,
  stepResponse,
  trim,
} from "@loopwire/analysis";
export type { Bode, Design, Margins, ReadLogOptions, Rows, StepResponse } from "@loopwire/analysis";
export type { Complex, Identification, Linearization, LinearModel, OperatingPoint } from "@loopwire/analysis";
