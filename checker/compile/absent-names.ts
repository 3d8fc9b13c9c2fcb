// The names that Node or the language has and checked code lacks. Any other unknown name is a slip.
import type * as ES from "estree";
import { refuse, unsupported } from "./errors";

export const NO_CODE = "Code cannot be built from text. Write it as an ordinary function.";
const NO_HOST = "Checked code has no access to the computer that it runs on. Leave it out.";
export const DO_WITHOUT = "Write what it does with a loop or a function of your own.";
export const NO_EVENTS = "This exercise has no threads or events. Leave it out.";

function byName(advice: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(advice).flatMap(([names, text]) =>
      names.split(/\s+/).map((name): [string, string] => [name, text]),
    ),
  );
}

/** Left out on purpose, so that using one fails. */
const FORBIDDEN = byName({
  "eval WebAssembly": NO_CODE,
  "require module exports": 'Write `import { … } from "racelab"`. There are no other modules.',
  "process fetch window document navigator WebSocket __dirname __filename": NO_HOST,
});

/** A list, and not a look at the running Node, so that every Node gives the same verdict. */
const UNSUPPORTED = byName({
  "Buffer SharedArrayBuffer Float16Array Blob File": "Use a typed array such as a `Uint8Array`.",
  Atomics: "Use racelab's `Atomic`.",
  Worker: "Use racelab's `spawn`.",
  "global globalThis": "Name the built-in itself, or declare a variable at the top level.",
  Proxy: "Use a class with accessors.",
  "WeakRef FinalizationRegistry": "Garbage collection is not simulated. Keep a plain reference.",
  "Intl Temporal": "It differs from one machine to the next. Use `toFixed` or a template string.",
  "setImmediate clearImmediate": "Use `setTimeout(callback, 0)`.",
  "DisposableStack AsyncDisposableStack SuppressedError": "Use `try` and `finally`.",
  "crypto Crypto CryptoKey SubtleCrypto": "For an id, use a counter.",
  // Only a sequential check lacks these.
  "Promise queueMicrotask setTimeout clearTimeout setInterval clearInterval": NO_EVENTS,
  [`escape unescape atob btoa TextEncoder TextDecoder URL URLSearchParams URLPattern CustomEvent
    BroadcastChannel MessageChannel MessageEvent MessagePort CloseEvent FormData Headers Request
    Response Performance PerformanceEntry PerformanceMark PerformanceMeasure PerformanceObserver
    PerformanceObserverEntryList PerformanceResourceTiming ReadableStream ReadableStreamBYOBReader
    ReadableStreamBYOBRequest ReadableStreamDefaultController ReadableStreamDefaultReader
    ReadableByteStreamController WritableStream WritableStreamDefaultController
    WritableStreamDefaultWriter TransformStream TransformStreamDefaultController TextEncoderStream
    TextDecoderStream CompressionStream DecompressionStream ByteLengthQueuingStrategy
    CountQueuingStrategy`]: DO_WITHOUT,
});

/** The parts of `process` that give no access to the computer. */
export const HARMLESS_IN_PROCESS = byName({
  nextTick: "Use `queueMicrotask`.",
  "hrtime uptime": "Use `performance.now()`.",
  "stdout stderr": "Use `console.log`.",
});

export function refuseUnknownName(id: ES.Identifier): never {
  const [reason, advice] = [FORBIDDEN.get(id.name), UNSUPPORTED.get(id.name)];
  if (reason) refuse(id, `\`${id.name}\` is not supported. ${reason}`);
  if (advice) unsupported(id, `\`${id.name}\``, advice);
  refuse(id, `\`${id.name}\` is not defined. Check its spelling, or declare it.`);
}
