// Grades the one submission in Gradescope's folder. results.json is valid at every moment.
import { readFile } from "node:fs/promises";
import path from "node:path";
import type { Job } from "../../checker/job";
import { Directory } from "../adjust/directory";
import { AnswerFinder } from "../answers/find";
import type { Assignment } from "../assignment";
import { writeAtomically } from "../batch/files";
import { readPile } from "../intake/attempts";
import { inReadingOrder } from "../intake/entry";
import { listFolder } from "../intake/folder";
import { forStudent, markSubmission } from "../mark-submission";
import { noVerdict, ranOutOfMemory, Sandbox, type SandboxVerdict } from "../sandbox";
import type { Submission } from "../submission";
import { resultsOf, type Describe, type Results } from "./results";
import { parseSettings, SETTINGS_FILE } from "./settings";

interface Metadata {
  created_at?: string;
  users?: { email?: string; name?: string; sid?: string }[];
}

/** With this process, and what V8 needs besides its heap, that stays within Gradescope's 768 MB. */
const HEAP_MB = 384;
/** Gradescope gives 0 to a run that overstays, whatever it has written. */
const SHARE_OF_TIME = 0.9;

const NOT_REACHED = noVerdict("The autograder stopped before it had run this check.");
const TOO_LARGE = noVerdict(
  `The check needs more than the ${HEAP_MB} MB that it has here. Look for an array, string or collection that grows without end.`,
);

/** A group gets the latest extension that any of its members has. */
function extensionOf({ users = [] }: Metadata, { extensions }: Assignment): number | undefined {
  const members = users.map(({ email, name, sid }) => ({
    student: "member",
    ids: [email, email?.split("@")[0], sid],
    names: [name],
  }));
  const group = new Directory(members);
  const dates = [...extensions].flatMap(([who, date]) => (group.find(who) ? date : []));
  return dates.length > 0 ? Math.max(...dates) : undefined;
}

async function readSubmission(
  root: string,
  { users = [], created_at: submittedAt }: Metadata,
  { exercises }: Assignment,
): Promise<Submission> {
  const files = inReadingOrder(await listFolder(path.join(root, "submission")));
  const sender = { student: users.map(({ name, email }) => name ?? email).join(", ") || "you" };
  return readPile({ sender, attempts: [{ files, submittedAt }] }, exercises);
}

export function writeResults(root: string, results: Partial<Results>): Promise<void> {
  return writeAtomically(path.join(root, "results", "results.json"), JSON.stringify(results));
}

export async function autograde(root: string, describe: Describe): Promise<void> {
  const read = (...names: string[]): Promise<string> => readFile(path.join(root, ...names), "utf8");
  const settings = parseSettings(await read("source", SETTINGS_FILE));
  const { assignment } = settings;
  const timeMs = settings.minutes * 60_000 * SHARE_OF_TIME;
  const signal = AbortSignal.timeout(Math.max(0, Math.round(timeMs - process.uptime() * 1000)));
  // One check that is stopped twice must leave time for the other exercises.
  const sandbox = new Sandbox({ heapMb: HEAP_MB, totalMs: Math.ceil(timeMs / 5) });

  const metadata = JSON.parse(await read("submission_metadata.json")) as Metadata;
  const submission = await readSubmission(root, metadata, assignment);
  const finder = new AnswerFinder(submission.documents);
  const findings = Object.fromEntries(
    assignment.exercises.map((exercise) => [exercise.id, finder.find(exercise)]),
  );
  const extension = extensionOf(metadata, assignment);
  const mark = (run: Sandbox["run"]): ReturnType<typeof markSubmission> =>
    markSubmission(submission, assignment, { sandbox: { run }, findings, extension });

  const verdicts = new Map<string | undefined, SandboxVerdict>();
  const publishSoFar = async (): Promise<void> => {
    const { result, review } = await mark(
      async ({ scenario }) => verdicts.get(scenario?.id) ?? NOT_REACHED,
    );
    const shown = forStudent(result, assignment);
    await writeResults(root, resultsOf(shown, review.reasons, settings, describe));
  };
  const check = async (job: Job): Promise<SandboxVerdict> => {
    const found = await sandbox.run(job, { signal });
    // The search has less memory here than under `racelab grade`, so the answer may be blameless.
    const verdict = ranOutOfMemory(found) && !job.options.sequential ? TOO_LARGE : found;
    verdicts.set(job.scenario?.id, verdict);
    await publishSoFar();
    return verdict;
  };

  try {
    await publishSoFar();
    await mark(check);
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    await sandbox.close();
  }
}
