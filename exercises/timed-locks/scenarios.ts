import { settle, spawn } from "racelab";
import { fail, note, pause } from "racelab/checks";
import { type Kind, Locks, type WithBoth } from "./locks";

const TIMEOUT = 10;

/** Nobody else wants the locks. */
export function alone(withBoth: WithBoth, kind: Kind, ending: "returns" | "throws"): void {
  const locks = new Locks(withBoth, kind, "AB");
  const failure = new Error("the work failed");
  const work = (): void => {
    locks.expect("held", "during the work");
    if (ending === "returns") return;
    note("the work throws an error");
    throw failure;
  };
  const call = (): unknown => {
    try {
      return locks.use("AB", TIMEOUT, work);
    } catch (thrown) {
      return thrown;
    }
  };
  if (ending === "returns") {
    if (!locks.use("AB", TIMEOUT, work))
      fail("wrong-result", "withBoth() gives up, with both locks free.");
  } else if (call() !== failure) {
    fail("wrong-result", "The work throws an error, but the caller of withBoth() does not get it.");
  }
  locks.expect("free", "after withBoth() has ended");
}

/** Each thread wants one of the pairs, and a timeout can expire at any moment. */
export function contend(withBoth: WithBoth, kind: Kind, pairs: string[]): void {
  const locks = new Locks(withBoth, kind, [...new Set(pairs.join(""))].join(""));
  const threads = pairs.map((pair, at) =>
    spawn(() => locks.use(pair, TIMEOUT, () => pause()), { name: `task ${at + 1}` }),
  );
  settle();
  for (const thread of threads) thread.join();
  locks.expect("free", "after every thread has finished");
}
