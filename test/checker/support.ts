import ts from "typescript";
import { runJob } from "../../checker";
import { machineFor } from "../../checker/concurrent";
import { Driver } from "../../checker/explore/driver";

export const host = { evaluate: (code) => (0, eval)(`"use strict";${code}`) };

export function jobOf(text, options = {}) {
  return { source: { text }, options };
}

export function explore(text, options = {}) {
  return runJob(jobOf(text, options), host);
}

export function onMachine(text, options, work) {
  const machine = machineFor(jobOf(text, options), host);
  return machine.attached(() => {
    machine.reset();
    return work(machine);
  });
}

const SHOW = `
  const show = (value) => JSON.stringify(value, (_key, item) =>
    item === undefined ? "<undefined>"
    : typeof item === "bigint" ? item + "n"
    : typeof item === "number" && (!Number.isFinite(item) || Object.is(item, -0)) ? "<" + 1 / item + ">"
    : item);`;

/** A program that reports what `body` logs, returns or throws. */
function reporting(body, report, isAsync) {
  return `${SHOW}
    const logged = [];
    const log = (value) => (logged.push(value), value);
    ${isAsync ? "async " : ""}function run() { ${body} }
    ${isAsync ? "async " : ""}function main() {
      let result;
      try { result = ${isAsync ? "await " : ""}run(); } catch (error) { result = "threw " + (error?.name ?? error); }
      ${report}(show([logged, result]));
    }`;
}

export async function resultInNode(body, isAsync = false) {
  const { outputText } = ts.transpileModule(reporting(body, "return ", isAsync), {
    compilerOptions: { target: ts.ScriptTarget.ES2022 },
  });
  return new Function(`"use strict"; ${outputText}; return main();`)();
}

function checked(body, isAsync) {
  return reporting(body, "((text) => assert(false, text))", isAsync);
}

export function resultInChecker(body, isAsync = false, options = {}) {
  return explore(checked(body, isAsync), options).violation?.message;
}

/**
 * Runs a program one point at a time. It takes each step, goes `lookAhead` steps on, undoes them
 * all and takes the step again, so anything that a snapshot leaves out shows in the result.
 */
export function resultWithUndoing(body, isAsync = false, lookAhead = 3) {
  return onMachine(checked(body, isAsync), {}, (machine) => {
    const take = () => {
      machine.runtime.journal.open();
      const step = machine.step(machine.options().moves[0], 0, "fine");
      return { step, delta: machine.runtime.journal.close(), state: machine.fingerprint() };
    };
    for (let before = machine.fingerprint(); ;) {
      const ahead = [take()];
      while (ahead.length < lookAhead && !ahead.at(-1).step.failure) ahead.push(take());
      for (const { delta } of ahead.toReversed()) delta.undo();
      expect(machine.fingerprint()).toEqual(before);
      const { step, state } = take();
      if (step.failure) return step.failure.message;
      before = state;
    }
  });
}

/** The final states that a job from `recordingJob` reaches when `search` runs it. */
export function finalStates(job, search) {
  const machine = machineFor(job, host);
  const result = machine.attached(() => search(machine));
  return { result, states: [...machine.runtime.goals.keys()].sort() };
}

/**
 * Runs every schedule from boot, point by point, with no state matching, undoing or merging.
 * Returns how many there were, or undefined if there are more than `most`.
 */
export function enumerate(machine, most, atEnd = undefined) {
  const path = [];
  for (let schedules = 1; schedules <= most; schedules++) {
    const driver = new Driver(machine);
    for (let depth = 0; !driver.ended; depth++) {
      const { moves } = driver.options;
      const turn = (path[depth] ??= { move: 0, moves: moves.length, choice: 0 });
      turn.choices = driver.take(moves[turn.move], turn.choice, "fine").choices;
    }
    atEnd?.(driver);
    for (; path.length > 0; path.pop()) {
      const turn = path.at(-1);
      if (++turn.choice < turn.choices) break;
      turn.choice = 0;
      if (++turn.move < turn.moves) break;
    }
    if (path.length === 0) return schedules;
  }
  return undefined;
}
