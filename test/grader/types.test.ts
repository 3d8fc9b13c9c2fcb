import path from "node:path";
import { withTypeNote } from "../../grader/types/note";
import { loadKnownAnswers } from "../../exercises/known-answers";
import { loadExercises } from "../../exercises/load";
import { folderWith } from "./support";

function notesOn(text, origins?) {
  const source = { text, origins, file: "lab.ipynb" };
  return withTypeNote({ status: "answered", source, notes: [] }).notes;
}

test("a type error is a note on the student's own line, with racelab's names in scope", () => {
  const origins = [{ line: 4 }, { line: 2, place: "cell 3" }];
  expect(notesOn("const m = new Mutex();\nm.lok(); m.unlok();", origins)).toEqual([
    expect.stringMatching(/type error on line 2 of cell 3: Property 'lok'.* It has 1 more\./),
  ]);
});

test("an answer may declare one of racelab's names itself, and use Node's", () => {
  expect(
    notesOn(
      "interface Group { n: 1 }\nclass Mutex { own(g: Group) { console.log(g.n); } }\nnew Mutex().own({ n: 1 });",
    ),
  ).toEqual([]);
});

test("the newer built-ins are known", () => {
  const text = `new Set([1]).union(new Set()).values().toArray().toSorted(); Promise.withResolvers();
    Promise.try(() => Array.fromAsync([])); Object.groupBy([], String); new Map().getOrInsert(1, 2);`;
  expect(notesOn(text)).toEqual([]);
});

test("an import reads no file", () => {
  const file = path.join(folderWith({ "secret.d.ts": 'export const x: "hidden";' }), "secret");
  expect(notesOn(`import { x } from ${JSON.stringify(file)};\nconst n: 1 = x;`)).toEqual([]);
});

test("no exercise's first solution gets a note", () => {
  const solutions = loadExercises().map((it) =>
    loadKnownAnswers(it).find(({ role }) => role === "solution"),
  );
  expect(solutions.flatMap(({ text }) => notesOn(text))).toEqual([]);
});
