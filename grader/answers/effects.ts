// A guess, from syntax alone, at what running some code changes. It tells a statement that fills a
// helper's table from one that only looks at it.
import ts from "typescript";
import type { Reference } from "./names";

export interface Effects {
  /** The outer names that it assigns, or whose contents it changes. */
  writes: Set<string>;
  /** It changes the contents of a parameter or local, which may be anything that it mentions. */
  writesThroughAlias: boolean;
  /** It awaits outside any function. */
  awaits: boolean;
}

/** Methods that set nothing up: they only read, or they are threads' use of a kernel object. */
const NOT_SETTING_UP = new Set(
  `at concat entries every filter find findIndex findLast flat flatMap forEach from get has includes
   indexOf isArray join keys lastIndexOf map reduce slice some toFixed toString values
   lock unlock take wait signal broadcast`.split(/\s+/),
);

const CHANGES_FIRST_ARGUMENT = /^(Object|Reflect)\.(assign|define|set|freeze|seal)/;

function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

function assignedBy(node: ts.Node): ts.Node | undefined {
  if (isAssignment(node)) return node.left;
  if (ts.isDeleteExpression(node)) return node.expression;
  if (!ts.isPrefixUnaryExpression(node) && !ts.isPostfixUnaryExpression(node)) return undefined;
  const updates = [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken];
  return updates.includes(node.operator) ? node.operand : undefined;
}

function changedByCall(node: ts.Node): ts.Node | undefined {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return;
  const { expression: receiver, name } = node.expression;
  if (ts.isIdentifier(receiver) && CHANGES_FIRST_ARGUMENT.test(`${receiver.text}.${name.text}`)) {
    return node.arguments[0];
  }
  return NOT_SETTING_UP.has(name.text) ? undefined : receiver;
}

/** The variables at the bottom of a target: `table` for `table[i].next`, both for `[a, b]`. */
function rootsOf(target: ts.Node): ts.Identifier[] {
  if (ts.isIdentifier(target)) return [target];
  if (ts.isArrayLiteralExpression(target)) return target.elements.flatMap(rootsOf);
  if (ts.isObjectLiteralExpression(target)) return target.properties.flatMap(rootsOf);
  if (ts.isShorthandPropertyAssignment(target)) return [target.name];
  if (ts.isPropertyAssignment(target)) return rootsOf(target.initializer);
  if (ts.isNewExpression(target)) return [];
  const { expression } = target as { expression?: ts.Node };
  return expression ? rootsOf(expression) : [];
}

export function effectsOf(root: ts.Node, references: Reference[]): Effects {
  const outer = new Set(references.map((reference) => reference.start));
  const effects: Effects = { writes: new Set(), writesThroughAlias: false, awaits: false };
  const visit = (node: ts.Node, inFunction: boolean): void => {
    const assigned = assignedBy(node);
    const target = assigned ?? changedByCall(node);
    for (const variable of target ? rootsOf(target) : []) {
      if (outer.has(variable.getStart())) effects.writes.add(variable.text);
      else if (variable !== assigned) effects.writesThroughAlias = true;
    }
    const awaits = ts.isAwaitExpression(node) || node.kind === ts.SyntaxKind.AwaitKeyword;
    if (awaits && !inFunction) effects.awaits = true;
    ts.forEachChild(node, (child) => visit(child, inFunction || ts.isFunctionLike(node)));
  };
  visit(root, false);
  return effects;
}
