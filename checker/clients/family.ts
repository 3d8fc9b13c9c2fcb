/** One entry of a check's `clients`: which clients to make from the rules. docs/rules.md has examples. */
export interface Family {
  /** Default: all of them. */
  operations?: string[];
  /** The only values of these parameters, of the setup or of a call. */
  values?: Record<string, unknown[]>;
  /** Default 1. */
  objects?: number;
  /** The most threads that are asleep in one operation, or hold what it takes. Default 6. */
  crowd?: number;
  /** Again with each awkward value, and each value that the answer suggests. */
  awkward?: boolean;

  /** Up to this many calls, each made when all is at rest. */
  inTurn?: number;
  /** Then up to this many threads at once, with up to `calls` calls each. */
  threads?: number;
  calls?: number;
  /** In place of `threads`: just these, each a list of operations. It suits the plainest use. */
  scripts?: string[][];
  /** In place of all their schedules: the first stops after each of so many steps, while the rest finish. */
  stalls?: number;
  /** Then up to this many calls in turn again. */
  then?: number;
  /** All of that after one thread has repeated a call or two this often. */
  warmUp?: number;

  /** Patterns of a few calls, repeated this often, and as often as the answer's numbers suggest. */
  long?: number;
  /** This many seeded clients, of the shape that `inTurn`, `threads` and `calls` give. */
  random?: number;
  /** This many spurious wake-ups. With `long` or `random`, as many for each call. */
  wakeUps?: number;
  /** One call, against this many threads that each repeat theirs for `rounds` rounds. */
  rivals?: number;
  rounds?: number | "forever";
  /** Two threads hand something over for this many laps, while `threads` others wait, `rounds` times. */
  relay?: number;
  /** The operation that meets the rivals, or waits out the relay. Default: each of `operations`. */
  victim?: string;
}

/** Why the fields do not go together, as the end of a sentence. */
export function problemWith(family: Family): string | undefined {
  const { inTurn, scripts, threads, calls, then, warmUp, long, random, rivals, rounds, relay } =
    family;
  if (family.stalls && !scripts) return "has stalls, which needs scripts";
  if (family.wakeUps && (rivals || relay)) return "may not have wakeUps with rivals or relay";
  if (relay)
    return inTurn || scripts || calls || then || long || random || rivals || rounds === "forever"
      ? "may have only threads, warmUp and a number of rounds with relay"
      : undefined;
  if ([warmUp, long, random, rivals].filter(Boolean).length > 1)
    return "may have only one of warmUp, long, random and rivals";
  if (!(inTurn || threads || scripts || long || rivals))
    return "needs inTurn, threads, scripts, long, rivals or relay";
  if (scripts && (threads || long || random || rivals))
    return "may not have scripts with threads, long, random or rivals";
  if (long && (inTurn || calls || then)) return "may not have long with inTurn, calls or then";
  if ((calls && !threads) || (then && !threads && !scripts))
    return "has calls or then, which need threads";
  if (rivals && threads) return "may not have both rivals and threads";
  return rounds && !rivals ? "has rounds, which needs rivals or relay" : undefined;
}
