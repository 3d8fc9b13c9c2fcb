import type * as ES from "estree";
import { Label, type Value } from "./builder";
import { DESTRUCTURED } from "./code";
import type { Context } from "./context";
import { expression } from "./expressions";
import { Iteration } from "./iteration";
import { propertyKey, reference } from "./references";
import { declaredBy, initialise } from "./variables";

/** Whether a pattern's names are being declared, or assigned to. */
export type Binding = "declare" | "assign";

export function bind(cx: Context, pattern: ES.Pattern, value: Value, how: Binding): void {
  bindLater(cx, pattern, how)(value);
}

/** JavaScript works out `a[i]` in `[a[i]] = …` before it fetches the value to put there. */
function bindLater(cx: Context, pattern: ES.Pattern, how: Binding): (value: Value) => void {
  switch (pattern.type) {
    case "Identifier":
      if (how === "assign") return reference(cx, pattern).write;
      return (value) => initialise(cx, declaredBy(cx, pattern), value);
    case "MemberExpression":
      return reference(cx, pattern).write;
    case "RestElement":
      return bindLater(cx, pattern.argument, how);
    case "AssignmentPattern": {
      const target = bindLater(cx, pattern.left, how);
      const name = pattern.left.type === "Identifier" ? pattern.left.name : undefined;
      return (value) => {
        const chosen = cx.copy(value);
        cx.when(`${chosen} === undefined`, () =>
          cx.move(chosen, expression(cx, pattern.right, name)),
        );
        target(chosen);
      };
    }
    case "ObjectPattern":
      return (value) => bindObject(cx, pattern, value, how);
    case "ArrayPattern":
      return (value) => bindArray(cx, pattern, value, how);
  }
}

function bindObject(cx: Context, pattern: ES.ObjectPattern, object: Value, how: Binding): void {
  cx.when(`${object} === undefined || ${object} === null`, () =>
    cx.throwError("TypeError", "Cannot destructure undefined or null."),
  );
  const keys: Value[] = [];
  for (const property of pattern.properties) {
    if (property.type === "RestElement") {
      const target = bindLater(cx, property, how);
      target(cx.callLibrary("copyProperties", [cx.copy("{}"), object, `[${keys.join(", ")}]`]));
    } else {
      const key = propertyKey(cx, property.key, property.computed);
      const target = bindLater(cx, property.value, how);
      keys.push(key);
      target(cx.obtain(`m.get(${cx.site("")}, ${object}, ${key}, ${object})`));
    }
  }
}

function bindArray(cx: Context, pattern: ES.ArrayPattern, iterable: Value, how: Binding): void {
  const iteration = new Iteration(cx, iterable, DESTRUCTURED);
  iteration.guard(() => {
    for (const element of pattern.elements) {
      const target = element && bindLater(cx, element, how);
      const end = new Label();
      const isRest = element?.type === "RestElement";
      const value = cx.copy(isRest ? "[]" : "undefined");
      const again = cx.place(new Label());
      const item = iteration.next(end);
      if (isRest) {
        cx.perform(`m.append(${value}, ${item})`);
        cx.loopBack(again);
      } else {
        cx.move(value, item);
      }
      cx.place(end);
      target?.(value);
    }
  });
  iteration.close();
}
