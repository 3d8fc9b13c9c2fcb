import type { Model } from "./model";
import type { ThreadModel } from "./thread";

/**
 * How a kernel call commutes with other threads' steps, which lets the checker merge steps
 * (Lipton, "Reduction", 1975). A call that declares nothing is `ordered`, which is always right.
 */
export type Commutes =
  /** Its order against other threads' steps matters. */
  | "ordered"
  /** It waits for a lock: it may as well happen later. */
  | "acquires"
  /** It only lets others go on: it may as well happen sooner. */
  | "releases"
  /** It shows only once its thread unlocks, and is merged while all who use its object hold one lock. */
  | "guarded"
  /** It can tell that a lock is held, or a thread unfinished, so none of the above holds. */
  | "observes"
  /** It asks the adversary. */
  | "chooses"
  /** It concerns no other thread, and is no scheduling point. */
  | "local";

export type Commuting = (
  thread: ThreadModel,
  model: Model | undefined,
  args: unknown[],
) => Commutes;

const declared = new Map<unknown, Commuting>();

export function declareCommutes(call: unknown, how: Commutes | Commuting): void {
  declared.set(call, typeof how === "string" ? () => how : how);
}

export function commutingOf(call: unknown): Commuting {
  return declared.get(call) ?? (() => "ordered");
}
