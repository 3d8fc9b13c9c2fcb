import type { Move } from "../../kernel/policy";
import type { Recurrence } from "./recurrence";

/** The position of each is part of the replay token's format: add only at the end. */
export const CLAIMS = ["ends", "race", "cycle", "fair", "greedy"] as const;

/** A move, and how many scheduling points its thread then passes. */
export interface Turn {
  move: Move;
  points: number;
  /** The answer to the one `choose` among those points. */
  choice: number;
}

/** A schedule that is said to break the program. Replaying it checks that. */
export interface Witness {
  turns: Turn[];
  /**
   * `ends`: it ends in a failure or a deadlock. `race`: its last two turns race. `cycle`: the turns
   * from `cycleStart` on lead back to where they began. `fair` and `greedy`: it fails, or never
   * ends, when it is carried on in that way (see `tail.ts`).
   */
  claim: (typeof CLAIMS)[number];
  cycleStart?: number;
  /** What came of repeating the cycle, if that has been done. It is no part of a token. */
  recurrence?: Recurrence;
}

/** Joins the turns in which one thread just goes on. */
export function compact({ turns, claim, cycleStart }: Witness): Witness {
  const joined: Turn[] = [];
  let newStart: number | undefined;
  turns.forEach(({ move, points, choice }, index) => {
    if (index === cycleStart) newStart = joined.length;
    const last = joined.at(-1);
    const standsAlone = index === cycleStart || (claim === "race" && index >= turns.length - 2);
    const goesOn = move.kind === "run" && move.slot === last?.move.slot && points > 0;
    // A turn's choice answers every `choose` in it, so a turn that has one takes in no more.
    if (last && goesOn && !standsAlone && choice === 0 && last.choice === 0) last.points += points;
    else joined.push({ move, points, choice });
  });
  return { turns: joined, claim, cycleStart: newStart };
}

export function sameMove(first: Move, second: Move): boolean {
  return first.kind === second.kind && first.slot === second.slot && first.target === second.target;
}

export function runMove(slot: number): Move {
  return { kind: "run", slot, target: -1 };
}

/** Whether `move` takes the CPU from a thread that could go on. */
export function preempts(holder: number, move: Move, moves: Move[]): boolean {
  return holder !== move.slot && moves.some(({ kind, slot }) => kind === "run" && slot === holder);
}
