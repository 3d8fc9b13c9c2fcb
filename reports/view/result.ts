import type { Trace } from "../../checker/trace";
import type { CheckResult, ExerciseResult, QuestionResult, Result } from "../../grader/result";
import { lineName, Listing, type CodeLine } from "./listing";
import { counted, plain, prose, type Phrase } from "./phrase";
import { unreachedSentence } from "./unreached";
import { describeCoverage, NO_VERDICT, viewViolation, wasCutShort } from "./verdict";
import type { Context, Tone, ViolationView } from "./verdict";

export interface ResultView {
  student: string;
  /** As people write it, or else `student`. */
  name: string;
  assignment?: string;
  marks: Marks;
  late?: { penalty: string; reason: string };
  comment?: string;
  notes: string[];
  fixFirst?: FirstFix;
  exercises: ExerciseView[];
  questions: QuestionView[];
}

export interface FirstFix {
  /** Of the exercise. */
  index: number;
  title: string;
  /** "line 7". */
  where?: string;
  label?: string;
  message: Phrase;
  hint?: Phrase;
}

export interface QuestionView {
  title: string;
  tone: Tone;
  status: string;
  marks: Marks;
  /** Markdown. */
  answer: string;
  comment?: string;
}

export interface Marks {
  score: string;
  outOf: string;
}

export interface ExerciseView {
  id: string;
  title: string;
  tone: Tone;
  status: string;
  marks: Marks;
  comment?: string;
  notes: string[];
  checks: CheckView[];
  failures: FailureView[];
  /** Names the lines that no check ran. */
  unreached?: string;
  file?: string;
  code: (CodeLine & { flags: string[]; isUnreached: boolean })[];
}

export interface CheckView {
  name: string;
  tone: Tone;
  marks: Marks;
  outcome: Phrase;
}

/** One way in which the answer fails, explained once for all the checks that it fails. */
export interface FailureView {
  check: string;
  violation: ViolationView;
  hint?: Phrase;
  /**
   * Each has a message only where that says something new. Their hints are left out: those are
   * about what each check looks for, and it never got that far.
   */
  alike: { check: string; message?: Phrase }[];
}

/** Where the reader is, which decides how a replay is offered. */
type Reader = Pick<Context, "notebook" | "onPaper">;

export function viewResult(result: Result, reader: Reader = {}): ResultView {
  const { student, name, assignment, late, comment, notes = [], questions = [] } = result;
  const exercises = result.exercises.map((exercise) => viewExercise(exercise, reader));
  return {
    student,
    name: name || student,
    assignment: assignment?.title,
    marks: marksOf(result),
    late: late && { ...late, penalty: late.penalty > 0 ? `–${rounded(late.penalty)}` : "0" },
    comment,
    notes,
    fixFirst: firstFix(result.exercises, exercises),
    exercises,
    questions: questions.map(viewQuestion),
  };
}

/** The first problem of the attempt that lost most. Work that was begun comes before any other. */
function firstFix(results: ExerciseResult[], views: ExerciseView[]): FirstFix | undefined {
  const lost = (index: number): number => results[index].maxScore - results[index].score;
  const losing = [...views.keys()].filter((at) => lost(at) > 0).sort((a, b) => lost(b) - lost(a));
  const index =
    losing.find((at) => views[at].failures.length > 0) ??
    losing.find((at) => results[at].status === "missing");
  if (index === undefined) return undefined;
  const { title, failures, code } = views[index];
  if (failures.length === 0)
    return { index, title, message: prose(results[index].notes?.[0] ?? "No answer was found.") };
  const { violation, hint } = failures[0];
  const line = code[(violation.faults[0]?.row ?? 0) - 1];
  const where = line && lineName(line);
  return { index, title, where, label: violation.label, message: violation.message, hint };
}

function viewQuestion({ title, answer, score, maxScore, comment }: QuestionResult): QuestionView {
  const isBlank = answer.trim() === "";
  const tone =
    score === undefined ? "open" : score >= maxScore ? "pass" : score > 0 ? "open" : "fail";
  const status = isBlank
    ? "No answer found"
    : score === undefined
      ? "Not marked yet"
      : "Written answer";
  const marks = { score: score === undefined ? "–" : rounded(score), outOf: rounded(maxScore) };
  return { title, tone, status, marks, answer, comment };
}

function overrideNote({ automaticScore }: ExerciseResult): string[] {
  if (automaticScore === undefined) return [];
  return [`The instructor set this mark. The checks alone gave ${rounded(automaticScore)}.`];
}

function rounded(points: number): string {
  return String(Math.round(points * 100) / 100);
}

