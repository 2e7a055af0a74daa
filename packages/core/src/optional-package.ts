import { ModelError } from "./errors.ts";

/** Awaits an import that needs one of the package's optional dependencies, which an install may have left out. */
export const withOptional = <T>(name: string, importing: Promise<T>): Promise<T> =>
  importing.catch((error: { code?: string }) => {
    if (error.code !== "ERR_MODULE_NOT_FOUND") throw error;
    throw new ModelError(`this needs the package ${name}. Install loopwire again, with --include=optional.`);
  });
