import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { loadExercises } from "../../exercises/load";
import { shareOut } from "../../exercises/verify-mutants";
import { Sandbox } from "../../grader/sandbox";

const sandboxes = [new Sandbox(), new Sandbox()];
afterAll(() => Promise.all(sandboxes.map((sandbox) => sandbox.close())));

test("each elusive answer fails the check that it names", async () => {
  const answers = parse(readFileSync(`${__dirname}/elusive-answers.yaml`, "utf8"));
  const exercises = loadExercises();
  const escaped = await shareOut(answers, sandboxes, async ({ exercise, check, text }, sandbox) => {
    const { checks } = exercises.find(({ id }) => id === exercise);
    const { scenario, options } = checks.find(({ id }) => id === check);
    const { status, violation } = await sandbox.run({ source: { text }, scenario, options });
    const isCaught = status === "failed" && !["compile", "limit"].includes(violation.kind);
    return isCaught ? [] : [`${exercise}.${check}: ${text.split("\n")[0]}`];
  });
  expect(escaped).toHaveLength(answers.length);
  expect(escaped.flat()).toEqual([]);
}, 900_000);
