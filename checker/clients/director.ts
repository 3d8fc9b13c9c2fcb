// Plays a client: it hands out the calls, asks the adversary where the client leaves a choice, and
// has each start, return and moment of rest judged.
import { List, set } from "../../kernel/model";
import { casts, hasRoomFor, isSingle, vacanciesOf, type Vacancy, vacancyFor } from "./casting";
import { type Client, type Offer, type Script, sizeOf } from "./client";
import { Judge, type Knowledge, type Ruling } from "./judge";
import { copyOf, literal } from "./literal";
import type { Menu, Seat, SeatedCall } from "./menu";
import { drawCall } from "./picks";
import { type Complaint, wrongReturn, wrongSleep } from "./referee";
import { Actor, NONE, Stage } from "./stage";
import { Transcript } from "./transcript";

/** A client with more calls than this keeps its idle threads, as starting one costs far more. */
const SMALL = 24;
/** A pool may start a thread for each job, and a call may lead to several jobs. */
const THREADS_PER_CALL = 8;

/** Where a client is played: on the kernel, or natively for a sequential check. */
export interface Venue {
  /** The run is one that may be shown. */
  readonly isRecorded: boolean;
  /** The actors that have a thread. */
  actors(): Actor[];
  wake(actor: Actor): void;
  /** No thread is in a wait that can time out. */
  isTimeUp(): boolean;
  choose(count: number): number;
  fail(...complaint: Complaint): never;
}

/** What an actor is to do: a script, or up to `length` calls from an offer. */
interface Order {
  part: number;
  length: number;
  script?: Script;
  offer?: Offer;
  /** Tells apart the threads of a random client. */
  caller?: number;
  /** It counts in `Stage.unfinished`. */
  awaited?: boolean;
}

/** An actor that the main thread has to start. */
export interface Start {
  actor: Actor;
  runsAs: string;
  options: object;
}

export class Director {
  /** Of the latest run that was recorded. */
  transcript = new Transcript();
  /** The calls that have returned, in all runs. */
  returns = 0;
  /** In the latest run. */
  hasBegunLastPart = false;
  readonly judge: Judge;
  readonly expectedThreads: number;
  private readonly orders: Order[] = [];
  private readonly orderIds = new Map<string, number>();
  private readonly isSmall: boolean;

  constructor(
    readonly menu: Menu,
    readonly client: Client,
  ) {
    this.judge = new Judge(menu.rules.rested);
    this.isSmall = sizeOf(client) <= SMALL;
    this.expectedThreads = THREADS_PER_CALL * sizeOf(client);
  }

  open(venue: Venue): Stage {
    if (venue.isRecorded) this.transcript = new Transcript();
    this.hasBegunLastPart = false;
    const { setups, rules } = this.menu;
    return new Stage(
      new List(setups.map((setup) => this.judge.start(rules.initial?.(setup)).id)),
      new List(setups.map(() => List.empty)),
    );
  }

