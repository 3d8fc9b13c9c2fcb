import { runJob } from "../../checker";
import { loadKnownAnswers } from "../../exercises/known-answers";
import { loadExercises } from "../../exercises/load";

export const exercises = loadExercises();

export function run(job) {
  return runJob(job, { evaluate: (code) => (0, eval)(`"use strict";${code}`) });
}

export function exerciseById(id) {
  return exercises.find((exercise) => exercise.id === id);
}

export function answerText(id, name) {
  return loadKnownAnswers(exerciseById(id)).find((answer) => answer.name === name).text;
}

/** Runs one check, named as in a replay token: `cdcl-solver.models`. */
export function runCheck(name, text, args?) {
  const [id, checkId] = name.split(".");
  const { scenario, options } = exerciseById(id).checks.find((check) => check.id === checkId);
  return run({ source: { text }, scenario: { ...scenario, args: args ?? scenario.args }, options });
}
