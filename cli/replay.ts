import type { Command } from "commander";
import type { Job } from "../checker/job";
import { causeOf, InputError } from "../grader/errors";
import { readDocument, readProgram } from "../grader/intake/document";
import { exercisesOption, knownExercises, type ExercisesOption } from "./exercises-option";
import { examples, EXIT, textOptions } from "./output";
import { sandboxFor } from "./sandbox";

export function register(program: Command): void {
  program
    .command("replay")
    .description("run one recorded schedule again, and print its trace")
    .argument("<file>", "the .ipynb or .ts file that failed, or a mended one")
    .argument("<token>", "the replay token from the failure")
    .addOption(exercisesOption())
    .addHelpText("after", examples("racelab replay lab.ipynb TOKEN"))
    .addHelpText("after", "\nExit status: 1 it fails again, 0 it does not, 2 unusable input.")
    .action(replay);
}

/** The job that runs the file's answer under the check that a token names. */
async function checkJob(
  file: string,
  token: string,
  options: ExercisesOption,
): Promise<Job | undefined> {
  const document = await readDocument(file);
  const { AnswerFinder } = await import("../grader/answers/find.js");
  const { jobFor } = await import("../grader/grade-submission.js");
  const { replayedCheck } = await import("../exercises/replayed-check.js");
  const check = replayedCheck(token, await knownExercises(options));
  if (!check) return undefined;
  const answer = new AnswerFinder([document]).find(check.exercise);
  if (answer.status !== "answered") {
    throw new InputError(`The token is for ${check.exercise.id}, which ${file} does not answer.`);
  }
  if (!answer.violation) return jobFor(answer.source, check);
  throw new InputError(`${file}, line ${answer.violation.line}: ${answer.violation.message}`);
}

async function replay(file: string, token: string, options: ExercisesOption): Promise<void> {
  const { parseToken } = await import("../checker/token.js");
  const { scenarioId } = parseToken(token);
  const job =
    scenarioId === undefined
      ? { source: await readProgram(file), options: {} }
      : await checkJob(file, token, options);
  if (!job) {
    throw new InputError(
      `The token is for the check ${scenarioId}, which is not installed here. For your own exercise, add --exercises DIR.`,
    );
  }
  const outcome = await sandboxFor("replay")
    .replay(job, token)
    .catch((error: unknown) => {
      throw new InputError(`Cannot replay ${file}. ${causeOf(error)}`);
    });
  const { replayToText } = await import("../reports/text.js");
  console.log(replayToText(outcome, job.source, textOptions()));
  process.exitCode = outcome.violation ? EXIT.notPassed : EXIT.passed;
}
