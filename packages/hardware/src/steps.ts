import { PWM_STEPS } from "@loopwire/blocks";

/** A duty as a whole number from −255 to 255, whatever it is. Halves round away from 0, so that both directions are alike. */
export const stepsOf = (duty = 0): number => Math.sign(duty) * Math.round(Math.min(1, Math.abs(duty)) * PWM_STEPS) || 0;
