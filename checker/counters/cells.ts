// The graph of where values have been seen to go.

/** Stands for some registers or locations: all those that it is asked about. */
export class Cell {
  /** What it holds can reach a decision. */
  decides = false;
  /** The hash has only the type of a number or string that it holds. */
  masked = false;
  /** While masked, it has held or been given something that may not be a number. */
  isMixed = false;
  readonly sources = new Set<Cell>();

  constructor(readonly group?: Group) {}
}

/** Built-ins read these of any object, and not every such read is noted. */
const READ_UNASKED = new Set<PropertyKey>([
  "length",
  "lastIndex",
  "message",
  "name",
  "cause",
  "value",
]);
/** The key of what an Atomic holds. */
export const ATOMIC_VALUE = Symbol("atomic");
const ELEMENTS = Symbol("elements");
const [MOST_CHILDREN, DEEPEST] = [32, 8];

function isElement(key: PropertyKey): boolean {
  return (
    typeof key === "number" || (typeof key === "string" && key.charCodeAt(0) < 58 && key >= "0")
  );
}

/**
 * Objects that share a cell for each key, and one for all their elements. An object never changes
 * its group. Any grouping is sound: a coarser one only finds fewer counters.
 */
export class Group {
  /** Something has looked at a whole object. */
  decides = false;
  hasMasks = false;
  readonly cells = new Map<PropertyKey, Cell>();
  private readonly children: Group[] = [];

  constructor(private readonly depth: number = 0) {}

  cell(key: PropertyKey): Cell {
    const slot = isElement(key) ? ELEMENTS : key;
    let cell = this.cells.get(slot);
    if (!cell) {
      this.cells.set(slot, (cell = new Cell(this)));
      cell.decides = this.decides || READ_UNASKED.has(slot);
    }
    return cell;
  }

  isMasked(key: PropertyKey): boolean {
    return this.hasMasks && this.cells.get(isElement(key) ? ELEMENTS : key)?.masked === true;
  }

  /** For the objects that are first seen as a member's reference number `index`. */
  child(index: number): Group {
    if (this.depth === DEEPEST) return this;
    return (this.children[index % MOST_CHILDREN] ??= new Group(this.depth + 1));
  }
}

export class Graph {
  hasMasks = false;
  /** A masked cell has turned out to decide something, so the hashes since were too coarse. */
  disproved = false;
  /** The cells that have a source, and have decided nothing so far. */
  private readonly idle = new Set<Cell>();
  private hasGrown = false;

  link(from: Cell | undefined, to: Cell | undefined): void {
    if (!from || !to || from.decides) return;
    if (to.decides) return this.decide(from);
    if (to.sources.has(from)) return;
    to.sources.add(from);
    this.idle.add(to);
    this.hasGrown = true;
  }

  decide(cell: Cell | undefined): void {
    if (!cell || cell.decides) return;
    const pending = new Set([cell]);
    for (const each of pending) {
      this.disproved ||= each.masked;
      each.masked = false;
      each.decides = true;
      this.idle.delete(each);
      for (const source of each.sources) if (!source.decides) pending.add(source);
    }
  }

  decideAll(group: Group | undefined): void {
    if (!group || group.decides) return;
    group.decides = true;
    for (const cell of group.cells.values()) this.decide(cell);
  }

  /**
   * Masks the idle cells that feed themselves, and all that those feed. Any idle cell could be
   * masked, but most decide something later, and each such surprise costs a new start.
   * Returns whether it found new ones.
   */
  maskCounters(): boolean {
    if (!this.hasGrown) return false;
    this.hasGrown = false;
    const fed = new Set(this.idle);
    for (let before = Infinity; fed.size < before;) {
      before = fed.size;
      for (const cell of fed)
        if (![...cell.sources].some((source) => fed.has(source))) fed.delete(cell);
    }
    const found = [...fed].filter(({ masked }) => !masked);
    for (const cell of found) {
      cell.masked = this.hasMasks = true;
      if (cell.group) cell.group.hasMasks = true;
    }
    return found.length > 0;
  }
}
