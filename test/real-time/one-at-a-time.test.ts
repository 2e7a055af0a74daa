// These keep to the wall clock. As one file, no two of them run at once. Pick a suite with -t.
import { basename } from "node:path";
import { describe } from "vitest";

for (const [path, load] of Object.entries(import.meta.glob("./suites/*.ts")))
  describe(basename(path, ".ts"), async () => void (await load()));
