/**
 * What costs states to keep track of, and so is left out until the program first needs it. None
 * makes a difference to the program before that moment.
 */
export type Feature =
  /** How much time has passed. */
  | "clock"
  /** How often each timer has expired. */
  | "expiries"
  /** Which handle is a thread's own. */
  | "handles"
  /** Promises, and an event loop on each thread. */
  | "async"
  /** A thread can be ended from outside, between any two of its accesses. */
  | "aborts";

export interface Features {
  has(feature: Feature): boolean;
  /** The program is about to depend on it. If it was left out, the run is abandoned. */
  need(feature: Feature): void;
}

export const ALL_FEATURES: Features = { has: () => true, need: () => undefined };
