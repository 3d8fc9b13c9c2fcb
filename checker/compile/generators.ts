import type * as ES from "estree";
import { Label, type Value } from "./builder";
import type { Context } from "./context";
import { expression } from "./expressions";

/** Suspends the generator. Returns what it is resumed with, and how. */
function suspend(cx: Context, result: string): [value: Value, how: Value] {
  return [cx.obtain(`m.suspend(${cx.generator}, ${result})`), cx.copy("m.resumption")];
}

function obey(cx: Context, [value, how]: [Value, Value]): Value {
  cx.when(`${how} === "throw"`, () => cx.leave(`throw ${value}`));
  cx.when(`${how} === "return"`, () => cx.returnValue(settled(cx, value)));
  return value;
}

/**
 * Adds the body of a generator: the call returns the generator object, and `next` goes on.
 * The call of an async function goes on in the library, which returns the promise or the iterator.
 */
export function generatorBody(cx: Context, body: () => void): void {
  const generator = (cx.generator = cx.compute("m.newGenerator()"));
  const driver = cx.isAsyncGenerator ? 'm.library("asyncGenerator")' : 'm.eventLoop("drive")';
  cx.catching(
    () => {
      if (cx.isAsync) cx.attempt(`m.startAsync(${cx.site("await")}, ${generator}, ${driver})`);
      else obey(cx, suspend(cx, generator));
      body();
    },
    (error) => {
      cx.perform(`m.finishGenerator(${generator})`);
      cx.leave(`throw ${error}`);
    },
  );
}

/** An async function is a generator that the library drives, and `await` is its `yield`. */
export function awaited(cx: Context, operand: Value): Value {
  const [value, how] = suspend(cx, `{ value: ${operand}, done: false }`);
  cx.when(`${how} === "throw"`, () => cx.leave(`throw ${value}`));
  return value;
}

/** An async generator awaits all that it yields or returns. */
export function settled(cx: Context, value: Value): Value {
  return cx.isAsyncGenerator ? awaited(cx, value) : value;
}

function yielded(cx: Context, value: Value): string {
  return `{ value: ${value}, done: false${cx.isAsyncGenerator ? ", yields: true" : ""} }`;
}

export function yieldValue(cx: Context, value: Value): Value {
  return obey(cx, suspend(cx, yielded(cx, settled(cx, value))));
}

export function awaitValue(cx: Context, node: ES.AwaitExpression): Value {
  const value = expression(cx, node.argument);
  cx.at(node);
  return awaited(cx, value);
}

/** `yield*`: passes each `next`, `throw` and `return` on to the inner iterator. */
export function delegate(cx: Context, iterable: Value): Value {
  if (cx.isAsyncGenerator) return delegateAsync(cx, iterable);
  const inner = cx.obtain(`m.iterator(${cx.site("the value of yield*")}, ${iterable})`);
  const [sent, how] = [cx.copy("undefined"), cx.copy('"next"')];
  const [again, end] = [cx.place(new Label()), new Label()];
  const result = cx.callLibrary("forward", [inner, how, sent]);
  cx.perform(`m.checkResult(${result})`);
  cx.jumpIf(get(cx, result, "done"), end);
  const [nextSent, nextHow] = suspend(cx, result);
  cx.move(sent, nextSent);
  cx.move(how, nextHow);
  cx.jump(again);
  cx.place(end);
  const value = get(cx, result, "value");
  cx.when(`${how} === "return"`, () => cx.returnValue(value));
  return value;
}

function delegateAsync(cx: Context, iterable: Value): Value {
  const inner = cx.callLibrary("asyncIteratorOf", [iterable, cx.constant("the value of yield*")]);
  const next = get(cx, inner, "next");
  const [sent, how, method] = [cx.copy("undefined"), cx.copy('"next"'), cx.register()];
  const resultOf = (callee: Value, args: string): Value =>
    awaited(cx, cx.obtain(`m.call(${cx.site("yield*")}, ${callee}, ${inner}, [${args}])`));
  const [again, end] = [cx.place(new Label()), new Label()];
  cx.when(
    `${how} === "next"`,
    () => cx.move(method, next),
    () => {
      cx.move(method, cx.obtain(`m.get(${cx.site("")}, ${inner}, ${how}, ${inner})`));
      cx.when(`(${method} ?? null) === null`, () => {
        cx.when(`${how} === "return"`, () => cx.returnValue(awaited(cx, sent)));
        const close = get(cx, inner, "return");
        cx.when(`(${close} ?? null) !== null`, () => resultOf(close, ""));
        cx.throwError("TypeError", "The iterator does not provide a 'throw' method");
      });
    },
  );
  const result = resultOf(method, sent);
  cx.perform(`m.checkResult(${result})`);
  const [done, value] = [get(cx, result, "done"), get(cx, result, "value")];
  cx.jumpIf(done, end);
  const [nextSent, nextHow] = suspend(cx, yielded(cx, value));
  cx.move(sent, nextSent);
  cx.move(how, nextHow);
  cx.jumpIf(`${how} !== "return"`, again);
  cx.catching(
    () => cx.move(sent, awaited(cx, sent)),
    (error) => (cx.move(sent, error), cx.move(how, '"throw"')),
  );
  cx.jump(again);
  cx.place(end);
  cx.when(`${how} === "return"`, () => cx.returnValue(value));
  return value;
}

function get(cx: Context, object: Value, key: string): Value {
  return cx.obtain(`m.get(${cx.site("")}, ${object}, "${key}", ${object})`);
}
