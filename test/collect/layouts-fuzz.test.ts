import path from "node:path";
import fc from "fast-check";
import { folderNames } from "../../grader/batch/files";
import { recognise } from "../../grader/intake/layouts/recognise";

describe("fuzzing file names", () => {
  /** Sorts files that each hold their owner, and gives the owners in each pile. */
  async function ownersIn(files: [name: string, owner: string][]) {
    const entries = files.map(([name, owner]) => ({
      path: name.split("/"),
      read: async () => Buffer.from(owner),
    }));
    const { piles, skipped } = await recognise(entries, { name: "x", isZip: false });
    const owners = piles.map(({ attempts, assignments = [] }) =>
      Promise.all(
        [...attempts, ...assignments.flat()]
          .flatMap((attempt) => attempt.files)
          .map(async ({ read }) => String(await read())),
      ),
    );
    return {
      owners: await Promise.all(owners),
      students: piles.map(({ sender }) => sender.student),
      skipped,
    };
  }
  const words = (...parts: string[]) =>
    fc
      .array(fc.constantFrom(...parts), { minLength: 1, maxLength: 4 })
      .map((some) => some.join(""));
  const person = words("ann", "bo", "é", "李", "_1", "_", "late");
  const file = words("lab", "_", "2_", "12_", " - ", "-1", " (1)", "_attempt_", "LATE_", "é").map(
    (stem) => `${stem}.ipynb`,
  );
  const spelt = (name, n) => name.normalize(n % 2 ? "NFC" : "NFD");

  test.each<[string, (name: string, id: number, n: number, file: string) => string]>([
    [
      "Canvas",
      (name, id, n, file) =>
        `${spelt(name, n)}${id % 2 ? "_LATE" : ""}_${id}_${900_000 + n}_${file}`,
    ],
    [
      "Moodle",
      (name, id, n, file) =>
        `${spelt(name, n)}_${id}_assignsubmission_file${id % 2 ? "/" : "_"}${n}${file}`,
    ],
    [
      "Blackboard",
      (name, id, n, file) =>
        `Lab_1_${spelt(name, n)}${id}_attempt_2027-02-01-10-00-${10 + n}_${file}`,
    ],
    [
      "Brightspace",
      (name, id, n, file) => `${id}-77 - ${spelt(name, n)} - Feb 1, 2027 9${10 + n} PM - ${file}`,
    ],
  ])("%s never merges two students, nor splits one", async (_, nameOf) => {
    const people = fc.array(fc.tuple(person, fc.array(file, { minLength: 1, maxLength: 3 })), {
      minLength: 2,
      maxLength: 8,
    });
    await fc.assert(
      fc.asyncProperty(people, async (list) => {
        let n = 0;
        const files = list.flatMap(([name, own], at) =>
          own.map((each): [string, string] => [nameOf(name, 4821 + at, n++, each), String(at)]),
        );
        const { owners } = await ownersIn(files);
        expect(owners.sort()).toEqual(list.map(([, own], at) => own.map(() => String(at))));
      }),
      { seed: 3, numRuns: 200 },
    );
  });

  test("any names give each file one place, and each student a folder inside the output", async () => {
    const part = words(
      ..."._- +\\:\0aA1é",
      "..",
      "_12_34_",
      "anon_abcde_1_",
      "_1_assignsubmission_file",
      "1-2 - a - Feb 1, 2027 926 PM",
      "a_b_attempt_2027-02-01-10-00-00_",
      "CON",
    );
    const name = fc
      .tuple(fc.option(part), part)
      .map(([folder, stem]) => `${folder === null ? "" : `${folder}/`}${stem}.ts`);
    await fc.assert(
      fc.asyncProperty(fc.uniqueArray(name, { minLength: 1 }), async (names) => {
        const { owners, students, skipped } = await ownersIn(names.map((each) => [each, each]));
        expect([...owners.flat(), ...skipped].sort()).toEqual(names.toSorted());
        const folders = [...folderNames(students).values()];
        expect(new Set(folders.map((folder) => folder.normalize().toLowerCase())).size).toBe(
          students.length,
        );
        for (const folder of folders)
          expect(path.win32.dirname(path.win32.join("C:\\out", folder))).toBe("C:\\out");
      }),
      { seed: 3, numRuns: 500 },
    );
  });
});
