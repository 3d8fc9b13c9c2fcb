import type * as ES from "estree";
import { Label } from "./builder";
import type { Context } from "./context";
import { expression } from "./expressions";
import { Iteration } from "./iteration";
import { bind } from "./patterns";
import { declaration, statement } from "./statements";
import { enterScope, renewBoxes, scopeOf } from "./variables";

type Counted = ES.WhileStatement | ES.DoWhileStatement | ES.ForStatement;
type Walking = ES.ForInStatement | ES.ForOfStatement;

export function loop(cx: Context, node: Counted | Walking, labels: string[]): void {
  const [breakTo, continueTo] = [new Label(), new Label()];
  const body = (): void => {
    cx.within({ labels, breakable: true, continueTo }, () => statement(cx, node.body));
    cx.at(node);
    cx.place(continueTo);
  };
  // `break` leaves the iterator's guard and `continue` does not, so they are two levels.
  cx.within({ breakable: true, breakTo }, () => {
    if ("right" in node) walk(cx, node, body, breakTo);
    else repeat(cx, node, body, breakTo);
  });
  cx.place(breakTo);
}

function repeat(cx: Context, node: Counted, body: () => void, end: Label): void {
  const { init, update } = node.type === "ForStatement" ? node : ({} as Partial<ES.ForStatement>);
  const scope = scopeOf(cx, node, "for");
  const test = (): void => {
    if (node.test) cx.jumpIf(`!${expression(cx, node.test)}`, end);
  };
  enterScope(cx, scope);
  if (init?.type === "VariableDeclaration") declaration(cx, init);
  else if (init) expression(cx, init);
  renewBoxes(cx, scope);
  const start = cx.place(new Label());
  if (node.type !== "DoWhileStatement") test();
  body();
  if (node.type === "DoWhileStatement") test();
  renewBoxes(cx, scope);
  if (update) expression(cx, update);
  cx.loopBack(start);
}

function walk(cx: Context, node: Walking, body: () => void, end: Label): void {
  const { left, right } = node;
  const scope = scopeOf(cx, node, "for");
  enterScope(cx, scope);
  const source = expression(cx, right);
  const items = node.type === "ForInStatement" ? cx.callLibrary("enumerate", [source]) : source;
  const iteration = new Iteration(cx, items, right, node.type === "ForOfStatement" && node.await);
  iteration.guard(() => {
    const start = cx.place(new Label());
    const item = iteration.next(end);
    enterScope(cx, scope);
    if (left.type === "VariableDeclaration") bind(cx, left.declarations[0].id, item, "declare");
    else bind(cx, left, item, "assign");
    body();
    cx.loopBack(start);
  });
}
