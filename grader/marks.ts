import type { Check } from "../exercises/exercise";
import type { CheckResult, ExerciseResult } from "./result";
import type { SandboxVerdict } from "./sandbox";

export interface Outcome {
  check: Check;
  verdict: SandboxVerdict;
}

const PARTS_PER_POINT = 1e9;

/** Adds in whole parts of a point, so that 0.1 and 0.2 make 0.3. */
export function addPoints(points: number[]): number {
  const parts = points.reduce((sum, value) => sum + Math.round(value * PARTS_PER_POINT), 0);
  return parts / PARTS_PER_POINT;
}

/** Marks checks in order. Points go only to a pass whose required checks earned theirs. */
export function markChecks(outcomes: Outcome[]): CheckResult[] {
  const unearned = new Map<string, string>();
  return outcomes.map(({ check, verdict }) => {
    const passed = verdict.status === "passed";
    const lacking = check.requires.flatMap((id) => unearned.get(id) ?? []);
    const earned = passed && lacking.length === 0;
    if (!earned) unearned.set(check.id, passed ? lacking[0] : `“${check.name}”`);

    const result: CheckResult & SandboxVerdict = {
      id: check.id,
      name: check.name,
      score: earned ? check.points : 0,
      maxScore: check.points,
      ...verdict,
    };
    delete result.unreached;
    delete result.endedBy;
    if (passed && !earned) {
      result.note = `This check earns its points only together with ${[...new Set(lacking)].join(" and ")}.`;
    }
    // A hint is about the property, so it would mislead where that was never put to the test.
    const tested = verdict.violation?.kind !== "compile" && verdict.note === undefined;
    if (!passed && tested && check.hint) result.hint = check.hint;
    return result;
  });
}

/** Whether a check passed on a search that ran out of budget. */
export function passedInPart({ status, explored }: CheckResult): boolean {
  return status === "passed" && explored?.cutShort === true;
}

export function undecidedNote(checkName: string): string {
  return `“${checkName}” reached no verdict, so a person must mark it.`;
}

/** An exercise's notes, less those that would name one of `checks`. */
export function notesWithout(
  { notes }: ExerciseResult,
  checks: CheckResult[],
): string[] | undefined {
  const naming = checks.map(({ name }) => undecidedNote(name));
  return notes?.filter((note) => !naming.includes(note));
}

export function statusOf(checks: CheckResult[]): ExerciseResult["status"] {
  if (checks.some(({ status }) => status === "inconclusive")) return "needs-review";
  return checks.every(({ status }) => status === "passed") ? "passed" : "failed";
}
