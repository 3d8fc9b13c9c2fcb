import ts from "typescript";
import { runJob } from "../../checker";
import { machineFor } from "../../checker/concurrent";

export const host = { evaluate: (code) => (0, eval)(`"use strict";${code}`) };

export function jobOf(text, options = {}) {
  return { source: { text }, options };
}

export function explore(text, options = {}) {
  return runJob(jobOf(text, options), host);
}

/** "passed", or the kind of violation. */
export function outcome(text, options = {}) {
  const { status, violation } = explore(text, options);
  return violation?.kind ?? status;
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
