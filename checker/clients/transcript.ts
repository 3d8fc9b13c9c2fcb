// What one run of a client did. It is kept only for the run that is shown, and is no part of a state.
import type { Client, Part, Script } from "./client";
import { ANY_THREAD, type Seat, type SeatedCall } from "./menu";

export interface MadeCall {
  call: SeatedCall;
  /** Stands for the thread. */
  caller: object;
  part: number;
  /** On one scale, which counts the starts and ends of calls. */
  start: number;
  end?: number;
  result?: string;
  /** The seat in which it left its caller. */
  leaves?: Seat;
  /** The script that its thread repeats for as long as the others are at work. */
  repeats?: Script;
  /** What was wrong with it. */
  remark?: string;
  /** The one result that it could have had, under any schedule, where it had another. */
  expected?: string;
}

export class Transcript {
  readonly made: MadeCall[] = [];
  readonly names = new Map<object, string>();
  private readonly latest = new Map<object, MadeCall>();
  private readonly counts = new Map<string, number>();
  private clock = 0;

  /** Names a new thread: `A`, `B`, or `reader`, or `philosopher 2`. */
  meet(caller: object, { roleName, me }: Seat, count: number | undefined): string {
    const earlier = this.counts.get(roleName) ?? 0;
    this.counts.set(roleName, earlier + 1);
    let name = count === 1 ? roleName : `${roleName} ${count === undefined ? earlier + 1 : me}`;
    if (roleName === ANY_THREAD && count === undefined && earlier < 26)
      name = String.fromCharCode(65 + earlier);
    this.names.set(caller, name);
    return name;
  }

  begins(caller: object, call: SeatedCall, part: number, repeats?: Script): void {
    const made = { call, caller, part, repeats, start: this.clock++ };
    this.made.push(made);
    this.latest.set(caller, made);
  }

  callOf(caller: object): MadeCall {
    return this.latest.get(caller) as MadeCall;
  }

  returns(caller: object, result: string, leaves: Seat): void {
    Object.assign(this.callOf(caller), { end: this.clock++, result, leaves });
  }

  /** The calls of one part, by thread. */
  threadsOf(part: number): MadeCall[][] {
    const byCaller = new Map<object, MadeCall[]>();
    for (const made of this.made) {
      if (made.part !== part) continue;
      if (!byCaller.has(made.caller)) byCaller.set(made.caller, []);
      byCaller.get(made.caller)?.push(made);
    }
    return [...byCaller.values()];
  }

  /** The client, with what the adversary picked written in, and without the parts never reached. */
  pinned({ setups, crowd, wakeUps, parts }: Client): Client {
    const someHold = this.made.some(({ leaves }) => leaves?.isFresh === false);
    const script = (made: MadeCall[]): Script => ({
      calls: made.map(({ call: { call, seat } }) =>
        someHold && seat.isFresh && !seat.role.count && !seat.role.runsAs
          ? { ...call, newcomer: true }
          : call,
      ),
      times: 1,
    });
    const reached = parts.flatMap((part, index): Part[] => {
      const made = this.made.filter((each) => each.part === index);
      if (made.length === 0) return [];
      if (part.kind === "any-in-turn") return [{ kind: "in-turn", ...script(made) }];
      if (part.kind !== "any-together") return [part];
      return [{ kind: "together", scripts: this.threadsOf(index).map(script) }];
    });
    return { setups, crowd, wakeUps, parts: reached };
  }
}
