import { Script } from "node:vm";
import { InputError } from "../errors";
import { resetParser } from "./parse";

/** Thousands of times what a real notebook takes. */
const LIMIT_MS = 30_000;

const CALL = new Script("work()");

/**
 * Answers are looked for outside the sandbox, and some texts take the parser exponential time.
 * `vm` is used only for its timeout, which can stop synchronous code.
 */
export function withinTimeLimit<T>(work: () => T, timeout: number = LIMIT_MS): T {
  try {
    return CALL.runInNewContext({ work }, { timeout }) as T;
  } catch (error) {
    resetParser();
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw new InputError(`Reading the code took more than ${timeout / 1000} s`);
  }
}
