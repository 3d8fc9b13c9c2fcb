import { Directory } from "../adjust/directory";
import type { Assignment } from "../assignment";
import { causeOf, InputError } from "../errors";
import type { Handin } from "../intake/collect";
import { compareText } from "../intake/entry";
import { matchRoster, type Roster, type RosterEntry } from "../roster";
import { folderNames } from "./files";

/** Somebody who handed something in, or is in the roster, or both. */
export interface Student {
  student: string;
  name?: string;
  /** Under `students/` in the output. */
  folder: string;
  handin?: Handin;
  entry?: RosterEntry;
  /** Why the submission is nobody's in the roster. */
  unknown?: string;
  extension?: number;
}

export interface ClassList {
  /** In the order of `student`. */
  students: Student[];
  directory: Directory;
  warnings: string[];
}

function everybody(handins: Handin[], roster?: Roster): Omit<Student, "folder">[] {
  const match = roster && matchRoster(roster, handins);
  const unknown = new Map(match?.unknown.map(({ student, reason }) => [student, reason]));
  const present = handins.map((handin) => {
    const { student } = handin;
    const entry = match?.entries.get(student);
    return {
      student,
      name: entry?.name ?? handin.name,
      handin,
      entry,
      unknown: unknown.get(student),
    };
  });
  const taken = new Set(handins.map(({ student }) => student));
  const missing = (match?.missing ?? []).map((entry) => {
    const student = taken.has(entry.label) ? `${entry.label} (line ${entry.line})` : entry.label;
    taken.add(student);
    return { student, name: entry.name, entry };
  });
  return [...present, ...missing].sort((a, b) => compareText(a.student, b.student));
}

export function listClass(
  handins: Handin[],
  { extensions }: Assignment,
  roster?: Roster,
): ClassList {
  const people = everybody(handins, roster);
  const folders = folderNames(people.map(({ student }) => student));
  const directory = new Directory(
    people.map(({ student, handin, entry }) => ({
      student,
      ids: [handin?.lmsId, entry?.lmsId, entry?.id, entry?.login, entry?.email],
      names: [handin?.name, entry?.name],
    })),
  );

  const warnings: string[] = [];
  const dues = new Map<string, number>();
  for (const [name, due] of extensions) {
    try {
      const student = directory.find(name);
      if (student === undefined) warnings.push(`The extension for "${name}" fits no student.`);
      else if (dues.has(student)) throw new Error(`${student} has two`);
      else dues.set(student, due);
    } catch (error) {
      throw new InputError(`Cannot use the assignment's extensions: ${causeOf(error)}.`);
    }
  }
  const students = people.map((person) => ({
    ...person,
    folder: folders.get(person.student) as string,
    extension: dues.get(person.student),
  }));
  return { students, directory, warnings };
}
