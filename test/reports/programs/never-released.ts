import { Mutex, spawn } from "racelab";

const mutex = new Mutex();
const jobs: number[] = [];

function work(): void {
  mutex.lock();
  if (jobs.length === 0) return;
  jobs.pop();
  mutex.unlock();
}

export function main(): void {
  spawn(work, { name: "A" });
  spawn(work, { name: "B" });
}
