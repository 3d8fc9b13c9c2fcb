// Real traces against golden files. After a deliberate change, read the difference and run jest -u.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runJob } from "../../checker";
import { loadKnownAnswers } from "../../exercises/known-answers";
import { loadExercises } from "../../exercises/load";
import type { Job } from "../../checker/job";
import { verdictToText } from "../../reports/text";

const host = { evaluate: (code: string) => (0, eval)(`"use strict";${code}`) };
const exercises = loadExercises();
const programs = join(__dirname, "programs");

function explained(job: Job): string {
  return verdictToText(runJob(job, host), job.source).replace(/\n+ {2}Replay: .*/, "");
}

test.each(readdirSync(programs).sort())("%s", (file) => {
  const source = { text: readFileSync(join(programs, file), "utf8") };
  expect(explained({ source, options: { allowRaces: file !== "data-race.ts" } })).toMatchSnapshot();
});

test.each([
  ["isr-counter", "bare-increment", "interrupt", "interrupted it"],
  ["isr-counter", "irq-lock-in-threads-only", "two-cpus", "ran on another CPU"],
  ["isr-counter", "irq-lock-in-threads-only", "two-cpus", "onInterrupt() on another CPU"],
  ["isr-counter", "test-and-set", "interrupt", "cannot run again until"],
  ["isr-counter", "mutex-in-handler", "interrupt", "not in a thread"],
  ["monitor-semaphore", "if-then-decrement", "barging", "barges in"],
  ["monitor-semaphore", "decrement-then-if", "spurious", "nobody had signalled"],
  ["monitor-semaphore", "decrement-then-while", "wake-ups", "went back to sleep"],
  ["monitor-semaphore", "forgets-to-signal", "permits", "but nobody signalled"],
  ["readers-writers", "polls", "exclusion", "waking by a timeout"],
  ["request-queue", "stray-finally", "failures", "a promise that has no handler"],
  ["timer-loop", "counts-down-as-it-goes", "others", "callback 0 starts timer 1"],
  ["event-flags", "clears-afterwards", "again", "Thread server: handle(0b1) begins"],
  ["request-queue", "all-await-the-same", "in-order", "gets its reply"],
])("%s: %s, under the check %s, is told with “%s”", (id, mistake, check, words) => {
  const exercise = exercises.find((each) => each.id === id)!;
  const { text } = loadKnownAnswers(exercise).find(
    ({ name }) => name === `mistakes/${mistake}.ts`,
  )!;
  const { scenario, options } = exercise.checks.find((each) => each.id === check)!;
  expect(explained({ source: { text }, scenario, options }).replace(/\s+/g, " ")).toContain(words);
});
