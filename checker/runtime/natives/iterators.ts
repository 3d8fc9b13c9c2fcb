import { call } from "../calls";
import { ASYNC_GENERATOR, ITERATORS, resume } from "../generators";
import { markIntrinsic, nodeOf } from "../heap";
import { iteratorClass, newerMethods } from "../newer-built-ins";
import { library } from "../values";
import { constructs } from "./collections";
import { implement, implementAll, pure, viaLibrary } from "./define";

/** Generators, the built-in iterators, and the newer methods, which all iterate. */
export function installIterators(): void {
  markIntrinsic([ITERATORS, ASYNC_GENERATOR]);
  for (const prototype of Object.values(ITERATORS))
    implementAll(prototype, "next return throw", (_builtin, how) =>
      resume(how as "next", prototype),
    );
  implementAll(
    ASYNC_GENERATOR,
    "next return throw",
    (_builtin, how) =>
      (m, site, self, [value]) =>
        call(m, site, library(m, "request"), self, [how, value]),
  );
  for (const itself of [
    Reflect.get(ITERATORS.generator, Symbol.iterator),
    Reflect.get(ASYNC_GENERATOR, Symbol.asyncIterator),
  ] as (() => unknown)[])
    implement(itself, pure(itself));
  nodeOf(iteratorClass()).construct = constructs(iteratorClass());
  for (const [holder, name, inLibrary] of newerMethods())
    implementAll(holder, name, () => viaLibrary(inLibrary));
}
