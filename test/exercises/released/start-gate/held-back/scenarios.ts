import { settle, spawn } from "racelab";
import { fail } from "racelab/checks";
import type { GateClass } from "../scenarios";

export function staysShut(Gate: GateClass): void {
  const gate = new Gate();
  let isThrough = false;
  spawn(
    () => {
      gate.pass();
      isThrough = true;
    },
    { name: "early runner" },
  );
  settle();
  if (isThrough) fail("assertion", "A thread slipped through a gate that nobody had opened.");
  gate.open();
}
