export interface Cell {
  source: string;
  type: "code" | "markdown" | "raw";
  metadata?: unknown;
  /** What its author sees beside it, if that is not its place: `cell [7]`. */
  name?: string;
}

/** A notebook, or a source file as one code cell. */
export interface Document {
  name: string;
  cells: Cell[];
  /** The cells are a kernel's history, in the order in which they ran: later ones replace earlier. */
  live?: boolean;
}

export const LAYOUTS = [
  "plain",
  "canvas",
  "moodle",
  "blackboard",
  "brightspace",
  "nbgrader",
] as const;

/** Whose way of naming files a download follows. */
export type Lms = (typeof LAYOUTS)[number];

/** Who handed something in, as far as the names of the files say. */
export interface Sender {
  /** Unique in the class, and the same in a later download. It may be any text. */
  student: string;
  lms?: Lms;
  /** Canvas's user id, Moodle's participant id, Brightspace's user id, or the user name. */
  lmsId?: string;
  /** For display. Canvas gives only `doejane`, and anonymous grading nothing. */
  name?: string;
  /** Moodle routes back to the student what a feedback zip holds in a folder of this name. */
  feedbackFolder?: string;
}

export interface Submission extends Sender {
  documents: Document[];
  /** Why some of what was handed in could not be read. An answer that is missing may be in there. */
  problems?: string[];
  /** Which of several attempts counted, and the like. For the result; they need nobody's action. */
  notes?: string[];
  /** What the instructor must look at, whatever the marks. They may name other students. */
  doubts?: string[];
  /** Of the attempt that counts. ISO 8601, without an offset where the LMS gives no time zone. */
  submittedAt?: string;
  /** Canvas's flag. It gives no time. */
  late?: boolean;
}
