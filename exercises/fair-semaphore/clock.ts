// The same rules, with a clock. Under priority scheduling, time passes only while everyone sleeps.
import { configure, sleep, uptime } from "racelab";
import { fail, label, type Rules } from "racelab/checks";
import { type FairSemaphore, rules } from "./rules";

/** By how many ticks a wait may be rounded up. */
const SLACK = 2;

class Watched {
  /** When a call last began or returned. It may have woken the waiters, who may start afresh. */
  private stirred = 0;

  constructor(
    private readonly semaphore: FairSemaphore,
    private readonly spuriousWakeups: number,
  ) {}

  call<T>(body: (semaphore: FairSemaphore) => T): T {
    this.stirred = uptime();
    const result = body(this.semaphore);
    this.stirred = uptime();
    return result;
  }

  take(timeout: number): boolean {
    return this.call((semaphore) => {
      const start = uptime();
      const got = semaphore.take(timeout);
      const waited = uptime() - start;
      if (!got && waited < timeout)
        fail("wrong-result", `take(${timeout}) gives up after only ${waited} ticks.`);
      if (uptime() - this.stirred > (timeout + SLACK) * (this.spuriousWakeups + 1))
        fail("wrong-result", `take(${timeout}) waits for ${waited} ticks.`);
      return got;
    });
  }
}

function withClock(spuriousWakeups: number): Rules<Watched, number> {
  const { name, setup, legal, initial, operations } = rules;
  const { take, give, tryTake, timedTake } = operations as Rules<unknown, number>["operations"];
  return {
    name,
    setup,
    legal,
    initial,
    timed: true,
    make(Answer, { initial, limit }, name) {
      configure({ scheduling: "priority" });
      return new Watched(label(new Answer(initial, limit), name), spuriousWakeups);
    },
    code: (name, { initial, limit }) =>
      `configure({ scheduling: "priority" });\nconst ${name} = new FairSemaphore(${initial}, ${limit});`,
    roles: { clock: { runsAs: "main" } },
    operations: {
      take: { ...take, run: (watched) => watched.call((semaphore) => semaphore.take()) },
      give: { ...give, run: (watched) => watched.call((semaphore) => semaphore.give()) },
      tryTake: { ...tryTake, run: (watched) => watched.take(0) },
      timedTake: { ...timedTake, run: (watched, { timeout }) => watched.take(timeout) },
      sleep: {
        by: "clock",
        values: { ticks: { plain: [15] } },
        run: (_, { ticks }) => sleep(ticks),
        code: (_, { ticks }) => `sleep(${ticks})`,
      },
    },
  };
}

export const undisturbed = withClock(0);
export const wokenTwice = withClock(2);
