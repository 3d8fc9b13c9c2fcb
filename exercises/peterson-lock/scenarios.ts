import { Atomic, choose, spawn } from "racelab";
import { fail, label, pause } from "racelab/checks";

type Share = <T>(initial: T) => Atomic<T>;
export type LockClass = new (share: Share) => { lock(me: number): void; unlock(me: number): void };
type Visit = (me: number, inside?: () => void) => void;

/** Returns a way through a critical section that a new lock guards. */
export function guardedBy(Lock: LockClass, name = "lock"): Visit {
  const lock = label(new Lock((initial) => new Atomic(initial)), name);
  let occupied = false;
  return (me, inside) => {
    lock.lock(me);
    if (occupied) fail("assertion", `lock(${me}) returns while side ${1 - me} holds the lock.`);
    occupied = true;
    inside?.();
    pause();
    occupied = false;
    lock.unlock(me);
  };
}

export function start(me: number, body: () => void, server = false): void {
  spawn(body, { name: `side ${me}`, server });
}

/** The second thread arrives while the first is inside. */
export function oneAfterAnother(Lock: LockClass): void {
  const visit = guardedBy(Lock);
  const first = choose(2);
  const second = 1 - first;
  start(first, () => visit(first, () => start(second, () => visit(second))));
}

/** Each case says how often thread 0 locks, and how often thread 1. */
export function compete(Lock: LockClass, cases: number[][]): void {
  const visit = guardedBy(Lock);
  cases[choose(cases.length)].forEach((rounds, me) => {
    if (rounds === 0) return;
    start(me, () => {
      for (let round = 0; round < rounds; round++) visit(me);
    });
  });
}

/** One thread locks again and again, until the other has been in once. */
export function greedy(Lock: LockClass): void {
  const visit = guardedBy(Lock);
  const modest = choose(2);
  let served = false;
  const hog = (): void => {
    while (!served) visit(1 - modest);
  };
  start(1 - modest, hog, true);
  start(modest, () => visit(modest, () => (served = true)));
}
