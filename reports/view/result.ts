import type { CheckResult, ExerciseResult, Result } from "../../grader/result";
import { Listing, type CodeLine } from "./listing";
import { counted, plain, prose, type Phrase } from "./phrase";
import { describeCoverage, NO_VERDICT, viewViolation } from "./verdict";
import type { Context, Tone, ViolationView } from "./verdict";

export interface ResultView {
  student: string;
  marks: Marks;
  notes: string[];
  exercises: ExerciseView[];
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
  /** The message of the first failure. */
  fixFirst?: Phrase;
  notes: string[];
  checks: CheckView[];
  failures: FailureView[];
  file?: string;
  code: (CodeLine & { flags: string[] })[];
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
  /** Each has a message or a hint only where that says something new. */
  alike: { check: string; message?: Phrase; hint?: Phrase }[];
}

export function viewResult(result: Result, notebook?: object): ResultView {
  return {
    student: result.student,
    marks: marksOf(result),
    notes: result.notes ?? [],
    exercises: result.exercises.map((exercise) => viewExercise(exercise, notebook)),
  };
}

export function viewExercise(exercise: ExerciseResult, notebook?: object): ExerciseView {
  const listing = new Listing(exercise.answer);
  const file = exercise.answer?.file;
  const { failures, failureOf } = groupFailures(exercise.checks, { listing, file, notebook });
  const faults = failures.flatMap(({ violation }) => violation.faults);
  return {
    id: exercise.id,
    title: exercise.title,
    ...statusOf(exercise),
    marks: marksOf(exercise),
    fixFirst: failures[0]?.violation.message,
    notes: exercise.notes ?? [],
    checks: exercise.checks.map((check) => viewCheck(check, failures, failureOf.get(check))),
    failures,
    file,
    code: listing.lines.map((line) => ({
      ...line,
      flags: [...new Set(faults.filter(({ row }) => row === line.row).map(({ flag }) => flag))],
    })),
  };
}

function marksOf({ score, maxScore }: { score: number; maxScore: number }): Marks {
  const rounded = (points: number): string => String(Math.round(points * 100) / 100);
  return { score: rounded(score), outOf: rounded(maxScore) };
}

function statusOf({ status, checks }: ExerciseResult): { tone: Tone; status: string } {
  if (status === "missing") return { tone: "open", status: "No answer found" };
  if (status === "needs-review") return { tone: "open", status: "Needs review by the instructor" };
  if (status === "passed") return { tone: "pass", status: "All checks passed" };
  const passed = checks.filter((check) => check.status === "passed").length;
  return { tone: "fail", status: `${passed} of ${counted(checks.length, "check")} passed` };
}

function viewCheck(check: CheckResult, failures: FailureView[], failure?: FailureView): CheckView {
  const earned = check.status === "passed" && check.score >= check.maxScore;
  const tone = earned ? "pass" : check.status === "failed" && failure ? "fail" : "open";
  const fallback = { passed: describeCoverage(check), failed: "Failed.", inconclusive: NO_VERDICT };
  const outcome = failure
    ? `${failure.violation.label}: see problem ${failures.indexOf(failure) + 1}. ${check.note ?? ""}`
    : (check.note ?? fallback[check.status]);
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
    const ifNew = (words?: Phrase): Phrase | undefined => {
      if (words === undefined || group.said.has(plain(words))) return undefined;
      group.said.add(plain(words));
      return words;
    };
    const entry = { check: check.name, message: ifNew(violation.message), hint: ifNew(hint) };
    if (groups.has(key)) group.failure.alike.push(entry);
    groups.set(key, group);
    failureOf.set(check, group.failure);
  }
  return { failures: [...groups.values()].map(({ failure }) => failure), failureOf };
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
