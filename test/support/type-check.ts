import ts from "typescript";

/** The errors of a strict project that uses the built package. */
export function typeErrors(files: string[]) {
  const options = { strict: true, noEmit: true, module: "NodeNext", target: "ES2023", types: ["node"] };
  const program = ts.createProgram(files, ts.convertCompilerOptionsFromJson(options, ".").options);
  const ours = program.getSourceFiles().filter(({ fileName }) => !fileName.includes("node_modules"));
  const diagnostics = ours.flatMap((file) => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]);
  return diagnostics.map((diagnostic) => ts.formatDiagnostic(diagnostic, ts.createCompilerHost({})));
}
