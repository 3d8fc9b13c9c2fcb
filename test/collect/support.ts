import path from "node:path";
import { loadExercise } from "../../exercises/load";
import { openDownload } from "../../grader/intake/collect";
import { folderWith, root, zipOf } from "../grader/support";

export const gate = loadExercise(path.join(root, "examples/start-gate"));

export function fileWith(name: string, content: string | Uint8Array) {
  return path.join(folderWith({ [name]: content }), name);
}

export const zipWith = (files, name = "download.zip") => fileWith(name, zipOf(files));

/** A download with every student read. */
export async function collect(source: string, options = {}, exercises = [gate]) {
  const { handins, close, ...download } = await openDownload(source, options);
  const submissions = await Promise.all(handins.map((handin) => handin.read(exercises)));
  close();
  const files = submissions.map(({ student, documents }) => [
    student,
    documents.map(({ name }) => name),
  ]);
  const by = Object.fromEntries(submissions.map((submission) => [submission.student, submission]));
  return { ...download, by, files: Object.fromEntries(files) };
}
