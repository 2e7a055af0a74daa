export * from "./library.ts";
export * as generalBlocks from "./library.ts";
export { armatureParams } from "./machines/armature.ts";
export { defineDrive, isDrive } from "./drive/define-drive.ts";
export { drivePorts } from "./drive/ports.ts";
export { realShape } from "./drive/real.ts";
export { PWM_STEPS } from "./drive/realistic.ts";
export {
  baudParam,
  boardParams,
  driveParams,
  type DriveSpec,
  type Link,
  type MotorSpec,
  samplingParams,
} from "./drive/settings.ts";
export { correct, spread, symmetricOf, triangleOf, without } from "./estimation/belief.ts";
export { diagonal, product, transpose } from "./linear/algebra.ts";
