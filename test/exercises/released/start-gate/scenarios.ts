// A scenario gets the student's class, then its check's `args`. It passes if, under every schedule,
// all threads finish and nothing calls `fail`. Students get this file.
import { spawn } from "racelab";
import { fail } from "racelab/checks";

export type GateClass = new () => { pass(): void; open(): void };

export function race(Gate: GateClass, runners: number): void {
  const gate = new Gate();
  let opening = false;
  const run = (): void => {
    gate.pass();
    if (!opening) fail("assertion", "A thread got through before the gate was opened.");
  };
  const start = (): void => {
    opening = true;
    gate.open();
  };
  for (let i = 1; i <= runners; i++) spawn(run, { name: `runner ${i}` });
  spawn(start, { name: "starter" });
}
