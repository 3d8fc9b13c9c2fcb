// expect: livelock|starvation
// options: { "cpus": 1 }
// Once it is told to, a server keeps the only CPU, and main may not have finished by then.
import { irqLock, Semaphore, spawn } from "racelab";

const go = new Semaphore(0);

export function main(): void {
  spawn(
    () => {
      go.take();
      irqLock();
      for (;;);
    },
    { server: true },
  );
  go.give();
}
