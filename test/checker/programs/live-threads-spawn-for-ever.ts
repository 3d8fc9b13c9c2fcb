// expect: livelock|starvation
// Each thread finishes, but a program with no server has to end.
import { currentThread, spawn, type Thread } from "racelab";

export function main(previous?: Thread): void {
  previous?.join();
  const me = currentThread();
  spawn(() => main(me));
}
