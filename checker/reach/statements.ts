// Numbers an answer's statements, so that a job can mark those that run.
import type { Node as AcornNode } from "acorn";
import { fullAncestor } from "acorn-walk";
import type * as ES from "estree";
import { type ParsedModule, rangeOf } from "../compile/parse";

export interface Numbered {
  /** Its place in source order, and in `Host.reached`. */
  index: number;
  /** A statement, an arm of `?:`, or an expression that is an arrow function's body. */
  node: ES.Node;
  /** The node that it is a direct part of. */
  holder: ES.Node;
}

/** They do nothing themselves. */
const INERT = /^(BlockStatement|EmptyStatement|FunctionDeclaration)$/;

const numberings = new WeakMap<ParsedModule, Map<ES.Node, Numbered>>();

/** In source order. Those at the top level are left out, as they always run. */
export function statementsOf(module: ParsedModule): Map<ES.Node, Numbered> {
  let numbering = numberings.get(module);
  if (!numbering) numberings.set(module, (numbering = numberStatements(module)));
  return numbering;
}

function numberStatements({ ast }: ParsedModule): Map<ES.Node, Numbered> {
  const found: Omit<Numbered, "index">[] = [];
  fullAncestor(ast as unknown as AcornNode, (_node, _state, ancestors) => {
    const [node, holder] = [ancestors.at(-1), ancestors.at(-2)] as ES.Node[];
    if (holder && isCounted(node, holder)) found.push({ node, holder });
  });
  found.sort((a, b) => {
    const [[startA, endA], [startB, endB]] = [rangeOf(a.node), rangeOf(b.node)];
    return startA - startB || endB - endA;
  });
  return new Map(found.map((each, index) => [each.node, { ...each, index }]));
}

function isCounted(node: ES.Node, holder: ES.Node): boolean {
  if (INERT.test(node.type)) return false;
  switch (holder.type) {
    case "BlockStatement":
    case "StaticBlock":
      return true;
    case "IfStatement":
    case "ConditionalExpression":
    case "SwitchCase":
      return node !== holder.test;
    case "ArrowFunctionExpression":
    case "WhileStatement":
    case "DoWhileStatement":
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
      return node === holder.body;
    default:
      return false;
  }
}

export function isStatement({ type }: ES.Node): boolean {
  return /(Statement|Declaration)$/.test(type);
}
