import type { Evidence, ViolationKind } from "../verdict";

/** Ends a run. Compiled code has no way to catch it. */
export class Failure {
  constructor(
    readonly kind: ViolationKind,
    readonly message: string,
    /** The row of the answer. */
    readonly row?: number,
    readonly evidence?: Evidence[],
  ) {}
}

/** A fault in an exercise's own code, which must not cost a student marks. */
export class ScenarioError extends Error {}
