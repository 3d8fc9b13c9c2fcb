import * as arrays from "./arrays";
import { startEventLoop } from "./event-loop";
import * as language from "./language";

/** Built-ins that take callbacks or iterate, written out so that they can be compiled. */
export const library: Record<string, object> = { ...arrays, ...language, startEventLoop };
