// Who may make which call. Seats and calls are numbered as they are met, so a state holds only numbers.
import { ScenarioError } from "../runtime/failure";
import type { Call, Offer } from "./client";
import { distinct, literal } from "./literal";
import type { Given, Operation, Role, Rules, Values } from "./rules";
import { combinations, pick, plainValues } from "./values";

export const ANY_THREAD = "thread";

/** All that tells one caller from another. */
export interface Seat {
  readonly id: number;
  readonly key: string;
  readonly roleName: string;
  readonly role: Role;
  readonly object: number;
  readonly me: number;
  readonly mine: unknown;
  /** It remembers nothing, so it holds nothing. */
  readonly isFresh: boolean;
}

/** A call, as made from one seat. */
export interface SeatedCall {
  readonly id: number;
  readonly key: string;
  readonly seat: Seat;
  readonly call: Call;
  readonly operation: Operation<unknown, unknown>;
  readonly given: Given;
  /** What its model is given when no other call is in progress. */
  readonly alone: Given;
}

/** How often a random call is drawn again because the last was not legal. */
const DRAWS = 12;

export class Menu {
  readonly seats: Seat[] = [];
  readonly calls: SeatedCall[] = [];
  /** Each seat in which a new thread can start. */
  readonly everyFreshSeat: Seat[];
  private readonly seatsByKey = new Map<string, Seat>();
  private readonly callsByKey = new Map<string, SeatedCall>();
  private readonly seated = new Map<Call, (SeatedCall | null)[]>();
  private readonly offered = new Map<Offer, SeatedCall[][]>();

  constructor(
    readonly rules: Rules,
    readonly setups: Given[],
  ) {
    this.everyFreshSeat = this.freshSeats(Object.keys(rules.operations));
  }

  operation(name: string): Operation<unknown, unknown> {
    if (Object.hasOwn(this.rules.operations, name)) return this.rules.operations[name];
    throw new ScenarioError(`The rules have no operation "${name}".`);
  }

  roleNameOf(operation: string): string {
    return this.operation(operation).by ?? ANY_THREAD;
  }

  /** How many callers of the role one object has. Undefined if there are any number. */
  countOf(roleName: string, object: number): number | undefined {
    const { count } = this.role(roleName);
    return typeof count === "function" ? count(this.setups[object]) : count;
  }

  seat(roleName: string, object: number, me: number, mine: unknown = 0): Seat {
    const key = `${roleName} ${object} ${me} ${literal(mine)}`;
    let seat = this.seatsByKey.get(key);
    if (!seat) {
      const role = this.role(roleName);
      seat = { id: this.seats.length, key, roleName, role, object, me, mine, isFresh: mine === 0 };
      this.seats.push(seat);
      this.seatsByKey.set(key, seat);
    }
    return seat;
  }

  /** The seat of a new thread that is to make this call. */
  freshSeatFor({ operation, object, me }: Call): Seat {
    return this.seat(this.roleNameOf(operation), object, me);
  }

  /** Those of `everyFreshSeat` whose role has one of these operations. */
  freshSeats(operations: string[]): Seat[] {
    const roleNames = new Set(operations.map((name) => this.roleNameOf(name)));
    return this.setups.flatMap((_, object) =>
      [...roleNames].flatMap((name) =>
        Array.from({ length: this.countOf(name, object) ?? 1 }, (_, me) =>
          this.seat(name, object, me),
        ),
      ),
    );
  }

  /** Undefined if the lesson does not let this seat make the call. */
  from(seat: Seat, call: Call): SeatedCall | undefined {
    let bySeat = this.seated.get(call);
    if (!bySeat) this.seated.set(call, (bySeat = []));
    if (bySeat[seat.id] === undefined) bySeat[seat.id] = this.seatCall(seat, call) ?? null;
    return bySeat[seat.id] ?? undefined;
  }

  /** Every call of the offer that this seat may make. */
  offeredTo(seat: Seat, offer: Offer): SeatedCall[] {
    let bySeat = this.offered.get(offer);
    if (!bySeat) this.offered.set(offer, (bySeat = []));
    const { fixed, extra = {} } = offer;
    const valuesOf = (name: string, values: Values, given: Given): unknown[] => {
      const plain = plainValues(name, values, fixed, given);
      return Object.hasOwn(extra, name) ? distinct([...plain.slice(0, 1), extra[name]]) : plain;
    };
    return (bySeat[seat.id] ??= offer.operations.flatMap((name) =>
      this.callsOf(seat, name, valuesOf),
    ));
  }

  /** One legal call at random, of the operation that `operation` draws, if one can be found. */
  draw(seat: Seat, offer: Offer, random: () => number, operation: () => string): SeatedCall[] {
    const { fixed, drawn } = offer;
    const valuesOf = (name: string, values: Values, given: Given): unknown[] => {
      if (values.random && !Object.hasOwn(fixed, name))
        return [values.random(random, { ...given, numbers: drawn?.numbers })];
      const plain = plainValues(name, values, fixed, given);
      const awkward = drawn?.awkward[name] ?? [];
      const from = awkward.length > 0 && (plain.length === 0 || random() < 0.4) ? awkward : plain;
      return from.length > 0 ? [pick(from, random)] : [];
    };
    for (let tries = 0; tries < DRAWS; tries++) {
      const name = tries < DRAWS / 2 ? operation() : pick(offer.operations, random);
      const calls = this.callsOf(seat, name, valuesOf);
      if (calls.length > 0) return calls;
    }
    return [];
  }

  /** Where the caller sits once the call has returned. */
  after({ seat, operation, given }: SeatedCall, result: () => unknown): Seat {
    if (!operation.after) return seat;
    const mine = operation.after({ ...given, result: result() });
    return this.seat(seat.roleName, seat.object, seat.me, mine);
  }

  /** The name of an object in clients and traces. */
  nameOf(object: number): string {
    return this.setups.length > 1 ? `${this.rules.name}${object + 1}` : this.rules.name;
  }

  private role(name: string): Role {
    const role = this.rules.roles?.[name] ?? (name === ANY_THREAD ? {} : undefined);
    if (!role) throw new ScenarioError(`The rules have no role "${name}".`);
    return role;
  }

  private givenTo({ object, me, mine }: Seat): Given {
    return { ...this.setups[object], me, mine };
  }

  private callsOf(
    seat: Seat,
    operation: string,
    valuesOf: Parameters<typeof combinations>[2],
  ): SeatedCall[] {
    if (this.roleNameOf(operation) !== seat.roleName) return [];
    const { object, me } = seat;
    return combinations(this.operation(operation).values, this.givenTo(seat), valuesOf).flatMap(
      (args) => this.seatCall(seat, { operation, args, object, me }) ?? [],
    );
  }

  private seatCall(
    seat: Seat,
    { operation: name, args, object, me }: Call,
  ): SeatedCall | undefined {
    const isTheirs = this.roleNameOf(name) === seat.roleName && object === seat.object;
    if (!isTheirs || me !== seat.me || me >= (this.countOf(seat.roleName, object) ?? 1))
      return undefined;
    const key = `${name} ${literal(args)} ${seat.key}`;
    let found = this.callsByKey.get(key);
    if (found) return found;
    const operation = this.operation(name);
    const given = { ...this.givenTo(seat), ...args };
    if (operation.legal?.(given) === false) return undefined;
    const call = { operation: name, args, object, me };
    const alone = { ...given, waiting: 0, pending: [{ ...args, operation: name, me }] };
    found = { id: this.calls.length, key, seat, call, operation, given, alone };
    this.calls.push(found);
    this.callsByKey.set(key, found);
    return found;
  }
}