  /** Gives the next orders, and says whom to start. Undefined at the end. It may ask the adversary. */
  direct(venue: Venue, stage: Stage): Start[] | undefined {
    const part = this.client.parts[stage.part];
    if (!part) return undefined;
    this.hasBegunLastPart = stage.part === this.client.parts.length - 1;
    const { position } = stage;
    const actors = venue.actors();
    const vacancies = vacanciesOf(this.menu, stage, actors);
    const hasRoom = (call: SeatedCall): boolean =>
      hasRoomFor(this.menu, call, actors, this.client.crowd);
    const given: [Vacancy, number][] = [];
    const inTurn = (vacancy: Vacancy, { id, call }: SeatedCall): void => {
      const script = { calls: [call], times: 1 };
      given.push([vacancy, this.order(`${stage.part}:${id}`, stage, { length: 1, script })]);
    };
    let isOver = true;
    if (part.kind === "in-turn") {
      const call = part.calls[position % part.calls.length];
      const vacancy = vacancyFor(this.menu, vacancies, call);
      const seated = vacancy && this.menu.from(vacancy.seat, call);
      if (seated && hasRoom(seated)) inTurn(vacancy, seated);
      isOver = position + 1 >= part.calls.length * part.times;
    } else if (part.kind === "any-in-turn") {
      const seats = [...new Set(vacancies.map(({ seat }) => seat))];
      const call = this.pick(venue, stage, part.offer, seats, {
        caller: 0,
        position,
        mayStop: true,
      });
      if (call && hasRoom(call))
        inTurn(vacancies.find(({ seat }) => seat === call.seat) as Vacancy, call);
      isOver = !call || (!hasRoom(call) && !part.offer.drawn) || position + 1 >= part.calls;
    } else if (part.kind === "together") {
      const awaited = part.scripts.some(({ times }) => times === Infinity);
      part.scripts.forEach((script, index) => {
        const vacancy = vacancyFor(this.menu, vacancies, script.calls[0]);
        if (!vacancy) return;
        if (isSingle(vacancy)) vacancies.splice(vacancies.indexOf(vacancy), 1);
        const length = script.calls.length * script.times;
        const order = { length, script, awaited: awaited && length < Infinity };
        if (order.awaited) set(stage, "unfinished", stage.unfinished + 1);
        given.push([vacancy, this.order(`${stage.part}.${index}`, stage, order)]);
      });
    } else {
      const { offer, threads, calls } = part;
      const able = vacancies.filter(
        ({ seat }) =>
          seat.role.runsAs !== "main" &&
          (offer.drawn || this.menu.offeredTo(seat, offer).length > 0),
      );
      const all = casts(able, threads);
      const largest = all.filter(({ length }) => length === all.at(-1)?.length);
      const cast = offer.drawn ? largest[offer.drawn.seed % largest.length] : choose(venue, all);
      cast?.forEach((vacancy, index) => {
        const order = { length: calls, offer, caller: offer.drawn ? index + 1 : 0 };
        given.push([vacancy, this.order(`${stage.part}.${order.caller}`, stage, order)]);
      });
    }
    set(stage, "position", isOver ? 0 : position + 1);
    if (isOver) set(stage, "part", stage.part + 1);
    return given.flatMap(([vacancy, order]) => this.hand(venue, vacancy, order));
  }

  /** Begins the actor's next call, if it has one. It may ask the adversary. */
  next(venue: Venue, stage: Stage, actor: Actor): SeatedCall | undefined {
    const order = this.orders[actor.order];
    const call = order && this.nextCall(venue, stage, actor, order);
    if (!call) return void this.dismiss(stage, actor);
    set(actor, "call", call.id);
    if (venue.isRecorded)
      this.transcript.begins(
        actor,
        call,
        order.part,
        order.length === Infinity ? order.script : undefined,
      );
    if (!call.operation.model) return call;
    const { object } = call.seat;
    const callers = [...stage.callers.items[object].items, actor];
    this.follow(stage, object, callers, this.judge.begins(this.knowledge(stage, object), call));
    return call;
  }

  /** Judges the result of the actor's call, and says whether it may have more to make. */
  returned(venue: Venue, stage: Stage, actor: Actor, result: unknown): boolean {
    const call = this.menu.calls[actor.call];
    const seat = this.menu.after(call, () => copyOf(result));
    const transcript = venue.isRecorded ? this.transcript : undefined;
    const text = call.operation.model || transcript ? literal(result) : "";
    this.returns++;
    transcript?.returns(actor, text, seat);
    if (call.operation.model) {
      const callers = stage.callers.items[seat.object].items;
      const known = this.knowledge(stage, seat.object);
      const ruling = this.judge.returns(known, callers.indexOf(actor), text);
      if (!ruling.fits)
        venue.fail(
          ...(ruling.wrong ??
            wrongReturn(this.menu, call, [text, ruling.allowed], transcript, actor)),
        );
      this.follow(stage, seat.object, callers, ruling);
    }
    if (seat.role.runsAs === "main") {
      const others = stage.mainSeats.without(actor.seat).items;
      const seats = seat.isFresh ? [...others] : [...others, seat.id];
      set(stage, "mainSeats", new List(seats.sort((a, b) => a - b)));
    }
    set(actor, "seat", seat.id);
    set(actor, "call", NONE);
    if (actor.position >= this.orders[actor.order].length) this.dismiss(stage, actor);
    return actor.order !== NONE;
  }

  /** Whether an actor with no order waits for another, or ends. */
  stays(stage: Stage, actor: Actor): boolean {
    const { isFresh, role } = this.menu.seats[actor.seat];
    const isKept = !isFresh || role.count !== undefined || !this.isSmall;
    // One that ended with a mutex in its hands would look like a fault of the answer's.
    return !isFresh || (isKept && stage.part < this.client.parts.length);
  }

