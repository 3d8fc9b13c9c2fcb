import { settle } from "racelab";
import { Board, type TaskClass } from "../board";

/** A thread sleeps on each of two tasks, and the later one gets its flag first. */
export function twoTasks(Task: TaskClass): void {
  const boards = ["first", "second"].map((name) => {
    const board = new Board(Task, name);
    board.startServing(`${name}'s server`);
    settle();
    return board;
  });
  for (const board of boards.reverse()) {
    board.raise([1]);
    board.assertNoneLost();
  }
  for (const board of boards) board.finish();
}
