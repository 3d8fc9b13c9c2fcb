import type { ThreadState, TraceStep, TraceThread } from "../trace";
import type { Violation } from "../verdict";

/** Every position of a small program, so that a page can play it with no kernel. Plain JSON. */
export interface Board {
  /** The first is the start. Empty when the program cannot be played. */
  positions: BoardPosition[];
  /** The steps before the first pick. */
  opening: TraceStep[];
  /** Why the program cannot be played. */
  refusal?: Violation;
}

export interface BoardPosition {
  threads: TraceThread[];
  states: ThreadState[];
  moves: BoardMove[];
  harm?: Pick<Violation, "kind" | "message" | "row">;
}

export interface BoardMove {
  /** As a schedule spells it. */
  name: string;
  thread: number;
  steps: TraceStep[];
  /** An index into `positions`. */
  to: number;
}
