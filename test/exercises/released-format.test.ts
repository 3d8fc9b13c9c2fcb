// The fixture is what `racelab new` copied in the release whose exercises had only scenarios.
import path from "node:path";
import { loadKnownAnswers } from "../../exercises/known-answers";
import { loadExercise } from "../../exercises/load";
import { verifyAnswer } from "../../exercises/verify";
import { run } from "./run";

const exercise = loadExercise(path.join(__dirname, "released", "start-gate"));

test.each(loadKnownAnswers(exercise))(
  "an exercise of scenarios marks $name as before",
  async (answer) => {
    expect((await verifyAnswer(exercise, answer, run)).problems).toEqual([]);
  },
);
