// A ring of two items in a monitor. N producers and N consumers each move two items.
import { assert, Condition, Mutex, spawn } from "racelab";

const N = 2;
const ROUNDS = 2;
const CAPACITY = 2;

const mutex = new Mutex();
const notFull = new Condition(mutex);
const notEmpty = new Condition(mutex);
const items = new Array<number>(CAPACITY).fill(0);
let head = 0;
let count = 0;

function producer(): void {
  for (let round = 0; round < ROUNDS; round++) {
    mutex.lock();
    while (count === CAPACITY) notFull.wait();
    items[(head + count) % CAPACITY] = round + 1;
    count++;
    notEmpty.signal();
    mutex.unlock();
  }
}

function consumer(): void {
  for (let round = 0; round < ROUNDS; round++) {
    mutex.lock();
    while (count === 0) notEmpty.wait();
    assert(items[head] !== 0);
    items[head] = 0;
    head = (head + 1) % CAPACITY;
    count--;
    notFull.signal();
    mutex.unlock();
  }
}

export function main(): void {
  for (let thread = 0; thread < N; thread++) spawn(producer);
  for (let thread = 0; thread < N; thread++) spawn(consumer);
}
