import { answerText, runCheck } from "./run";

const graphOf = (exercise, check, mistake) =>
  runCheck(`${exercise}.${check}`, answerText(exercise, mistake)).violation.evidence.find(
    ({ type }) => type === "implication-graph",
  );

test("a clause that goes past the first UIP is shown the clause that the conflict teaches", () => {
  const { assignments, learnt, jump } = graphOf("first-uip", "first", "mistakes/oldest-first.ts");
  const current = assignments.filter(
    ({ literal, level }) => level === jump.from && learnt.includes(-literal),
  );
  expect(current).toHaveLength(1);
});

test("a jump that falls short is shown the levels that it could have skipped", () => {
  const { jump } = graphOf("recursive-backjump", "jumps", "mistakes/one-level-per-failure.ts");
  expect(jump.from - jump.to).toBeGreaterThan(1);
});
