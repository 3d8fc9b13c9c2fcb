/** A file or folder among the submissions, wherever it is stored. */
export interface Entry {
  /** The names from the top of the folder or zip down to it. */
  path: string[];
  /** Absent for a folder. */
  read?: () => Promise<Buffer>;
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
