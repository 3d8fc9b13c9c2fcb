import { settle } from "racelab";
import { type JoinBarrier, Server } from "../server";

/** Two clients wait, each in a group of its own. The later one's group fills first. */
export function twoGroups(joinBarrier: JoinBarrier): void {
  const first = new Server(joinBarrier, 2);
  const second = new Server(joinBarrier, 2);
  first.startClient("A");
  settle();
  const later = second.startClient("B");
  settle();
  second.join();
  later.join();
  second.close();
  first.join();
  first.close();
}
