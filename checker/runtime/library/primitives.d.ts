// The checker compiles the text of the functions in this folder, like a program's, so that a thread
// can pause inside them. Each can use only the standard globals, the library's other functions by
// their bare names, and the primitives below, which `../natives/for-library.ts` implements.
// Each access to an object is a scheduling point, and replay tokens count those. So a check that is
// added to a released function goes in a primitive.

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
declare function $drove(generator: unknown, phase: "runs" | "stops" | "yields"): void;
declare function $rejected(reason: unknown): void;
declare const $checks: typeof import("../../checks-api");
declare const $client: import("../../clients/on-kernel").ClientCalls;

/** These two return their argument, or throw a TypeError. */
declare function $callable(value: unknown): (...args: unknown[]) => unknown;
declare function $object(value: unknown): object;
/** A `length` as a whole number from 0. */
declare function $length(value: unknown): number;
/** Fails the check if that is too many items to work on. */
declare function $atMostBulk(items: number): void;
declare function $isTyped(value: unknown): boolean;
declare function $isConstructor(value: unknown): boolean;
declare function $constructorOf(object: object): unknown;
/** The class for what a method makes, from its receiver's `constructor`. */
declare function $species<Type>(type: unknown, usual: Type): Type;
/** An item for a Map as a plain array, or a TypeError. */
declare const $entry: (item: unknown) => unknown;
/** Gives a bound function the name and length that follow from its target's. */
declare function $bound<Bound>(bound: Bound, target: unknown, given: unknown[]): Bound;
/** Adds the static members that are the same in every run. */
declare function $completePromise(type: unknown): void;
/** The prototypes of what `setTimeout` and `setInterval` return. */
declare const $timeout: object;
declare const $interval: object;
declare const $setInterval: unknown;
/** Makes an async generator object, whose `inside` only `$insideOf` can reach. */
declare function $asyncGenerator(inside: object): object;
declare function $insideOf<Inside>(generator: unknown): Inside;
/** This run's classes. With an argument, sets them first. */
declare function $abortClasses(classes?: object): object | undefined;
declare function $uncaught(error: unknown): never;
