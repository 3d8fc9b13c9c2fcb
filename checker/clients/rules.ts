// What an exercise states once, and racelab makes its clients from. docs/rules.md is the guide.
// `link`, `make`, `run`, `maySleep`, `atRest` and `atEnd` run on the simulated kernel. All else is called
// from outside it, and must be a pure function of its arguments.

import type { ViolationKind } from "../verdict";

/** Plain data by name. The shapes are the exercise's own, so they are not checked. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Given = Record<string, any>;

/** The values that one parameter may take. A function is given the setup and the earlier parameters. */
export interface Values<T = Given[string]> {
  /** The few that small clients use, simplest first. */
  plain: T[] | ((given: Given) => T[]);
  /** Edge values that the lesson allows. A function is given the setup, and the answer's `numbers`. */
  awkward?: T[] | ((given: Given) => T[]);
  /** Any whole number in this range: racelab adds its edges, and the numbers in the answer. */
  whole?: { from: number; to: number };
  /** Any value at all, or any text: racelab adds the awkward ones, and those in the answer. */
  any?: "value" | "text";
  /** Draws one for a random client. `given.numbers` holds the numbers that the answer suggests. */
  random?(random: () => number, given: Given): T;
  /** Smaller values to try in place of one that fails. */
  simpler?(value: T): T[];
}

/** A kind of caller. */
export interface Role {
  /** How many there are of it for one object, numbered from 0 as `me`. Default: any number, all alike. */
  count?: number | ((setup: Given) => number);
  /** Its calls are made in an interrupt handler, or by the main thread while all else is at rest. */
  runsAs?: "interrupt" | "main";
  /** For `spawn` or `interrupt`, given the setup and `me`. */
  options?: Given | ((given: Given) => Given);
}

/** One thing that a call may do to the model. */
export interface Outcome<State> {
  /** Default: it stays as it is. */
  state?: State;
  /** Compared with what `run` returns. If it is left out, any result will do. */
  returns?: unknown;
  /** The call may as well sleep on. */
  optional?: boolean;
  /** It is what the call does when its time is up, so until then it may sleep on. */
  timesOut?: boolean;
  /** The call must not do this, for the reason given. Only for a call with `at: "return"`. */
  wrong?: [kind: ViolationKind, message: string];
}

/**
 * One call that a client can make. Its functions are given one object, `given`, with the setup, the
 * call's values, `me`, and `mine`: what the caller remembers, which is 0 at first.
 */
export interface Operation<World, State> {
  /** Its role. Default: any thread. */
  by?: string;
  values?: Record<string, Values>;
  /** Whether the lesson lets this caller make the call now. Default: always. */
  legal?(given: Given): boolean;
  /** What the caller remembers afterwards. `given.result` is what `run` returned. */
  after?(given: Given): unknown;
  /** Makes the call, and may judge it. It is given the values and `me`. Default: the method of this name. */
  run?(world: World, given: Given): unknown;
  /** The call as a student would write it, on the object called `name`. */
  code?(name: string, given: Given): string;
  /**
   * What the call does in this state. With no outcome, it must sleep. `given.pending` has the
   * `operation`, `me` and values of each call in progress, this one too.
   */
  model?(state: State, given: Given): Outcome<State> | Outcome<State>[] | undefined;
  /**
   * Where the model takes effect. Default: at any one moment of the call. A call that only frees
   * something loses nothing by `"call"`, nor one that only acquires by `"return"`, and both are far
   * cheaper to judge.
   */
  at?: "call" | "return";
  /** The call first joins a line. The model is given `ahead` and `waiting`, which count calls in it. */
  queues?: boolean;
  /** For a call with no model: whether it may still be asleep when all is at rest. Default: no. */
  maySleep?(world: World, given: Given): boolean;
}

export interface Rules<World = Given[string], State = Given[string]> {
  /** What the object is called in a client and in a trace. */
  name: string;
  /** The parameters of one object. */
  setup?: Record<string, Values>;
  /** Whether the lesson allows this setup. Default: all of them. */
  legal?(setup: Given): boolean;
  /** How the answer is built for a client, given the setup of its first object. */
  build?(setup: Given): { constants?: Record<string, number>; mustNotBuild?: boolean };
  /** Runs before boot, where a `Section` can be defined. `make` is handed the result. */
  link?(setup: Given): unknown;
  /** The same as a student would write it, above `main`. */
  linkCode?(name: string, setup: Given): string;
  /** Makes one object, and whatever watches it. Default: `new Answer(...)`, with the setup in order. */
  make?(Answer: Given[string], setup: Given, name: string, linked?: Given[string]): World;
  /** The lines that make it, as a student would write them. */
  code?(name: string, setup: Given): string;
  /** The model's first state, as plain data that is never changed in place. */
  initial?(setup: Given): State;
  /** The model's next state, once all the `pending` calls have been seen asleep. */
  rested?(state: State, pending: Given[]): State;
  roles?: Record<string, Role>;
  /** Add new ones at the end: replay tokens count them. */
  operations: Record<string, Operation<World, State>>;
  /** Calls can time out, so a thread in a timed wait counts as asleep. */
  timed?: boolean;
  /** Judges each moment at which every thread is asleep or done. */
  atRest?(world: World): void;
  /** Runs after the last call, on the main thread. */
  atEnd?(world: World): void;
  /** The same as a student would write it, given the `operation` and values of each call made. */
  endCode?(name: string, calls: Given[]): string;
}
