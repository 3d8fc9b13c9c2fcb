export interface Cell {
  source: string;
  type: "code" | "markdown" | "raw";
  metadata?: unknown;
}

/** A notebook, or a source file as one code cell. */
export interface Document {
  name: string;
  cells: Cell[];
  /** The cells are a kernel's history, in the order in which they ran: later ones replace earlier. */
  live?: boolean;
}

export interface Submission {
  student: string;
  documents: Document[];
  /** Why some of what was handed in could not be read. An answer that is missing may be in there. */
  problems?: string[];
}
