import { readProjectFile } from "@test/cli";
import { expect, test } from "vitest";
import { LIMITS } from "./limits.ts";

test("docs/limits.md lists every limit, and no other", () => {
  const rows = readProjectFile("docs/limits.md").matchAll(/^\| ([\d,]+) +\| (.+?) +\|/gm);
  const listed = [...rows].map(([, most, of]) => ({ most: Number(most.replaceAll(",", "")), of }));
  expect(listed).toEqual(Object.values(LIMITS));
});
