import type { Assignment, Disclosure } from "../assignment";
import { addPoints, notesWithout, passedInPart } from "../marks";
import type { CheckResult, ExerciseResult, Result } from "../result";

const HIDDEN = "The details of this check are held back.";

function withoutSchedule(check: CheckResult): CheckResult {
  if (!check.violation) return check;
  const { kind, message, line, row, unsupported } = check.violation;
  return { ...check, violation: { kind, message, line, row, unsupported } };
}

/** That a search was cut short gives nothing away, so it is never held back. */
function cutShortOf(checks: CheckResult[]): Pick<CheckResult, "explored"> {
  return checks.some(passedInPart) ? { explored: { cutShort: true } } : {};
}

function marksOnly(check: CheckResult): CheckResult {
  const { id, name, score, maxScore, status, coverage } = check;
  return { id, name, score, maxScore, status, coverage, ...cutShortOf([check]), note: HIDDEN };
}

function sumOf(checks: CheckResult[]): CheckResult {
  const having = (status: string): CheckResult | undefined =>
    checks.find((check) => check.status === status);
  const passed = checks.filter(({ status }) => status === "passed").length;
  return {
    id: "held-back",
    name: "Held-back checks",
    score: addPoints(checks.map(({ score }) => score)),
    maxScore: addPoints(checks.map(({ maxScore }) => maxScore)),
    status: (having("inconclusive") ?? having("failed"))?.status ?? "passed",
    coverage: "sampled",
    ...cutShortOf(checks),
    note: `${passed} of ${checks.length} passed. Their details are held back.`,
  };
}

function disclose(whole: ExerciseResult, ids: string[], level: Disclosure): ExerciseResult {
  const open = whole.checks.filter(({ id }) => !ids.includes(id));
  const held = whole.checks.filter(({ id }) => ids.includes(id));
  if (held.length === 0) return whole;
  // Which lines the held-back checks ran would tell what calls they make.
  const exercise = { ...whole };
  delete exercise.unreachedRows;
  if (level === "message") return { ...exercise, checks: [...open, ...held.map(withoutSchedule)] };
  if (level === "marks") return { ...exercise, checks: [...open, ...held.map(marksOnly)] };
  const notes = notesWithout(exercise, held);
  return { ...exercise, checks: [...open, sumOf(held)], notes };
}

/** The result as the student may see it: less what the assignment hides of held-back checks. */
export function forStudent(result: Result, assignment: Assignment): Result {
  if (assignment.heldBack === "full") return result;
  const exercises = result.exercises.map((exercise) => {
    const checks = assignment.exercises.find(({ id }) => id === exercise.id)?.checks ?? [];
    const ids = checks.filter(({ heldBack }) => heldBack).map(({ id }) => id);
    return disclose(exercise, ids, assignment.heldBack);
  });
  return { ...result, exercises };
}
