import type { Director } from "./clients/director";
import type { Family } from "./clients/family";
import type { ViolationKind } from "./verdict";

/** The code under test. It may be put together from several cells. */
export interface Source {
  text: string;
  /** Where each row of `text` came from. Without it, row and line are the same. */
  origins?: Origin[];
}

export interface Origin {
  line: number;
  /** Names the cell or file, when it is not the one that holds the entry: `cell 4`. */
  place?: string;
}

/** Code that drives an answer. It runs as `run(entry, ...args)`, on the main thread. */
export interface Scenario {
  /** Makes a replay token say which check it belongs to: `monitor-semaphore.spurious`. */
  id: string;
  /** The top-level name in the answer that `run` is handed. */
  entry: string;
  /** TypeScript by file name, less `.ts`. Files import one another as `./name`. */
  files: Record<string, string>;
  /** The file that exports `run`. */
  file: string;
  run: string;
  /** Plain JSON. */
  args: unknown[];
  /**
   * `file` is a program with a `main()`, and the answer's entry is a schedule that must break it:
   * in any way, or with a violation of this kind.
   */
  toBreak?: { kind?: ViolationKind };
  /** `run` names an exercise's rules, and these are the clients to make from them. */
  clients?: Family[];
}

export interface CheckOptions {
  /** One thread and no kernel, at nearly native speed. */
  sequential?: boolean;
  allowRaces?: boolean;
  /** Any way of looping for ever, even under an unfair schedule, is a `busy-wait`. */
  forbidSpinning?: boolean;
  /** A wait of the answer on a kernel object is a `busy-wait` if it has a timeout. */
  forbidTimeouts?: boolean;
  /** The answer may neither block nor loop for ever while another thread is stalled. */
  lockFree?: boolean;
  /**
   * The kernel objects and functions that the answer may use: `Mutex` for the whole class,
   * `Mutex.lock` for one call on objects that it is given. Without it, all of them.
   */
  mayUse?: string[];
  /** How many spurious wake-ups one run may have. Default 0. */
  spuriousWakeups?: number;
  /** Default: as many as there are threads. */
  cpus?: number;
  /** `false` asks for the plain search: no merging, symmetry, reuse or abstraction. */
  reductions?: boolean;
  /** How many states the exhaustive search may store before the bounded ones take over. */
  maxStates?: number;
  /** How many loop iterations and calls one run may make. */
  maxSteps?: number;
  /** Values to build the answer with, in place of those of its own top-level constants. */
  constants?: Record<string, number>;
  /** The check passes if a build assertion of the answer is false. The scenario is not run. */
  mustNotBuild?: boolean;
}

/** All that one verdict depends on, as plain JSON. */
export interface Job {
  source: Source;
  /** Without it, the source's own `main()` runs. */
  scenario?: Scenario;
  options: CheckOptions;
}

/** What the checker needs from the process that it runs in. */
export interface Host {
  /** Evaluates a strict-mode expression, with the standard globals and nothing else. */
  evaluate(code: string): unknown;
  /** Called every few thousand states or steps. */
  onProgress?(progress: { phase: string; states: number }): void;
  /** Gets a 1 for each statement of the answer that runs. `runJob` makes one for each job. */
  reached?: Uint8Array;
  /** Plays the generated client that is being run. */
  director?: Director;
}
