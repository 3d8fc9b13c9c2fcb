/** A file or folder among the submissions, wherever it is stored. */
export interface Entry {
  /** The names from the top of the folder or zip down to it. */
  path: string[];
  /** Absent for a folder. */
  read?: () => Promise<Buffer>;
  /** What a zip says that it expands to. */
  size?: number;
}

const CLUTTER = /^(\.(?!\.$).*|~\$.*|__MACOSX|__pycache__|node_modules|Thumbs\.db|desktop\.ini)$/i;

/** What systems and editors leave behind, Jupyter's checkpoints among it. */
export function isClutter(name: string): boolean {
  return CLUTTER.test(name);
}

/** An order that is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The same for spellings that a person would call the same. */
export function foldName(name: string): string {
  return name.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();
}

export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** `lab (2).ipynb` is a later download of `lab.ipynb`. Canvas calls a later upload `lab-2.ipynb`. */
export function versionOf(name: string): { original: string; copy: number } {
  const [, stem, inBrackets, afterHyphen, extension] =
    /^(.*?)(?: ?\((\d{1,3})\)|-(\d{1,3}))(\.\w+)$/s.exec(name) ?? [];
  if (stem === undefined) return { original: name, copy: 0 };
  return { original: stem + extension, copy: Number(inBrackets ?? afterHyphen) };
}

/** By name, with each later version of a file after the earlier. */
export function inReadingOrder(entries: Entry[]): Entry[] {
  return entries
    .map((entry) => ({ entry, name: entry.path.join("/") }))
    .map((item) => ({ ...item, ...versionOf(item.name) }))
    .sort(
      (a, b) =>
        compareText(a.original, b.original) || a.copy - b.copy || compareText(a.name, b.name),
    )
    .map(({ entry }) => entry);
}
