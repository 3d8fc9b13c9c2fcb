import { Failure } from "../runtime/failure";
import type { Host } from "../job";
import type { TraceStep } from "../trace";
import type { Board, BoardPosition } from "./board";
import type { Game, Position } from "./game";

/** The whole board goes into the notebook, which the student then saves and hands in. */
const MOST_POSITIONS = 600;
const MOST_POINTS = 250;

/** Lists a game's positions, breadth first. */
export function unfold(game: Game, host: Host): Board {
  const queue = [game.start()];
  const indexes = new Map([[queue[0].key, 0]]);
  const indexOf = (position: Position): number => {
    if (!indexes.has(position.key)) indexes.set(position.key, queue.push(position) - 1);
    if (queue.length <= MOST_POSITIONS && position.points.length <= MOST_POINTS)
      return indexes.get(position.key) as number;
    throw new Failure(
      "limit",
      `This program is too large to play: the most is ${MOST_POSITIONS} states and ${MOST_POINTS} steps. Try fewer threads or rounds.`,
    );
  };
  const positions: BoardPosition[] = [];
  for (const position of queue) {
    const { trace, picks, harm } = position;
    const moves = picks.map((pick) => {
      const next = game.after(position, pick);
      const steps = next.trace.steps.slice(trace.steps.length).map(withoutStates);
      return { name: pick.name, thread: pick.thread, steps, to: indexOf(next) };
    });
    positions.push({ threads: trace.threads, states: trace.ending, moves, harm });
    host.onProgress?.({ phase: "unfolding", states: positions.length });
  }
  return { positions, opening: queue[0].trace.steps.map(withoutStates) };
}

function withoutStates(step: TraceStep): TraceStep {
  return { ...step, states: undefined };
}
