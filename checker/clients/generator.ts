// From a family to the clients that it stands for.
import { seededRandom } from "../random";
import { ScenarioError } from "../runtime/failure";
import { type Client, type Offer, type Part, type Script, sizeOf } from "./client";
import { countClients } from "./count";
import type { Family } from "./family";
import { distinct, literal } from "./literal";
import { Menu } from "./menu";
import { HUGE, Patterns } from "./patterns";
import type { Given, Rules, Values } from "./rules";
import {
  aimedValues,
  awkwardValues,
  combinations,
  type Fixed,
  pick,
  plainValues,
  suggested,
  type Suggestions,
} from "./values";

export interface Contest {
  contested: number;
  by: "races" | "stalls";
}

export interface Trial {
  client: Client;
  /**
   * A `Contest` is for a client whose first thread makes one call against the others: a few
   * schedules that do all they can to that thread, for this many of its tries. It loses `races`,
   * or waits out `stalls` of the others. A `storm` wakes each sleeper spuriously so many times.
   * With `stalls`, the first thread stops after each of so many steps, until the others are done.
   */
  schedules: "all" | "few" | Contest | { storm: number } | { stalls: number };
  /** It is far longer than the exercise asked for, so running out of steps is no failure. */
  isExtra?: boolean;
  /** It may store this many states, whatever its check has left. */
  leastStates?: number;
}

const CROWD = 6;
/** A family with a crowd this large grows it past the answer's own numbers, up to `LARGEST_CROWD`. */
const LARGE_CROWD = 16;
const LARGEST_CROWD = 195;
/** A family this long also runs past a number of the answer's that is up to `LARGEST_NUMBER`. */
const LONG_RUN = 100;
const LARGEST_NUMBER = 70_000;
const LONGEST_WARM_UP = 300;
const LARGEST_FILLED = 302;
const MOST_WAKE_UPS = 1100;
/** With more rounds than this, rivals meet a few schedules and not all. */
const SEARCHED_ROUNDS = 12;
const MOST_SEARCHED_SPINS = 258;
const STATES_PER_SPIN = 10;
const STALLED_ROUNDS = 3;

export class Generator {
  private readonly offer: Offer;
  private readonly crowd: number;

  constructor(
    private readonly rules: Rules,
    private readonly family: Family,
    private readonly hints: Suggestions,
  ) {
    const {
      operations = Object.keys(rules.operations),
      values = {},
      crowd = CROWD,
      scripts = [],
    } = family;
    const named = new Set(this.parameters(Object.keys(rules.operations)).map(([name]) => name));
    const stray =
      [...operations, ...scripts.flat(), ...(family.victim ? [family.victim] : [])].find(
        (name) => !Object.hasOwn(rules.operations, name),
      ) ??
      Object.keys(values).find(
        (name) => !named.has(name) && !Object.hasOwn(rules.setup ?? {}, name),
      );
    if (stray) throw new ScenarioError(`The clients name "${stray}", which is not in the rules.`);
    this.offer = { operations, fixed: values };
    const grown = crowd < LARGE_CROWD ? crowd : this.past(crowd, LARGEST_CROWD);
    this.crowd = Math.max(grown, family.threads ?? scripts.length);
  }

  /** The simplest come first. */
  *trials(): Iterable<Trial> {
    const { long, rivals, relay, random = 0, warmUp, stalls, threads = 1 } = this.family;
    for (let seed = 0; seed < random; seed++) yield this.random(seed);
    if (random > 0) return;
    let extra =
      long && long >= LONG_RUN && long <= HUGE
        ? suggested(this.hints, HUGE, LARGEST_NUMBER).at(-1)
        : undefined;
    for (const [menu, offer] of this.variants()) {
      const bounds = { crowd: this.crowd, wakeUps: this.family.wakeUps };
      const client = (parts: Part[]): Client => ({ setups: menu.setups, parts, ...bounds });
      const patterns = new Patterns(menu, offer);
      if (long) {
        for (const parts of patterns.long(this.rounds(long, menu.setups), threads, this.crowd))
          yield this.sampled(client(parts));
        for (const parts of extra ? patterns.long(extra + 2, 1, this.crowd) : [])
          yield { client: client(parts), schedules: "few", isExtra: true };
        extra = undefined;
      } else if (relay) {
        const rounds = Number(this.family.rounds ?? 1);
        const relays = (handovers: number): Part[][] =>
          this.holders().flatMap((holders) =>
            patterns.relays(this.victims(menu), relay, threads, rounds, holders, handovers),
          );
        const fresh = relays(0);
        const all = (warmUp ? this.historiesOfRelay(menu, warmUp) : [[]]).flatMap((history) =>
          fresh.map((parts) => [...history, ...parts]),
        );
        if (warmUp) all.push(...this.brinks().flatMap((calls) => relays(calls - 1)));
        for (const parts of all) yield { client: client(parts), schedules: "few" };
      } else if (rivals) {
        const spins = this.family.awkward ? this.past(0, MOST_SEARCHED_SPINS) : 0;
        // Each of two threads may be anywhere in its count.
        const leastStates = STATES_PER_SPIN * spins ** 2;
        for (const [part, schedules] of this.contests(menu, patterns, rivals))
          yield { client: client([...this.small(offer), part]), schedules, leastStates };
      } else {
        for (const history of warmUp ? this.histories(patterns, warmUp) : [[]])
          yield {
            client: client([...history, ...this.small(offer, patterns)]),
            schedules: stalls ? { stalls } : "all",
          };
      }
    }
  }