export function viewExercise(exercise: ExerciseResult, reader: Reader = {}): ExerciseView {
  const listing = new Listing(exercise.answer);
  const file = exercise.answer?.file;
  const { failures, failureOf } = groupFailures(exercise.checks, { listing, file, ...reader });
  const faults = failures.flatMap(({ violation }) => violation.faults);
  const unreached = new Set(exercise.unreachedRows);
  return {
    id: exercise.id,
    title: exercise.title,
    ...statusOf(exercise),
    marks: marksOf(exercise),
    comment: exercise.comment,
    notes: [...overrideNote(exercise), ...(exercise.notes ?? [])],
    checks: exercise.checks.map((check) => viewCheck(check, failures, failureOf.get(check))),
    failures,
    unreached: unreachedSentence(listing.lines.filter(({ row }) => unreached.has(row))),
    file,
    code: listing.lines.map((line) => ({
      ...line,
      isUnreached: unreached.has(line.row),
      flags: [...new Set(faults.filter(({ row }) => row === line.row).map(({ flag }) => flag))],
    })),
  };
}

function marksOf({ score, maxScore }: { score: number; maxScore: number }): Marks {
  return { score: rounded(score), outOf: rounded(maxScore) };
}

function statusOf({ status, checks, automaticScore }: ExerciseResult): {
  tone: Tone;
  status: string;
} {
  if (automaticScore !== undefined) return { tone: "open", status: "Marked by the instructor" };
  if (status === "missing") return { tone: "open", status: "No answer found" };
  if (status === "needs-review") return { tone: "open", status: "Needs review by the instructor" };
  const cut = checks.filter(wasCutShort).length;
  const caveat =
    cut === 0 ? "" : `, but ${cut === 1 ? "1 search was" : `${cut} searches were`} cut short`;
  if (status === "passed") return { tone: "pass", status: `All checks passed${caveat}` };
  // A check that waits for another to pass has no tick, so it must not be counted as one.
  const passed = checks.filter(
    ({ status, score, maxScore }) => status === "passed" && score === maxScore,
  ).length;
  return {
    tone: "fail",
    status: `${passed} of ${counted(checks.length, "check")} passed${caveat}`,
  };
}

function viewCheck(check: CheckResult, failures: FailureView[], failure?: FailureView): CheckView {
  const earned = check.status === "passed" && check.score >= check.maxScore;
  const tone = earned ? "pass" : check.status === "failed" && failure ? "fail" : "open";
  const fallback = { passed: describeCoverage(check), failed: "Failed.", inconclusive: NO_VERDICT };
  const outcome = failure
    ? `${failure.violation.label}: see problem ${failures.indexOf(failure) + 1}. ${check.note ?? ""}`
    : `${wasCutShort(check) ? "Cut short. " : ""}${check.note ?? fallback[check.status]}`;
  return { name: check.name, tone, marks: marksOf(check), outcome: prose(outcome.trim()) };
}

function groupFailures(
  checks: CheckResult[],
  context: Context,
): { failures: FailureView[]; failureOf: Map<CheckResult, FailureView> } {
  const groups = new Map<string, { failure: FailureView; said: Set<string> }>();
  const failureOf = new Map<CheckResult, FailureView>();
  for (const check of checks) {
    if (check.violation === undefined) continue;
    const violation = viewViolation(check.violation, context);
    // A hint about a property is no help with code that never ran.
    const hint = check.hint && check.violation.kind !== "compile" ? prose(check.hint) : undefined;
    const key = signature(violation);
    const group = groups.get(key) ?? {
      failure: { check: check.name, violation, hint, alike: [] },
      said: new Set<string>(),
    };
    const gist = gistOf(violation.message, check.violation.trace);
    const message = group.said.has(gist) ? undefined : violation.message;
    group.said.add(gist);
    // A check with a note was not run, and only carries the violation that stopped it.
    if (groups.has(key) && check.note === undefined)
      group.failure.alike.push({ check: check.name, message });
    groups.set(key, group);
    failureOf.set(check, group.failure);
  }
  return { failures: [...groups.values()].map(({ failure }) => failure), failureOf };
}

/** The same for messages that differ only in which thread they speak of. */
function gistOf(message: Phrase, trace: Trace | undefined): string {
  const names = trace?.threads.map(({ name }) => name).sort((a, b) => b.length - a.length) ?? [];
  return names.reduce((text, name) => text.replaceAll(` ${name} `, " # "), ` ${plain(message)}`);
}

/**
 * Failures are alike when the same thing goes wrong on the same lines, whoever runs them.
 * Where no step is to blame, their messages must match too, apart from the numbers.
 */
function signature({ label, faults, message }: ViolationView): string {
  const isExplained = faults.some(({ flag }) => flag !== label.toLowerCase());
  const places = faults.map(({ row, flag }) => `${row} ${flag}`).sort();
  return JSON.stringify([
    label,
    [...new Set(places)],
    isExplained ? "" : plain(message).replace(/\[[^[\]]*\]|-?\d+/g, "#"),
  ]);
}
