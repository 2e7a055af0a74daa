// The public API of "loopwire/analysis".
export {
  bode,
  discretize,
  kalman,
  linearize,
  loopGain,
  lqr,
  margins,
  place,
  poles,
  stepResponse,
  trim,
} from "@loopwire/analysis";
export type { Complex, Linearization, LinearModel, OperatingPoint } from "@loopwire/analysis";
