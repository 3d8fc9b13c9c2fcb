import { currentKernel } from "../current";
import { checkArgument, KernelError } from "../errors";
import type { Kernel } from "../kernel";
import { KernelObject, List, Model, modelAs, set } from "../model";
import { Callout } from "../thread";
import { declareCommutes } from "../traits";

/** What kind of section it is. */
export interface SectionOptions {
  /** Its entries can be changed (Zephyr's RAM sections). By default they are frozen (ROM). */
  writable?: boolean;
  /** Names that end in `_0` to `_99` are ordered by that number's value: `x_2` before `x_10`. */
  numeric?: boolean;
}

export class SectionModel<T = unknown> extends Model {
  /** What the linker sorts by, in order. */
  readonly keys: List<string> = List.empty;
  readonly entries: List<T> = List.empty;

  constructor(
    readonly writable: boolean,
    readonly numeric: boolean,
  ) {
    super();
  }

  define(kernel: Kernel, name: string, entry: T): void {
    checkDefinable(kernel, name);
    const key = this.keyOf(name);
    const index = this.keys.items.filter((other) => other < key).length;
    const isTaken = this.keys.items[index] === key;
    // A notebook cell that is run again defines its entries again.
    checkArgument(!isTaken || !kernel.isChecked, `\`${name}\` is defined twice.`);
    const entries = new List(this.entries.items.toSpliced(index, isTaken ? 1 : 0, entry));
    set<SectionModel<T>, "entries">(this, "entries", entries);
    if (!isTaken) set<SectionModel<T>, "keys">(this, "keys", this.keys.with(key, index));
  }

  /** The linker sees each name with an underscore after it. Numeric sections take one digit first. */
  private keyOf(name: string): string {
    if (!this.numeric) return `${name}_`;
    const digits = /_(\d\d?)$/.exec(name)?.[1];
    checkArgument(digits !== undefined, "A name in a numeric section ends in `_0` to `_99`.");
    return `${digits.length}${name}_`;
  }
}

export function checkDefinable({ state }: Kernel, name: string): void {
  checkArgument(
    typeof name === "string" && /^\w+$/.test(name),
    "A name is made of letters, digits and underscores.",
  );
  if (state.phase === "linking") return;
  throw new KernelError(
    "EPERM",
    `Sections are fixed before boot. Define \`${name}\` at the top level.`,
  );
}

function linked<T>(section: Section<T>): readonly T[] {
  const { state, isChecked } = currentKernel();
  if (isChecked && state.phase === "linking") {
    throw new KernelError(
      "EPERM",
      "A Section is not complete until boot. Read it in main() or in an initialiser.",
    );
  }
  return modelAs(section, SectionModel<T>, "a Section").entries.items;
}

/**
 * Zephyr's iterable section: a table whose entries are defined anywhere at the top level, and put
 * in order by the linker. Visit it with `for (const entry of section)`.
 */
export class Section<T> extends KernelObject {
  constructor({ writable, numeric }: SectionOptions = {}) {
    super(new SectionModel<T>(writable === true, numeric === true));
  }

  /**
   * Adds an entry before boot, and returns it. Its place depends on `name` alone, which is compared
   * byte by byte with an underscore after it: `D3`, `d10`, `d1`, `d1a`, `d2`.
   */
  define(name: string, entry: T): T {
    const kernel = currentKernel();
    const model = modelAs(this, SectionModel<T>, "a Section");
    model.define(kernel, name, entry);
    return model.writable ? entry : kernel.callOut(new Callout(Object.freeze, [entry]));
  }

  /** The number of entries. */
  count(): number {
    return linked(this).length;
  }

  /** The entry at `index`, from 0. As in Zephyr, nothing checks that there is one. */
  get(index: number): T {
    return linked(this)[Number(index)];
  }

  /** Visits the entries in the linker's order. */
  [Symbol.iterator](): Iterator<T> {
    return currentKernel().callOut(
      new Callout(Array.prototype.values, [], undefined, [...linked(this)]),
    );
  }
}

// It never changes once it can be read.
for (const read of ["count", "get", Symbol.iterator] as const) {
  declareCommutes(Section.prototype[read], "local");
}
