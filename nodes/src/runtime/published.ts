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

/** How often each module has been imported. */
const imports = new Map<string, number>();

/** Node caches a module by its URL. After a reinstall, the forms must show the file that the threads will read. */
export function freshUrlOf(module: string | URL): string {
  const url = module instanceof URL || module.startsWith("file:") ? new URL(module) : pathToFileURL(module);
  const count = imports.get(url.href) ?? 0;
  imports.set(url.href, count + 1);
  if (count > 0 && url.protocol === "file:") url.searchParams.set("load", String(count));
  return url.href;
}

/** Offers a module's blocks to the models and the editor, or withdraws them. */
export function setPublished(url: string, definitions: readonly Definition[], isPublished: boolean): void {
  published.modules[isPublished ? "add" : "delete"](url);
  for (const definition of definitions) {
    if (isPublished) published.definitions.set(definition.name, definition);
    else published.definitions.delete(definition.name);
  }
}
