import ts from "typescript";

/** Compiles a strict project that uses the built package. */
export function compileProject(files: string[]) {
  const options = { strict: true, declaration: true, module: "NodeNext", target: "ES2023", types: ["node"] };
  const program = ts.createProgram(files, ts.convertCompilerOptionsFromJson(options, ".").options);
  const ours = program.getSourceFiles().filter(({ fileName }) => !fileName.includes("node_modules"));
  const diagnostics = ours.flatMap((file) => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]);
  return {
    errors: diagnostics.map((diagnostic) => ts.formatDiagnostic(diagnostic, ts.createCompilerHost({}))),
    declarationOf(file: string) {
      let declaration = "";
      program.emit(program.getSourceFile(file), (_, text) => (declaration = text), undefined, true);
      return declaration;
    },
  };
}

export const typeErrors = (files: string[]) => compileProject(files).errors;
