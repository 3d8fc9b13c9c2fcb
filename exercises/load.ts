import { existsSync } from "node:fs";
import path from "node:path";
import { problemWith } from "../checker/clients/family";
import type { Check, Exercise } from "./exercise";
import { ExerciseError, listFolder, readText } from "./files";
import {
  ID_PATTERN,
  readCheckList,
  readManifest,
  type CheckEntry,
  type Manifest,
} from "./manifest";
import { gatherScenarioFiles } from "./scenario-files";
import { stripCode } from "./solution-markers";

const MANIFEST = "exercise.yaml";
const RULES = "rules.ts#rules";
const HELD_BACK = "held-back";
const ANSWER_FOLDERS = ["solutions", "mistakes"];

/**
 * The built-in exercises, then those of `extraFolders`, each of which is an exercise or a folder of
 * exercises. Throws an `ExerciseError` for the first file that is wrong.
 */
export function loadExercises(extraFolders: string[] = []): Exercise[] {
  const roots = [builtInFolder(), ...extraFolders.map((folder) => path.resolve(folder))];
  const exercises = new Map<string, Exercise>();
  for (const folder of new Set(roots.flatMap(exerciseFolders))) {
    const exercise = loadExercise(folder);
    const rival = exercises.get(exercise.id);
    if (rival) {
      throw new ExerciseError(folder, `has the same id as ${rival.folder}. Rename the folder.`);
    }
    exercises.set(exercise.id, exercise);
  }
  return [...exercises.values()];
}

/** Loads one exercise. Its id is the name of its folder. */
export function loadExercise(where: string): Exercise {
  const folder = path.resolve(where);
  const id = path.basename(folder);
  if (!new RegExp(ID_PATTERN).test(id)) {
    throw new ExerciseError(
      folder,
      "the folder's name is the exercise's id, and may hold only lower-case letters, digits and hyphens.",
    );
  }
  const manifest = readManifest(path.join(folder, MANIFEST));
  const { title, entry, mayUse, minutes, hints = [] } = manifest;
  const lesson = readText(path.join(folder, "lesson.md"));
  const starter = readStarter(path.join(folder, "starter.ts"));
  const checks = loadChecks(folder, manifest);
  return { id, title, entry, lesson, starter, mayUse, minutes, hints, folder, checks };
}

function readStarter(file: string): string {
  const text = readText(file);
  try {
    return stripCode(text);
  } catch (error) {
    throw new ExerciseError(file, `${(error as Error).message}.`);
  }
}

/** The exercises are data, and stay beside the sources when this file is compiled into dist/. */
export function builtInFolder(): string {
  const parent = path.dirname(__dirname);
  return existsSync(path.join(parent, "package.json"))
    ? __dirname
    : path.join(parent, "..", "exercises");
}

function exerciseFolders(root: string): string[] {
  if (isExercise(root)) return [root];
  const folders = listFolder(root)
    .map((name) => path.join(root, name))
    .filter(isExercise);
  if (folders.length > 0) return folders;
  throw new ExerciseError(root, `has no ${MANIFEST}, and neither has any folder in it.`);
}

/** A starter counts too, so that a misnamed manifest is reported and not silently skipped. */
function isExercise(folder: string): boolean {
  return [MANIFEST, "starter.ts"].some((name) => existsSync(path.join(folder, name)));
}

/** Where a check is declared. */
interface Declaration {
  entry: CheckEntry;
  heldBack: boolean;
  file: string;
  field: string;
}

function loadChecks(folder: string, manifest: Manifest): Check[] {
  const declarations = declare(manifest.checks, path.join(folder, MANIFEST), false);
  if (existsSync(path.join(folder, HELD_BACK))) {
    const file = path.join(folder, HELD_BACK, "checks.yaml");
    declarations.push(...declare(readCheckList(file).checks, file, true));
  }
  const earlier = new Set<string>();
  return declarations.map((declaration) => {
    const { id, requires = [] } = declaration.entry;
    if (earlier.has(id)) throw fault(declaration, "id", `"${id}" is taken by an earlier check`);
    const unknown = requires.find((required) => !earlier.has(required));
    if (unknown)
      throw fault(declaration, "requires", `names "${unknown}", which is no earlier check`);
    earlier.add(id);
    return loadCheck(folder, manifest, declaration);
  });
}

function declare(entries: CheckEntry[], file: string, heldBack: boolean): Declaration[] {
  return entries.map((entry, index) => ({ entry, heldBack, file, field: `checks[${index}]` }));
}

function loadCheck(folder: string, manifest: Manifest, declaration: Declaration): Check {
  const { id, name, points, hint, requires = [], args = [], options, toBreak } = declaration.entry;
  const { entry, mayUse } = manifest;
  const { clients } = declaration.entry;
  clients?.forEach((family, at) => {
    const problem = problemWith(family);
    if (problem) throw fault(declaration, `clients[${at}]`, problem);
  });
  return {
    id,
    name,
    points,
    hint,
    requires,
    heldBack: declaration.heldBack,
    scenario: {
      id: `${path.basename(folder)}.${id}`,
      entry,
      ...loadCode(folder, declaration),
      args,
      ...(clients && { clients }),
      ...(toBreak && { toBreak: toBreak === "anyhow" ? {} : { kind: toBreak } }),
    },
    options: { ...(mayUse && { mayUse }), ...manifest.options, ...options },
  };
}

function loadCode(
  folder: string,
  declaration: Declaration,
): Pick<Check["scenario"], "files" | "file" | "run"> {
  const { scenario, clients } = declaration.entry;
  if (!scenario && !clients)
    throw fault(declaration, "scenario", "is missing, and so is `clients`");
  const [name, run] = (scenario ?? RULES).split("#");
  const start = path.resolve(scenario ? path.dirname(declaration.file) : folder, name);
  if (!existsSync(start))
    throw fault(declaration, "scenario", `names ${name}, which does not exist`);
  const { files, file, paths } = gatherScenarioFiles(start);
  if (!exportsName(files[file], run)) {
    throw fault(declaration, "scenario", `names ${run}, which ${name} does not export`);
  }
  if (declaration.entry.toBreak && (run !== "main" || paths.length > 1)) {
    throw fault(declaration, "scenario", "must be the main of one file, as in program.ts#main");
  }
  for (const secret of declaration.heldBack ? ANSWER_FOLDERS : [HELD_BACK, ...ANSWER_FOLDERS]) {
    const leaked = paths.find((used) => used.startsWith(path.join(folder, secret, path.sep)));
    if (leaked) {
      throw fault(declaration, "scenario", `uses ${leaked}, but ${secret}/ is kept from students`);
    }
  }
  return { files, file, run };
}

function exportsName(code: string, name: string): boolean {
  const declared = code.matchAll(/\bexport\s+(?:(?:function|const)\s+([\w$]+)|\{([^}]*)\})/g);
  return [...declared].some(([, single, list]) => (single ?? list).split(/[\s,]+/).includes(name));
}

function fault({ file, field }: Declaration, key: string, problem: string): ExerciseError {
  return new ExerciseError(file, `${field}.${key} ${problem}.`);
}
