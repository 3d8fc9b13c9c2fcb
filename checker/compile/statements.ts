import type * as ES from "estree";
import { addMark } from "../reach/marks";
import { Label } from "./builder";
import { classValue } from "./classes";
import type { Context } from "./context";
import { unsupported } from "./errors";
import { expression } from "./expressions";
import { closure } from "./functions";
import { settled } from "./generators";
import { loop } from "./loops";
import { bind } from "./patterns";
import { declaredBy, enterScope, initialise, scopeOf } from "./variables";

export function statements(cx: Context, body: ES.Statement[]): void {
  hoistFunctions(cx, body);
  for (const node of body) statement(cx, node);
}

function hoistFunctions(cx: Context, body: ES.Statement[]): void {
  for (const node of body) {
    if (node.type !== "FunctionDeclaration") continue;
    cx.at(node);
    initialise(cx, declaredBy(cx, node.id), closure(cx, node, "function"));
  }
}

export function statement(cx: Context, node: ES.Statement, labels: string[] = []): void {
  cx.at(node);
  addMark(cx, node);
  switch (node.type) {
    case "EmptyStatement":
    case "DebuggerStatement":
    case "FunctionDeclaration":
      return;
    case "ExpressionStatement":
      return void expression(cx, node.expression);
    case "VariableDeclaration":
      return declaration(cx, node);
    case "ClassDeclaration":
      return initialise(cx, declaredBy(cx, node.id), classValue(cx, node));
    case "BlockStatement":
      enterScope(cx, scopeOf(cx, node, "block"));
      return statements(cx, node.body);
    case "IfStatement": {
      const { consequent, alternate } = node;
      const otherwise = alternate ? (): void => statement(cx, alternate) : undefined;
      return cx.when(expression(cx, node.test), () => statement(cx, consequent), otherwise);
    }
    case "ReturnStatement":
      return cx.returnValue(
        node.argument ? settled(cx, expression(cx, node.argument)) : "undefined",
      );
    case "ThrowStatement": {
      const error = expression(cx, node.argument);
      cx.at(node);
      return cx.leave(`throw ${error}`);
    }
    case "TryStatement":
      return tryStatement(cx, node);
    case "SwitchStatement":
      return switchStatement(cx, node);
    case "LabeledStatement": {
      const breakTo = new Label();
      const all = [...labels, node.label.name];
      cx.within({ labels: [node.label.name], breakTo }, () => statement(cx, node.body, all));
      return void cx.place(breakTo);
    }
    case "BreakStatement":
    case "ContinueStatement":
      return jumpOut(cx, node);
    case "WhileStatement":
    case "DoWhileStatement":
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
      return loop(cx, node, labels);
    default:
      return unsupported(node, node.type, "Write it in a plainer way.");
  }
}

export function declaration(cx: Context, { kind, declarations }: ES.VariableDeclaration): void {
  for (const { id, init } of declarations) {
    if (!init && kind === "var") continue;
    const name = id.type === "Identifier" ? id.name : undefined;
    const value = init ? expression(cx, init, name) : "undefined";
    if (
      name &&
      init &&
      /^(New|Call|Object|Array)Expression$/.test(init.type) &&
      cx.unit.author !== "library"
    ) {
      cx.perform(`m.observer?.named(${value}, ${cx.constant(name)})`);
    }
    cx.at(id);
    bind(cx, id, value, "declare");
  }
}

function jumpOut(cx: Context, node: ES.BreakStatement | ES.ContinueStatement): void {
  const way = node.type === "BreakStatement" ? "breakTo" : "continueTo";
  const index = cx.enclosing.findLastIndex(
    (outer) =>
      outer[way] && (node.label ? outer.labels?.includes(node.label.name) : outer.breakable),
  );
  const target = cx.enclosing[index][way] as Label;
  cx.unwindTo(index + 1, () => cx.jump(target));
}

function tryStatement(cx: Context, { block, handler, finalizer }: ES.TryStatement): void {
  const guarded = (): void => {
    if (!handler) return statement(cx, block);
    cx.catching(
      () => statement(cx, block),
      (error) => {
        enterScope(cx, scopeOf(cx, handler, "catch"));
        if (handler.param) bind(cx, handler.param, error, "declare");
        statement(cx, handler.body);
      },
    );
  };
  if (!finalizer) return guarded();
  const cleanUp = (): void => statement(cx, finalizer);
  const outside = cx.handler;
  cx.catching(
    () => {
      cx.enclosing.push({ cleanUp, handler: outside });
      guarded();
      cx.enclosing.pop();
    },
    (error) => {
      cleanUp();
      cx.leave(`throw ${error}`);
    },
  );
  cleanUp();
}

function switchStatement(cx: Context, node: ES.SwitchStatement): void {
  const value = expression(cx, node.discriminant);
  enterScope(cx, scopeOf(cx, node, "switch"));
  hoistFunctions(
    cx,
    node.cases.flatMap(({ consequent }) => consequent),
  );
  const starts = node.cases.map(() => new Label());
  const breakTo = new Label();
  node.cases.forEach(({ test }, index) => {
    if (test) cx.jumpIf(`${value} === ${expression(cx, test)}`, starts[index]);
  });
  cx.jump(starts[node.cases.findIndex(({ test }) => !test)] ?? breakTo);
  cx.within({ breakable: true, breakTo }, () =>
    node.cases.forEach(({ consequent }, index) => {
      cx.place(starts[index]);
      for (const inner of consequent) statement(cx, inner);
    }),
  );
  cx.place(breakTo);
}
