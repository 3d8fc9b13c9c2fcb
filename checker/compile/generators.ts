import type * as ES from "estree";
import { Label, type Value } from "./builder";
import type { Context } from "./context";
import { refuse } from "./errors";
import { expression } from "./expressions";

/** Suspends the generator. Returns what it is resumed with, and how. */
function suspend(cx: Context, result: string): [value: Value, how: Value] {
  return [cx.obtain(`m.suspend(${cx.generator}, ${result})`), cx.copy("m.resumption")];
}

function obey(cx: Context, [value, how]: [Value, Value]): Value {
  cx.when(`${how} === "throw"`, () => cx.leave(`throw ${value}`));
  if (!cx.isAsync) cx.when(`${how} === "return"`, () => cx.returnValue(value));
  return value;
}

/**
 * Adds the body of a generator: the call returns the generator object, and `next` goes on.
 * The call of an async function goes on in the event loop's library, which returns the promise.
 */
export function generatorBody(cx: Context, body: () => void): void {
  const generator = (cx.generator = cx.compute("m.newGenerator()"));
  cx.catching(
    () => {
      if (cx.isAsync) cx.attempt(`m.startAsync(${cx.site("await")}, ${generator})`);
      else obey(cx, suspend(cx, generator));
      body();
    },
    (error) => {
      cx.perform(`m.finishGenerator(${generator})`);
      cx.leave(`throw ${error}`);
    },
  );
}

export function yieldValue(cx: Context, value: Value): Value {
  return obey(cx, suspend(cx, `{ value: ${value}, done: false }`));
}

/** An async function is a generator that the event loop's library drives. */
export function awaitValue(cx: Context, node: ES.AwaitExpression): Value {
  if (!cx.isAsync) refuse(node, "`await` is supported only inside an `async` function.");
  const value = expression(cx, node.argument);
  cx.at(node);
  return yieldValue(cx, value);
}

/** `yield*`: passes each `next`, `throw` and `return` on to the inner iterator. */
export function delegate(cx: Context, iterable: Value): Value {
  const inner = cx.obtain(`m.iterator(${cx.site("the value of yield*")}, ${iterable})`);
  const [sent, how] = [cx.copy("undefined"), cx.copy('"next"')];
  const [again, end] = [cx.place(new Label()), new Label()];
  const result = cx.callLibrary("forward", [inner, how, sent]);
  const get = (key: string): Value =>
    cx.obtain(`m.get(${cx.site("")}, ${result}, "${key}", ${result})`);
  cx.jumpIf(get("done"), end);
  const [nextSent, nextHow] = suspend(cx, result);
  cx.move(sent, nextSent);
  cx.move(how, nextHow);
  cx.jump(again);
  cx.place(end);
  const value = get("value");
  cx.when(`${how} === "return"`, () => cx.returnValue(value));
  return value;
}
