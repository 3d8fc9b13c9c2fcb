// Rewrites of a cell that steer it round tslab's defects. None moves code to another line.
import type TypeScript from "typescript";
import type { Compiler } from "./tslab";

interface Edit {
  start: number;
  end: number;
  text: string;
}

function parse(ts: Compiler, source: string): TypeScript.SourceFile {
  return ts.createSourceFile("cell.ts", source, ts.ScriptTarget.Latest, true);
}

/** The edits are in the order of the source, and do not overlap. */
function apply(source: string, edits: Edit[]): string {
  return edits.reduceRight(
    (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
    source,
  );
}

function blank(node: TypeScript.Node): Edit {
  return { start: node.getStart(), end: node.end, text: node.getText().replace(/[^\r\n]/g, " ") };
}

/** tslab exports every top-level name by itself, and then rejects one that was exported before. */
export function blankExports(ts: Compiler, source: string): string {
  const edits = parse(ts, source).statements.flatMap((statement): Edit[] => {
    if (ts.isExportDeclaration(statement)) {
      return statement.moduleSpecifier ? [] : [blank(statement)];
    }
    if (ts.isExportAssignment(statement)) {
      return ts.isIdentifier(statement.expression) ? [blank(statement)] : [];
    }
    const isNameless =
      (ts.isClassDeclaration(statement) || ts.isFunctionDeclaration(statement)) && !statement.name;
    if (isNameless || !ts.canHaveModifiers(statement)) return [];
    return (ts.getModifiers(statement) ?? [])
      .filter(
        ({ kind }) => kind === ts.SyntaxKind.ExportKeyword || kind === ts.SyntaxKind.DefaultKeyword,
      )
      .map(blank);
  });
  return apply(source, edits);
}

/** `{ x }` becomes `{ x: x }`: in the short form, tslab loses an `x` from an earlier cell. */
export function expandShorthands(ts: Compiler, source: string): string {
  const edits: Edit[] = [];
  const visit = (node: TypeScript.Node): void => {
    // `__proto__: x` would set the prototype, which the short form does not.
    if (ts.isShorthandPropertyAssignment(node) && node.name.text !== "__proto__") {
      edits.push({ start: node.name.end, end: node.name.end, text: `: ${node.name.text}` });
    }
    ts.forEachChild(node, visit);
  };
  visit(parse(ts, source));
  return apply(source, edits);
}

/** tslab notices a top-level `await`, but not a top-level `for await`. */
export function hasTopLevelForAwait(ts: Compiler, source: string): boolean {
  const visit = (node: TypeScript.Node): boolean => {
    if (ts.isFunctionLike(node)) return false;
    if (ts.isForOfStatement(node) && node.awaitModifier) return true;
    return ts.forEachChild(node, visit) ?? false;
  };
  return visit(parse(ts, source));
}
