import type { Rolldown } from "tsdown";

export const importedBuiltins: Rolldown.Plugin;
