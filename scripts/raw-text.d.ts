import type { Rolldown } from "tsdown";

export const rawText: Rolldown.Plugin;
