// A student unpacks a bundle, and works in real Jupyter with the copy of racelab that it brings.
import fs from "node:fs";
import path from "node:path";
import { cellsById, cli, errorsOf, root, shownText, Student } from "./jupyter";

const student = new Student();
afterAll(() => student.remove());

/** What `npm install` does, with this checkout's packages in place of a download. */
function install(folder) {
  const tarball = fs.readdirSync(folder).find((name) => name.endsWith(".tgz"));
  const modules = path.join(folder, "node_modules");
  const own = path.join(modules, "racelab");
  fs.mkdirSync(own, { recursive: true });
  student.succeed("tar", "-xzf", path.join(folder, tarball), "-C", own, "--strip-components=1");
  const needsOf = (of) =>
    Object.keys(
      JSON.parse(fs.readFileSync(path.join(of, "package.json"), "utf8")).dependencies ?? {},
    );
  const names = new Set(needsOf(own));
  for (const name of names) {
    const [from, to] = [path.join(root, "node_modules", name), path.join(modules, name)];
    if (!fs.existsSync(from)) continue;
    // The sandbox reads no package through a link, but it needs neither of the two large ones.
    if (["tslab", "typescript"].includes(name)) fs.symlinkSync(from, to);
    else fs.cpSync(from, to, { recursive: true });
    if (name !== "tslab") for (const needed of needsOf(from)) names.add(needed);
  }
  return path.join(own, "dist/cli/main.js");
}

test("check() runs on the instructor's own exercise, and grading adds what was held back", () => {
  const write = (name, text) => fs.writeFileSync(path.join(student.home, name), text);
  const racelab = (...args) => student.succeed(process.execPath, cli, ...args);
  racelab("new", "own/gate");
  const questions = [{ id: "why", points: 1, prompt: "Why a loop?" }];
  write(
    "lab.json",
    JSON.stringify({ formatVersion: 1, exerciseFolders: ["own"], exercises: ["gate"], questions }),
  );
  racelab("release", "lab.json", "--out", student.folder);
  student.python(
    "import nbformat, sys; nbformat.validate(nbformat.read(sys.argv[1], 4))",
    path.join(student.folder, "lab.ipynb"),
  );
  student.succeed(process.execPath, install(student.folder), "lab", student.folder, "--no-start");
  expect(fs.readdirSync(student.folder).filter((name) => name.endsWith(".ipynb"))).toEqual([
    "lab.ipynb",
  ]);

  const notebook = student.read("lab.ipynb");
  const cells = cellsById(notebook);
  cells["gate-answer"].source = fs.readFileSync(
    path.join(student.home, "own/gate/mistakes/if-for-while.ts"),
    "utf8",
  );
  cells["why-question"].source = "Wake-ups can be *spurious*.";
  const ran = student.execute("lab.ipynb", notebook);
  expect(ran.cells.flatMap(errorsOf)).toEqual([]);
  const shown = shownText(cellsById(ran)["gate-check"]);
  expect(shown).toMatch(/4 ?(\/|of) ?4/);
  expect(shown).not.toContain("spurious");

  // The student hands in the whole folder.
  const handedIn = path.join(student.home, "class/student-01");
  fs.cpSync(student.folder, handedIn, { recursive: true });
  racelab("grade", "class", "--assignment", "lab.json", "--out", "out", "--no-pdf", "--jobs", "1");
  const result = JSON.parse(
    fs.readFileSync(path.join(student.home, "out/students/student-01/result.json"), "utf8"),
  );
  expect(result).toMatchObject({
    exercises: [{ score: 4, maxScore: 5 }],
    questions: [{ answer: "Wake-ups can be *spurious*." }],
  });
});
