import { defineBlock, positive, real } from "@loopwire/core";

/** u = (kp + ki / s + kd N s / (s + N)) error. The integral includes ki, so a change of ki causes no jump. */
export const pid = defineBlock({
  name: "pid",
  category: "control",
  symbol: "PID",
  summary: "A PID controller in parallel form, with a filtered derivative.",
  params: {
    kp: real(1, "proportional gain"),
    ki: real(0, "integral gain", "1/s"),
    kd: real(0, "derivative gain", "s"),
    N: positive(100, "bandwidth of the derivative's filter", "rad/s"),
  },
  equations: `
    input error   # setpoint minus measurement
    state integral = 0
    state filtered = 0
    slope = N * (error - filtered)
    der(filtered) = slope
    der(integral) = ki * error
    output u = kp * error + integral + kd * slope`,
});
