import { defineBlock, positive, real } from "@loopwire/core";

/** u = (kp + ki / s + kd N s / (s + N)) error. The integral includes ki, so a change of ki causes no jump. */
export const pid = defineBlock({
  name: "pid",
  category: "control",
  keywords: ["PID controller", "PI controller", "PD controller", "regulator"],
  symbol: "PID",
  summary: "A PID controller in parallel form, with a filtered derivative.",
  formula:
    "u = kp * error + integral + kd * slope\nder(integral) = ki * error\nder(filtered) = slope = N * (error - filtered)",
  params: {
    kp: real(1, "proportional gain"),
    ki: real(0, "integral gain", "1/s"),
    kd: real(0, "derivative gain", "s"),
    N: positive(100, "bandwidth of the derivative's filter", "rad/s"),
  },
  inputs: { error: { description: "setpoint minus measurement" } },
  outputs: { u: {} },
  build(block) {
    block.state("integral", "0");
    block.der("integral", "ki * error");
    // With no derivative term the filter just follows the error, so that it does not limit the solver's step.
    block.state("filtered", "0");
    block.define("slope", "kd == 0 ? 0 : N * (error - filtered)");
    block.der("filtered", "slope");
    block.settle("filtered", "kd == 0 ? error : filtered");
    return { u: "kp * error + integral + kd * slope" };
  },
});
