import { phrase } from "../view/phrase";
import { mark, sentence } from "./story";
import type { Run, Sentence, Step } from "./story";

const MOST_TURNS = 4;
const MOST_IN_A_TURN = 3;

/** A line from the scenario's `note()`. What the answer logs has "logs:" before its value. */
function isNote({ kind, text, value }: Step): boolean {
  return kind === "log" && text === value;
}

/** The scenario's last notes, in its own words. None if they would tell only one side. */
export function lastNotes(run: Run): Sentence[] {
  const steps = run.steps.slice(run.trace.omitted?.at);
  const notes = steps.filter(isNote).slice(-MOST_TURNS * MOST_IN_A_TURN);
  if (notes.length < 2) return [];
  const isAlone = steps.every(({ thread, row }) => row === undefined || thread === notes[0].thread);
  const isOneSided = notes.every(({ thread }) => thread === notes[0].thread);
  if (isOneSided && !isAlone) return [];
  // Notes say nothing of the answer, so its last dealing with the kernel joins them.
  const dealing = steps.findLast(
    ({ kind, row, returned, thread }) =>
      kind === "kernel" &&
      row !== undefined &&
      returned !== undefined &&
      run.trace.threads[thread].kind === "thread",
  );
  const told = steps.filter((step) => step === dealing || notes.includes(step));
  return inTurns(run, told)
    .slice(-MOST_TURNS)
    .map((turn, i) => {
      const lead = !isOneSided ? run.who(turn[0].thread) : i === 0 ? "Leading up to it" : "Then";
      const words = turn.map((step) => `${step.text}${isNote(step) ? "" : run.on(step)}`);
      return sentence(phrase`${lead}: ${words.join("; ")}.`, ...turn.map((step) => mark(step)));
    });
}

/** Notes share a sentence while no other thread, and no other async call, comes between them. */
function inTurns(run: Run, notes: Step[]): Step[][] {
  const turns: Step[][] = [];
  for (const note of notes) {
    const turn = turns.at(-1) ?? [];
    const goesOn =
      turn.length > 0 &&
      turn.length < MOST_IN_A_TURN &&
      [...run.between(turn[0], note), note].every(
        ({ thread, kind }) => thread === turn[0].thread && kind !== "resume",
      );
    if (goesOn) turn.push(note);
    else turns.push([note]);
  }
  return turns;
}
