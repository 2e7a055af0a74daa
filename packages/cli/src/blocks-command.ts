import { describeLibrary } from "@loopwire/flow";
import { alignColumns } from "./output/align.ts";

export function blocksCommand({ json }: { json?: boolean }): void {
  const blocks = describeLibrary();
  if (json) return void process.stdout.write(`${JSON.stringify(blocks, undefined, 2)}\n`);
  const rows = blocks.map(({ name, category, summary }, i) => {
    const firstSentence = summary.replace(/\. .*/, ".");
    return [category === blocks[i - 1]?.category ? "" : category, name, firstSentence];
  });
  process.stdout.write(alignColumns(rows));
}
