// From the text of an assignment file to fields that fit the schema.
import Ajv, { type ErrorObject, type SchemaObject } from "ajv";
import { parse } from "yaml";
import type { Disclosure, LatePolicy } from "../assignment";
import { causeOf } from "../errors";
import { loadSchema } from "../schemas";
import { parseNumber } from "./numbers";

export interface AssignmentFile {
  title?: string;
  exerciseFolders?: string[];
  exercises: (string | { id: string; points?: number })[];
  questions?: { id: string; title?: string; prompt?: string; points: number }[];
  due?: string;
  timeZone?: string;
  late?: Partial<LatePolicy>;
  extensions?: Record<string, string>;
  heldBack?: Disclosure;
  roster?: string;
  overrides?: string;
}

/** Puts the field's name before the cause of whatever `read` throws. */
export function inField<T>(field: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new Error(`${field}: ${causeOf(error)}`, { cause: error });
  }
}

const fold = (word: string): string => word.toLowerCase().replace(/[\s_-]/g, "");
const isBlank = (value: unknown): boolean => value === "" || value === "null" || value === null;

/**
 * YAML is read with every scalar as text, so that the student 007 stays 007. Here the schema says
 * which are numbers, and how fields and choices are spelt.
 */
function conform(value: unknown, schema: SchemaObject, field: string): unknown {
  if (typeof value === "string") {
    const text = value.trim();
    if (schema.pattern) return text.toLowerCase();
    if (schema.type === "array") return conform([text], schema, field);
    if (schema.type === "number") {
      const bare = /percent/i.test(field) ? text.replace(/%$/, "") : text;
      return inField(field, () => parseNumber(bare)) ?? text;
    }
    return (schema.enum as string[] | undefined)?.find((choice) => choice === fold(text)) ?? text;
  }
  if (Array.isArray(value)) {
    return value.map((item, index) => conform(item, schema.items ?? {}, `${field}[${index}]`));
  }
  if (typeof value !== "object" || value === null) return value;

  const names = Object.keys(schema.properties ?? {});
  const fields = new Map<string, unknown>();
  for (const [key, inner] of Object.entries(value)) {
    const name = names.find((known) => fold(known) === fold(key));
    const path = `${field}${field && "."}${name ?? key}`;
    if (fields.has(name ?? key)) throw new Error(`${path} is given twice`);
    // An empty number was meant to be filled in, and the default would change marks unnoticed.
    if (name && isBlank(inner) && schema.properties[name].type !== "number") continue;
    fields.set(name ?? key, conform(inner, name ? schema.properties[name] : {}, path));
  }
  return Object.fromEntries(fields);
}

function explain({ instancePath, keyword, message, params, parentSchema }: ErrorObject): string {
  const path = instancePath.replace(/\/(\d+)(?=\/|$)/g, "[$1]").replaceAll("/", ".");
  const field = path.slice(1) || "the file";
  if (keyword === "enum") return `${field} must be one of ${params.allowedValues.join(", ")}`;
  if (keyword === "pattern") return `${field} may hold only lower-case letters, digits and hyphens`;
  if (keyword !== "additionalProperties") return `${field} ${message}`;
  const known = Object.keys(parentSchema?.properties).join(", ");
  const unknown = params.additionalProperty as string;
  const advice = /^\d+$/.test(unknown)
    ? "Inside { }, write a decimal point and not a comma"
    : `The fields are ${known}`;
  return `${field} has the unknown field "${unknown}". ${advice}`;
}

/** Undoes what copying from a web page or a chat adds: no-break spaces, and a code fence. */
function tidied(text: string): string {
  const plain = text.replace(/\r\n?/g, "\n").replaceAll("\u00a0", " ");
  return plain.replace(/^(\s*)```\w*(\n.*\n)```\s*$/s, "$1$2");
}

export function parseAssignmentFile(text: string): AssignmentFile {
  const schema = loadSchema("assignment");
  const raw: unknown = parse(tidied(text), { schema: "failsafe" });
  const content = conform(raw ?? {}, schema, "");
  const { formatVersion = 1 } = content as { formatVersion?: unknown };
  if (Number(formatVersion) > 1) throw new Error("its formatVersion needs a later racelab");
  const isValid = new Ajv({ allowUnionTypes: true, verbose: true }).compile<AssignmentFile>(schema);
  if (isValid(content)) return content;
  throw new Error(explain((isValid.errors ?? [])[0]));
}
