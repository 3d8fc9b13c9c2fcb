// Which names a piece of syntax declares, and which it takes from outside.
import ts from "typescript";

/** A mention of a name that no inner scope declares. */
export interface Reference {
  name: string;
  start: number;
  /** It stands in a type, and so does nothing at run time. */
  inType: boolean;
  /** It is also a property's name, as in `{ size }`. */
  shorthand: boolean;
}

function boundNames(name: ts.BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text];
  return name.elements.flatMap((element) =>
    ts.isBindingElement(element) ? boundNames(element.name) : [],
  );
}

export function declaredNames(node: ts.Node): string[] {
  if (ts.isVariableStatement(node)) return declaredNames(node.declarationList);
  if (ts.isVariableDeclarationList(node)) return node.declarations.flatMap(declaredNames);
  if (ts.isVariableDeclaration(node) || ts.isParameter(node)) return boundNames(node.name);
  const isNamed =
    ts.isFunctionDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isModuleDeclaration(node) ||
    ts.isImportEqualsDeclaration(node);
  return isNamed && node.name ? [node.name.text] : [];
}

/** The `var`s under a node, which belong to the function around it. */
export function hoistedNames(node: ts.Node): string[] {
  const names: string[] = [];
  const visit = (child: ts.Node): void => {
    if (ts.isFunctionLike(child) || ts.isClassLike(child) || ts.isExpression(child)) return;
    if (ts.isVariableDeclarationList(child) && !(child.flags & ts.NodeFlags.BlockScoped)) {
      names.push(...declaredNames(child));
    }
    ts.forEachChild(child, visit);
  };
  ts.forEachChild(node, visit);
  return names;
}

function namesScopedTo(node: ts.Node): string[] {
  if (ts.isFunctionLike(node)) {
    const own = ts.isFunctionExpression(node) && node.name ? [node.name.text] : [];
    return [...own, ...node.parameters.flatMap(declaredNames), ...hoistedNames(node)];
  }
  if (ts.isBlock(node) || ts.isModuleBlock(node)) return node.statements.flatMap(declaredNames);
  if (ts.isCaseBlock(node)) {
    return node.clauses.flatMap((clause) => clause.statements.flatMap(declaredNames));
  }
  if (ts.isForStatement(node) || ts.isForOfStatement(node) || ts.isForInStatement(node)) {
    return node.initializer ? declaredNames(node.initializer) : [];
  }
  if (ts.isCatchClause(node) && node.variableDeclaration) {
    return declaredNames(node.variableDeclaration);
  }
  if (ts.isClassExpression(node) && node.name) return [node.name.text];
  if (ts.isEnumDeclaration(node)) return node.members.map((member) => member.name.getText());
  return [];
}

/** False for the names of properties, members and labels. */
function namesAVariable(node: ts.Identifier): boolean {
  const { parent } = node;
  const slots = parent as { name?: ts.Node; propertyName?: ts.Node; label?: ts.Node };
  if (slots.propertyName === node || slots.label === node) return false;
  if (ts.isQualifiedName(parent)) return parent.left === node;
  if (slots.name !== node) return true;
  return (
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isBindingElement(parent) ||
    declaredNames(parent).length > 0
  );
}

function isShorthand(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return parent.name === node;
  return (
    ts.isBindingElement(parent) &&
    parent.name === node &&
    !parent.propertyName &&
    ts.isObjectBindingPattern(parent.parent)
  );
}

function startsAType(node: ts.Node): boolean {
  if (ts.isHeritageClause(node)) return node.token === ts.SyntaxKind.ImplementsKeyword;
  if (ts.isExpressionWithTypeArguments(node)) return false;
  return ts.isTypeNode(node) || ts.isInterfaceDeclaration(node);
}

/** The references in a top-level node, in order. The names that it declares itself are among them. */
export function outerReferences(root: ts.Node): Reference[] {
  const references: Reference[] = [];
  const scopes: string[][] = [];
  const visit = (node: ts.Node, inType: boolean): void => {
    if (ts.isIdentifier(node)) {
      const name = node.text;
      if (!namesAVariable(node) || scopes.some((scope) => scope.includes(name))) return;
      references.push({ name, start: node.getStart(), inType, shorthand: isShorthand(node) });
      return;
    }
    const scope = namesScopedTo(node);
    const childrenInType = inType || startsAType(node);
    if (scope.length > 0) scopes.push(scope);
    ts.forEachChild(node, (child) => visit(child, childrenInType));
    if (scope.length > 0) scopes.pop();
  };
  visit(root, false);
  return references;
}
