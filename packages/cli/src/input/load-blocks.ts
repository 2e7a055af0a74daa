import { pathToFileURL } from "node:url";
import type { Typed } from "@loopwire/core";
import { BAD_INPUT, Failure } from "../failure.ts";

/** The user's own kinds of block, from JavaScript modules. */
export async function loadBlocks(paths: readonly string[] = []): Promise<Typed[]> {
  const load = (path: string): Promise<Typed[]> =>
    import(pathToFileURL(path).href)
      .then(async (module) => (await import("@loopwire/flow")).blocksIn(module))
      .catch((error: Error) => {
        throw new Failure(`${path}: ${error.message}`, BAD_INPUT);
      });
  return (await Promise.all(paths.map(load))).flat();
}
