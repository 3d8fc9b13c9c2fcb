// What a pass says that it covered.
import type { Family } from "./family";

/** What the trials of one family added up to. */
export interface Tally {
  trials: number;
  /** The distinct clients with plain values, where they can be counted. */
  clients?: number;
  /** The most calls of one client. */
  longest: number;
}

function counted(count: number, noun: string): string {
  const digits = String(count).replace(/\B(?=(\d{3})+$)/g, ",");
  return `${digits} ${noun}${count === 1 ? "" : "s"}`;
}

export function phraseFor(family: Family, { trials, clients, longest }: Tally): string {
  const {
    long,
    random,
    rivals,
    rounds,
    inTurn,
    threads,
    calls = 1,
    then,
    warmUp,
    objects = 1,
  } = family;
  const lengths = `of up to ${counted(longest, "call")}`;
  const on =
    (objects > 1 ? ` on ${objects} objects` : "") +
    (family.wakeUps ? " with spurious wake-ups" : "");
  const odd = family.awkward ? " (awkward values too)" : "";
  if (long) return `${counted(trials, "long run")} ${lengths}${on}`;
  if (family.relay)
    return `${counted(trials, "relay")} of ${counted(family.relay, "lap")}${warmUp ? " after long histories" : ""}`;
  if (random) return `${counted(trials, "random client")} ${lengths}${on}`;
  if (rivals) {
    const until = rounds === "forever" ? "for ever" : "again and again";
    return `${family.victim ?? "each call"} against ${counted(rivals, "rival")} that ${rivals > 1 ? "call" : "calls"} ${until}`;
  }
  if (family.scripts) {
    const around = inTurn || then ? " among calls in turn" : "";
    return `${counted(trials, "client")} of ${counted(family.scripts.length, "thread")}${around}${on}${odd}`;
  }
  const all =
    clients === undefined
      ? "all clients"
      : `${clients > 1 ? "all " : ""}${counted(clients, "client")}`;
  const turns = (inTurn ?? 0) + (then ?? 0);
  const inRow = turns > 1 ? `up to ${turns} calls in turn` : "1 call";
  const each = calls > 1 ? `up to ${calls} calls` : "1 call";
  const atOnce =
    threads === 1 ? `1 thread with ${each}` : `up to ${threads} threads with ${each} each`;
  const shape = threads
    ? `${atOnce}${turns > 0 ? ` and ${counted(turns, "call")} in turn` : ""}`
    : inRow;
  return `${all} of ${shape}${on}${warmUp ? " after long histories" : ""}${odd}`;
}
