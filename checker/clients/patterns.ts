// Clients that repeat a few calls many times. They are written from the rules alone.
import { ScenarioError } from "../runtime/failure";
import type { Call, Offer, Part, Script } from "./client";
import type { Menu, Seat } from "./menu";

/** The most sets of values that a block takes turns with. */
const VARIANTS = 3;
/** Above this many rounds, only the cheapest patterns are run. */
export const HUGE = 5000;

function repeated(times: number, ...calls: Call[]): Part {
  return { kind: "in-turn", calls, times };
}

export class Patterns {
  constructor(
    private readonly menu: Menu,
    private readonly offer: Offer,
  ) {}

  /** Each operation alone, each two in both orders, and all of them. */
  long(rounds: number, threads: number, crowd: number): Part[][] {
    const { operations } = this.offer;
    const inTurn = (script: Script): Part[] =>
      script.times > 0 ? [{ kind: "in-turn", ...script }] : [];
    const found: Part[][] = [];
    for (const callers of this.callers()) {
      const repeat = (names: string[], times: number): Script => this.script(names, callers, times);
      const alone = (script: Script): Part[] =>
        rounds > HUGE && this.fitsOneThread(script)
          ? [{ kind: "together", scripts: [script] }]
          : inTurn(script);
      const pairs = this.pairs(rounds > HUGE).filter(([first]) => repeat([first], 1).times > 0);
      for (const [first, second] of pairs) {
        const [one, other] = [
          repeat([first], rounds),
          this.script([second], callers, rounds, first),
        ];
        const [lead, end] = [
          this.script([first], callers, 1),
          this.script([second], callers, 2, first),
        ];
        // It starts off centre. Between filling and emptying, one more thread asks, and may have to wait.
        const asks = lead.calls.slice(0, 1).map((call) => ({ ...call, newcomer: true }));
        found.push([
          ...inTurn(lead),
          ...inTurn(repeat([first, second], 1)),
          ...alone(one),
          ...inTurn({ calls: asks, times: asks.length }),
          ...alone(other),
          ...inTurn(end),
          ...inTurn(repeat([first, second], 2)),
        ]);
        found.push([...inTurn(lead), ...alone(repeat([first, second], rounds)), ...inTurn(end)]);
        if (rounds > HUGE) continue;
        found.push(inTurn(repeat([first, second], rounds)));
        // A crowd falls asleep, and all that wakes it comes before any of it runs.
        if (this.fitsOneThread(other))
          found.push([...inTurn(one), { kind: "together", scripts: [other] }]);
      }
      if (operations.length !== 2) found.push(alone(repeat(operations, rounds)));
    }
    if (rounds <= HUGE) found.push(...this.crowdsBehindOne(Math.min(rounds, crowd)));
    if (threads > 1) found.push(...this.atOnce(rounds, threads));
    return found.filter((parts) => parts.length > 0);
  }

  /** Threads that make just these calls. Values take turns, and so do the numbers of a role's callers. */
  written(scripts: string[][]): Script[] {
    const { menu, offer } = this;
    const uses = new Map<string, number>();
    const use = (key: string): number =>
      uses.set(key, (uses.get(key) ?? -1) + 1).get(key) as number;
    return scripts.map((names) => {
      const role = menu.roleNameOf(names[0]);
      const [nth, count = 1] = [use(`role ${role}`), menu.countOf(role, 0)];
      let seat = menu.seat(role, Math.floor(nth / count) % menu.setups.length, nth % count);
      const calls = names.map((name) => {
        const able = menu.offeredTo(seat, offer).filter(({ call }) => call.operation === name);
        if (able.length === 0)
          throw new ScenarioError(`A script's thread may not call ${name} there.`);
        const chosen = able[use(name) % able.length];
        seat = menu.after(chosen, () => undefined);
        return chosen.call;
      });
      return { calls, times: 1 };
    });
  }

