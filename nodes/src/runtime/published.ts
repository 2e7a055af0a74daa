import { pathToFileURL } from "node:url";
import type { Definition } from "@loopwire/core";

interface Published {
  /** The URLs of the modules, for the workers to import. */
  readonly modules: Set<string>;
  readonly definitions: Map<string, Definition>;
}

// Global, because a user's module may bring its own copy of this package.
const KEY = Symbol.for("loopwire.published");

/** The user's own blocks. */
export const published: Published = ((globalThis as { [KEY]?: Published })[KEY] ??= {
  modules: new Set(),
  definitions: new Map(),
});

export const urlOf = (module: string | URL): string =>
  module instanceof URL || module.startsWith("file:") ? String(module) : pathToFileURL(module).href;
