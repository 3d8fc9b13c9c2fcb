// The code that marks a statement as it starts. A mark is no part of a state, and no scheduling point.
import type * as ES from "estree";
import type MagicString from "magic-string";
import type { Context } from "../compile/context";
import { type ParsedModule, rangeOf } from "../compile/parse";
import { added } from "../runtime/function-text";
import { isStatement, statementsOf } from "./statements";

/** For the compiler. It is called before each statement and expression, and marks those that count. */
export function addMark(cx: Context, node: ES.Node): void {
  const { author, module } = cx.unit;
  const numbered = author === "answer" && statementsOf(module).get(node);
  if (numbered) cx.aside(`if (!m.probing) m.reached[${numbered.index}] = 1`);
}

/** For sequential code, which knows the marks as `array`. It wraps what the node holds already. */
export function insertMark(
  code: MagicString,
  module: ParsedModule,
  node: ES.Node,
  array: string,
): void {
  const numbered = statementsOf(module).get(node);
  if (!numbered) return;
  const mark = `${array}[${numbered.index}] = 1`;
  const [start, end] = rangeOf(node);
  if (!isStatement(node)) code.prependRight(start, added(`(${mark}, `)).appendLeft(end, added(")"));
  // Braces would hide a declaration from the statements after it.
  else if (/Block|SwitchCase/.test(numbered.holder.type))
    code.prependRight(start, added(`;${mark};`));
  else code.prependRight(start, added(`{${mark};`)).appendLeft(end, added("}"));
}
