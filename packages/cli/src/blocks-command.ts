import { describe, describeLibrary } from "@loopwire/flow";
import { loadBlocks } from "./input/load-blocks.ts";
import { alignColumns } from "./output/align.ts";
import { print } from "./output/print.ts";

export interface BlocksFlags {
  readonly json?: boolean;
  readonly blocks?: readonly string[];
}

export async function blocksCommand({ json, blocks: modules }: BlocksFlags): Promise<void> {
  const own = (await loadBlocks(modules)).map(({ definition }) => describe(definition));
  const blocks = [...describeLibrary(), ...own];
  if (json) return print(`${JSON.stringify(blocks, undefined, 2)}\n`);
  const rows = blocks.map(({ name, category, summary }, i) => {
    const firstSentence = summary.replace(/\. .*/, ".");
    return [category === blocks[i - 1]?.category ? "" : category, name, firstSentence];
  });
  print(alignColumns(rows));
}
