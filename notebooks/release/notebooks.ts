// Decides which notebooks an assignment goes out in, and builds them.
import path from "node:path";
import { listFolder, readText } from "../../exercises/files";
import { AnswerFinder } from "../../grader/answers/find";
import type { Assignment } from "../../grader/assignment";
import { causeOf, InputError } from "../../grader/errors";
import { parseDocument, readLimited } from "../../grader/intake/document";
import { decodeText } from "../../grader/intake/text";
import { textCell } from "../build/cells";
import {
  addExercise,
  addQuestion,
  draftFromOutline,
  finishNotebook,
  startDraft,
} from "../build/notebook";
import type { Draft } from "../build/notebook";
import { splitMarkdown } from "../build/outline";
import { outlinesFolder } from "../paths";
import { draftFromNotebook } from "./source-notebook";

async function ownDraft(file: string, assignment: Assignment, warnings: string[]): Promise<Draft> {
  try {
    const { name, ext } = path.parse(file);
    if (!/^\.(md|ipynb)$/i.test(ext)) throw new Error("it is neither an .md nor an .ipynb file");
    const text = decodeText(await readLimited(file)).replace(/\r\n?/g, "\n");
    if (ext.toLowerCase() === ".md") return draftFromOutline(name, text, assignment);
    return draftFromNotebook(name, text, assignment, (warning) =>
      warnings.push(`${file}: ${warning}.`),
    );
  } catch (error) {
    throw new InputError(`Cannot release ${file}: ${causeOf(error)}.`);
  }
}

/** The built-in notebooks all of whose exercises are wanted. Their prose speaks of each. */
function courseDrafts(wanted: string[], assignment: Assignment): Draft[] {
  return listFolder(outlinesFolder)
    .filter((file) => file.endsWith(".md"))
    .flatMap((file) => {
      const outline = readText(path.join(outlinesFolder, file));
      const ids = splitMarkdown(outline).flatMap((part) =>
        part.type === "exercise" ? [part.id] : [],
      );
      const isWanted = ids.length > 0 && ids.every((id) => wanted.includes(id));
      return isWanted ? [draftFromOutline(path.parse(file).name, outline, assignment)] : [];
    });
}

function refuseRepeats(kind: string, names: string[]): void {
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice) throw new InputError(`Cannot release: the ${kind} "${twice}" would be there twice.`);
}

/** Whatever grading would take for an answer is either a leak, or would be marked as everyone's. */
function refuseAnswers(name: string, text: string, { exercises }: Assignment): void {
  const finder = new AnswerFinder([parseDocument(name, Buffer.from(text))]);
  for (const exercise of exercises) {
    if (finder.find(exercise).status !== "answered") continue;
    throw new InputError(
      `Cannot release: ${name} would hold an answer to ${exercise.id} as handed out. ` +
        `A cell other than its starter declares ${exercise.entry}, or changes a helper of it.`,
    );
  }
}

/**
 * The instructor's own notebooks, then the built-in ones that fit, then one called `name` for the
 * exercises that are left. Questions that no notebook places go into the last. By file name.
 */
export async function releasedNotebooks(
  name: string,
  assignment: Assignment,
  sources: string[],
  warnings: string[],
): Promise<Map<string, string>> {
  const drafts: Draft[] = [];
  const unplaced = <T extends { id: string }>(items: T[]): T[] =>
    items.filter(
      ({ id }) => !drafts.some((draft) => [...draft.exercises, ...draft.questions].includes(id)),
    );

  for (const file of sources) drafts.push(await ownDraft(file, assignment, warnings));
  drafts.push(
    ...courseDrafts(
      unplaced(assignment.exercises).map(({ id }) => id),
      assignment,
    ),
  );
  const rest = unplaced(assignment.exercises);
  const title = assignment.title ?? name;
  if (drafts.length === 0 || (rest.length > 0 && !drafts.some((draft) => draft.name === name))) {
    drafts.push(startDraft(name, title, textCell("title", `# ${title}`)));
  }
  const last = drafts.find((draft) => draft.name === name) ?? drafts[drafts.length - 1];
  refuseRepeats(
    "notebook",
    drafts.map((draft) => draft.name.toLowerCase()),
  );
  refuseRepeats(
    "exercise",
    drafts.flatMap((draft) => draft.exercises),
  );
  refuseRepeats(
    "question",
    drafts.flatMap((draft) => draft.questions),
  );

  let notebooks: Map<string, string>;
  try {
    for (const exercise of rest) addExercise(last, exercise);
    for (const question of unplaced(assignment.questions)) addQuestion(last, question);
    notebooks = new Map(drafts.map((draft) => [`${draft.name}.ipynb`, finishNotebook(draft)]));
  } catch (error) {
    throw new InputError(`Cannot release ${last.name}.ipynb: ${causeOf(error)}.`);
  }
  for (const [file, text] of notebooks) refuseAnswers(file, text, assignment);
  return notebooks;
}
