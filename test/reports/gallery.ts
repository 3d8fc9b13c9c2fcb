// One real failure of every kind, and one for every picture.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runJob } from "../../checker";
import { loadExercises } from "../../exercises/load";
import { host } from "../checker/support";
import { check, exercise } from "./fixtures";

const exercises = loadExercises();

function graded(title, job, hint?) {
  const verdict = runJob(job, host);
  const answer = { ...job.source, file: "lab.ipynb" };
  return exercise([check(title, verdict.violation, { hint })], { title, answer });
}

function program(name) {
  const source = { text: readFileSync(join(__dirname, "programs", `${name}.ts`), "utf8") };
  return graded(name, { source, options: { allowRaces: name !== "data-race" } });
}

function mistake(id, name, checkId) {
  const { folder, checks } = exercises.find((each) => each.id === id);
  const source = { text: readFileSync(join(folder, "mistakes", `${name}.ts`), "utf8") };
  const { scenario, options, hint } = checks.find((each) => each.id === checkId);
  return graded(name, { source, scenario, options }, hint);
}

const TICKETS = `class Tickets {
  private last = new Atomic(0);
  next(): number {
    const mine = this.last.get() + 1;
    this.last.set(mine);
    return mine;
  }
}`;
const DRAWS = `import { settle, spawn } from "racelab";
  import { History } from "racelab/checks";
  export function run(Tickets) {
    const [tickets, history] = [new Tickets(), new History(0)];
    const draw = (name) => history.call(name, "next()", () => tickets.next(), (n) => [n + 1, n + 1]);
    spawn(() => draw("A"), { name: "A" });
    spawn(() => { draw("B"); draw("B"); }, { name: "B" });
    settle();
    history.assertLinearizable();
  }`;

export const gallery = {
  assertion: () => program("priority-inversion"),
  deadlock: () => program("circular-wait"),
  livelock: () => program("livelock"),
  starvation: () => program("starvation"),
  "busy-wait": () => mistake("monitor-semaphore", "busy-wait", "sleeps"),
  "data-race": () => program("data-race"),
  "not-linearizable": () =>
    graded("tickets", {
      source: { text: TICKETS },
      scenario: {
        id: "a.b",
        entry: "Tickets",
        files: { DRAWS },
        file: "DRAWS",
        run: "run",
        args: [],
      },
      options: {},
    }),
  "wrong-result": () => mistake("be-the-scheduler", "whole-additions", "loses-an-update"),
  fatal: () => mistake("isr-counter", "mutex-in-handler", "interrupt"),
  exception: () => program("exception"),
  forbidden: () => mistake("monitor-semaphore", "wraps-a-semaphore", "permits"),
  limit: () => mistake("cdcl-solver", "chronological", "backjumps"),
  compile: () =>
    graded("typo", { source: { text: "function main() {\n  cuont++;\n}" }, options: {} }),
};

export { program };
