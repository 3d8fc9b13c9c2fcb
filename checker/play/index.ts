// "Be the scheduler": a person picks who runs next, and tries to break a program.
import { CompileError } from "../compile/errors";
import { machineFor } from "../concurrent";
import type { Host, Job, Scenario } from "../job";
import { lineText, locate } from "../lines";
import { Failure, ScenarioError } from "../runtime/failure";
import type { Verdict } from "../verdict";
import type { Board } from "./board";
import { Game } from "./game";
import { judge } from "./judge";
import { readSchedule } from "./schedule";
import { unfold } from "./unfold";

function withGame<T>(job: Job, host: Host, play: (game: Game) => T): T {
  const machine = machineFor(job, host);
  return machine.attached(() => play(new Game(machine, (row) => lineText(job.source, row))));
}

/** The board of the job's own `main()`. */
export function unfoldJob(job: Job, host: Host): Board {
  try {
    return withGame(job, host, (game) => unfold(game, host));
  } catch (error) {
    if (!(error instanceof Failure || error instanceof CompileError)) throw error;
    const kind = error instanceof Failure ? error.kind : "compile";
    const refusal = locate(job.source, { kind, message: error.message, row: error.row }, true);
    return { positions: [], opening: [], refusal };
  }
}

/** Checks an answer that is a schedule, by running the scenario's program under it. */
export function runSchedule({ source, options }: Job, scenario: Scenario, host: Host): Verdict {
  const schedule = readSchedule(source.text, scenario.entry);
  const program = scenario.files[scenario.file];
  try {
    const verdict = withGame({ source: { text: program }, options }, host, (game) =>
      judge(game, schedule, { program, kind: scenario.toBreak?.kind }),
    );
    const { violation } = verdict;
    return violation ? { ...verdict, violation: locate(source, violation, false) } : verdict;
  } catch (error) {
    if (!(error instanceof Failure || error instanceof CompileError)) throw error;
    throw new ScenarioError(`${scenario.file}.ts cannot be played. ${error.message}`);
  }
}
