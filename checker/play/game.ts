// A run in which a person picks who goes next. Students hand in lists of picks, so what counts as
// one pick must not change.
import type { Move } from "../../kernel/policy";
import { Driver } from "../explore/driver";
import { assemble } from "../record/assemble";
import { deadlock, type Diagnosis, type LineOf } from "../record/diagnose";
import type { Entry } from "../record/entry";
import { Recorder } from "../record/recorder";
import { Failure } from "../runtime/failure";
import type { Machine } from "../runtime/machine";
import type { Trace } from "../trace";

/** One scheduling point. */
export interface Point {
  move: Move;
  choice: number;
}

/** Something that the player can do: `A`, `A:1` for an answer to `choose`, or `A:spurious`. */
export interface Pick extends Point {
  name: string;
  /** An index into the trace's threads. */
  thread: number;
}

/** A moment at which the player has to pick, or the run is over. */
export interface Position {
  points: Point[];
  trace: Trace;
  picks: Pick[];
  /** How the program has broken. With no picks and no harm, it has finished. */
  harm?: Diagnosis;
  /** Is the same for positions that have the same future. */
  key: string;
}

const MOST_AUTOMATIC_STEPS = 400;

/** A step that is not worth a pick: no order of such steps makes a difference worth finding. */
function isQuiet({ kind, operation, plumbing }: Entry): boolean {
  if (kind === "kernel") return operation === "spawn" || operation === "join";
  return plumbing === true || ["call", "return", "log", "exit"].includes(kind);
}

/** Keeps no state between positions: each is reached by running its points from boot. */
export class Game {
  constructor(
    private readonly machine: Machine,
    private readonly lineOf: LineOf,
  ) {}

  start(): Position {
    return this.settle([]);
  }

  after({ points }: Position, pick: Pick): Position {
    return this.settle([...points, pick]);
  }

  /** Takes the quiet steps, and those of the main thread while nothing else can move. */
  private settle(given: Point[]): Position {
    const points = [...given];
    for (let taken = 0; taken < MOST_AUTOMATIC_STEPS; taken++) {
      const { driver } = this.run(points);
      const moves = driver.ended ? [] : driver.options.moves;
      const automatic = moves.find((move) => {
        const { quiet, choices } = this.probe(points, move);
        const isAlone = moves.length === 1 && move.slot === 0;
        return choices === 1 && (isAlone || (quiet && move.kind === "run"));
      });
      if (!automatic) return this.position(points, moves);
      points.push({ move: automatic, choice: 0 });
    }
    throw new Failure(
      "limit",
      `The program takes more than ${MOST_AUTOMATIC_STEPS} steps with nothing to pick, which is too long to play.`,
    );
  }

  private position(points: Point[], moves: Move[]): Position {
    const choices = moves.map((move) => this.probe(points, move).choices);
    const { driver, recorder } = this.run(points, 0);
    const trace = assemble(recorder, { everyAccess: true });
    const threads = [...recorder.threads.keys()];
    const picks = new Map<string, Pick>();
    moves.forEach((move, index) => {
      const thread = threads.indexOf(this.machine.kernel.threadAt(move.slot));
      for (let choice = 0; choice < choices[index]; choice++) {
        const how = move.kind === "spurious" ? ["spurious"] : [];
        const answer = choices[index] > 1 ? [choice] : [];
        const name = [trace.threads[thread].name, ...how, ...answer].join(":");
        // An interrupt may have several places to land on. The last is a CPU of its own.
        picks.set(name, { name, thread, move, choice });
      }
    });
    const blocked = [...trace.ending.keys()].filter((at) => trace.ending[at].status === "blocked");
    const { failure, broken } = driver;
    const harm = failure
      ? { kind: failure.kind, message: failure.message, row: failure.row }
      : broken
        ? deadlock(trace, blocked, this.lineOf)
        : undefined;
    const state = failure ? harm : this.machine.fingerprint();
    const key = JSON.stringify([state, trace.threads, trace.ending]);
    return { points, trace, picks: [...picks.values()], harm, key };
  }

  private probe(points: Point[], move: Move): { quiet: boolean; choices: number } {
    const { driver, recorder } = this.run([...points, { move, choice: 0 }], points.length);
    return { quiet: recorder.entries.every(isQuiet), choices: driver.last?.choices ?? 1 };
  }

  /** The recorder is left with the entries of the points from `from` on. */
  private run(points: Point[], from = Infinity): { driver: Driver; recorder: Recorder } {
    const { runtime } = this.machine;
    const recorder = new Recorder(runtime);
    const driver = new Driver(this.machine, recorder);
    runtime.observer = recorder;
    try {
      points.forEach(({ move, choice }, index) => {
        recorder.isMuted = index < from;
        driver.take(move, choice, "fine");
      });
    } finally {
      runtime.observer = undefined;
    }
    return { driver, recorder };
  }
}