  /** A seeded client. With `guards`, its awkward values are those that the guards of a branch test. */
  random(seed: number, guards?: Suggestions): Trial {
    const [hints, valuesOf] = guards ? [guards, aimedValues] : [this.hints, awkwardValues];
    const random = seededRandom(seed);
    const { fixed } = this.offer;
    const oddValues = (name: string, values: Values, given: Given): unknown[] =>
      this.family.awkward && !Object.hasOwn(fixed, name) ? valuesOf(values, hints, given) : [];
    const draw = (name: string, values: Values, given: Given): unknown[] => {
      if (values.random && !Object.hasOwn(fixed, name))
        return [values.random(random, { ...given, numbers: hints.numbers })];
      const odd = oddValues(name, values, given);
      const from = odd.length > 0 && random() < 0.4 ? odd : plainValues(name, values, fixed, given);
      return [pick(from, random)];
    };
    const setups = Array.from({ length: this.family.objects ?? 1 }, () => {
      const [setup] = combinations(this.rules.setup, {}, draw);
      return this.rules.legal?.(setup) === false ? pick(this.setups(), random) : setup;
    });
    const awkward: Fixed = Object.fromEntries(
      this.parameters(this.offer.operations).map(([name, values]) => [
        name,
        oddValues(name, values, setups[0]),
      ]),
    );
    const offer = { ...this.offer, drawn: { seed, awkward, numbers: hints.numbers } };
    // Lengths vary, so that threads meet an object that has been through little, and through much.
    const parts = this.small(offer).map((part, at) =>
      part.kind === "any-in-turn" && at === 0 && this.family.threads
        ? { ...part, calls: 1 + Math.floor(random() * part.calls) }
        : part,
    );
    return this.sampled({ setups, parts, crowd: this.crowd });
  }

  /** How many clients the threads of this family make, with the plain values. */
  count(): number {
    const { threads = 1, calls = 1 } = this.family;
    return this.menus(this.setups()).reduce(
      (sum, menu) => sum + countClients(menu, this.offer, threads, calls),
      0,
    );
  }

  /** A long run has its wake-ups at random. A random client is short, so it can afford a storm too. */
  private sampled(client: Client): Trial {
    const { wakeUps, random } = this.family;
    if (!wakeUps) return { client, schedules: "few" };
    const each = random ? this.past(wakeUps, MOST_WAKE_UPS) : wakeUps;
    const schedules = { storm: random ? each : 0 };
    return { client: { ...client, wakeUps: each * sizeOf(client) }, schedules };
  }

  private parameters(operations: string[]): [string, Values][] {
    return operations.flatMap((name) => Object.entries(this.rules.operations[name].values ?? {}));
  }

  /** With `extra`, that parameter has the one value. */
  private setups(extra: Given = {}): Given[] {
    return combinations(this.rules.setup, {}, (name, values, given) =>
      Object.hasOwn(extra, name)
        ? [extra[name]]
        : plainValues(name, values, this.offer.fixed, given),
    ).filter((setup) => this.rules.legal?.(setup) !== false);
  }

  /** A second object has the next setup, since a size may be what the two wrongly share. */
  private menus(setups: Given[]): Menu[] {
    const { objects = 1 } = this.family;
    return setups.map(
      (_, at) =>
        new Menu(
          this.rules,
          Array.from({ length: objects }, (_, object) => setups[(at + object) % setups.length]),
        ),
    );
  }

  /** The plain values, and then one awkward value at a time: of the setup, or of the calls. */
  private *variants(): Iterable<[Menu, Offer]> {
    const { offer, hints } = this;
    const plain = this.setups();
    if (plain.length === 0) throw new ScenarioError("The rules allow none of the clients' setups.");
    const menus = this.menus(plain);
    for (const menu of menus) yield [menu, offer];
    if (!this.family.awkward) return;
    const isFree = ([name]: [string, Values]): boolean => !Object.hasOwn(offer.fixed, name);
    const known = new Set(plain.map((setup) => literal(setup)));
    for (const [name, values] of Object.entries(this.rules.setup ?? {}).filter(isFree)) {
      const odd = awkwardValues(values, hints, plain[0]).flatMap((value) =>
        this.setups({ [name]: value }),
      );
      const fresh = odd.filter((setup) => known.size < known.add(literal(setup)).size);
      for (const menu of this.menus(fresh)) yield [menu, offer];
    }
    for (const menu of menus) {
      const extras = this.parameters(offer.operations)
        .filter(isFree)
        .flatMap(([name, values]) =>
          awkwardValues(values, hints, menu.setups[0]).map((value) => ({ [name]: value })),
        );
      for (const extra of distinct(extras)) yield [menu, { ...offer, extra }];
    }
  }

