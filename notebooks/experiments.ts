// What explore() and replay() do, on the cells that have run.
import { nothingTried } from "../checker/verdict";
import type { Job, Source } from "../checker/job";
import { parseToken } from "../checker/token";
import { replayedCheck } from "../exercises/replayed-check";
import { AnswerFinder, type Answer } from "../grader/answers/find";
import { jobFor } from "../grader/grade-submission";
import type { ExploreOptions } from "./api";
import { liveCells, programCells } from "./history";
import { documentOf, installedExercises, showWhenDone } from "./live";
import { messageOutput, replayOutput, verdictOutput } from "./output";
import { neverRun } from "./remarks";
import type { CellRun, Session } from "./session";

const MAIN = { id: "main-program", entry: "main", starter: "" };

const NO_MAIN =
  "No cell that has run declares `function main()`. Write your program in one, run it, and try again.";

const OPTION_RULES: Record<keyof ExploreOptions, [string, (value: unknown) => boolean]> = {
  allowRaces: ["true or false", (value) => typeof value === "boolean"],
  cpus: ["a whole number from 1", (value) => Number.isInteger(value) && Number(value) >= 1],
  spuriousWakeups: [
    "a whole number from 0",
    (value) => Number.isInteger(value) && Number(value) >= 0,
  ],
};

function checked(options: ExploreOptions): ExploreOptions {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(OPTION_RULES, name)) {
      const known = Object.keys(OPTION_RULES).join(", ");
      throw new Error(`There is no option "${name}". The options are ${known}.`);
    }
    const [wanted, fits] = OPTION_RULES[name as keyof ExploreOptions];
    if (!fits(value)) throw new Error(`The option ${name} must be ${wanted}.`);
  }
  return Object.fromEntries(given);
}

/** The code behind an entry, with its cells numbered as the student sees them. */
function answerIn(cells: CellRun[], wanted: typeof MAIN): Answer | undefined {
  const found = new AnswerFinder([documentOf(cells)]).find(wanted);
  return found.status === "answered" ? found : undefined;
}

export function mainProgram(session: Session): Answer | undefined {
  return answerIn(programCells(session.runs, MAIN.entry), MAIN);
}

export function plainSource({ source: { text, origins } }: Answer): Source {
  return { text, origins };
}

export function sayNoMain(session: Session): void {
  session.newDisplay()(messageOutput(NO_MAIN));
}

export async function exploreLive(session: Session, given: ExploreOptions): Promise<void> {
  const options = checked(given);
  const program = mainProgram(session);
  if (!program) return sayNoMain(session);
  const { violation } = program;
  const source = plainSource(program);
  await showWhenDone(session, async ({ sandbox, signal, progress }) => {
    progress("Exploring main()", 0);
    const verdict = violation
      ? ({ status: "failed", ...nothingTried(), violation } as const)
      : await sandbox.run(
          { source, options },
          { signal, onProgress: ({ states }) => progress("Exploring main()", states) },
        );
    return verdictOutput(verdict, source, options);
  });
}

export async function replayLive(
  session: Session,
  token: string,
  given: ExploreOptions,
): Promise<void> {
  const options = checked(given);
  const { scenarioId } = parseToken(String(token));
  if (scenarioId === undefined) {
    const program = mainProgram(session);
    if (!program) return sayNoMain(session);
    return replayAnswer(session, program, { source: plainSource(program), options }, token);
  }
  const check = replayedCheck(String(token), installedExercises());
  if (check) {
    const { exercise } = check;
    const live = liveCells(session.runs, exercise);
    const answer = live.answer && answerIn(live.cells, exercise);
    if (answer) return replayAnswer(session, answer, jobFor(answer.source, check), token);
    const why = live.answer
      ? `The answer to ${exercise.id} is still the starter code.`
      : neverRun(session, exercise.id);
    return session.newDisplay()(messageOutput(why));
  }
  throw new Error(
    `The token is for the check ${scenarioId}, which is not installed here. ` +
      "It may be one that runs only in marking.",
  );
}

function replayAnswer(session: Session, answer: Answer, job: Job, token: string): Promise<void> {
  return showWhenDone(session, async ({ sandbox, signal }) => {
    const { violation } = answer;
    if (violation)
      return verdictOutput({ status: "failed", ...nothingTried(), violation }, job.source, {});
    return replayOutput(await sandbox.replay(job, token, { signal }), job.source);
  });
}
