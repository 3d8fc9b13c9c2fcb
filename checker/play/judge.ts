import { shorten } from "../runtime/describe";
import type { Trace } from "../trace";
import type { Verdict, ViolationKind } from "../verdict";
import type { Game, Pick, Position } from "./game";
import type { Schedule } from "./schedule";

/** Where only one thread is left, a schedule need not spell out the rest. */
const MOST_FORCED_PICKS = 100;

export interface Goal {
  /** The text of the program that is to be broken. */
  program: string;
  /** Without it, any harm will do. */
  kind?: ViolationKind;
}

/** Runs a student's schedule. It passes if the program breaks. */
export function judge(game: Game, { picks, row }: Schedule, goal: Goal): Verdict {
  const wrong = (message: string, trace: Trace): Verdict => ({
    status: "failed",
    coverage: "exhaustive",
    violation: { kind: "wrong-result", message, row, trace: { ...trace, program: goal.program } },
  });
  let position = game.start();
  let taken = 0;
  for (; taken < picks.length && position.picks.length > 0; taken++) {
    const pick = pickNamed(position, picks[taken]);
    if (!pick) return wrong(whyNot(position, picks[taken], taken + 1), position.trace);
    position = game.after(position, pick);
  }
  for (let forced = 0; forced < MOST_FORCED_PICKS && position.picks.length === 1; forced++)
    position = game.after(position, position.picks[0]);

  const { harm, trace } = position;
  if (harm && (goal.kind ?? harm.kind) === harm.kind)
    return { status: "passed", coverage: "exhaustive", explored: { picks: taken } };
  if (harm)
    return wrong(`The program breaks, but not in the way asked for. ${harm.message}`, trace);
  if (position.picks.length === 0)
    return wrong("Under this schedule the program runs to its end, and nothing breaks.", trace);
  const when = taken === 0 ? "is empty" : `stops after step ${taken}, before anything has broken`;
  return wrong(`The schedule ${when}. ${options(position)}`, trace);
}

function pickNamed({ picks }: Position, name: string): Pick | undefined {
  const alike = picks.filter((pick) => pick.name.toLowerCase() === name.toLowerCase());
  return alike.length === 1 ? alike[0] : alike.find((pick) => pick.name === name);
}

function options({ picks }: Position): string {
  return `The next step can be ${picks.map(({ name }) => `"${name}"`).join(" or ")}.`;
}

function whyNot(position: Position, name: string, step: number): string {
  const { threads, ending } = position.trace;
  const state = ending[threads.findIndex((it) => it.name.toLowerCase() === name.toLowerCase())];
  const reason = !state
    ? "is not the name of a thread"
    : state.status === "finished"
      ? "has finished"
      : `cannot go on${state.waitsFor ? `: it waits for \`${state.waitsFor.object}\`` : " like that"}`;
  return `Step ${step} picks "${shorten(name, 40)}", which ${reason}. ${options(position)}`;
}
