export { withInterruptions as withoutInterruptions } from "../preemptive/index.ts";
