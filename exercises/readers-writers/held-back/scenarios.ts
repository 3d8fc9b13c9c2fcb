import { spawn } from "racelab";
import { type LockClass, Room } from "../room";

/** One lock is read and written while the other is held for writing. */
export function twoLocks(Lock: LockClass): void {
  const held = new Room(Lock, "held");
  const free = new Room(Lock, "free");
  const visit = (): void => {
    free.visit("read");
    free.visit("write");
  };
  held.visit("write", () => spawn(visit, { name: "visitor" }).join());
}
