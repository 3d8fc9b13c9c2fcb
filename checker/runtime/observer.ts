import type { Code, Site } from "../compile/code";

/** Is told what a run does, in order to write its trace. A search has none. */
export interface Observer {
  /** A new value is put into a variable. */
  named(value: unknown, name: string): void;
  labelled(value: unknown, name: string): void;
  /** `holder` is an object, or a variable's box. */
  read(site: Site, holder: object, key: PropertyKey, value: unknown): void;
  wrote(site: Site, holder: object, key: PropertyKey, value: unknown, previous: unknown): void;
  /** A built-in has read or changed `holder`. */
  used(
    site: Site,
    holder: object,
    name: string,
    args: unknown[],
    result: unknown,
    changes: boolean,
  ): void;
  enteringKernel(site: Site, name: string, self: unknown, args: unknown[]): void;
  /** The call has returned or blocked, for the first time or after it was resumed. */
  leftKernel(result: unknown): void;
  /** The kernel has done something of its own. `text` is handed the name of `about`. */
  kernelDid(text: (name: string) => string, about?: object): void;
  calledAnswer(code: Code, constructs: boolean, args: unknown[]): void;
  answerReturned(code: Code, constructs: boolean, result: unknown): void;
  logged(site: Site, values: unknown[]): void;
  chose(site: Site, text: string): void;
  exited(): void;
  /** The event loop is about to run an async function, or that has stopped. */
  drove(generator: object, phase: "runs" | "stops" | "yields"): void;
  threw(value: unknown, row: number | undefined): void;
  rejected(reason: unknown): void;
}
