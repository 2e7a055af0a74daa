import type { Rolldown } from "tsdown";

export const rxjsParts: Rolldown.Plugin;
