import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import { builtinModules } from "node:module";
import typescript from "typescript-eslint";

/** What each package may import. Imports point one way, towards core. */
const LAYERS = {
  core: { uses: [], node: false },
  blocks: { uses: ["core", "analysis"], node: false },
  robot: { uses: ["core", "blocks"], node: false },
  analysis: { uses: ["core"], node: false },
  schedule: { uses: ["core"], node: false },
  flow: { uses: ["core", "blocks", "robot", "robot/route", "schedule"], node: false },
  hardware: { uses: ["core", "blocks", "codegen", "robot"], node: true },
  codegen: { uses: ["core", "core/printing", "blocks", "report"], node: false },
  report: { uses: [], node: false },
  sweep: { uses: ["analysis", "core", "flow"], node: true },
  cli: { uses: ["analysis", "codegen", "core", "flow", "hardware", "report", "schedule", "sweep"], node: true },
  "nodes/src": { uses: ["analysis", "codegen", "core", "flow", "hardware", "report", "schedule"], node: true },
  "nodes/src/editor": { uses: ["analysis", "core", "flow", "report", "schedule"], node: false },
};

const layerRules = Object.entries(LAYERS).map(([name, { uses, node }]) => ({
  files: [name.includes("/") ? `${name}/**/*.ts` : `packages/${name}/src/**/*.ts`],
  ignores: ["**/*.test.ts"],
  rules: {
    "no-restricted-globals": ["error", ...(node ? [] : ["process", "Buffer", "require", "setImmediate", "global"])],
    "no-restricted-imports": [
      "error",
      {
        paths: node ? [] : builtinModules,
        patterns: [
          {
            group: ["@loopwire/*", ...uses.map((used) => `!@loopwire/${used}`)],
            message: "Imports point towards core.",
          },
          { regex: "^\\.\\./.*/src/", message: "Import another package by its name." },
          ...(node ? [] : [{ group: ["node:*"], message: "This package runs in a browser." }]),
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ["dist", "palette", "test/.samples", ".ci/programs"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ["**/*.{js,cjs}"],
    languageOptions: { globals: { process: "readonly", console: "readonly", module: "writable" } },
  },
  {
    files: ["**/*.ts"],
    ignores: ["**/*.test.ts", "test/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/consistent-type-imports": "error",
      eqeqeq: "error",
    },
  },
  layerRules,
);
