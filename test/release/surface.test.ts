// All that programs can be written against, as text. See docs/compatibility.md before changing a line of it.
import { EventEmitter } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describeLibrary } from "@loopwire/flow";
import { readProjectFile, ROOT } from "@test/cli";
import { expect, it } from "vitest";
import { COMMANDS } from "../../nodes/src/protocol.ts";
import { addRoutes } from "../../nodes/src/runtime/routes.ts";
import { program } from "../../packages/cli/src/commands/program.ts";
import { FUNCTIONS } from "../../packages/core/src/language/functions.ts";
import { declarations } from "./declarations.ts";

async function expectReport(name: string, lines: string[]) {
  const path = join(import.meta.dirname, "surface", name);
  expect(existsSync(path), "a report that is missing would be written, and not compared").toBe(true);
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot(path);
}

it("the exports and their types", () => expectReport("exports.txt", declarations()));

it("the commands and their flags", () => {
  const loopwire = program("");
  const lines = [loopwire, ...loopwire.commands].flatMap((command) => [
    [
      command.name(),
      ...command.registeredArguments.map((one) => (one.required ? `<${one.name()}>` : `[${one.name()}]`)),
    ].join(" "),
    ...command.options
      .map(({ flags, mandatory, argChoices, defaultValue }) =>
        [
          `  ${flags}`,
          argChoices?.join("|"),
          mandatory && "required",
          defaultValue !== undefined && `= ${defaultValue}`,
        ]
          .filter(Boolean)
          .join(" "),
      )
      .sort(),
  ]);
  return expectReport("commands.txt", lines);
});

it("the node types, with their ports in order, their settings and their defaults", () => {
  const lines = describeLibrary()
    .sort((a, b) => (a.type < b.type ? -1 : 1))
    .flatMap(({ type, inputs, outputs, settings }) => [
      `${type} (${inputs.map(({ name, optional }) => name + (optional ? "?" : "")).join(", ")}) -> (${outputs.map(({ name }) => name).join(", ")})`,
      ...settings
        .map(({ name, kind, range, unit, choices, default: value }) =>
          [
            `  ${name}:`,
            choices?.join("|") ?? (kind === "quantity" ? range : kind),
            unit && `[${unit}]`,
            value !== undefined && `= ${JSON.stringify(value)}`,
          ]
            .filter(Boolean)
            .join(" "),
        )
        .sort(),
    ]);
  return expectReport("nodes.txt", lines);
});

it("no built-in block has a name that is kept for users", () => {
  expect(describeLibrary().filter(({ name }) => /^(my|x)-/.test(name))).toEqual([]);
});

it("the routes, the functions of the language, and the variables and settings that are read", () => {
  const routes = [];
  const add = (method) => (path, permission) => routes.push(`${method} ${path} ${permission}`);
  const RED = {
    httpAdmin: { get: add("GET"), post: add("POST") },
    auth: { needsPermission: String },
    events: new EventEmitter(),
  };
  addRoutes(RED as never, undefined, new Map());
  const code = readdirSync(join(ROOT, "dist"))
    .filter((name) => name.endsWith(".js"))
    .map((name) => readProjectFile(`dist/${name}`))
    .join("");
  const found = (pattern) => [...new Set(code.match(pattern))].sort();
  return expectReport("others.txt", [
    ...routes
      .flatMap((route) =>
        route.includes(":command") ? COMMANDS.map((word) => route.replace(":command", word)) : route,
      )
      .sort(),
    ...[...FUNCTIONS.keys()].sort().map((name) => `function ${name}`),
    ...found(/\bLOOPWIRE_[A-Z_]*[A-Z]\b/g).map((name) => `variable ${name}`),
    ...found(/(?<=settings\.)loopwire\w+/g).map((name) => `setting ${name}`),
  ]);
});
