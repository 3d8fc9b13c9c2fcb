import ts from "typescript";
import type { Unit } from "./units";

/** The same for code that differs only in layout, comments, imports and `export`. */
export function fingerprint(units: Unit[]): string {
  const describe = (node: ts.Node): string => {
    if (node.kind === ts.SyntaxKind.ExportKeyword) return "";
    if (ts.isParenthesizedExpression(node)) return describe(node.expression);
    const { text, operator } = node as { text?: string; operator?: number };
    let children = "";
    ts.forEachChild(node, (child) => void (children += describe(child)));
    return `(${node.kind} ${JSON.stringify(text ?? operator ?? "")}${children})`;
  };
  return units
    .filter(({ kind }) => kind !== "import" && kind !== "type")
    .map(({ node, cell, start, end }) => (node ? describe(node) : cell.text.slice(start, end)))
    .sort()
    .join("\n");
}
