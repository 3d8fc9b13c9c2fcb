// The functions in this folder never run as they are: the checker compiles their text, like a
// program's, so that a thread can pause inside them. Each can use only the standard globals and
// the primitives below, which `../globals.ts` implements.

declare function $nextEntry(collection: unknown, seen: Set<object>): [unknown, unknown] | undefined;
declare function $call(callee: unknown, self: unknown, args: unknown[]): unknown;
declare function $construct(type: unknown, args: unknown[], newTarget: unknown): unknown;
/** Adds a property to an object that no other thread can have seen. */
declare function $define(object: unknown, key: unknown, value: unknown): void;
declare function $plan(): import("../program").Plan;
declare function $fail(kind: import("../../verdict").ViolationKind, message: string): never;
declare function $installEventLoop(names: unknown): void;
/** The current thread's event loop. With an argument, sets it first. */
declare function $threadLoop<Loop>(loop?: Loop): Loop;
/** Fixes the sections, runs the initialisers and starts the static threads. */
declare function $boot(): void;
declare function $choose(count: number): number;
declare function $settle(): void;
/** Moves the clock on. */
declare function $wait(ticks: number): void;
/** These two only tell the trace. */
declare function $drove(generator: unknown, phase: "runs" | "stops"): void;
declare function $rejected(reason: unknown): void;
declare const $checks: typeof import("../../checks-api");
