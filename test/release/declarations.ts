import { join } from "node:path";
import { readProjectFile, ROOT } from "@test/cli";
import ts from "typescript";

/** The built package's exports, and then each type that they lead to, without comments. */
export function declarations(): string[] {
  const entries = Object.keys(JSON.parse(readProjectFile("package.json")).exports)
    .filter((path) => !path.endsWith(".json"))
    .sort()
    .map((path) => ({
      name: `loopwire${path.slice(1)}`,
      file: join(ROOT, "dist", `${path.slice(2) || "index"}.d.ts`),
    }));
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    { module: ts.ModuleKind.NodeNext, types: [], noLib: true },
  );
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const resolve = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const statementOf = (node: ts.Node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);
  const isOurs = (node: ts.Node) =>
    !ts.isSourceFile(node) &&
    ts.isSourceFile(statementOf(node).parent) &&
    program.getSourceFiles().includes(node.getSourceFile()) &&
    !program.isSourceFileFromExternalLibrary(node.getSourceFile());

  const texts = new Map<ts.Node, string>();
  function record(symbol: ts.Symbol | undefined) {
    for (const node of (symbol && resolve(symbol).declarations?.filter(isOurs)) ?? []) {
      if (texts.has(node)) continue;
      // The bundler numbers names that clash, and a block's own type follows from what nodes.txt lists.
      const text = printer
        .printNode(ts.EmitHint.Unspecified, statementOf(node), node.getSourceFile())
        .replace(/\$\d+|^declare /g, "");
      texts.set(node, /^const \w+: BlockFactory</.test(text) ? "" : text);
      const visit = (child: ts.Node) =>
        ts.isIdentifier(child) ? record(checker.getSymbolAtLocation(child)) : ts.forEachChild(child, visit);
      ts.forEachChild(node, visit);
    }
  }

  const names = entries.flatMap(({ name, file }) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map((symbol) => {
        record(symbol);
        return `${name}: ${resolve(symbol).flags & ts.SymbolFlags.Value ? "" : "type "}${symbol.name}`;
      })
      .sort(),
  );
  return [...names, "", ...[...texts.values()].filter(Boolean).sort()];
}
