import { choose, Semaphore, settle, spawn } from "racelab";
import { fail, label, pause } from "racelab/checks";
import { servedDuringRelay, type User } from "../common/threads/relay";
import { type LockClass, type Purpose, Room } from "./room";

const ROLE = { read: "reader", write: "writer" };

/** A second thread arrives while the first is inside. */
export function oneAfterAnother(Lock: LockClass): void {
  const pairs: Purpose[][] = [
    ["write", "read"],
    ["read", "write"],
    ["write", "write"],
  ];
  const [first, second] = pairs[choose(pairs.length)];
  const room = new Room(Lock);
  room.visit(first, () => {
    spawn(() => room.visit(second), { name: ROLE[second] });
    pause();
  });
}

/** In one of the cases, each thread makes its visits, which are listed as "read write". */
export function crowd(Lock: LockClass, cases: string[][]): void {
  const room = new Room(Lock);
  cases[choose(cases.length)].forEach((plan, index) => {
    const visits = plan.split(" ") as Purpose[];
    const role = new Set(visits).size === 1 ? ROLE[visits[0]] : "thread";
    const work = (): void => {
      for (const purpose of visits) room.visit(purpose);
    };
    spawn(work, { name: `${role} ${index + 1}` });
  });
}

/** Readers arrive one by one and stay: at a free lock, or at one that a writer then gives up. */
export function readTogether(Lock: LockClass, readers: number, afterWriter: boolean[]): void {
  const room = new Room(Lock);
  const leave = label(new Semaphore(0), "the cue to leave");
  const read = (): void => room.visit("read", () => leave.take());
  const arrive = (): void => {
    for (let i = 1; i <= readers; i++) {
      spawn(read, { name: `reader ${i}` });
      settle();
    }
  };
  if (afterWriter[choose(afterWriter.length)]) room.visit("write", arrive);
  else arrive();
  settle();
  if (room.readers < readers)
    fail(
      "wrong-result",
      `No writer is inside or waiting, but only ${room.readers} of ${readers} readers got in.`,
    );
  for (let i = 0; i < readers; i++) {
    leave.give();
    settle();
  }
}

/** Readers come back for as long as the writer has not been in. */
export function endlessReaders(Lock: LockClass, readers: number): void {
  const room = new Room(Lock);
  let written = false;
  const read = (): void => {
    while (!written) room.visit("read");
  };
  for (let i = 1; i <= readers; i++) spawn(read, { name: `reader ${i}`, server: true });
  spawn(() => room.visit("write", () => (written = true)), { name: "writer" });
}

/** Writers arrive while two readers see to it that one of them is always inside, or asking. */
export function relay(Lock: LockClass, writers: number, laps: number): void {
  const room = new Room(Lock);
  const user = (purpose: Purpose, number: number): User => ({
    name: `${ROLE[purpose]} ${number}`,
    use: (inside) => room.visit(purpose, inside),
  });
  const waiting = Array.from({ length: writers }, (_, at) => user("write", at + 1));
  if (!servedDuringRelay([user("read", 1), user("read", 2)], waiting, laps))
    fail("starvation", `A writer is still waiting after readers have come ${laps} more times.`);
}
