// expect: starvation|livelock|limit
// A reader retries until the version holds still. The writer can raise it every time.
import { Atomic, spawn } from "racelab";

const version = new Atomic(0);

export function main(): void {
  spawn(
    () => {
      for (;;) version.add(1);
    },
    { server: true },
  );
  while (version.get() !== version.get());
}
