// Tests an exercise against its own starter, solutions and mistakes.
import type { Job } from "../checker/job";
import type { Verdict } from "../checker/verdict";
import type { Check, Exercise } from "./exercise";
import type { KnownAnswer } from "./known-answers";
import { unfairness } from "./part-marks";

/** `note` says why a sandbox has no verdict to give. */
type NotedVerdict = Verdict & { note?: string };

export type JobRunner = (job: Job) => NotedVerdict | Promise<NotedVerdict>;

export interface Verification {
  /** By check id. A check is not run when one that it requires has failed, unless it is declared. */
  verdicts: Map<string, Verdict>;
  /** The checks that gave it their points. */
  earned: string[];
  /** How it differs from what it declares. Empty when all is well. */
  problems: string[];
}

export interface AnswerOptions {
  /**
   * A mistake runs only the checks that it is `@caught-by`, so its points are not judged.
   * A solution runs only the public checks.
   */
  quick?: boolean;
}

export async function verifyAnswer(
  exercise: Exercise,
  answer: KnownAnswer,
  run: JobRunner,
  { quick = false }: AnswerOptions = {},
): Promise<Verification> {
  const verdicts = new Map<string, Verdict>();
  const earned: string[] = [];
  const problems: string[] = [];
  for (const check of quick ? quickChecks(exercise, answer) : exercise.checks) {
    const eligible = check.requires.every((id) => earned.includes(id));
    if (!eligible && !isCaughtBy(answer, check)) continue;
    const { scenario, options } = check;
    const verdict = await run({ source: { text: answer.text }, scenario, options });
    verdicts.set(check.id, verdict);
    if (eligible && verdict.status === "passed") earned.push(check.id);
    const problem = judge(answer, check, verdict);
    if (problem) problems.push(`${check.id}: ${problem}`);
  }
  if (!quick || answer.role === "starter") problems.push(...judgePoints(exercise, answer, earned));
  return { verdicts, earned, problems };
}

function isCaughtBy({ caughtBy }: KnownAnswer, { id }: Check): boolean {
  return caughtBy.some(({ check }) => check === id);
}

function quickChecks({ checks }: Exercise, answer: KnownAnswer): Check[] {
  if (answer.role === "mistake") return checks.filter((check) => isCaughtBy(answer, check));
  if (answer.role === "starter") return checks;
  return checks.filter(({ heldBack }) => !heldBack);
}

function judgePoints(exercise: Exercise, answer: KnownAnswer, earned: string[]): string[] {
  const problems = unfairness(exercise, answer.sorts ?? [], earned);
  if (answer.earns && inWords(answer.earns) !== inWords(earned)) {
    problems.push(`should earn ${inWords(answer.earns)}, but earns ${inWords(earned)}`);
  }
  if (answer.role !== "solution" && earned.length === exercise.checks.length) {
    problems.push("passes every check");
  }
  return problems;
}

function judge(answer: KnownAnswer, check: Check, verdict: NotedVerdict): string | undefined {
  const { status, coverage, violation, note } = verdict;
  if (note) return note;
  const outcome = violation ? `fails as ${violation.kind}: ${violation.message}` : `is ${status}`;
  if (answer.role === "solution") {
    if (status !== "passed") return `should pass, but ${outcome}`;
    const isWhole = check.scenario.clients
      ? !verdict.explored?.cutShort
      : coverage === "exhaustive";
    if (isWhole || answer.unbounded || check.options.sequential) return undefined;
    return `passes, but the search was only ${coverage}. Shrink the scenario, or declare @unbounded.`;
  }
  const expected = answer.caughtBy.find((caught) => caught.check === check.id)?.kind;
  if (expected && violation?.kind !== expected) return `should fail as ${expected}, but ${outcome}`;
  if (!expected && violation?.kind === "compile") return `should compile, but ${outcome}`;
  return undefined;
}

function inWords(checks: string[]): string {
  return [...checks].sort().join(", ") || "nothing";
}
