import { defineBlock } from "@loopwire/core";
import { expect, it } from "vitest";
import { CATEGORIES } from "./categories.ts";
import { describe, describeLibrary } from "./library.ts";

it("every built-in block is in one of the palette's categories", () => {
  const listed = CATEGORIES.map(({ name }) => name).filter((name) => name !== "custom");
  expect(describeLibrary().filter(({ category }) => !listed.includes(category))).toEqual([]);
});

it("keywords may be left out, but must otherwise be a list", () => {
  const seven = (more) => defineBlock({ name: "seven", equations: "output y = 7", ...more });
  expect(describe(seven({}).definition).keywords).toEqual([]);
  expect(() => seven({ keywords: "lucky, prime" })).toThrow(/seven.*keywords.*must be a list of texts/);
});
