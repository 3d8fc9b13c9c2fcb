import { assert, busyWait, configure, Semaphore, sleep, spawn, uptime } from "racelab";

const bus = new Semaphore(1);

function logger(): void {
  bus.take();
  busyWait(3);
  bus.give();
}

function radio(): void {
  sleep(2);
  busyWait(20);
}

function control(): void {
  sleep(1);
  bus.take();
  assert(uptime() <= 10, "control missed its deadline at tick 10.");
  bus.give();
}

export function main(): void {
  configure({ scheduling: "priority" });
  spawn(logger, { priority: 9 });
  spawn(radio, { priority: 5 });
  spawn(control, { priority: 1 });
}
