// What the class report shows, gathered one result at a time so that no class is too large.
import type { Origin } from "../../checker/job";
import type { Violation } from "../../checker/verdict";
import type { Exercise } from "../../exercises/exercise";
import type { Assignment } from "../assignment";
import { passedInPart } from "../marks";
import type { CheckResult, ExerciseResult, Result } from "../result";
import { SimilarityIndex, type SimilarGroup } from "./similarity";

export interface ClassOverview {
  title?: string;
  total: Distribution;
  exercises: ExerciseOverview[];
  /** Of those that are marked. */
  questions: (Distribution & { title: string })[];
}

export interface Distribution {
  scores: number[];
  maxScore: number;
}

export interface ExerciseOverview extends Distribution {
  id: string;
  title: string;
  statuses: Record<ExerciseResult["status"], number>;
  /** The students who passed it, but on a search that was cut short. */
  cutShort: string[];
  checks: { name: string; heldBack: boolean; passed: number }[];
  /** The largest group first. */
  failures: FailureGroup[];
  similar: SimilarGroup[];
  unreached: UnreachedCode[];
}

/** The lines of one student's answer that have code which no check ran. */
export interface UnreachedCode {
  student: string;
  passed: boolean;
  lines: (Origin & { row: number; text: string })[];
}

/** Students whose answers fail in one way. */
export interface FailureGroup {
  students: string[];
  /** The member whose failure is the shortest to show. */
  example: { student: string; check: CheckResult; answer: ExerciseResult["answer"] };
}

/** For these kinds the check's own message is what tells one mistake from another. */
const TOLD_BY_MESSAGE: Violation["kind"][] = ["assertion", "wrong-result"];
/** These have nothing to do with the check that met them. */
const WHATEVER_THE_CHECK: Violation["kind"][] = ["compile", "forbidden", "exception", "limit"];

function signature(checkId: string, { kind, message }: Violation): string {
  if (WHATEVER_THE_CHECK.includes(kind)) return kind;
  const words = message.replace(/\[.*\]|"[^"]*"|`[^`]*`|-?\d+|\b(true|false|undefined)\b|s\b/g, "");
  return JSON.stringify([checkId, kind, TOLD_BY_MESSAGE.includes(kind) && words]);
}

function lengthOf({ check, answer }: FailureGroup["example"]): number {
  return (check.violation?.trace?.steps.length ?? 0) + (answer?.text.split("\n").length ?? 0);
}

class ExerciseTally {
  private readonly scores: number[] = [];
  private readonly statuses = { passed: 0, failed: 0, missing: 0, "needs-review": 0 };
  private readonly passes = new Map<string, number>();
  private readonly failures = new Map<string, FailureGroup>();
  private readonly similarity: SimilarityIndex;
  private readonly unreached: UnreachedCode[] = [];
  private readonly cutShort: string[] = [];
  private maxScore = 0;

  constructor(private readonly exercise: Exercise) {
    this.similarity = new SimilarityIndex(exercise.starter);
  }

  add(student: string, result: ExerciseResult): void {
    const { score, maxScore, status, checks, answer, unreachedRows } = result;
    this.scores.push(score);
    this.maxScore = maxScore;
    this.statuses[status]++;
    if (status === "passed" && checks.some(passedInPart)) this.cutShort.push(student);
    if (answer) this.similarity.add(student, answer.text);
    if (answer && unreachedRows) {
      const texts = answer.text.split("\n");
      const lines = unreachedRows.map((row) => ({
        row,
        line: row,
        ...answer.origins?.[row - 1],
        text: texts[row - 1],
      }));
      this.unreached.push({ student, passed: status === "passed", lines });
    }
    for (const { id, status } of checks) {
      if (status === "passed") this.passes.set(id, (this.passes.get(id) ?? 0) + 1);
    }

    // Checks go from the basic to the subtle, so the first failure is the one to teach.
    const check = checks.find(({ violation }) => violation);
    if (!check?.violation) return;
    const key = signature(check.id, check.violation);
    const example = { student, check, answer };
    const group = this.failures.get(key) ?? { students: [], example };
    group.students.push(student);
    if (lengthOf(example) < lengthOf(group.example)) group.example = example;
    this.failures.set(key, group);
  }

  overview(): ExerciseOverview {
    const { exercise, scores, maxScore, statuses } = this;
    return {
      id: exercise.id,
      title: exercise.title,
      scores,
      maxScore,
      statuses,
      cutShort: this.cutShort,
      checks: exercise.checks.map(({ id, name, heldBack }) => ({
        name,
        heldBack,
        passed: this.passes.get(id) ?? 0,
      })),
      failures: [...this.failures.values()].sort((a, b) => b.students.length - a.students.length),
      similar: this.similarity.groups(),
      unreached: this.unreached,
    };
  }
}

export function overviewOf(results: Iterable<Result>, assignment: Assignment): ClassOverview {
  const total: Distribution = { scores: [], maxScore: 0 };
  const tallies = assignment.exercises.map((exercise) => new ExerciseTally(exercise));
  const questions = assignment.questions.map(({ title, points }) => ({
    title,
    scores: [] as number[],
    maxScore: points,
  }));
  for (const result of results) {
    total.scores.push(result.score);
    total.maxScore = result.maxScore;
    result.exercises.forEach((exercise, i) => tallies[i].add(result.student, exercise));
    result.questions?.forEach(({ score }, i) => {
      if (score !== undefined) questions[i].scores.push(score);
    });
  }
  const exercises = tallies.map((tally) => tally.overview());
  return { title: assignment.title, total, exercises, questions };
}