  private small(offer: Offer, patterns?: Patterns): Part[] {
    const { inTurn, scripts, threads, calls = 1, then, rivals } = this.family;
    const parts: Part[] = [];
    if (inTurn) parts.push({ kind: "any-in-turn", offer, calls: inTurn });
    if (threads && !rivals) parts.push({ kind: "any-together", offer, threads, calls });
    if (scripts && patterns) parts.push({ kind: "together", scripts: patterns.written(scripts) });
    if (then) parts.push({ kind: "any-in-turn", offer, calls: then });
    return parts;
  }

  /** A count that passes a number passes all smaller ones on its way, so one is enough. */
  private past(wanted: number, most: number, hints: Suggestions = this.hints): number {
    return Math.max(wanted, ...suggested(hints, 0, most - 2).map((n) => n + 2));
  }

  /** Enough to fill an object of a modest size, and to pass the answer's numbers. */
  private rounds(wanted: number, setups: Given[]): number {
    const numbers = setups.flatMap((setup) => Object.values(setup) as number[]);
    const fills = this.past(wanted, LARGEST_FILLED, { numbers, texts: [] });
    return this.past(fills, wanted > HUGE ? 2 * wanted : HUGE);
  }

  /** Counts of calls that end at one of the answer's numbers, so that the next calls meet what happens there. */
  private brinks(): number[] {
    const near = suggested(this.hints, 5, LONGEST_WARM_UP).slice(-2);
    return distinct(near.flatMap((n) => [n - 1, n, n + 1]));
  }

  private histories(patterns: Patterns, rounds: number): Part[][] {
    return distinct([rounds, ...this.brinks()]).flatMap((times) => patterns.histories(times));
  }

  /** Where the runners are kept to some operations, what came before them is not. */
  private historiesOfRelay(menu: Menu, rounds: number): Part[][] {
    const patterns = this.patternsOfAll(menu);
    const handovers = this.family.victim ? patterns.handovers(rounds) : [];
    return [...this.histories(patterns, rounds), ...handovers];
  }

  /** How many are inside during a relay: one, or with a large crowd, as many as it and the answer suggest. */
  private holders(): number[] {
    if (this.crowd < LARGE_CROWD) return [1];
    const near = suggested(this.hints, 2, this.crowd - 2).flatMap((n) => [n, n + 1]);
    return distinct([2, ...near, this.crowd - 1]);
  }

  /** With a `victim`, of every operation, and not only of the family's. */
  private patternsOfAll(menu: Menu): Patterns {
    const operations = this.family.victim
      ? Object.keys(this.rules.operations)
      : this.offer.operations;
    return new Patterns(menu, { ...this.offer, operations });
  }

  private victims(menu: Menu): Script[] {
    const { victim } = this.family;
    return this.patternsOfAll(menu)
      .cycles(false)
      .filter(({ calls }) => (victim ?? calls[0].operation) === calls[0].operation);
  }

  private *contests(
    menu: Menu,
    patterns: Patterns,
    rivals: number,
  ): Iterable<[Part, Trial["schedules"]]> {
    const { rounds = 3 } = this.family;
    const limits = suggested(this.hints, 2, HUGE * 4).map((n) => n + 1);
    const searched = limits.filter((n) => n <= SEARCHED_ROUNDS);
    const longest = Math.max(0, ...limits);
    const cycles = patterns.cycles(true);
    const teams = (size: number, from: number): Script[][] =>
      size === 0
        ? [[]]
        : cycles
            .slice(from)
            .flatMap((one, at) => teams(size - 1, from + at).map((rest) => [one, ...rest]));
    for (const victim of this.victims(menu)) {
      for (const team of teams(rivals, 0)) {
        const handlers = team.some(({ calls }) => menu.freshSeatFor(calls[0]).role.runsAs);
        if (!patterns.canOverlap([victim, ...team]) || (handlers && rounds === "forever")) continue;
        const part = (times: number): Part => ({
          kind: "together",
          scripts: [victim, ...team.map(({ calls }) => ({ calls, times }))],
        });
        yield [part(rounds === "forever" ? Infinity : Math.max(rounds, ...searched)), "all"];
        if (longest <= SEARCHED_ROUNDS) continue;
        yield [part(2 * longest), { contested: longest, by: "races" }];
        yield [part(STALLED_ROUNDS), { contested: longest, by: "stalls" }];
      }
    }
  }
}
