export * from "./library.ts";
export * as generalBlocks from "./library.ts";
export { armatureParams } from "./machines/armature.ts";
export { drivePorts } from "./machines/drive-ports.ts";
