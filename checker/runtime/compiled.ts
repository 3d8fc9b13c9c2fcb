import type { CompiledUnit } from "../compile/module";

const MOST_KEPT = 200;
const MOST_CHARACTERS = 1_000_000;

/**
 * Compiled code, kept from job to job: a class shares its scenarios, and an answer meets several.
 * Code holds no state of a run. What a search has learnt about its sites is wiped by each job.
 */
const kept = new Map<string, CompiledUnit>();
let characters = 0;

/** `key` is all that the result of `compile` depends on. */
export function compiledOnce<T extends CompiledUnit>(key: string, compile: () => T): T {
  const unit = (kept.get(key) as T | undefined) ?? compile();
  if (!kept.delete(key)) characters += key.length;
  kept.set(key, unit);
  for (const oldest of kept.keys()) {
    if (kept.size <= MOST_KEPT && characters <= MOST_CHARACTERS) break;
    kept.delete(oldest);
    characters -= oldest.length;
  }
  return unit;
}
