import type { ThreadState, Trace, TraceStep, TraceThread } from "../../checker/trace";
import type { Listing } from "../view/listing";
import { clipped, code, type Phrase } from "../view/phrase";

/** One sentence of an explanation, and the steps that it speaks of. */
export interface Sentence {
  words: Phrase;
  marks: Mark[];
}

export interface Mark {
  /** An index into the trace's steps. */
  step: number;
  /** Names the step at which things go wrong: "stale read". */
  flag?: string;
}

/** A step that knows its index. */
export type Step = TraceStep & { index: number };

/** Tells one kind of story, or returns nothing when the trace does not show it. */
export type Explainer = (run: Run) => Sentence[] | undefined;

export function sentence(words: Phrase, ...marks: (Mark | undefined)[]): Sentence {
  let before = "";
  const opened = words.flatMap((span) => {
    const opens = /(^|\. )$/.test(before);
    before += span.text;
    return (opens && span.opening) || [span];
  });
  return { words: opened, marks: marks.filter((found) => found !== undefined) };
}

/** A name keeps its small letter, so it takes a noun to open a sentence, unless it has one. */
export function opening({ name, kind }: TraceThread): Phrase {
  const style = "thread";
  if (/^(thread|handler|interrupt)\b/.test(name))
    return [{ text: name[0].toUpperCase() + name.slice(1), style }];
  const noun = kind === "interrupt" ? "Handler " : "Thread ";
  return [{ text: /^\p{Ll}/u.test(name) ? noun : "" }, { text: name, style }];
}

export function mark(step: Step | undefined, flag?: string): Mark | undefined {
  return step && { step: step.index, flag };
}

const LONGEST_VALUE = 60;

export function isRead(step: Step): boolean {
  return step.kind === "read" || (step.kind === "kernel" && step.operation === "get");
}

export function isWrite(step: Step): boolean {
  return step.kind === "write" || isStore(step) || step.previous !== undefined;
}

/** A write of a new value that takes no account of the old one, unlike `add` or `swap`. */
export function isStore(step: Step): boolean {
  if (step.kind === "kernel") return step.operation === "set";
  return step.kind === "write" && step.operation === undefined;
}

/** The step's thread has taken over from one that could have gone on. */
export function isCutIn({ switchReason }: Step): boolean {
  return switchReason === "preempted" || switchReason === "interrupted";
}

/** The call of the answer's constructor, or its return. */
export function isConstruction(step: Step): boolean {
  return step.constructs ?? false;
}

/** A trace, with the questions and the wording that explainers share. */
export class Run {
  readonly steps: Step[];

  constructor(
    readonly trace: Trace,
    readonly listing: Listing,
  ) {
    this.steps = trace.steps.map((step, index) => ({ ...step, index }));
  }

  /** The last step before `end` that passes `test`. Steps on either side of a gap prove nothing. */
  lastBefore(end: number, test: (step: Step) => boolean): Step | undefined {
    const gap = this.trace.omitted?.at ?? 0;
    return this.steps.slice(end > gap ? gap : 0, end).findLast(test);
  }

  /** The steps after `start` and before `end`. */
  between(start: Step, end?: Step): Step[] {
    return this.steps.slice(start.index + 1, end?.index);
  }

  /** The last step of the same thread that passes `test`, within one call of the answer. */
  earlierInCall(from: Step, test: (step: Step) => boolean): Step | undefined {
    const found = this.lastBefore(
      from.index,
      (step) => step.thread === from.thread && (step.kind === "call" || test(step)),
    );
    return found?.kind === "call" ? undefined : found;
  }

  who(thread: number): Phrase {
    const who = this.trace.threads[thread];
    return [{ text: who.name, style: "thread", opening: opening(who) }];
  }

  /** Whether `thread` had lost its own CPU to a handler when `step` ran. */
  isInterrupted(thread: number, step: Step): boolean {
    return this.stateAfter(thread, step)?.status === "interrupted";
  }

  stateAfter(thread: number, step: Step): ThreadState | undefined {
    const update = this.steps.slice(0, step.index + 1).findLast(({ states }) => states?.[thread]);
    return update?.states?.[thread];
  }

  /** " on line 7". Nothing for the check's own steps, or if `next` is about to name that line. */
  on({ row }: { row?: number }, next?: Step): string {
    return row === undefined || row === next?.row ? "" : ` on ${this.listing.name(row)}`;
  }

  location(step: Step): Phrase {
    return code(step.location ?? "a variable");
  }

  value(step: Step): Phrase {
    return code(clipped(step.value ?? "a value", LONGEST_VALUE));
  }

  /** "count = 0". */
  reading(step: Step): Phrase {
    if (step.value === undefined) return this.location(step);
    const query = step.kind === "read" && step.operation ? `.${step.operation}(…)` : "";
    return code(`${step.location}${query} = ${clipped(step.value, LONGEST_VALUE)}`);
  }

  /** "mutex.lock()". */
  call(step: Step): Phrase {
    return code(`${step.location === undefined ? "" : `${step.location}.`}${step.operation}()`);
  }

  /** "set count to 1", or "changed count" when the trace does not give the new value. */
  change(step: Step): Phrase {
    if (step.value === undefined) {
      return [{ text: "changed " }, ...this.location(step)];
    }
    return [{ text: "set " }, ...this.location(step), { text: " to " }, ...this.value(step)];
  }
}
