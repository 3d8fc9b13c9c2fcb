import type { ThreadModel } from "../../kernel/thread";
import type { Search, Successor } from "./search";
import { StateTable } from "./state-table";

const MOST_STATES = 20_000;

/** Those of `threads` that no schedule from the present state wakes. None, if it cannot tell. */
export function blockedForGood(search: Search, threads: ThreadModel[]): ThreadModel[] {
  const seen = new StateTable();
  const stack: { entry?: Successor; left: Successor[] }[] = [];
  let stuck = threads;
  search.machine.fingerprint();
  if (stuck.length > 0) stack.push({ left: search.expand("fine").successors });
  while (stack.length > 0 && stuck.length > 0) {
    if (seen.size > MOST_STATES) return [];
    const entry = stack[stack.length - 1].left.pop();
    if (!entry) {
      stack.pop()?.entry?.delta.undo();
    } else if (entry.state && entry.step.move.kind !== "spurious") {
      const { a, b, order } = entry.state;
      if (seen.get(a ^ order, b)) continue;
      seen.set(a ^ order, b, 1);
      entry.delta.redo();
      stuck = stuck.filter(
        (thread) => thread.status === "blocked" || thread.continuation?.spinsOn(),
      );
      stack.push({ entry, left: search.expand("fine").successors });
    }
  }
  return stuck;
}
