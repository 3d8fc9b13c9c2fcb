import { createContext, Script } from "node:vm";

const CALL = new Script("work()");
const context = createContext({ work: undefined });

/**
 * Runs `work` so that SIGINT stops it, even inside a built-in, and then returns undefined. The
 * time-out does the same for a process whose grader was killed. This is no security boundary.
 */
export function interruptibly<T>(work: () => T, timeout: number | undefined): T | undefined {
  context.work = work;
  try {
    return CALL.runInContext(context, { breakOnSigint: true, timeout, displayErrors: false }) as T;
  } catch (error) {
    if (/^ERR_SCRIPT_EXECUTION_/.test(String((error as NodeJS.ErrnoException)?.code))) {
      return undefined;
    }
    throw error;
  } finally {
    context.work = undefined;
  }
}
