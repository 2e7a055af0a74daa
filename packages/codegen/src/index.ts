// What the other packages use. None of it is public.
export { type Controller, controllerOf, type ControllerOptions } from "./controller.ts";
export { describeSteps, withFixedSteps } from "./fixed-steps.ts";
export type { FixedSolver } from "./job.ts";
export { type Program, programOf, type ProgramOptions } from "./program.ts";
export { comment, commentText, isDeviceName, spelt, stringLiteral } from "./text.ts";
