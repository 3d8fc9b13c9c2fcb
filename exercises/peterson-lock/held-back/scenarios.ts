import { choose } from "racelab";
import { guardedBy, type LockClass, start } from "../scenarios";

/** One side holds the outer lock while it takes the inner one. The other takes each in turn. */
export function twoLocks(Lock: LockClass): void {
  const outer = guardedBy(Lock, "outer");
  const inner = guardedBy(Lock, "inner");
  const holder = choose(2);
  const other = 1 - holder;
  const takeEach = (): void => {
    inner(other);
    outer(other);
  };
  const nest = (): void => {
    start(other, takeEach);
    inner(holder);
  };
  start(holder, () => outer(holder, nest));
}
