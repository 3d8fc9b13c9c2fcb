// The scenarios that read the clock. The others have fewer states without it.
import { choose, NO_WAIT, settle, uptime } from "racelab";
import { fail } from "racelab/checks";
import { assertUnmasked } from "../common/masking";
import { Port, type ReceiverClass } from "./port";

const LONG_WAIT = 30;
/** Room for an answer that reads the clock, which costs a tick each time. */
const SLACK = 10;

/** Reads an empty buffer, when it is new, after some bytes, and after an overrun. */
export function empty(Receiver: ReceiverClass): void {
  const port = new Port(Receiver, 2);
  const bytes = choose(4);
  if (bytes > 0) port.send(bytes);
  settle();
  port.drain(LONG_WAIT);
  const ending = choose(bytes > 0 ? 3 : 2);
  if (ending === 2) return assertUnmasked("after read() has returned a byte");
  const timeout = ending === 1 ? LONG_WAIT : NO_WAIT;
  assertWaits(port, timeout);
  assertUnmasked(`after read(${timeout}) has returned undefined`);
}

/** Each wait may time out at any moment. Afterwards the buffer must be as if none had. */
export function impatient(
  Receiver: ReceiverClass,
  { capacity, bytes, reads }: { capacity: number; bytes: number; reads: number },
): void {
  const port = new Port(Receiver, capacity);
  port.send(bytes);
  for (let i = 0; i < reads; i++) port.read(2);
  settle();
  port.drain(NO_WAIT);
  assertWaits(port, LONG_WAIT);
}

function assertWaits(port: Port, timeout: number): void {
  const start = uptime();
  port.read(timeout);
  const waited = uptime() - start - 1;
  if (waited >= timeout && waited <= timeout + SLACK) return;
  fail("assertion", `read(${timeout}) on an empty buffer gave up after ${waited} ticks.`);
}
