// The state of a client that is being played. It holds only numbers and actors, and no list in it
// depends on which thread is which. So clients that differ only in that, or in how they came to a
// state, share their states.
import { List, Model } from "../../kernel/model";
import { Waitable } from "../../kernel/thread";

export const NONE = -1;

/** A thread of the client. It waits on itself for its next order. */
export class Actor extends Waitable {
  readonly order: number = NONE;
  /** How many calls of its order it has begun. */
  readonly position: number = 0;
  readonly call: number = NONE;

  constructor(readonly seat: number) {
    super();
  }

  get type(): string {
    return "settle";
  }
}

export class Stage extends Model {
  readonly part: number = 0;
  readonly position: number = 0;
  readonly picked: number = 0;
  /** The scripts with an end that have not reached it, in a part that has one without. */
  readonly unfinished: number = 0;
  /** The seats of the main thread, where it makes calls and remembers something. */
  readonly mainSeats: List<number> = List.empty;

  /** By object: what the judge knows, and whose calls those are. */
  constructor(
    readonly knowledge: List<number>,
    readonly callers: List<List<Actor>>,
  ) {
    super();
  }
}
