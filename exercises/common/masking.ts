import { interrupt } from "racelab";
import { mustBePossible, pause } from "racelab/checks";

/** On one CPU: fails the check unless an interrupt can arrive here, just after `what`. */
export function assertUnmasked(what: string): void {
  let arrived = false;
  interrupt(() => void (arrived = true), { name: "another handler" });
  pause();
  mustBePossible(arrived, `Interrupts stay masked ${what}.`);
}
