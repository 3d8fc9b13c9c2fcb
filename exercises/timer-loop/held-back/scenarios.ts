import { type LoopClass, Referee } from "../referee";

/** Timers with scattered delays and periods, in two loops that tick at different rates. */
export function many(Loop: LoopClass, timers: number, ticks: number): void {
  const fast = new Referee(Loop, "fast");
  const slow = new Referee(Loop, "slow");
  for (let i = 0; i < timers; i++) {
    const referee = i % 3 === 0 ? slow : fast;
    referee.start(referee.create(), 1 + ((i * 11) % 23), (i * 5) % 7);
  }
  for (let i = 0; i < ticks; i++) {
    fast.tick();
    if (i % 2 === 0) slow.tick();
  }
}
