import path from "node:path";
import type { DateTime } from "luxon";
import type { Exercise } from "../../exercises/exercise";
import { loadExercises } from "../../exercises/load";
import type { Assignment, LatePolicy } from "../assignment";
import { causeOf, InputError } from "../errors";
import { readLimited } from "../intake/document";
import { codePageWarning, decode } from "../intake/text";
import { addPoints } from "../marks";
import { pickExercises } from "../selection";
import { parseDeadline, parseLength, parseZone } from "./dates";
import { inField, parseAssignmentFile, type AssignmentFile } from "./validate";

/** What the overrides file calls the things that are neither exercise nor question. */
const RESERVED_IDS = ["late", "overall"];

const NO_PENALTY: LatePolicy = {
  graceMinutes: 0,
  percent: 0,
  percentPerDay: 0,
  maxPercent: 100,
  of: "maximum",
};

/** Reads an assignment file, in YAML or JSON. `extraFolders` hold further exercises. */
export async function readAssignment(
  file: string,
  extraFolders: string[] = [],
): Promise<Assignment> {
  const refuse = (error: unknown): never => {
    const cause = causeOf(error).replace(/[.:]?(\n.*)?$/s, "");
    throw new InputError(`Cannot use the assignment ${file}: ${cause}.`);
  };
  const beside = (name: string): string =>
    path.resolve(path.dirname(file), name.replaceAll("\\", "/"));

  const decoded = await readLimited(file).then(decode).catch(refuse);
  const content = await Promise.resolve(decoded.text).then(parseAssignmentFile).catch(refuse);
  const guess = codePageWarning(file, decoded);
  const exerciseFolders = (content.exerciseFolders ?? []).map(beside);
  const known = loadExercises([...exerciseFolders, ...extraFolders]);
  try {
    return {
      title: content.title,
      exerciseFolders,
      ...itemsOf(content, known),
      ...datesOf(content),
      late: content.late && { ...NO_PENALTY, ...content.late },
      heldBack: content.heldBack ?? "full",
      roster: content.roster && beside(content.roster),
      overrides: content.overrides && beside(content.overrides),
      ...(guess && { warnings: [guess] }),
    };
  } catch (error) {
    return refuse(error);
  }
}

function itemsOf(
  content: AssignmentFile,
  known: Exercise[],
): Pick<Assignment, "exercises" | "questions"> {
  const listed = content.exercises.map((item) => (typeof item === "string" ? { id: item } : item));
  const exercises = listed.map(({ id, points }, index) =>
    inField(`exercises[${index}]`, () => {
      const [exercise] = pickExercises([id.toLowerCase()], known);
      return points === undefined ? exercise : worth(exercise, points);
    }),
  );
  const questions = (content.questions ?? []).map((item) => ({ title: item.id, ...item }));
  const ids = [...exercises, ...questions].map(({ id }) => id);
  const twice = ids.find((id, index) => ids.indexOf(id) !== index);
  if (twice) throw new Error(`"${twice}" is listed twice`);
  const reserved = ids.find((id) => RESERVED_IDS.includes(id));
  if (reserved) throw new Error(`the id "${reserved}" is kept for the overrides file`);
  return { exercises, questions };
}

/** Shares the points out in hundredths. Rounding the running total keeps the sum exact. */
function worth(exercise: Exercise, points: number): Exercise {
  const own = exercise.checks.map((check) => check.points);
  const total = addPoints(own);
  if (total === points) return exercise;
  if (total === 0) throw new Error(`no check of ${exercise.id} carries points to scale`);
  const upTo = (count: number): number => {
    const part = addPoints(own.slice(0, count)) / total;
    return part === 1 ? points : Math.min(points, Math.round(part * points * 100) / 100);
  };
  const checks = exercise.checks.map((check, index) => ({
    ...check,
    points: addPoints([upTo(index + 1), -upTo(index)]),
  }));
  return { ...exercise, checks };
}

function datesOf(content: AssignmentFile): Pick<Assignment, "due" | "timeZone" | "extensions"> {
  const { due: dueText, timeZone: zoneText } = content;
  const zone = zoneText && inField("timeZone", () => parseZone(zoneText));
  const due = dueText ? inField("due", () => parseDeadline(dueText, zone)) : undefined;
  const timeZone = zone ?? due?.zoneName ?? undefined;

  const extended = (text: string): DateTime => {
    const length = parseLength(text);
    if (!due) throw new Error("an extension needs the field due");
    const date = length ? due.setZone(timeZone).plus(length) : parseDeadline(text, timeZone);
    if (date < due) throw new Error(`"${text}" is before the due date`);
    return date;
  };
  const extensions = Object.entries(content.extensions ?? {}).map(
    ([student, text]): [string, number] => [
      student,
      inField(`extensions.${student}`, () => extended(text)).toMillis(),
    ],
  );
  return { due: due?.toMillis(), timeZone: timeZone ?? "UTC", extensions: new Map(extensions) };
}
