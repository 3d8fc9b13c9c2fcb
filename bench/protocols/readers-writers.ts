// A read-write lock that prefers writers. N readers and two writers each take it twice.
import { assert, Atomic, Condition, Mutex, spawn } from "racelab";

const N = 2;
const ROUNDS = 2;
/** What a writer adds to `inside`. A reader adds 1. */
const WRITER = 100;

const mutex = new Mutex();
const changed = new Condition(mutex);
const inside = new Atomic(0);
let readers = 0;
let waitingWriters = 0;
let writing = false;

function reader(): void {
  for (let round = 0; round < ROUNDS; round++) {
    mutex.lock();
    while (writing || waitingWriters > 0) changed.wait();
    readers++;
    mutex.unlock();
    assert(inside.add(1) < WRITER);
    inside.add(-1);
    mutex.lock();
    if (--readers === 0) changed.broadcast();
    mutex.unlock();
  }
}

function writer(): void {
  for (let round = 0; round < ROUNDS; round++) {
    mutex.lock();
    waitingWriters++;
    while (writing || readers > 0) changed.wait();
    waitingWriters--;
    writing = true;
    mutex.unlock();
    assert(inside.add(WRITER) === 0);
    inside.add(-WRITER);
    mutex.lock();
    writing = false;
    changed.broadcast();
    mutex.unlock();
  }
}

export function main(): void {
  for (let thread = 0; thread < N; thread++) spawn(reader);
  spawn(writer);
  spawn(writer);
}
