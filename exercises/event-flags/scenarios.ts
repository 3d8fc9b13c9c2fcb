import { settle, spawn } from "racelab";
import { fail } from "racelab/checks";
import { assertUnmasked } from "../common/masking";
import { ALL_FLAGS, binary, Board, type TaskClass } from "./board";

/** Each interrupt comes while the thread sleeps. */
export function calm(Task: TaskClass, raises: number[]): void {
  const board = new Board(Task);
  board.startServing();
  for (const bits of raises) {
    board.assertNoneLost();
    board.raise([bits]);
  }
  board.finish();
}

/** Each device raises its flags at any moments. A later device can interrupt an earlier one. */
export function storm(Task: TaskClass, devices: number[][]): void {
  const board = new Board(Task);
  board.startServing();
  devices.forEach((raises, index) => board.raise(raises, index + 1));
  board.finish();
}

/** All flags are raised first, and then served mask by mask, each of which is full. */
export function pending(Task: TaskClass, raises: number[], masks: number[]): void {
  const board = new Board(Task);
  const expect = (mask: number, wanted: number): void => {
    const bits = board.serve(mask);
    if (bits === wanted) return;
    fail("assertion", `handle() got ${binary(bits)} when it should have got ${binary(wanted)}.`);
  };
  board.raise(raises);
  settle();
  for (const mask of masks) expect(mask, mask);

  // Nothing is pending now. A flag outside the mask neither ends the next wait nor gets lost in it.
  const [wanted, unwanted] = [0x100, 0x200];
  const thread = spawn(() => expect(ALL_FLAGS & ~unwanted, wanted), { name: "server" });
  for (const bits of [unwanted, wanted]) {
    settle();
    board.raise([bits]);
  }
  thread.join();
  expect(unwanted, unwanted);
}

export function unmasked(Task: TaskClass): void {
  const board = new Board(Task);
  spawn(
    () => {
      board.serve(ALL_FLAGS, () => assertUnmasked("while handle() runs"));
    },
    { name: "server" },
  );
  settle();
  board.raise([1]);
}