  /** The shortest scripts that one thread can repeat: of one call, and with `pairs` of two. */
  cycles(pairs: boolean): Script[] {
    const { menu, offer } = this;
    const callsFrom = (seat: Seat): { call: Call; to: Seat }[] =>
      offer.operations.flatMap((name) =>
        menu
          .offeredTo(seat, offer)
          .filter(({ call }) => call.operation === name)
          .slice(0, 1)
          .map((each) => ({ call: each.call, to: menu.after(each, () => undefined) })),
      );
    const blocks = menu.freshSeats(offer.operations).flatMap((seat) =>
      callsFrom(seat).flatMap(({ call, to }) => {
        const back = callsFrom(to).filter(
          (next) => next.to === seat && next.call.operation !== call.operation,
        );
        const doubles = back.map((next) => [call, next.call]);
        return to === seat ? [[call], ...(pairs ? doubles : [])] : doubles;
      }),
    );
    return blocks.map((calls) => ({ calls, times: 1 }));
  }

  /**
   * Starvation in a finite run. Two runners take and give back, and each gives back only once the
   * other has had its chance to come in. The `waiting` threads ask during the first lap of each round.
   * That many `holders` are inside at the start, and stay so many for as long as newcomers get in.
   * The runners begin with that many `handovers`, so that the object is never idle.
   */
  relays(
    victims: Script[],
    laps: number,
    waiting: number,
    rounds: number,
    holders: number,
    handovers: number,
  ): Part[][] {
    const cycles = this.holdingCycles();
    return victims
      .filter(({ calls }) => calls.length === 2)
      .flatMap((victim) =>
        cycles.flatMap((one) =>
          cycles
            .filter((other) => this.canOverlap([victim, one, other]))
            .map((other) => {
              const [[take, give], [takeToo, giveToo], [ask, leave]] = [one, other, victim].map(
                ({ calls }) => calls,
              );
              const round = [
                repeated(waiting, ask),
                repeated(laps, takeToo, give, leave, take, giveToo, leave),
              ];
              const start =
                handovers % 2
                  ? [repeated(holders, takeToo), repeated(1, take, giveToo)]
                  : [repeated(holders, take)];
              if (handovers > 1) start.push(repeated(handovers >> 1, takeToo, give, take, giveToo));
              return [...start, ...Array<Part[]>(rounds).fill(round).flat()];
            }),
        ),
      );
  }

  /** One thread repeats a call or two, or two callers with different roles take turns. */
  histories(times: number): Part[][] {
    const cycles = this.cycles(true).map(({ calls }) => calls);
    const singles = cycles.filter((calls) => calls.length === 1 && calls[0].me === 0).flat();
    const roleOf = ({ operation }: Call): string => this.menu.roleNameOf(operation);
    const exchanges = singles.flatMap((one, at) =>
      singles
        .slice(at + 1)
        .flatMap((other) => (roleOf(one) === roleOf(other) ? [] : [[one, other]])),
    );
    return [
      ...cycles.map((calls): Part[] => [{ kind: "together", scripts: [{ calls, times }] }]),
      ...exchanges.map((calls): Part[] => [{ kind: "in-turn", calls, times }]),
    ];
  }

  /** Histories in which, time after time, one thread asks while another holds. */
  handovers(times: number): Part[][] {
    const cycles = this.holdingCycles();
    return cycles.flatMap((one) =>
      cycles
        .filter((other) => this.canOverlap([one, other]))
        .map((other): Part[] => {
          const calls = [one.calls[0], other.calls[0], one.calls[1], other.calls[1]];
          return [{ kind: "in-turn", calls, times }];
        }),
    );
  }

  /** Whether the scripts need no more callers than there are. */
  canOverlap(scripts: Script[]): boolean {
    const seats = scripts.map(({ calls }) => this.menu.freshSeatFor(calls[0]));
    return seats.every(
      (seat, at) =>
        seat.role.runsAs !== "main" &&
        (seat.role.count === undefined || seats.indexOf(seat) === at),
    );
  }

