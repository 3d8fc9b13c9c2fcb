// The parts of promises and timers that few programs use. What `startEventLoop` defines is hashed
// with every state, and these are not.
import type { Loop, Task } from "./event-loop";

type Callable = (...args: unknown[]) => unknown;

/** `new type(executor)`, for a `type` that may not be trusted to call its executor properly. */
export function promiseOf(
  type: unknown,
  executor: (resolve: Callable, reject: Callable) => unknown,
): unknown {
  let [resolve, reject]: unknown[] = [];
  const keep = (onValue: unknown, onError: unknown): void => {
    if (resolve !== undefined || reject !== undefined)
      throw new TypeError("Promise executor has already been invoked");
    resolve = onValue;
    reject = onError;
  };
  const promise = $construct(type, [keep], type);
  const [onValue, onError] = [$callable(resolve), $callable(reject)];
  try {
    executor(onValue, onError);
  } catch (error) {
    onError(error);
  }
  return promise;
}

export function repeat(callback: Callable, delay = 1, ...args: unknown[]): Task {
  $callable(callback);
  const { tasks } = $threadLoop<Loop>();
  // It is set again before its callback runs, so that the callback can clear it.
  const task = {
    __proto__: $interval,
    run: (): unknown => (tasks.push(task), callback(...args)),
    delay: delay >= 1 ? Math.trunc(delay) : 1,
  };
  tasks.push(task);
  return task;
}
