import type { Reference } from "./names";
import { byPosition, type CodeCell, type Unit } from "./units";

/** Says which declaration a name means, in a document where any cell may declare it again. */
export class Scope {
  /** All that the answer could draw on, in order. */
  readonly units: Unit[];
  private readonly declarations = new Map<string, Unit[]>();
  private readonly uses = new Map<Unit, Unit[]>();

  constructor(
    cells: CodeCell[],
    readonly entry: Unit,
    readonly entryName: string,
    private readonly live: boolean,
  ) {
    // An answer that was turned to Markdown may have been split first.
    const isPiece = (unit: Unit): boolean =>
      !entry.cell.runs && entry.markedAs !== undefined && unit.markedAs === entry.markedAs;
    this.units = cells.flatMap((cell) =>
      cell.runs || cell === entry.cell ? cell.units : cell.units.filter(isPiece),
    );
    for (const unit of this.units) {
      for (const name of unit.declares) {
        const others = this.declarations.get(name);
        if (others) others.push(unit);
        else this.declarations.set(name, [unit]);
      }
    }
  }

  resolve({ name, inType }: Pick<Reference, "name" | "inType">, user: Unit): Unit | undefined {
    if (name === this.entryName) return this.entry;
    if (!inType && user.declares.includes(name)) return user;
    const all = (this.declarations.get(name) ?? []).filter((unit) =>
      inType ? unit.kind === "type" || unit.kind === "import" : unit.kind !== "type",
    );
    const inCell = all.filter((unit) => unit.cell === user.cell);
    const inSection = inCell.filter((unit) => unit.markedAs === user.markedAs);
    // A cell with a syntax error never ran, so it replaced nothing.
    const sound = all.filter((unit) => !unit.fault);
    return (
      nearest(inSection, user) ??
      nearest(inCell, user) ??
      (this.live ? sound.at(-1) : this.inForceAtAnswer(sound, user)) ??
      (inType ? undefined : nearest(all, user))
    );
  }

  /** The declarations whose values a unit uses. */
  valuesUsedBy(unit: Unit): Unit[] {
    const used =
      this.uses.get(unit) ??
      unit.references.flatMap((reference) =>
        reference.inType ? [] : (this.resolve(reference, unit) ?? []),
      );
    this.uses.set(unit, used);
    return used;
  }

  /** A unit, and all whose values it uses, however indirectly. */
  reachedFrom(unit: Unit): Set<Unit> {
    const reached = new Set([unit]);
    for (const user of reached) for (const used of this.valuesUsedBy(user)) reached.add(used);
    return reached;
  }

  /** A function sees the latest declaration when it is called; other code, when it stands. */
  private inForceAtAnswer(units: Unit[], user: Unit): Unit | undefined {
    const runsLater = user.kind === "definition" && byPosition(user, this.entry) < 0;
    return nearest(units, runsLater ? this.entry : user);
  }
}

/** The last unit before `user`, or else the first after it. */
function nearest(units: Unit[], user: Unit): Unit | undefined {
  return units.findLast((unit) => byPosition(unit, user) <= 0) ?? units[0];
}
