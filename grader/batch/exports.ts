// The files that an LMS takes back. A mark that is not final is left blank, and never sent as 0.
import { createReadStream } from "node:fs";
import type { Readable } from "node:stream";
import { ZipFile } from "yazl";
import { columnOf } from "../intake/table";
import type { Roster } from "../roster";
import { toCsv } from "./gradebook";
import type { Row } from "./marks";

function gradeOf({ marks }: Row): number | undefined {
  return marks?.review.isFinal ? marks.score : undefined;
}

function maximumOf(rows: Row[]): number | undefined {
  return rows.find(({ marks }) => marks)?.marks?.maxScore;
}

/** In a plain folder, nbgrader's tree and Blackboard's download, a student is a user name. */
function loginOf({ student, handin, entry }: Row): string | undefined {
  const isLogin = handin && ["plain", "nbgrader", "blackboard"].includes(handin.lms ?? "plain");
  return entry?.login ?? (isLogin ? student : undefined);
}

/** Canvas matches on the ids before the name. `Section` must end the columns of ids. */
export function canvasCsv(title: string, rows: Row[], roster?: Roster): string {
  // In any other roster, `ID` is not Canvas's number, and might be another student's there.
  const isGradebook =
    columnOf(roster?.header ?? [], "SIS Login ID", "SIS User ID", "Canvas ID") >= 0;
  const records = rows.map((row) => {
    const { student, name, handin, entry } = row;
    const fromName = handin?.lms === "canvas" && handin.name ? handin.lmsId : undefined;
    const id = fromName ?? (isGradebook ? entry?.lmsId : undefined);
    const sisId = entry?.id === id ? undefined : entry?.id;
    return [name ?? student, id, sisId, loginOf(row), entry?.section, gradeOf(row)];
  });
  const header = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", title];
  const possible = ["Points Possible", "", "", "", "", maximumOf(rows)];
  return toCsv([header, possible, ...records], { bom: false });
}

/** For "Upload grading worksheet", which knows students by the numbers in the download's names. */
export function moodleWorksheetCsv(rows: Row[]): string {
  const header = ["Identifier", "Full name", "Grade", "Maximum Grade", "Last modified (grade)"];
  const maximum = maximumOf(rows);
  const records = rows.flatMap((row) => {
    const { handin, entry, name } = row;
    const isListed = !handin && entry?.cells.includes(`Participant ${entry.lmsId}`);
    const id = handin?.lms === "moodle" ? handin.lmsId : isListed && entry?.lmsId;
    return id ? [[`Participant ${id}`, name, gradeOf(row), maximum, ""]] : [];
  });
  return toCsv([header, ...records], { bom: false });
}

/** For the gradebook's own import. It stops at a student whom it cannot tell, so none is listed. */
export function moodleGradebookCsv(title: string, rows: Row[]): string | undefined {
  const records = rows.flatMap((row) => {
    const ids = [row.entry?.email, row.entry?.id, loginOf(row)];
    const grade = gradeOf(row);
    return grade !== undefined && !row.unknown && ids.some(Boolean) ? [[...ids, grade]] : [];
  });
  const header = ["Email address", "ID number", "Username", title];
  return records.length > 0 ? toCsv([header, ...records], { bom: false }) : undefined;
}

/** Reads one file at a time, and gives the same bytes for the same files. */
export function zipOf(entries: { name: string; file: string }[]): AsyncIterable<Uint8Array> {
  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  const options = { mtime: new Date(2000, 0, 1), forceDosTimestamp: true, compress: false };
  zip.on("error", (error: Error) => output.destroy(error));
  for (const { name, file } of entries) {
    zip.addReadStreamLazy(name, options, (give) => {
      give(
        null,
        createReadStream(file).on("error", (error) => output.destroy(error)),
      );
    });
  }
  zip.end();
  return output;
}
