// Judges a history against a sequential model as it unfolds: linearizability (Herlihy and Wing,
// 1990), with calls that block. It keeps no history, only every way in which the calls so far could
// have taken effect. So all the histories that allow the same futures are one state of the search.
import { literal } from "./literal";
import type { SeatedCall } from "./menu";
import type { Given, Outcome, Rules } from "./rules";

/** Of a call in progress: `BEGUN`, its place in the line, or the literal of what it is to return. */
type Progress = number | string;
const BEGUN = -1;
const ANY_RESULT = "";

/** One way to explain the history. */
interface Reading {
  state: unknown;
  stateText: string;
  /** By position in `Knowledge.calls`. */
  progress: Progress[];
}

/** All that is known of one object. The calls are in an order that does not depend on their threads. */
export interface Knowledge {
  readonly id: number;
  readonly calls: SeatedCall[];
  /** Closed: whatever can happen unseen from one reading gives another. */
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
  private readonly byKey = new Map<string, Knowledge>();

  constructor(private readonly rested: Rules["rested"]) {}

  start(state: unknown): Knowledge {
    return this.settle([], [{ state, stateText: literal(state), progress: [] }]).knowledge;
  }

  /** The new call comes after the others in `order`. */
  begins(before: Knowledge, call: SeatedCall): Ruling {
    return this.once(before, `+${call.id}`, () => {
      const calls = [...before.calls, call];
      const readings = before.readings.flatMap((reading) => {
        const begun = { ...reading, progress: [...reading.progress, BEGUN] };
        const done = call.operation.at === "call" ? steps(calls, begun, calls.length - 1) : [];
        return done.length > 0 ? done : [begun];
      });
      return this.settle(calls, readings);
    });
  }

  returns(before: Knowledge, position: number, result: string): Ruling {
    return this.once(before, `${position} ${result}`, () => {
      const { calls } = before;
      const done = before.readings.flatMap((reading) => {
        if (typeof reading.progress[position] === "string") return [reading];
        return calls[position].operation.at === "return" ? steps(calls, reading, position) : [];
      });
      const results = done.map(({ progress }) => progress[position]);
      const fitting = done.filter((_, at) => results[at] === result || results[at] === ANY_RESULT);
      if (fitting.length === 0) {
        const allowed = new Set(results.filter((each) => typeof each === "string"));
        const [wrong] = before.readings.flatMap((reading) =>
          outcomes(calls, reading, position).flatMap((outcome) =>
            outcome.wrong ? [outcome.wrong] : [],
          ),
        );
        return { fits: false, position, allowed: [...allowed], wrong };
      }
      const ruling = this.settle(
        calls.toSpliced(position, 1),
        fitting.map((each) => ({ ...each, progress: each.progress.toSpliced(position, 1) })),
      );
      return { ...ruling, order: ruling.order.map((at) => (at < position ? at : at + 1)) };
    });
  }

  /** Every call in progress is asleep. With `timeIsUp`, none of them has a timeout left. */
  rests(before: Knowledge, timeIsUp: boolean): Ruling {
    return this.once(before, `rests ${timeIsUp}`, () => {
      const { calls, readings } = before;
      const awake = readings.map((reading) =>
        calls.flatMap((_, at) => restless(calls, reading, at, timeIsUp)),
      );
      const fitting = readings.filter((_, at) => awake[at].length === 0);
      const noted = fitting.map((reading) => {
        const state = this.rested?.(reading.state as Given, pendingOf(calls));
        return this.rested ? { ...reading, state, stateText: literal(state) } : reading;
      });
      if (noted.length > 0) return this.settle(calls, noted);
      const [position] = awake.reduce((fewest, some) =>
        some.length < fewest.length ? some : fewest,
      );
      return { fits: false, position, allowed: [] };
    });
  }

  private once(before: Knowledge, event: string, rule: () => Ruling): Ruling {
    let ruling = before.next.get(event);
    if (!ruling) before.next.set(event, (ruling = rule()));
    return ruling;
  }

