import { choose, settle, spawn } from "racelab";
import { sleeperOnEach } from "../../common/threads/sleepers";
import { type BufferClass, Ledger } from "../ledger";

export function twoBuffers(Buffer: BufferClass, capacity: number, rounds: number): void {
  const kind = choose(3);
  if (kind === 0) laps(Buffer, capacity, rounds);
  else waiterOnEach(Buffer, kind === 2);
}

/** Two buffers are both empty, or both full. */
function waiterOnEach(Buffer: BufferClass, full: boolean): void {
  sleeperOnEach(["first", "second"], (name) => {
    const ledger = new Ledger(Buffer, 1, name);
    const take = (): unknown => ledger.take();
    if (!full) return { name: `consumer on ${name}`, sleep: take, wake: () => ledger.put(1) };
    ledger.put(1);
    return { name: `producer on ${name}`, sleep: () => ledger.put(2), wake: take };
  });
}

/** One thread fills a buffer and half empties it, again and again, beside one that stays full. */
function laps(Buffer: BufferClass, capacity: number, rounds: number): void {
  const other = new Ledger(Buffer, 1, "other");
  const ledger = new Ledger(Buffer, capacity);
  const half = Math.ceil(capacity / 2);
  other.put(0);
  let item = 0;
  while (item < capacity) ledger.put(++item);
  for (let round = 0; round < rounds; round++) {
    for (let i = 0; i < half; i++) ledger.take();
    for (let i = 0; i < half; i++) ledger.put(++item);
  }
  for (let i = 0; i < capacity; i++) ledger.take();
  other.take();
}

/** Consumers, or producers, fall asleep one after another. Then one thread serves them all. */
export function sleepers(Buffer: BufferClass, count: number): void {
  const ledger = new Ledger(Buffer, count);
  const full = choose(2) === 1;
  if (full) for (let i = 1; i <= count; i++) ledger.put(i);
  for (let i = 1; i <= count; i++) {
    if (full) spawn(() => ledger.put(10 + i), { name: `producer ${i}` });
    else spawn(() => ledger.take(), { name: `consumer ${i}` });
    settle();
  }
  for (let i = 1; i <= count; i++) {
    if (full) ledger.take();
    else ledger.put(i);
  }
}
