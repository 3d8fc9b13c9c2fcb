type Callable = (...args: unknown[]) => unknown;

declare const promiseOf: typeof import("./promises").promiseOf;

export interface Task {
  run: () => void;
  /** Absent for an outside operation, which may complete at any time. */
  delay?: number;
}

export interface Loop {
  microtasks: (() => void)[];
  tasks: Task[];
  unhandled: { reason: unknown }[];
}

/**
 * Sets up promises and timers, and then runs `boot`. Each thread has a loop of its own. Microtasks
 * run in JavaScript's order, and the adversary picks which task is next.
 */
export function startEventLoop(boot: () => unknown): void {
  const enqueue = (job: () => void): void => void $threadLoop<Loop>().microtasks.push(job);

  class Promise {
    #state: "pending" | "fulfilled" | "rejected" = "pending";
    #result: unknown;
    #reactions: (() => void)[] = [];
    #rejection: { reason: unknown; loop: Loop } | undefined;

    constructor(executor: (resolve: Callable, reject: Callable) => void) {
      if (typeof executor !== "function") throw new TypeError("Promise resolver is not a function");
      this.#follow(executor);
    }

    #follow(executor: (resolve: Callable, reject: Callable) => unknown): void {
      let called = false;
      const once = (act: Callable) => (value: unknown) => {
        if (called) return;
        called = true;
        act(value);
      };
      const reject = once((reason) => this.#settle("rejected", reason));
      try {
        executor(
          once((value) => this.#resolve(value)),
          reject,
        );
      } catch (error) {
        reject(error);
      }
    }

    #resolve(value: unknown): void {
      let then: unknown;
      try {
        if (value === this) throw new TypeError("Chaining cycle detected for promise");
        const isObject =
          typeof value === "function" || (typeof value === "object" && value !== null);
        then = isObject ? (value as Promise).then : undefined;
      } catch (error) {
        return this.#settle("rejected", error);
      }
      if (typeof then !== "function") return this.#settle("fulfilled", value);
      enqueue(() => this.#follow((resolve, reject) => then.call(value, resolve, reject)));
    }

    #settle(state: "fulfilled" | "rejected", result: unknown): void {
      if (state === "rejected") $rejected(result);
      const reactions = this.#reactions;
      this.#state = state;
      this.#result = result;
      this.#reactions = [];
      for (const reaction of reactions) enqueue(reaction);
      if (state === "fulfilled" || reactions.length > 0) return;
      this.#rejection = { reason: result, loop: $threadLoop<Loop>() };
      this.#rejection.loop.unhandled.push(this.#rejection);
    }

    then(onFulfilled?: unknown, onRejected?: unknown): Promise {
      if (!(#state in this)) throw new TypeError("then was called on something that is no promise");
      return create($species($constructorOf(this), Promise), (resolve, reject) => {
        const reaction = (): unknown => {
          const fulfilled = this.#state === "fulfilled";
          const handler = fulfilled ? onFulfilled : onRejected;
          try {
            if (typeof handler === "function") return resolve(handler(this.#result));
            return (fulfilled ? resolve : reject)(this.#result);
          } catch (error) {
            return reject(error);
          }
        };
        const rejection = this.#rejection;
        if (rejection)
          rejection.loop.unhandled = rejection.loop.unhandled.filter(
            (other) => other !== rejection,
          );
        if (this.#state === "pending") this.#reactions.push(reaction);
        else enqueue(reaction);
      });
    }

    catch(onRejected?: unknown): Promise {
      return this.then(undefined, onRejected);
    }

    finally(after?: Callable): Promise {
      if (typeof after !== "function") return this.then(after, after);
      return this.then(
        (value: unknown) => Promise.resolve(after()).then(() => value),
        (reason: unknown) =>
          Promise.resolve(after()).then(() => {
            throw reason;
          }),
      );
    }

    get [Symbol.toStringTag](): string {
      return "Promise";
    }

    static resolve(value?: unknown): Promise {
      const isOurs = value instanceof Promise && #state in value && $constructorOf(value) === this;
      return isOurs ? value : create(this, (resolve) => resolve(value));
    }

    static reject(reason?: unknown): Promise {
      return create(this, (_resolve, reject) => reject(reason));
    }

    static all(items: Iterable<unknown>): Promise {
      return create(this, (resolve, reject) =>
        gather(this, items, resolve, (keep) => [keep, reject]),
      );
    }

    static allSettled(items: Iterable<unknown>): Promise {
      return create(this, (resolve) =>
        gather(this, items, resolve, (keep) => [
          (value) => keep({ status: "fulfilled", value }),
          (reason) => keep({ status: "rejected", reason }),
        ]),
      );
    }

    static any(items: Iterable<unknown>): Promise {
      return create(this, (resolve, reject) => {
        const fail = (errors: unknown): unknown =>
          reject(new AggregateError(errors as [], "All promises were rejected"));
        gather(this, items, fail, (keep) => [resolve, keep]);
      });
    }

    static race(items: Iterable<unknown>): Promise {
      return create(this, (resolve, reject) => {
        for (const item of items) this.resolve(item).then(resolve, reject);
      });
    }
  }

  $completePromise(Promise);

  function create(
    type: unknown,
    executor: (resolve: Callable, reject: Callable) => unknown,
  ): Promise {
    return type === Promise ? new Promise(executor) : (promiseOf(type, executor) as Promise);
  }

  /** Calls `done` once a result has been kept for every item. */
  function gather(
    type: typeof Promise,
    items: Iterable<unknown>,
    done: Callable,
    handlers: (keep: Callable) => [Callable, Callable],
  ): void {
    const results: unknown[] = [];
    let left = 1;
    for (const item of items) {
      const index = results.push(undefined) - 1;
      left++;
      const keep = (result: unknown): void => {
        results[index] = result;
        if (--left === 0) done(results);
      };
      type.resolve(item).then(...handlers(keep));
    }
    if (--left === 0) done(results);
  }

  /** Runs an async function, which the compiler has made a generator. */
  function drive(generator: Generator): Promise {
    return new Promise((resolve, reject) => {
      const step = (how: "next" | "throw", sent: unknown): unknown => {
        try {
          $drove(generator, "runs");
          const { value, done } = generator[how](sent);
          $drove(generator, "stops");
          if (done) return resolve(value);
          Promise.resolve(value).then(
            (result: unknown) => step("next", result),
            (reason: unknown) => step("throw", reason),
          );
          return undefined;
        } catch (error) {
          $drove(generator, "stops");
          return reject(error);
        }
      };
      step("next", undefined);
    });
  }

  /** A timer cannot overtake one that was set earlier and is no longer. */
  function nextTask(tasks: Task[]): Task {
    const due = tasks.filter(
      ({ delay }, index) =>
        delay === undefined ||
        !tasks.slice(0, index).some((earlier) => (earlier.delay ?? Infinity) <= delay),
    );
    return due[due.length > 1 ? $choose(due.length) : 0];
  }

  function runThread(body: () => unknown, args: unknown[] = []): void {
    const loop = $threadLoop<Loop>({ microtasks: [], tasks: [], unhandled: [] });
    const result = $call(body, undefined, args);
    let waits = result instanceof Promise;
    if (result instanceof Promise) result.then(() => (waits = false));
    for (;;) {
      while (loop.microtasks.length > 0) loop.microtasks.shift()?.();
      if (loop.unhandled.length > 0) throw loop.unhandled[0].reason;
      if (loop.tasks.length === 0) break;
      const task = nextTask(loop.tasks);
      loop.tasks.splice(loop.tasks.indexOf(task), 1);
      $wait(task.delay ?? 0);
      task.run();
    }
    // Another thread may yet settle it.
    if (waits) $settle();
    if (waits)
      $fail("deadlock", "An `await` never ends: nothing is left that could settle its promise.");
  }

  function clearTimeout(task: Task): void {
    const { tasks } = $threadLoop<Loop>();
    if (tasks.includes(task)) tasks.splice(tasks.indexOf(task), 1);
  }

  $installEventLoop({
    Promise,
    drive,
    runThread,
    queueMicrotask: enqueue,
    setTimeout(callback: Callable, delay = 1, ...args: unknown[]): Task {
      const task = {
        __proto__: $timeout,
        run: (): unknown => callback(...args),
        delay: delay >= 1 ? Math.trunc(delay) : 1,
      };
      $threadLoop<Loop>().tasks.push(task);
      return task;
    },
    setInterval: $setInterval,
    clearTimeout,
    clearInterval: clearTimeout,
    externally(operation: Callable): Promise {
      return new Promise((resolve, reject) => {
        const run = (): unknown =>
          new Promise((finish) => finish(operation())).then(resolve, reject);
        $threadLoop<Loop>().tasks.push({ run });
      });
    },
  });
  runThread(boot);
}
