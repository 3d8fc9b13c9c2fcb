import { nothingTried } from "../checker/verdict";
import type { Job } from "../checker/job";
import type { Task } from "../reports/widgets/game";
import { mainProgram, plainSource, sayNoMain } from "./experiments";
import { exerciseNamed, showWhenDone } from "./live";
import { boardOutput, verdictOutput } from "./output";
import type { Session } from "./session";

/** What `play()` does, for an exercise's program or for the student's own. */
export async function playLive(session: Session, id: string | undefined): Promise<void> {
  if (id !== undefined) return showGame(session, ...gameOf(id));
  const program = mainProgram(session);
  if (!program) return sayNoMain(session);
  return showGame(session, { source: plainSource(program), options: {} });
}

function gameOf(id: string): [Job, Task] {
  const check = exerciseNamed(id).checks.find(({ scenario }) => scenario.toBreak);
  if (!check) throw new Error(`${id} has no program to play. Use check("${id}").`);
  const { files, file, entry, toBreak } = check.scenario;
  return [
    { source: { text: files[file] }, options: check.options },
    { entry, ...toBreak },
  ];
}

function showGame(session: Session, job: Job, task?: Task): Promise<void> {
  return showWhenDone(session, async ({ sandbox, signal, progress }) => {
    const board = await sandbox.unfold(job, {
      signal,
      onProgress: ({ states }) => progress("Setting up the game", states),
    });
    const violation = board.refusal;
    if (!violation) return boardOutput(board, job.source, task);
    return verdictOutput({ status: "failed", ...nothingTried(), violation }, job.source, {});
  });
}