  /** The cycles that take something, and give it back. */
  private holdingCycles(): Script[] {
    return this.cycles(false).filter(({ calls }) => calls.length === 2);
  }

  /** One thread holds, a crowd gathers, and then all give back, one at a time. */
  private crowdsBehindOne(crowd: number): Part[][] {
    const cycles = this.holdingCycles();
    const many = cycles.filter((cycle) => this.canOverlap([cycle, cycle]));
    return cycles.flatMap(({ calls: [take, give] }) =>
      many.map(({ calls: [ask, leave] }) => [
        repeated(1, take),
        repeated(crowd, { ...ask, newcomer: true }),
        repeated(1, give),
        repeated(crowd, leave),
      ]),
    );
  }

  /** Threads that each repeat a script of their own: all the same, or two different ones. */
  private atOnce(rounds: number, threads: number): Part[][] {
    const cycles = this.cycles(true).map(({ calls }) => ({ calls, times: rounds }));
    const nameOf = ({ calls }: Script): string => calls.map(({ operation }) => operation).join();
    const alike = [...new Set(cycles.map(nameOf))].map((name) => {
      const some = cycles.filter((cycle) => nameOf(cycle) === name);
      return some.length > 1 ? some : Array<Script>(threads).fill(some[0]);
    });
    const singles = cycles.filter(({ calls }) => calls.length === 1 && calls[0].me === 0);
    const mixed = singles.flatMap((one, at) => singles.slice(0, at).map((other) => [other, one]));
    return [...alike, ...mixed]
      .filter((scripts) => this.canOverlap(scripts))
      .map((scripts) => [{ kind: "together", scripts }]);
  }

  private pairs(inOrderOnly: boolean): [string, string][] {
    const { operations } = this.offer;
    return operations.flatMap((first, i) =>
      operations
        .filter((_, j) => (inOrderOnly ? j > i : j !== i))
        .map((second): [string, string] => [first, second]),
    );
  }

  /** Where callers are numbered: the first alone, the last alone, and all in turn. */
  private callers(): number[][] {
    const all = [...new Set(this.menu.freshSeats(this.offer.operations).map(({ me }) => me))];
    return all.length > 1 ? [all.slice(0, 1), all.slice(-1), all] : [all];
  }

  private fitsOneThread({ calls }: Script): boolean {
    const seats = new Set(calls.map((call) => this.menu.freshSeatFor(call)));
    return seats.size === 1 && [...seats][0].role.runsAs !== "interrupt";
  }

  /** At least `rounds` rounds of these operations, by callers that have called `earlier`. */
  private script(names: string[], callers: number[], rounds: number, earlier?: string): Script {
    const { menu, offer } = this;
    const seats = new Map<Seat, Seat>();
    let variants = 1;
    const callOf = (name: string, caller: number, variant: number): Call[] => {
      const role = menu.roleNameOf(name);
      const fresh = menu.seat(role, 0, caller % (menu.countOf(role, 0) ?? 1));
      const of = (seat: Seat): ReturnType<Menu["offeredTo"]> =>
        menu.offeredTo(seat, offer).filter(({ call }) => call.operation === name);
      const own = of(seats.get(fresh) ?? fresh);
      const able = own.length > 0 ? own : of(fresh);
      if (able.length === 0) return [];
      variants = Math.max(variants, Math.min(VARIANTS, able.length, rounds));
      const chosen = able[variant % able.length];
      seats.set(
        fresh,
        menu.after(chosen, () => undefined),
      );
      return [chosen.call];
    };
    for (const caller of earlier ? callers : []) callOf(earlier as string, caller, 0);
    const calls: Call[] = [];
    variants = 1;
    // Values take turns, so that an item that is lost or repeated shows.
    for (let variant = 0; variant < variants; variant++) {
      for (const caller of callers)
        for (const name of names) calls.push(...callOf(name, caller, variant + Number(rounds > 1)));
    }
    return { calls, times: calls.length > 0 ? Math.ceil(rounds / variants) : 0 };
  }
}