  /** Adds all that can happen unseen, and puts calls and readings into their standard order. */
  private settle(calls: SeatedCall[], some: Reading[]): Ruling & { fits: true } {
    const keyOf = ({ stateText, progress }: Reading): string =>
      `${JSON.stringify(progress)}${stateText}`;
    const found = new Map(some.map((reading) => [keyOf(reading), reading]));
    for (const reading of found.values()) {
      calls.forEach(({ operation: { at, queues } }, position) => {
        if (at === "return" && !(queues && reading.progress[position] === BEGUN)) return;
        for (const next of steps(calls, reading, position)) {
          if (!found.has(keyOf(next))) found.set(keyOf(next), next);
        }
      });
    }
    const all = [...found.values()];
    const ranks = calls.map(
      ({ key }, at) =>
        key +
        all
          .map(({ progress }) => JSON.stringify(progress[at]))
          .sort()
          .join(),
    );
    const order = calls
      .map((_, at) => at)
      .sort((a, b) => Number(ranks[a] > ranks[b]) - Number(ranks[a] < ranks[b]));
    const sorted = order.map((at) => calls[at]);
    const readings = all.map((each) => ({
      ...each,
      progress: order.map((at) => each.progress[at]),
    }));
    const key = [sorted.map(({ id }) => id).join(), ...readings.map(keyOf).sort()].join("\n");
    let knowledge = this.byKey.get(key);
    if (!knowledge) {
      knowledge = { id: this.known.length, calls: sorted, readings, next: new Map() };
      this.known.push(knowledge);
      this.byKey.set(key, knowledge);
    }
    return { fits: true, knowledge, order };
  }
}

function inLine(progress: Progress): progress is number {
  return typeof progress === "number" && progress !== BEGUN;
}

const pendings = new WeakMap<SeatedCall[], Given[]>();

function pendingOf(calls: SeatedCall[]): Given[] {
  if (!pendings.has(calls))
    pendings.set(
      calls,
      calls.map(({ call: { operation, me, args } }) => ({ ...args, operation, me })),
    );
  return pendings.get(calls) as Given[];
}

function outcomes(
  calls: SeatedCall[],
  { state, progress }: Reading,
  at: number,
): Outcome<unknown>[] {
  const { operation, given } = calls[at];
  const line = { ahead: progress[at], waiting: progress.filter(inLine).length };
  return [operation.model?.(state, { ...given, ...line, pending: pendingOf(calls) }) ?? []].flat();
}

/** The readings in which the call at this position has gone one step further. */
function steps(calls: SeatedCall[], reading: Reading, at: number): Reading[] {
  const { progress } = reading;
  const own = progress[at];
  if (typeof own === "string") return [];
  if (calls[at].operation.queues && own === BEGUN)
    return [{ ...reading, progress: progress.with(at, progress.filter(inLine).length) }];
  const moved = progress.map((other) =>
    inLine(own) && inLine(other) && other > own ? other - 1 : other,
  );
  return outcomes(calls, reading, at)
    .filter(({ wrong }) => !wrong)
    .map((outcome) => ({
      ...reading,
      ...("state" in outcome && { state: outcome.state, stateText: literal(outcome.state) }),
      progress: moved.with(at, "returns" in outcome ? literal(outcome.returns) : ANY_RESULT),
    }));
}

/** `[at]` if the call at this position has no reason to be asleep. */
function restless(calls: SeatedCall[], reading: Reading, at: number, timeIsUp: boolean): number[] {
  const own = reading.progress[at];
  const mustGoOn =
    typeof own === "string" ||
    (calls[at].operation.queues && own === BEGUN) ||
    outcomes(calls, reading, at).some(
      ({ optional, timesOut, wrong }) => !optional && !wrong && (timeIsUp || !timesOut),
    );
  return mustGoOn ? [at] : [];
}
