import { settle, spawn } from "racelab";

interface Sleeper {
  name: string;
  /** A call that blocks until `wake`. */
  sleep(): unknown;
  wake(): void;
}

/**
 * Lets a thread fall asleep on each instance, and wakes the last one first. If the instances share a
 * wait queue, that wake-up goes to the wrong thread.
 */
export function sleeperOnEach<T>(
  instances: T[],
  sleeperOn: (instance: T, index: number) => Sleeper,
): void {
  const asleep = instances.map((instance, index) => {
    const { name, sleep, wake } = sleeperOn(instance, index);
    const thread = spawn(sleep, { name });
    settle();
    return { thread, wake };
  });
  for (const { thread, wake } of asleep.reverse()) {
    wake();
    thread.join();
  }
}