  /** Judges the sleepers that have a model, and gives the others. */
  sleepers(venue: Venue, stage: Stage): Actor[] {
    const timeIsUp = venue.isTimeUp();
    stage.callers.items.forEach(({ items: callers }, object) => {
      const ruling = this.judge.rests(this.knowledge(stage, object), timeIsUp);
      if (!ruling.fits) this.blame(venue, callers[ruling.position]);
      this.follow(stage, object, callers, ruling);
    });
    return venue
      .actors()
      .filter(({ call }) => call !== NONE && !this.menu.calls[call].operation.model);
  }

  blame(venue: Venue, sleeper: Actor): never {
    const made = venue.isRecorded ? this.transcript.callOf(sleeper) : undefined;
    venue.fail(...wrongSleep(this.menu, this.menu.calls[sleeper.call], made));
  }

  private knowledge(stage: Stage, object: number): Knowledge {
    return this.judge.known[stage.knowledge.items[object]];
  }

  private follow(stage: Stage, object: number, callers: readonly Actor[], ruling: Ruling): void {
    if (!ruling.fits) return;
    const sorted = new List(ruling.order.map((at) => callers[at]));
    set(stage, "knowledge", new List(stage.knowledge.items.with(object, ruling.knowledge.id)));
    set(stage, "callers", new List(stage.callers.items.with(object, sorted)));
  }

  private order(key: string, { part }: Stage, order: Omit<Order, "part">): number {
    if (!this.orderIds.has(key)) this.orderIds.set(key, this.orders.push({ ...order, part }) - 1);
    return this.orderIds.get(key) as number;
  }

  private hand(venue: Venue, { seat, actor: idle }: Vacancy, order: number): Start[] {
    const actor = idle ?? new Actor(seat.id);
    set(actor, "order", order);
    if (idle) return (venue.wake(idle), []);
    const { roleName, role, object, me } = seat;
    const { runsAs = "thread", options } = role;
    const count = this.menu.countOf(roleName, object);
    const name =
      venue.isRecorded && runsAs !== "main" ? this.transcript.meet(actor, seat, count) : undefined;
    const own =
      typeof options === "function" ? options({ ...this.menu.setups[object], me }) : options;
    const times = runsAs === "interrupt" ? { times: this.orders[order].length } : {};
    return [{ actor, runsAs, options: { name, ...copyOf(own), ...times } }];
  }

  private nextCall(venue: Venue, stage: Stage, actor: Actor, order: Order): SeatedCall | undefined {
    const { script, offer, length, caller = 0 } = order;
    const seat = this.menu.seats[actor.seat];
    const { position } = actor;
    if (offer) {
      set(actor, "position", position + 1);
      return this.pick(venue, stage, offer, [seat], { caller, position, mayStop: position > 0 });
    }
    const { calls } = script as Script;
    if (length === Infinity && position === 0 && stage.unfinished === 0) return undefined;
    // A call that this seat may not make is left out.
    for (let at = position; at < Math.min(length, position + calls.length); at++) {
      const call = this.menu.from(seat, calls[at % calls.length]);
      if (!call) continue;
      set(actor, "position", length === Infinity ? (at + 1) % calls.length : at + 1);
      return call;
    }
    return undefined;
  }

  private pick(
    venue: Venue,
    stage: Stage,
    offer: Offer,
    seats: Seat[],
    { caller, position, mayStop }: { caller: number; position: number; mayStop: boolean },
  ): SeatedCall | undefined {
    if (offer.drawn) return drawCall(this.menu, offer, seats, caller, position);
    const { mostPicked } = this.client;
    if (stage.picked === mostPicked) return undefined;
    const calls = seats.flatMap((seat) => this.menu.offeredTo(seat, offer));
    const call = choose(venue, mayStop ? [undefined, ...calls] : calls);
    if (call && mostPicked !== undefined) set(stage, "picked", stage.picked + 1);
    return call;
  }

  private dismiss(stage: Stage, actor: Actor): void {
    if (this.orders[actor.order]?.awaited) set(stage, "unfinished", stage.unfinished - 1);
    set(actor, "order", NONE);
    set(actor, "position", 0);
  }
}

function choose<T>(venue: Venue, options: T[]): T | undefined {
  return options[options.length > 1 ? venue.choose(options.length) : 0];
}
