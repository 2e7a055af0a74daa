// Every export here is a block, and so becomes an operator, a node type and an entry in the block reference.
export { chassis } from "./chassis.ts";
export { odometry } from "./odometry.ts";
export { pathToWheels } from "./path-to-wheels.ts";
export { robotDrive } from "./robot-drive.ts";
export { robotView } from "./robot-view.ts";
export { trajectory } from "./trajectory.ts";
export { wantedTorque } from "./wanted-torque.ts";
