// The files of a student bundle. Each is made from what is public: no exercise's folder is copied.
import type { Exercise } from "../../exercises/exercise";
import type { Assignment } from "../../grader/assignment";
import { showTime } from "../../grader/assignment/dates";
import { digest } from "../../grader/batch/files";
import { CATALOGUE_VERSION, type Catalogue } from "../bundle";
import { CATALOGUE_SUFFIX } from "../paths";
import { releasedNotebooks } from "./notebooks";
import { packRuntime } from "./runtime";

export interface Bundle {
  /** By name. The catalogue is the last. */
  files: Map<string, Buffer>;
  warnings: string[];
}

/** Field by field, so that nothing which an exercise gains later goes out by default. */
function publicPart({ id, title, entry, starter, mayUse, checks }: Exercise): Exercise {
  return {
    id,
    title,
    entry,
    lesson: "",
    starter,
    mayUse,
    checks: checks.filter((check) => !check.heldBack),
  };
}

/** A file goes out whole if any public check uses it. Rules give away no client. */
function exposedScenarios({ id, checks }: Exercise): string[] {
  const open = checks.filter((check) => !check.heldBack).map((check) => check.scenario);
  return checks.flatMap(({ heldBack, scenario: { files, file, run, clients } }) => {
    const goesOut = open.some((other) => Object.values(other.files).includes(files[file]));
    if (!heldBack || clients || !goesOut || open.some((other) => other.run === run)) return [];
    return [
      `${id}: students can read the held-back scenario ${run}, in ${file}.ts. Move it to held-back/.`,
    ];
  });
}

function readme(title: string, notebooks: string[], { due, timeZone }: Assignment): string {
  return `# ${title}
${due === undefined ? "" : `\nDue: ${showTime(due, timeZone)}.\n`}
You need Node 20.19 or later, and Jupyter. In this folder, run:

    npm install
    npm start

The second command opens Jupyter. Work in ${notebooks.join(", ")}.
Keep the other files beside your work: \`check()\` reads the exercises from them.

Save, then hand in ${notebooks.length > 1 ? "the notebooks" : "the notebook"} as .ipynb. An HTML or PDF export cannot be marked.
`;
}

export async function makeBundle(
  name: string,
  assignment: Assignment,
  sources: string[],
): Promise<Bundle> {
  const warnings = [...new Set(assignment.exercises.flatMap(exposedScenarios))];
  const notebooks = await releasedNotebooks(name, assignment, sources, warnings);
  const runtime = await packRuntime();
  // npm keeps what it installed from a file of the same name.
  const runtimeName = `racelab-${digest(runtime).slice(0, 8)}.tgz`;
  const manifest = {
    private: true,
    scripts: { start: "racelab lab ." },
    dependencies: { racelab: `file:${runtimeName}` },
  };
  const json = (value: object): Buffer => Buffer.from(`${JSON.stringify(value, null, 2)}\n`);

  const files = new Map<string, Buffer>(
    [...notebooks].map(([file, text]) => [file, Buffer.from(text)]),
  );
  files.set(
    "README.md",
    Buffer.from(readme(assignment.title ?? name, [...notebooks.keys()], assignment)),
  );
  files.set("package.json", json(manifest)).set(runtimeName, runtime);
  const catalogue: Catalogue = {
    formatVersion: CATALOGUE_VERSION,
    exercises: assignment.exercises.map(publicPart),
    files: Object.fromEntries([...files].map(([file, content]) => [file, digest(content)])),
  };
  return { files: files.set(name + CATALOGUE_SUFFIX, json(catalogue)), warnings };
}
