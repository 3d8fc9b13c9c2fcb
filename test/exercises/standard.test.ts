// What every exercise of the course has, as far as that can be counted.
import { loadKnownAnswers } from "../../exercises/known-answers";
import { loadExercises } from "../../exercises/load";
import { loadExplanations } from "../../exercises/survivors";
import { candidatesOf, orphans } from "../../exercises/verify-mutants";

describe.each(loadExercises())("$id", (exercise) => {
  const { checks } = exercise;
  const answers = loadKnownAnswers(exercise);
  const [solutions, mistakes] = ["solution", "mistake"].map((role) =>
    answers.filter((answer) => answer.role === role),
  );
  const [shown, heldBack] = [false, true].map((held) =>
    checks.filter((check) => check.heldBack === held),
  );

  // A schedule either breaks its program or does not: there is no part of it to credit or hold back.
  const testOfCode = checks.every(({ scenario }) => scenario.toBreak) ? () => {} : test;

  test("has two solutions and three mistakes, no two alike", () => {
    expect(solutions.length).toBeGreaterThanOrEqual(2);
    expect(mistakes.length).toBeGreaterThanOrEqual(3);
    const code = answers.map(({ text }) => text.replace(/(\/\/.*|\bexport\b|\s)+/g, " ").trim());
    expect(answers.filter((_, i) => code.indexOf(code[i]) < i).map(({ name }) => name)).toEqual([]);
  });

  test("has staged hints, a time to expect, and a hint on every check", () => {
    expect(exercise.hints.length).toBeGreaterThanOrEqual(2);
    expect(exercise.minutes).toBeGreaterThan(0);
    expect(checks.filter((check) => !check.hint).map(({ id }) => id)).toEqual([]);
  });

  testOfCode("gives partial credit, with checks that build on one another", () => {
    expect(checks.filter(({ points }) => points > 0).length).toBeGreaterThanOrEqual(2);
    expect(checks.some(({ requires }) => requires.length > 0)).toBe(true);
  });

  testOfCode("has public checks, and held-back ones that differ from them", () => {
    const work = ({ scenario: { files, file, run, args, clients }, options }) =>
      JSON.stringify([files[file], run, args, clients, options]);
    expect(shown.length).toBeGreaterThan(0);
    expect(heldBack.length).toBeGreaterThan(0);
    const repeats = heldBack.filter((check) => shown.map(work).includes(work(check)));
    expect(repeats.map(({ id }) => id)).toEqual([]);
  });

  test("explains only mutants that exist", () => {
    expect(orphans(loadExplanations(exercise), candidatesOf(exercise, solutions))).toEqual([]);
  });
});
