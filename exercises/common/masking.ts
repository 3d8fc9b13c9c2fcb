import { irqLock, irqUnlock, type IrqKey } from "racelab";
import { fail } from "racelab/checks";

/** Use it on one CPU only: on several it takes a lock, which could hide a race. */
function interruptState(): IrqKey {
  const key = irqLock();
  irqUnlock(key);
  return key;
}

/** Fails the check unless the caller's interrupts are on. `when` ends the message. */
export function assertUnmasked(when: string): void {
  if (interruptState() !== 0) fail("assertion", `Interrupts stay masked ${when}.`);
}

/** Fails the check unless `call` leaves interrupts as it found them. */
export function assertKeepsMask(what: string, call: () => void): void {
  const before = interruptState();
  call();
  const after = interruptState();
  if (after === before) return;
  fail(
    "assertion",
    before === 0
      ? `Interrupts stay masked after ${what} has returned.`
      : `${what} turned on interrupts that its caller had masked.`,
  );
}
