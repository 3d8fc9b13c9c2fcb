// Small, plausible slips in a correct answer. Those that the checks let through show where they are weak.
import ts from "typescript";
import { worthSwapping } from "./mutant-swaps";

export interface Mutant {
  /** The function and the change, in words. It has no line number, so that other edits leave it alone. */
  name: string;
  line: number;
  /** The whole answer, changed. */
  text: string;
}

/** Puts `replacement` in place of the text from the start of `first` to the end of `last`. */
interface Edit {
  first: ts.Node;
  last?: ts.Node;
  replacement: string;
  words: string;
}

type Operator = (node: ts.Node, sequential: boolean) => Edit | undefined;

const QUOTED_LENGTH = 60;
const RELEASES = /unlock$|^(give|release)$/i;
const BOUNDARIES: Record<string, string> = { "<": "<=", "<=": "<", ">": ">=", ">=": ">" };

const dropUnlock: Operator = (node) => {
  if (!ts.isExpressionStatement(node) || !ts.isCallExpression(node.expression)) return;
  const callee = node.expression.expression;
  if (!RELEASES.test((ts.isPropertyAccessExpression(callee) ? callee.name : callee).getText()))
    return;
  return { first: node, replacement: ";", words: `drop ${quote(node)}` };
};

const whileToIf: Operator = (node) => {
  if (!ts.isWhileStatement(node)) return;
  // A loop that runs at most once keeps `break`, `continue` and an outer `else` as they were.
  const once = `for (let once$ = true; once$ && (${node.expression.getText()}); once$ = false)`;
  const replacement = `${once} ${node.statement.getText()}`;
  return { first: node, replacement, words: `while to if on ${quote(node.expression)}` };
};

const broadcastToSignal: Operator = (node) => {
  if (!ts.isPropertyAccessExpression(node) || node.name.text !== "broadcast") return;
  const words = `broadcast to signal on ${quote(node.expression)}`;
  return { first: node.name, replacement: "signal", words };
};

const moveBoundary: Operator = (node) => {
  if (!ts.isBinaryExpression(node)) return;
  const operator = node.operatorToken.getText();
  const replacement = BOUNDARIES[operator];
  if (!replacement) return;
  const words = `${operator} to ${replacement} in ${quote(node)}`;
  return { first: node.operatorToken, replacement, words };
};

const changeNumber: Operator = (node) => {
  if (!ts.isNumericLiteral(node) || !Number.isInteger(Number(node.text))) return;
  const { parent } = node;
  // The commonest slip with `+ 1` or `- 1` is to leave it out.
  const isStep = ts.isBinaryExpression(parent) && /^[+-]$/.test(parent.operatorToken.getText());
  const replacement = isStep && node.text === "1" ? "0" : String(Number(node.text) + 1);
  const context = ts.isPrefixUnaryExpression(parent) ? parent.parent : parent;
  return { first: node, replacement, words: `${node.text} to ${replacement} in ${quote(context)}` };
};

const swapWithNext: Operator = (node, sequential) => {
  if (!ts.isBlock(node.parent) && !ts.isCaseOrDefaultClause(node.parent)) return;
  const { statements } = node.parent;
  const index = statements.indexOf(node as ts.Statement);
  const [first, last] = [statements[index], statements[index + 1]];
  if (!first || !last || !worthSwapping(first, last, sequential)) return;
  const replacement = `${last.getText()};\n${first.getText()};`;
  return { first, last, replacement, words: `swap ${quote(first)} and ${quote(last)}` };
};

const OPERATORS = [
  dropUnlock,
  whileToIf,
  broadcastToSignal,
  moveBoundary,
  changeNumber,
  swapWithNext,
];

/** Every mutant of an answer, from the top down. `sequential` says that it runs on one thread. */
export function mutantsOf(text: string, sequential: boolean): Mutant[] {
  const file = ts.createSourceFile("answer.ts", text, ts.ScriptTarget.Latest, true);
  const mutants: Mutant[] = [];
  const seen = new Map<string, number>();

  function add({ first, last = first, replacement, words }: Edit): void {
    const name = `${functionAround(first)}: ${words}`;
    const count = (seen.get(name) ?? 0) + 1;
    seen.set(name, count);
    mutants.push({
      name: count === 1 ? name : `${name} #${count}`,
      line: file.getLineAndCharacterOfPosition(first.getStart()).line + 1,
      text: text.slice(0, first.getStart()) + replacement + text.slice(last.end),
    });
  }

  function visit(node: ts.Node): void {
    if (ts.isTypeNode(node)) return;
    for (const operator of OPERATORS) {
      const edit = operator(node, sequential);
      if (edit) add(edit);
    }
    node.forEachChild(visit);
  }

  file.forEachChild(visit);
  return mutants;
}

function functionAround(node: ts.Node): string {
  for (let at = node.parent; at; at = at.parent) {
    if (ts.isConstructorDeclaration(at)) return "constructor";
    const name =
      (ts.isFunctionLike(at) || ts.isClassLike(at)) &&
      ts.getNameOfDeclaration(at as ts.Declaration);
    if (name) return name.getText();
  }
  return "top level";
}

/** The start of a node's code, the same however it is laid out or commented. */
function quote(node: ts.Node): string {
  const code = tokensOf(node)
    .reduce((text, token) => {
      const spaced = token.getFullStart() < token.getStart();
      const hugs = /[([]$/.test(text) || /^(\)|\]|\.|\?\.)$/.test(token.getText());
      return `${text}${spaced && !hugs ? " " : ""}${token.getText()}`;
    }, "")
    .replace(/\s+/g, " ")
    .replace(/,(?= ?[)\]}])/g, "")
    .replace(/^ |;$/g, "");
  return `\`${code.length > QUOTED_LENGTH ? `${code.slice(0, QUOTED_LENGTH).trimEnd()}...` : code}\``;
}

function tokensOf(node: ts.Node): ts.Node[] {
  if (ts.isJSDoc(node)) return [];
  return ts.isToken(node) ? [node] : node.getChildren().flatMap(tokensOf);
}
