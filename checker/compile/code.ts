/** Whose code it is. The library stands in for built-ins, and acts for whoever called it. */
export type Author = "answer" | "scenario" | "library";

/** A place in the source that reads, writes or calls. */
export interface Site {
  readonly author: Author;
  readonly file: string;
  readonly row: number;
  /** The variable, or the object whose property is used, or the function that is called. */
  readonly text: string;
  /** The first argument of a call, for the message of a failed assertion. */
  readonly argument?: string;
  /** The search has seen it conflict with another thread, so it is no longer merged. */
  visible: boolean;
}

/** The `text` of a site whose object is taken apart by a pattern, and has no name. */
export const DESTRUCTURED = "the destructured value";

export type FunctionKind = "function" | "arrow" | "method" | "base" | "derived";

/**
 * One function as a state machine. `run` goes on from `frame.pc`, and returns when the thread is
 * to pause, or when another frame is on top.
 */
export interface Code {
  /** Tells it from all the other code of the job that is running, which gives it this number. */
  id: number;
  name: string;
  kind: FunctionKind;
  author: Author;
  file: string;
  /** Where it starts. */
  row: number;
  /** The function's `length`. */
  arity: number;
  /** What its `toString` gives. The library's functions pass for native ones, and have none. */
  text?: string;
  /** A function of the library whose accesses are one step, and are not its caller's. */
  isAtomic?: boolean;
  /** It uses `super`, and so must know the object that it was defined on. */
  usesSuper: boolean;
  registers: number;
  /** By pc: the registers that may yet be read. The others are not state. */
  live: number[][];
  /** By pc: where a throw goes, or -1. */
  handlers: number[];
  /** By pc. */
  rows: number[];
  /** The names of the registers that hold variables. */
  names: Map<number, string>;
  /** Its instructions, each with the register that it sets. */
  listing?: { text: string; defines?: string }[];
  run: (runtime: never, frame: never) => void;
}
