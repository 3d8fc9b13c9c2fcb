import { modelOf } from "../../kernel/model";
import { Waitable } from "../../kernel/thread";
import { DESTRUCTURED } from "../compile/code";
import { Box, isObject } from "../runtime/heap";
import { shorten } from "../runtime/describe";
import { typeName } from "./show";

/** A variable, a property, or a whole object. Its name is settled once the trace is complete. */
export interface Location {
  holder: object;
  key?: PropertyKey;
}

interface Known {
  /** Given by the scenario, or by `spawn`. */
  label?: string;
  /** The variable that first held it. */
  variable?: string;
  /** The property that first held it. */
  at?: Location;
  /** How the source referred to it where it was first used. */
  text?: string;
  type: string;
}

/** Finds the student's own names for things, and keeps different things' names apart. */
export class Names {
  private readonly known = new Map<object, Known>();
  private readonly locations = new Map<object, Map<PropertyKey | undefined, Location>>();
  private readonly settled = new Map<Location, string>();

  /** A kernel object's handle and its model are one thing. */
  private about(object: object): Known {
    const subject = modelOf(object) ?? object;
    let known = this.known.get(subject);
    if (!known) {
      const type = subject instanceof Waitable ? subject.type : typeName(object);
      this.known.set(subject, (known = { type }));
    }
    return known;
  }

  learn(value: unknown, what: Partial<Known>): void {
    if (!isObject(value)) return;
    const known = this.about(value);
    if (what.label) known.label = shorten(what.label, 40);
    const isNameless = !known.at || (what.variable && this.isNameless(known.at.holder));
    if (isNameless && !known.variable)
      Object.assign(known, { variable: what.variable, at: what.at });
    known.text ??= what.text?.replace(/^this(\.|$)/, "") || undefined;
  }

  /** Such as the array in `const [a, b] = [new Mutex(), new Mutex()]`. */
  private isNameless(holder: object): boolean {
    const { label, variable, at, text } = this.about(holder);
    return !label && !variable && !at && text === DESTRUCTURED;
  }

  labelOf(object: object): string | undefined {
    return this.known.get(modelOf(object) ?? object)?.label;
  }

  variableOf(object: object): string | undefined {
    return this.known.get(modelOf(object) ?? object)?.variable;
  }

  location(object: object, key?: PropertyKey): Location {
    const holder = key === undefined ? (modelOf(object) ?? object) : object;
    const byKey = this.locations.get(holder) ?? new Map<PropertyKey | undefined, Location>();
    const location = byKey.get(key) ?? { holder, key };
    if (!(holder instanceof Box)) this.about(object);
    this.locations.set(holder, byKey.set(key, location));
    return location;
  }

  /** Gives each location its shortest name that no other of them has. */
  settle(all: Iterable<Location>): void {
    const locations = [...new Set(all)];
    const short = locations.map((location) => this.describe(location, 0));
    const shortCounts = tally(short);
    const longer = locations.map((location, index) =>
      shortCounts.get(short[index]) === 1 ? short[index] : this.describe(location, 1),
    );
    const counts = tally(longer);
    const numbers = new Map<string, number>();
    locations.forEach((location, index) => {
      const name = longer[index];
      const number = (numbers.get(name) ?? 0) + 1;
      numbers.set(name, number);
      this.settled.set(location, counts.get(name) === 1 ? name : `${short[index]}#${number}`);
    });
  }

  nameOf(location: Location): string {
    return this.settled.get(location) ?? this.describe(location, 0);
  }

  /** `owners` is how many of the objects that hold it are named too. */
  private describe({ holder, key }: Location, owners: number, depth = 0): string {
    if (holder instanceof Box) return String(key);
    const known = this.about(holder);
    const whole = (more: number): string =>
      known.label ??
      known.variable ??
      (known.at && depth < 4 ? this.describe(known.at, more, depth + 1) : undefined) ??
      known.text ??
      known.type;
    if (key === undefined) return whole(owners);
    const text = shorten(String(key), 40);
    if (typeof key === "number") return `${whole(owners)}[${text}]`;
    if (Array.isArray(holder) || text === "size") return `${whole(owners)}.${text}`;
    return owners > 0 ? `${whole(owners - 1)}.${text}` : text;
  }
}

function tally(names: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}
