import { assert, Mutex, spawn } from "racelab";

const mutex = new Mutex();
let seats = 1;

function book(): void {
  mutex.lock();
  const free = seats > 0;
  mutex.unlock();
  if (!free) return;
  mutex.lock();
  seats--;
  assert(seats >= 0, "overbooked");
  mutex.unlock();
}

export function main(): void {
  spawn(book, { name: "A" });
  spawn(book, { name: "B" });
}
