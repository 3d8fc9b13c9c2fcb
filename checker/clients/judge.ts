// Judges a history against a sequential model as it unfolds: linearizability (Herlihy and Wing,
// 1990), with calls that block. It keeps no history, only every way in which the calls so far could
// have taken effect. So all the histories that allow the same futures are one state of the search.
import { literal } from "./literal";
import type { SeatedCall } from "./menu";
import {
  ANY_RESULT,
  BEGUN,
  closure,
  compare,
  distinctPositions,
  keyOf,
  mustGoOn,
  outcomes,
  pendingOf,
  type Reading,
  regrouped,
  steps,
  swapped,
} from "./readings";
import type { Given, Outcome, Rules } from "./rules";

/** All that is known of one object. The calls are in an order that does not depend on their threads. */
export interface Knowledge {
  readonly id: number;
  readonly calls: SeatedCall[];
  /**
   * By position: the first position of its group. Calls that are alike, and of which none could yet
   * have taken effect, become a group. A reading does not say which of a group has which progress,
   * or a crowd of sleepers would have one for each order.
   */
  readonly groups: number[];
  /** Closed: whatever can happen unseen from one gives another. None, if there were too many. */
  readonly readings: Reading[];
  readonly next: Map<string, Ruling>;
}

export type Ruling =
  /** `order` gives, for each position, the one that its call had before. */
  | { fits: true; knowledge: Knowledge; order: number[] }
  /** The call at `position` could have returned only one of `allowed`. */
  | { fits: false; position: number; allowed: string[]; wrong?: Outcome<unknown>["wrong"] };

export class Judge {
  readonly known: Knowledge[] = [];
  /** Some history had too many readings, and was accepted from there on. */
  gaveUp = false;
  private readonly byKey = new Map<string, Knowledge>();

  constructor(private readonly rested: Rules["rested"]) {}

  start(state: unknown): Knowledge {
    return this.settle([], [], [{ state, stateText: literal(state), progress: [] }]).knowledge;
  }

  /** The new call comes after the others in `order`. */
  begins(before: Knowledge, call: SeatedCall): Ruling {
    return this.once(before, `+${call.id}`, () => {
      const calls = [...before.calls, call];
      const own = before.calls.length;
      const readings = before.readings.flatMap((reading) => {
        const begun = { ...reading, progress: [...reading.progress, BEGUN] };
        const done = call.operation.at === "call" ? steps(calls, begun, own) : [];
        return done.length > 0 ? done : [begun];
      });
      return this.settle(calls, [...before.groups, own], readings);
    });
  }

  returns(before: Knowledge, position: number, result: string): Ruling {
    return this.once(before, `${position} ${result}`, () => {
      const { calls, groups } = before;
      const readings = before.readings.flatMap((reading) =>
        distinctPositions(groups, reading)
          .filter((at) => groups[at] === groups[position])
          .map((at) => swapped(reading, at, position)),
      );
      const done = readings.flatMap((reading) => {
        if (typeof reading.progress[position] === "string") return [reading];
        return calls[position].operation.at === "return" ? steps(calls, reading, position) : [];
      });
      const results = done.map(({ progress }) => progress[position]);
      const fitting = done.filter((_, at) => results[at] === result || results[at] === ANY_RESULT);
      if (fitting.length === 0 && readings.length > 0) {
        const allowed = new Set(results.filter((each) => typeof each === "string"));
        const all = readings.flatMap((reading) => outcomes(calls, reading, position));
        const wrong = all.find((outcome) => outcome.wrong)?.wrong;
        return { fits: false, position, allowed: [...allowed], wrong };
      }
      const ruling = this.settle(
        calls.toSpliced(position, 1),
        groups.toSpliced(position, 1),
        fitting.map((each) => ({ ...each, progress: each.progress.toSpliced(position, 1) })),
      );
      return { ...ruling, order: ruling.order.map((at) => (at < position ? at : at + 1)) };
    });
  }

  /** Every call in progress is asleep. With `timeIsUp`, none of them has a timeout left. */
  rests(before: Knowledge, timeIsUp: boolean): Ruling {
    return this.once(before, `rests ${timeIsUp}`, () => {
      const { calls, groups, readings } = before;
      const awake = readings.map((reading) =>
        distinctPositions(groups, reading).filter((at) => mustGoOn(calls, reading, at, timeIsUp)),
      );
      const fitting = readings.filter((_, at) => awake[at].length === 0);
      if (fitting.length === 0 && readings.length > 0) {
        const [position] = awake.reduce((few, some) => (some.length < few.length ? some : few));
        return { fits: false, position, allowed: [] };
      }
      const noted = fitting.map((reading) => {
        const state = this.rested?.(reading.state as Given, pendingOf(calls));
        return this.rested ? { ...reading, state, stateText: literal(state) } : reading;
      });
      return this.settle(calls, groups, noted);
    });
  }

  private once(before: Knowledge, event: string, rule: () => Ruling): Ruling {
    let ruling = before.next.get(event);
    if (!ruling) before.next.set(event, (ruling = rule()));
    return ruling;
  }

  /** Adds all that can happen unseen, and puts calls and readings into their standard order. */
  private settle(calls: SeatedCall[], earlier: number[], some: Reading[]): Ruling & { fits: true } {
    const labels = calls.length > 1 ? regrouped(calls, earlier, some) : calls.map(() => 0);
    const found = closure(calls, labels, some);
    this.gaveUp ||= found.size === 0;
    const standard =
      calls.length > 1
        ? inStandardOrder(calls, labels, [...found.values()])
        : // Most of a long run is one call at a time.
          {
            order: labels,
            calls,
            groups: labels,
            readings: [...found.values()],
            key: `${calls[0]?.id}\n${[...found.keys()].sort().join("\n")}`,
          };
    let knowledge = this.byKey.get(standard.key);
    if (!knowledge) {
      const { calls, groups, readings } = standard;
      knowledge = { id: this.known.length, calls, groups, readings, next: new Map() };
      this.known.push(knowledge);
      this.byKey.set(standard.key, knowledge);
    }
    return { fits: true, knowledge, order: standard.order };
  }
}

function inStandardOrder(
  calls: SeatedCall[],
  labels: number[],
  all: Reading[],
): Omit<Knowledge, "id" | "next"> & { order: number[]; key: string } {
  const ranks = calls.map(({ key }, at) => {
    const own = labels.indexOf(labels[at]);
    return (
      key +
      all
        .map(({ progress }) => JSON.stringify(progress[own]))
        .sort()
        .join()
    );
  });
  const order = calls
    .map((_, at) => at)
    .sort((a, b) => compare(ranks[a], ranks[b]) || labels[a] - labels[b]);
  const sorted = order.map((at) => calls[at]);
  const groups = order.map((at) => order.findIndex((other) => labels[other] === labels[at]));
  const readings = all.map((each) => ({ ...each, progress: order.map((at) => each.progress[at]) }));
  const key = [sorted.map(({ id }) => id), groups, ...readings.map(keyOf).sort()].join("\n");
  return { order, calls: sorted, groups, readings, key };
}
