/** One run of a code cell. */
export interface CellRun {
  source: string;
  /** The number that Jupyter shows beside the cell. */
  count: number;
  /** The cell's id in the notebook. JupyterLab sends it; some other front ends do not. */
  cellId?: string;
  /** What the TypeScript compiler objected to. The kernel does not run a cell that has any. */
  typeErrors: CellError[];
}

export interface CellError {
  line: number;
  message: string;
}

/** One output, in a form for each kind of front end. */
export interface Output {
  html: string;
  text: string;
}

/** What the library needs from the Jupyter kernel that it is loaded in. */
export interface Session {
  kernel: "racelab" | "tslab";
  /** Oldest first. A cell that ran three times is here three times. */
  runs: CellRun[];
  /** Makes a place under the running cell. Each call of the result replaces what it shows. */
  newDisplay(): (output: Output) => void;
  /** Called when the kernel shuts down. */
  closers: (() => unknown)[];
}

// On the global object, as a notebook may load another copy of racelab than its kernel did.
const SESSION = Symbol.for("racelab.session.1");
const holder = globalThis as { [SESSION]?: Session };

export function currentSession(): Session | undefined {
  return holder[SESSION];
}

export function setSession(session: Session): void {
  holder[SESSION] = session;
}
