// Leaves out the swaps that say nothing about the checks: those that cannot run, and those that cannot matter.
import ts from "typescript";

/** What a statement does, by the names of its variables and fields. */
interface Effects {
  names: Set<string>;
  written: Set<string>;
  /** It calls something, or leaves its block. */
  opaque: boolean;
}

export function worthSwapping(
  first: ts.Statement,
  second: ts.Statement,
  sequential: boolean,
): boolean {
  if (isInert(first) || isInert(second) || isJump(second) || callsSuper(first)) return false;
  const [a, b] = [effectsOf(first), effectsOf(second)];
  const meet = (x: Effects, y: Effects): boolean => [...x.written].some((n) => y.names.has(n));
  if (ts.isVariableStatement(first) && meet(a, b)) return false;
  // Where another thread can look, even the order of two unrelated writes matters.
  const unobserved = sequential || ts.isConstructorDeclaration(first.parent.parent);
  return !unobserved || a.opaque || b.opaque || meet(a, b) || meet(b, a);
}

/** A declaration that reads nothing and changes nothing. */
function isInert(statement: ts.Statement): boolean {
  if (!ts.isVariableStatement(statement)) {
    return [
      ts.isFunctionDeclaration,
      ts.isClassDeclaration,
      ts.isTypeAliasDeclaration,
      ts.isInterfaceDeclaration,
    ].some((is) => is(statement));
  }
  return statement.declarationList.declarations.every(({ initializer }) => isFresh(initializer));
}

function isFresh(value: ts.Expression | undefined): boolean {
  if (!value || ts.isLiteralExpression(value) || ts.isFunctionLike(value)) return true;
  if (ts.isArrayLiteralExpression(value)) return value.elements.every(isFresh);
  if (ts.isNewExpression(value)) return value.arguments?.every(isFresh) ?? true;
  if (ts.isObjectLiteralExpression(value)) {
    return value.properties.every((p) => ts.isPropertyAssignment(p) && isFresh(p.initializer));
  }
  return /^(true|false|null|undefined|-\d+)$/.test(value.getText());
}

function isJump(node: ts.Node): boolean {
  return (
    ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isBreakOrContinueStatement(node)
  );
}

function callsSuper(statement: ts.Statement): boolean {
  return statement.getText().startsWith("super(");
}

function effectsOf(statement: ts.Statement): Effects {
  const effects: Effects = { names: new Set(), written: new Set(), opaque: false };
  function visit(node: ts.Node, written: boolean): void {
    if (ts.isMemberName(node)) {
      effects.names.add(node.text);
      if (written) effects.written.add(node.text);
    }
    if (ts.isCallExpression(node) || isJump(node)) effects.opaque = true;
    const target = targetOf(node);
    node.forEachChild((child) => visit(child, written || child === target));
  }
  visit(statement, false);
  return effects;
}

function targetOf(node: ts.Node): ts.Node | undefined {
  if (ts.isVariableDeclaration(node)) return node.name;
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    const steps = [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken];
    return steps.includes(node.operator) ? node.operand : undefined;
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  const { kind } = node.operatorToken;
  const assigns = kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
  return assigns ? node.left : undefined;
}
