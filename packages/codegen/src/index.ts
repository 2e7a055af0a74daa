// What the other packages use. None of it is public.
export { type Controller, controllerOf } from "./controller.ts";
export { describeSteps, withFixedSteps } from "./fixed-steps.ts";
export type { FixedSolver } from "./job.ts";
export { type Program, programOf } from "./program.ts";
export { comment, isDeviceName, spelt } from "./text.ts";
