import { readdirSync } from "node:fs";
import { join } from "node:path";
import { readProjectFile, ROOT } from "@test/cli";
import { typeErrors } from "@test/type-check";
import { expect, it } from "vitest";

it("a wrong port or parameter name fails to compile, and a right one does not", () => {
  expect(typeErrors([join(ROOT, "test/types/ports.ts")])).toEqual([]);
});

it("the public API has no any", () => {
  const declarations = readdirSync(join(ROOT, "dist")).filter((name) => name.endsWith(".d.ts"));
  const code = declarations.map((name) => readProjectFile(`dist/${name}`).replace(/\/\*[^]*?\*\//g, "")).join("");
  expect(code).toContain("declare const integrator");
  expect(code).not.toMatch(/\bany\b/);
});
