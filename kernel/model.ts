/**
 * A piece of kernel state. Every own field is state: the checker hashes, saves and restores them
 * all by reflection, so none can be left out. Fields are `readonly` and change through `set`.
 * They hold primitives, other models, the program's own values, or a `List` of those.
 */
export abstract class Model {}

/** An immutable list, compared by its items. A bare array would count as the program's own. */
export class List<T> {
  static readonly empty: List<never> = new List([]);

  constructor(readonly items: readonly T[]) {}

  with(item: T, index: number = this.items.length): List<T> {
    const items = this.items.slice();
    items.splice(index, 0, item);
    return new List(items);
  }

  without(item: T): List<T> {
    return new List(this.items.filter((other) => other !== item));
  }

  /** This very list if all its items stay, so that `set` sees no change. */
  where(stays: (item: T) => boolean): List<T> {
    return this.items.every(stays) ? this : new List(this.items.filter(stays));
  }
}

let beforeChange: ((model: Model) => void) | undefined;

export function watchChanges(watcher: ((model: Model) => void) | undefined): void {
  beforeChange = watcher;
}

export function set<M extends Model, K extends keyof M>(model: M, field: K, value: M[K]): void {
  if (Object.is(model[field], value)) return;
  beforeChange?.(model);
  model[field] = value;
}

let readModel: (object: object) => Model | undefined;

/** What a program holds: a thin handle whose state it cannot reach. */
export abstract class KernelObject {
  readonly #model: Model;

  protected constructor(model: Model) {
    this.#model = model;
  }

  static {
    readModel = (object) => (#model in object ? object.#model : undefined);
  }
}

export function modelOf(value: unknown): Model | undefined {
  return typeof value === "object" && value !== null ? readModel(value) : undefined;
}

/** The model behind a handle, which a program may have mixed up with something else. */
export function modelAs<M extends Model>(
  value: unknown,
  type: abstract new (...args: never[]) => M,
  expected: string,
): M {
  const model = modelOf(value);
  if (model instanceof type) return model;
  throw new TypeError(`Expected ${expected}, but got ${value === null ? "null" : typeof value}.`);
}
