import Ajv from "ajv";
import { parse } from "yaml";
import type { Exercise } from "../exercises/exercise";
import { causeOf, InputError } from "./errors";
import { readLimited } from "./intake/document";
import { decodeText } from "./intake/text";
import { loadSchema } from "./schemas";
import { pickExercises } from "./selection";

interface AssignmentFile {
  formatVersion?: 1;
  title?: string;
  exercises: (string | { id: string })[];
}

export interface Assignment {
  title?: string;
  exercises: Exercise[];
}

/** Reads an assignment file, in YAML or JSON. */
export async function readAssignment(file: string, known: Exercise[]): Promise<Assignment> {
  try {
    const content: unknown = parse(decodeText(await readLimited(file)).replace(/\r\n?/g, "\n"));
    const ajv = new Ajv({ allowUnionTypes: true });
    const isValid = ajv.compile<AssignmentFile>(loadSchema("assignment"));
    if (!isValid(content)) {
      const [{ instancePath, message, params }] = isValid.errors ?? [];
      const field = instancePath.slice(1).replaceAll("/", ".") || "the file";
      const unknown = params.additionalProperty as string | undefined;
      throw new Error(`${field} ${unknown ? `has the unknown field "${unknown}"` : message}`);
    }
    const ids = content.exercises.map((item) => (typeof item === "string" ? item : item.id));
    return { title: content.title, exercises: pickExercises(ids, known) };
  } catch (error) {
    const cause = causeOf(error).replace(/[.:]?(\n.*)?$/s, "");
    throw new InputError(`Cannot use the assignment ${file}: ${cause}.`);
  }
}
