import type { Node as AcornNode } from "acorn";
import { full } from "acorn-walk";
import type * as ES from "estree";
import MagicString from "magic-string";
import { NO_EVENTS } from "../compile/absent-names";
import { refuse, unsupported } from "../compile/errors";
import { type Outline } from "../compile/imports";
import { type ParsedModule, rangeOf } from "../compile/parse";
import { insertMark } from "../reach/marks";
import { BULK_METHODS } from "../runtime/bulk";
import { added } from "../runtime/function-text";

/** The name under which instrumented code finds its `Meter`. */
export const METER = "racelab$meter";
/** The same for `Host.reached`. */
export const REACHED = `${METER}$reached`;

/**
 * The module's statements as the body of a function. An answer's also count their loop passes
 * and calls, and keep note of their row.
 */
export function instrument(module: ParsedModule, { body }: Outline, metered: boolean): string {
  const code = new MagicString(module.text);
  for (const { start, end } of module.comments) {
    code.update(start, end, module.text.slice(start, end).includes("\n") ? "\n" : " ");
  }
  if (metered) {
    for (const { name, identifiers } of module.scopes.scopes.flatMap(
      ({ variables }) => variables,
    )) {
      if (name.startsWith(METER))
        refuse(identifiers[0], `The name \`${name}\` is taken. Choose another.`);
    }
    // The walk meets inner nodes first, so each outer one wraps around what is already there.
    for (const statement of body)
      full(statement as AcornNode, (node) => {
        meter(code, node as ES.Node);
        insertMark(code, module, node as ES.Node, REACHED);
      });
  }
  return body
    .map((statement) => `${metered ? at(statement) : ""}${code.slice(...rangeOf(statement))};`)
    .join("\n");
}

function rowOf(node: ES.Node): number {
  return node.loc?.start.line ?? 0;
}

function at(node: ES.Node): string {
  return `${METER}.row = ${rowOf(node)};`;
}

function meter(code: MagicString, node: ES.Node): void {
  const wrap = (inner: ES.Node, before: string, after: string): void => {
    const [start, end] = rangeOf(inner);
    code.prependRight(start, added(before)).appendLeft(end, added(after));
  };
  switch (node.type) {
    case "BlockStatement":
      for (const statement of node.body) wrap(statement, `;${at(statement)}`, "");
      return;
    case "WhileStatement":
    case "DoWhileStatement":
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
      return wrap(node.body, `{${METER}.pass(${rowOf(node)});`, "}");
    case "CallExpression": {
      const {
        callee,
        arguments: [first],
      } = node;
      if (callee.type !== "MemberExpression" || callee.computed) return;
      const { name } = callee.property as ES.Identifier;
      if (name === "from" && first && first.type !== "SpreadElement") {
        wrap(first, `${METER}.from((`, "))");
      } else if (BULK_METHODS.has(name) && standsAlone(callee.object)) {
        wrap(callee.object, `${METER}.over((`, "))");
      }
      return;
    }
    case "SpreadElement":
      return wrap(node.argument, `${METER}.over((`, "))");
    case "CatchClause":
      return wrap(node.body, `{${METER}.check();`, "}");
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression": {
      if (node.async) unsupported(node, "`async`", NO_EVENTS);
      // A suspended generator is on no stack, so it does not count towards the depth.
      if (node.generator) return;
      const enter = `{const ${METER}$row = ${METER}.enter(${rowOf(node)}); try {`;
      const leave = `${METER}.leave(${METER}$row);`;
      const exit = `} catch (${METER}$error) { throw ${METER}.thrown(${METER}$error); } finally { ${leave} }}`;
      if (node.body.type === "BlockStatement") return wrap(node.body, enter, exit);
      // The body may stand in parentheses, so the block goes around all that follows the arrow.
      const arrow = code.original.lastIndexOf("=>", rangeOf(node.body)[0]);
      code
        .appendLeft(arrow + 2, added(`${enter} return (`))
        .appendLeft(rangeOf(node)[1], added(`);${exit}`));
    }
  }
}

/** `super` is no value, and parentheses inside `a?.b.c()` would cut the chain short. */
function standsAlone(node: ES.Node): boolean {
  if (node.type === "MemberExpression") {
    return !node.optional && (node.object.type === "Super" || standsAlone(node.object));
  }
  if (node.type === "CallExpression") return !node.optional && standsAlone(node.callee);
  return node.type !== "Super";
}
