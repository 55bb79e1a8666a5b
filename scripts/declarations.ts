// Emits the declarations. A format exports its entry points by destructuring, where tsc would drop
// their doc comments, so each becomes a function that carries the comment of its property.
import ts from "typescript";

const { config } = ts.readConfigFile("tsconfig.build.json", ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
const program = ts.createProgram(fileNames, options);
const checker = program.getTypeChecker();

/** The doc comment for each name that the file takes out of an object. */
function inheritedComments(source: ts.SourceFile): Map<string, string> {
  const comments = new Map<string, string>();
  for (const statement of source.statements.filter(ts.isVariableStatement)) {
    for (const { name: pattern } of statement.declarationList.declarations) {
      if (!ts.isObjectBindingPattern(pattern)) continue;
      for (const { name, propertyName = name } of pattern.elements) {
        const property = checker.getTypeAtLocation(pattern).getProperty(propertyName.getText());
        const comment = ts.displayPartsToString(property?.getDocumentationComment(checker));
        const note = name.getText().startsWith("toPretty") ? " The output is indented." : "";
        if (comment) comments.set(name.getText(), comment + note);
      }
    }
  }
  return comments;
}

function asFunctions(statement: ts.Statement, comments: Map<string, string>): ts.Statement[] {
  if (!ts.isVariableStatement(statement)) return [statement];
  const functions: ts.Statement[] = [];
  for (const { name, type } of statement.declarationList.declarations) {
    const comment = ts.isIdentifier(name) && comments.get(name.text);
    if (!(comment && type && ts.isFunctionTypeNode(type))) return [statement];
    const declaration = ts.factory.createFunctionDeclaration(
      statement.modifiers,
      undefined,
      name.text,
      type.typeParameters,
      type.parameters,
      type.type,
      undefined,
    );
    const kind = ts.SyntaxKind.MultiLineCommentTrivia;
    functions.push(ts.addSyntheticLeadingComment(declaration, kind, `* ${comment} `, true));
  }
  return functions;
}

function keepComments(file: ts.SourceFile | ts.Bundle): ts.SourceFile | ts.Bundle {
  if (ts.isBundle(file)) return file;
  const comments = inheritedComments(program.getSourceFile(file.fileName)!);
  const statements = file.statements.flatMap((statement) => asFunctions(statement, comments));
  return comments.size ? ts.factory.updateSourceFile(file, statements) : file;
}

const { diagnostics } = program.emit(undefined, undefined, undefined, true, {
  afterDeclarations: [() => keepComments],
});
if (diagnostics.length) {
  console.error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  process.exitCode = 1;
}
