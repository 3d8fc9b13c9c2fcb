import { foldName } from "../intake/entry";

export interface Named {
  student: string;
  /** Ids, logins and e-mail addresses, which are tried before names. */
  ids: (string | undefined)[];
  names: (string | undefined)[];
}

/** A spreadsheet drops leading zeros, and grades.csv puts ' before what looks like a formula. */
const loosely = (text: string): string => foldName(text).replace(/^'|^0+(?=\d+$)/, "");

/** Tells which student an instructor means, by any name or id that the class has for them. */
export class Directory {
  private readonly exact: Set<string>;
  private readonly tiers: Map<string, Set<string>>[];

  constructor(people: Named[]) {
    this.exact = new Set(people.map(({ student }) => student));
    const index = (keysOf: (person: Named) => (string | undefined)[]): Map<string, Set<string>> => {
      const students = new Map<string, Set<string>>();
      for (const person of people) {
        for (const key of keysOf(person).flatMap((text) => (text ? [loosely(text)] : []))) {
          students.set(key, (students.get(key) ?? new Set<string>()).add(person.student));
        }
      }
      return students;
    };
    this.tiers = [index(({ student, ids }) => [student, ...ids]), index(({ names }) => names)];
  }

  /** Undefined for nobody. Throws if it could be two, as a guess would give the wrong one a mark. */
  find(text: string): string | undefined {
    if (this.exact.has(text)) return text;
    const key = loosely(text);
    const [first, second] = this.tiers.find((tier) => tier.has(key))?.get(key) ?? [];
    if (second !== undefined) throw new Error(`"${text}" may be ${first} or ${second}`);
    return first;
  }
}
