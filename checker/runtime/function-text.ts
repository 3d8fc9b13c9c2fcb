import { knownNode } from "./heap";

/** The space keeps off a `/` that comes before. */
const [ADDED, END_OF_ADDED] = [" /*racelab(*/", "/*)racelab*/"];

/** Marks what a sequential check adds to an answer's text, so that `toString` can leave it out. */
export function added(text: string): string {
  return text && `${ADDED}${text}${END_OF_ADDED}`;
}

/** Makes a `Function.prototype.toString` that shows the program's text, and never the checker's. */
export function standInForFunctionText(): (this: object) => string {
  const real = Function.prototype.toString;
  return function (this: object): string {
    const text = real.call(this);
    const node = knownNode(this);
    if (node) return node.closure?.code.text ?? "function () { [native code] }";
    const [first, ...parts] = text.split(ADDED);
    return first + parts.map((part) => part.split(END_OF_ADDED)[1] ?? "").join("");
  };
}
