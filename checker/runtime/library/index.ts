import * as abort from "./abort";
import * as arrays from "./arrays";
import * as asyncIteration from "./async-iteration";
import * as eventLoop from "./event-loop";
import * as iteratorHelpers from "./iterator-helpers";
import * as language from "./language";
import * as newer from "./newer";
import * as promises from "./promises";

/** Built-ins that take callbacks or iterate, written out so that they can be compiled. */
export const library: Record<string, object> = {
  ...abort,
  ...arrays,
  ...asyncIteration,
  ...eventLoop,
  ...iteratorHelpers,
  ...language,
  ...newer,
  ...promises,
};
