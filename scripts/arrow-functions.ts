// An arrow function is shorter than a declared one, but a minifier cannot tell that nothing
// depends on the difference. Here nothing does: no module calls a function above its declaration
// while it loads, and none uses `this`, `arguments` or `new` with one.
import ts from "typescript";

/** A module's JavaScript with its top-level functions as arrow functions, on the same lines. */
export function withArrowFunctions(code: string): string {
  const file = ts.createSourceFile("module.js", code, ts.ScriptTarget.Latest, true);
  const parts = file.statements.map((statement) => {
    if (!ts.isFunctionDeclaration(statement) || statement.asteriskToken || statement.modifiers)
      return statement.getFullText();
    const { name, body } = statement;
    const before = code.slice(statement.pos, statement.getStart());
    const parameters = code.slice(name!.end, body!.pos);
    return `${before}const ${name!.text} = ${parameters} =>${body!.getFullText()};`;
  });
  return parts.join("") + file.endOfFileToken.getFullText();
}
