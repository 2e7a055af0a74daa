import { readdirSync } from "node:fs";
import { join } from "node:path";
import { readProjectFile, ROOT } from "@test/cli";
import { compileProject } from "@test/type-check";
import { expect, it } from "vitest";

const [ports, library] = ["ports", "library"].map((name) => join(ROOT, `test/types/${name}.ts`));
const project = compileProject([ports, library]);

it("a wrong port or parameter name fails to compile, and a right one does not", () =>
  expect(project.errors).toEqual([]));

it("a user's own declarations name our types by the public entries alone", () => {
  const declaration = project.declarationOf(library);
  expect(declaration).toContain("export declare const designs");
  expect(declaration.split("\n").filter((line) => line.includes("dist/"))).toEqual([]);
});

it("the public API has no any", () => {
  const declarations = readdirSync(join(ROOT, "dist")).filter((name) => name.endsWith(".d.ts"));
  const code = declarations.map((name) => readProjectFile(`dist/${name}`).replace(/\/\*[^]*?\*\//g, "")).join("");
  expect(code).toContain("declare const integrator");
  expect(code).not.toMatch(/\bany\b/);
});
