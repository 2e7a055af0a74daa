import type { Rolldown } from "tsdown";

export const licences: Rolldown.Plugin;
