type Handler = (event: unknown) => unknown;
type Callback = Handler | { handleEvent: Handler };

/** What differs between a concurrent check and a sequential one. */
export interface AbortHost {
  Error: ErrorConstructor;
  setTimeout(callback: () => void, delay: number): unknown;
  /** As in Node, what a listener throws is not thrown to whoever sent the event. */
  uncaught(error: unknown): void;
}

export function installAbortClasses(): void {
  if ($abortClasses()) return;
  // The event loop is started only for a program that does set a timer.
  const later: AbortHost["setTimeout"] = (callback, delay) => setTimeout(callback, delay);
  $abortClasses(abortClasses({ Error, setTimeout: later, uncaught: $uncaught }));
}

/**
 * `AbortController` and the classes that it needs. It uses no primitive, so it also runs as it is.
 * Each call is atomic but for its listeners, so threads may share a signal without a lock.
 */
export function abortClasses(host: AbortHost): Record<string, unknown> {
  "use atomic";
  const { Error, setTimeout, uncaught } = host;
  /** What only these classes can pass to one another. */
  const key = {};
  let deliver: (event: Event, target: EventTarget, calls: (() => void)[]) => void;
  let abort: (signal: AbortSignal, reason: unknown) => void;

  class DOMException extends Error {
    constructor(message = "", name: string | { name?: string } = "Error") {
      super(message);
      const value = typeof name === "object" ? (name.name ?? "Error") : name;
      Object.defineProperty(this, "name", { value, configurable: true });
    }

    get code(): number {
      return { AbortError: 20, TimeoutError: 23, DataCloneError: 25 }[this.name] ?? 0;
    }
  }

  class Event {
    readonly type: string;
    readonly cancelable: boolean;
    defaultPrevented = false;
    target: EventTarget | null = null;
    currentTarget: EventTarget | null = null;
    #stopped = false;

    constructor(type: string, options?: { cancelable?: boolean }) {
      this.type = `${type}`;
      this.cancelable = Boolean(options?.cancelable);
    }

    preventDefault(): void {
      this.defaultPrevented = this.cancelable;
    }

    /** There is no tree for an event to travel through. */
    stopPropagation(): void {}

    stopImmediatePropagation(): void {
      this.#stopped = true;
    }

    static {
      deliver = (event, target, calls) => {
        event.target = event.currentTarget = target;
        for (const call of calls) if (!event.#stopped) call();
        event.currentTarget = null;
      };
    }
  }

  class EventTarget {
    #listeners: { type: string; callback: Callback; capture: boolean; once: boolean }[] = [];

    addEventListener(
      type: string,
      callback: Callback | null,
      options?: boolean | { capture?: boolean; once?: boolean; signal?: AbortSignal },
    ): void {
      const given = typeof options === "object" ? { ...options } : { capture: options };
      const [capture, once] = [Boolean(given.capture), Boolean(given.once)];
      if (!callback || given.signal?.aborted || this.#find(type, callback, capture) >= 0) return;
      given.signal?.addEventListener("abort", () =>
        this.removeEventListener(type, callback, capture),
      );
      this.#listeners.push({ type, callback, capture, once });
    }

    removeEventListener(
      type: string,
      callback: Callback,
      options?: boolean | { capture?: boolean },
    ): void {
      const capture = Boolean(typeof options === "object" ? options?.capture : options);
      const index = this.#find(type, callback, capture);
      if (index >= 0) this.#listeners.splice(index, 1);
    }

    #find(type: string, callback: Callback, capture: boolean): number {
      return this.#listeners.findIndex(
        (it) => it.type === type && it.callback === callback && it.capture === capture,
      );
    }

    dispatchEvent(event: Event): boolean {
      if (!(event instanceof Event)) throw new TypeError("dispatchEvent needs an Event");
      const due = this.#listeners.filter(({ type }) => type === event.type);
      const calls = due.map((listener) => () => {
        const { type, callback, capture, once } = listener;
        if (!this.#listeners.includes(listener)) return;
        if (once) this.removeEventListener(type, callback, capture);
        try {
          if (typeof callback === "function") callback.call(this, event);
          else callback.handleEvent(event);
        } catch (error) {
          uncaught(error);
        }
      });
      deliver(event, this, calls);
      return !event.defaultPrevented;
    }
  }

  class AbortSignal extends EventTarget {
    /** Never undefined once it has been aborted. */
    #reason: unknown;
    #onabort: Handler | null | undefined;
    /** The signals that `any` has made from this one. */
    #followers: AbortSignal[] = [];

    constructor(given?: object) {
      super();
      if (given !== key) throw new TypeError("Illegal constructor");
    }

    get aborted(): boolean {
      return this.#reason !== undefined;
    }

    get reason(): unknown {
      return this.#reason;
    }

    get onabort(): Handler | null {
      return this.#onabort ?? null;
    }

    set onabort(handler: Handler | null) {
      if (this.#onabort === undefined)
        this.addEventListener("abort", (event) => this.#onabort?.(event));
      this.#onabort = handler ?? null;
    }

    throwIfAborted(): void {
      if (this.#reason !== undefined) throw this.#reason;
    }

    static abort(reason?: unknown): AbortSignal {
      const signal = new AbortSignal(key);
      abort(signal, reason);
      return signal;
    }

    static timeout(delay: number): AbortSignal {
      if (typeof delay !== "number") throw new TypeError("The delay must be a number");
      if (delay >>> 0 !== delay) throw new RangeError("The delay must be a whole number, from 0");
      const signal = new AbortSignal(key);
      const message = "The operation was aborted due to timeout";
      setTimeout(() => abort(signal, new DOMException(message, "TimeoutError")), delay);
      return signal;
    }

    static any(given: Iterable<AbortSignal>): AbortSignal {
      const [signal, sources] = [new AbortSignal(key), [...given]];
      signal.#reason = sources.find((source) => source.#reason !== undefined)?.reason;
      if (!signal.aborted) for (const source of sources) source.#followers.push(signal);
      return signal;
    }

    static {
      abort = (first, given) => {
        if (first.#reason !== undefined) return;
        const message = "This operation was aborted";
        first.#reason = given === undefined ? new DOMException(message, "AbortError") : given;
        // All are aborted before any listener runs.
        const signals = [first];
        for (const signal of signals) {
          for (const follower of signal.#followers.splice(0)) {
            if (follower.#reason !== undefined) continue;
            follower.#reason = first.#reason;
            signals.push(follower);
          }
        }
        for (const signal of signals) signal.dispatchEvent(new Event("abort"));
      };
    }
  }

  class AbortController {
    readonly #signal = new AbortSignal(key);

    get signal(): AbortSignal {
      return this.#signal;
    }

    abort(reason?: unknown): void {
      abort(this.#signal, reason);
    }
  }

  return { AbortController, AbortSignal, DOMException, Event, EventTarget };
}
