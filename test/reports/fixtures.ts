import type { Trace, TraceStep } from "../../checker/trace";
import type { Violation } from "../../checker/verdict";
import type { CheckResult, ExerciseResult, Result } from "../../grader/result";

export const counter = {
  file: "counter.ts",
  text: `class Counter {
  count = 0;
  /* Adds one,
     or so it hopes. */
  add(): void {
    this.count++;
  }
}
`,
};

export function read(thread: number, value: number, more: Partial<TraceStep> = {}): TraceStep {
  const text = `reads count = ${value}`;
  return { thread, kind: "read", text, row: 6, location: "count", value: `${value}`, ...more };
}

export function write(thread: number, value: number, more: Partial<TraceStep> = {}): TraceStep {
  return { ...read(thread, value), kind: "write", text: `writes count = ${value}`, ...more };
}

export function trace(names: string[], steps: TraceStep[], more: Partial<Trace> = {}): Trace {
  return {
    threads: names.map((name) => ({ name, kind: "thread" })),
    steps,
    ending: names.map(() => ({ status: "finished" })),
    ...more,
  };
}

export function lostUpdate(first = "A", second = "B"): Violation {
  return {
    kind: "assertion",
    message: "`count` is 1 after two calls of add().",
    replay: "token-1",
    trace: trace(
      ["main", first, second],
      [
        write(0, 0, { row: 2 }),
        { thread: 0, kind: "kernel", text: "spawns a thread", operation: "spawn" },
        read(1, 0, { switchReason: "blocked" }),
        read(2, 0, { switchReason: "preempted" }),
        write(2, 1, { previous: "0" }),
        { thread: 2, kind: "exit", text: "finishes", states: { 2: { status: "finished" } } },
        write(1, 1, { previous: "1", switchReason: "finished" }),
        { thread: 0, kind: "failure", text: "the assertion fails", switchReason: "finished" },
      ],
    ),
  };
}

export function check(
  name: string,
  violation?: Violation,
  more: Partial<CheckResult> = {},
): CheckResult {
  const outcome = violation
    ? ({ status: "failed", score: 0, violation, hint: "What can happen within one line?" } as const)
    : ({ status: "passed", score: 2, explored: { states: 1234 } } as const);
  return { id: "check", name, maxScore: 2, coverage: "exhaustive", ...outcome, ...more };
}

export function exercise(
  checks: CheckResult[],
  more: Partial<ExerciseResult> = {},
): ExerciseResult {
  return {
    id: "counter",
    title: "A shared counter",
    status: checks.every(({ status }) => status === "passed") ? "passed" : "failed",
    score: checks.reduce((sum, { score }) => sum + score, 0),
    maxScore: checks.length * 2,
    checks,
    answer: counter,
    ...more,
  };
}

export function result(exercises: ExerciseResult[], more: Partial<Result> = {}): Result {
  return {
    schemaVersion: 1,
    student: "student-01",
    score: exercises.reduce((sum, { score }) => sum + score, 0),
    maxScore: exercises.reduce((sum, { maxScore }) => sum + maxScore, 0),
    exercises,
    ...more,
  };
}

/** A result with `text` in every place that a student can reach. */
export function resultFullOf(text: string): Result {
  const violation = lostUpdate(text, `${text}2`);
  for (const step of violation.trace!.steps) {
    step.text += text;
    step.location &&= text;
    step.value &&= text + step.value;
  }
  violation.message = `${text} \`${text}\``;
  violation.replay = text;
  violation.evidence = [
    { type: "text", title: text, text },
    { type: "client", code: text },
    { type: "table", title: text, columns: [text], rows: [[text]] },
    { type: "history", calls: [{ thread: text, text, start: 0, end: 1 }] },
  ];
  const rows = [text, `// ${text}`, `"${text}"`, text, text, text];
  const answer = {
    file: text,
    text: rows.join("\n"),
    origins: rows.map(() => ({ line: 1, place: text })),
  };
  const checks = [check(text, violation, { hint: text }), check(text, undefined, { note: text })];
  const notes = [text];
  return result(
    [exercise(checks, { id: text, title: text, answer, notes, comment: text, unreachedRows: [1] })],
    {
      student: text,
      name: `${text}!`,
      assignment: { title: text },
      comment: text,
      late: { penalty: 1, reason: text },
      questions: [{ id: text, title: text, answer: text, maxScore: 1, comment: text }],
      notes,
    },
  );
}
