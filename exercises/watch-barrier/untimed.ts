// Apart from the other scenarios, which have fewer states if nothing reads the clock.
import { uptime } from "racelab";
import { fail } from "racelab/checks";
import { type Cast, oneByOne } from "./scenarios";
import type { JoinBarrier } from "./server";

/** Room for an answer that reads the clock, which costs a tick each time. */
const SLACK = 24;

/** Time passes only when a sleep ends, and each quiet spell lets every sleep end. */
export function untimed(joinBarrier: JoinBarrier, ...casts: Cast[]): void {
  oneByOne(joinBarrier, ...casts);
  if (uptime() > SLACK)
    fail("busy-wait", "A client waited for time to pass, and not just for its watch.");
}
