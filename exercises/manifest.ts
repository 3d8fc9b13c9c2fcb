// Reads and validates the YAML files of an exercise.
import Ajv, { type ErrorObject, type SchemaObject } from "ajv";
import { parse } from "yaml";
import type { Family } from "../checker/clients/family";
import type { CheckOptions } from "../checker/job";
import { ExerciseError, readText } from "./files";

const FORMAT_VERSION = 1;
export const ID_PATTERN = "^[a-z0-9-]+$";
const NAME_PATTERN = "^[A-Za-z_$][\\w$]*$";
const SCENARIO_PATTERN = "^[^#]+\\.ts#[A-Za-z_$][\\w$]*$";
const WAYS_TO_BREAK = ["assertion", "deadlock", "exception", "fatal", "anyhow"] as const;

export interface CheckEntry {
  id: string;
  name: string;
  points: number;
  /** `file.ts#name`, from the folder of the YAML file. With `clients` it names rules, and is optional. */
  scenario?: string;
  clients?: Family[];
  args?: unknown[];
  options?: CheckOptions;
  hint?: string;
  requires?: string[];
  /** The answer is a schedule that must break the program `scenario`, in this way. */
  toBreak?: (typeof WAYS_TO_BREAK)[number];
}

/** `held-back/checks.yaml`. */
export interface CheckList {
  formatVersion: number;
  checks: CheckEntry[];
}

/** `exercise.yaml`. */
export interface Manifest extends CheckList {
  title: string;
  entry: string;
  mayUse?: string[];
  minutes?: number;
  hints?: string[];
  /** What each check's own options are laid over. */
  options?: CheckOptions;
}

/** `solutions/survivors.yaml`. */
export interface SurvivorList {
  formatVersion: number;
  survivors: { solution: string; mutants: string[]; why: string }[];
}

function record(required: string[], properties: Record<string, SchemaObject>): SchemaObject {
  return { type: "object", required, properties, additionalProperties: false };
}

const text = { type: "string", minLength: 1 };
const texts = { type: "array", items: text };
const flag = { type: "boolean" };
const positive = { type: "integer", minimum: 1 };

const options = record([], {
  sequential: flag,
  allowRaces: flag,
  forbidSpinning: flag,
  forbidTimeouts: flag,
  lockFree: flag,
  mayUse: texts,
  spuriousWakeups: { type: "integer", minimum: 0 },
  cpus: positive,
  maxStates: positive,
  maxSteps: positive,
  constants: {
    type: "object",
    propertyNames: { pattern: NAME_PATTERN },
    additionalProperties: { type: "number" },
  },
  mustNotBuild: flag,
} satisfies Record<Exclude<keyof CheckOptions, "reductions">, SchemaObject>);

const family = record([], {
  operations: { ...texts, minItems: 1 },
  values: { type: "object", additionalProperties: { type: "array", minItems: 1 } },
  objects: positive,
  crowd: positive,
  awkward: flag,
  inTurn: positive,
  threads: positive,
  calls: positive,
  scripts: { type: "array", minItems: 1, items: { ...texts, minItems: 1 } },
  then: positive,
  warmUp: positive,
  long: positive,
  random: positive,
  wakeUps: positive,
  stalls: positive,
  rivals: positive,
  victim: text,
  relay: positive,
  rounds: { anyOf: [positive, { const: "forever" }] },
} satisfies Record<keyof Family, SchemaObject>);

const check = record(["id", "name", "points"], {
  id: { type: "string", pattern: ID_PATTERN },
  name: text,
  points: { type: "number", minimum: 0 },
  scenario: { type: "string", pattern: SCENARIO_PATTERN },
  clients: { type: "array", minItems: 1, items: family },
  args: { type: "array" },
  options,
  hint: text,
  requires: texts,
  toBreak: { enum: WAYS_TO_BREAK },
} satisfies Record<keyof CheckEntry, SchemaObject>);

const listFields = {
  formatVersion: { const: FORMAT_VERSION },
  checks: { type: "array", minItems: 1, items: check },
};

const checkList = record(["formatVersion", "checks"], listFields);

const manifest = record(["formatVersion", "title", "entry", "checks"], {
  ...listFields,
  title: text,
  entry: { type: "string", pattern: NAME_PATTERN },
  mayUse: texts,
  minutes: positive,
  hints: texts,
  options,
} satisfies Record<keyof Manifest, SchemaObject>);

const survivorList = record(["formatVersion", "survivors"], {
  formatVersion: listFields.formatVersion,
  survivors: {
    type: "array",
    items: record(["solution", "mutants", "why"], { solution: text, mutants: texts, why: text }),
  },
});

const PATTERN_IN_WORDS: Record<string, string> = {
  [ID_PATTERN]: "may hold only lower-case letters, digits and hyphens",
  [NAME_PATTERN]: "must be the name of a class, function or constant",
  [SCENARIO_PATTERN]: "must name a file and a function, as in scenarios.ts#run",
};

// The schemas are fixed, and validating them would double the time of every first load.
const ajv = new Ajv({ allErrors: true, verbose: true, validateSchema: false, meta: false });

export function readManifest(file: string): Manifest {
  return readYaml<Manifest>(file, manifest);
}

export function readCheckList(file: string): CheckList {
  return readYaml<CheckList>(file, checkList);
}

export function readSurvivorList(file: string): SurvivorList {
  return readYaml<SurvivorList>(file, survivorList);
}

function readYaml<T>(file: string, schema: SchemaObject): T {
  const source = readText(file);
  let data: unknown;
  try {
    data = parse(source, { logLevel: "error" });
  } catch (error) {
    throw new ExerciseError(file, `is not valid YAML. ${(error as Error).message.trimEnd()}`);
  }
  const version = (data as Partial<CheckList> | null)?.formatVersion;
  if (typeof version === "number" && version > FORMAT_VERSION) {
    throw new ExerciseError(file, `formatVersion ${version} needs a newer racelab.`);
  }
  const validate = ajv.compile<T>(schema);
  if (validate(data)) return data;
  throw new ExerciseError(file, `${(validate.errors ?? []).map(describe).join("; ")}.`);
}

function describe({ instancePath, keyword, params, message, parentSchema }: ErrorObject): string {
  const field = instancePath
    .replace(/\/(\d+)/g, "[$1]")
    .replaceAll("/", ".")
    .slice(1);
  const within = field && `${field}.`;
  switch (keyword) {
    case "required":
      return `${within}${params.missingProperty} is missing`;
    case "additionalProperties": {
      const known = Object.keys(parentSchema?.properties).join(", ");
      return `${within}${params.additionalProperty} is not a field (the fields are ${known})`;
    }
    case "pattern":
      return `${field} ${PATTERN_IN_WORDS[params.pattern]}`;
    case "enum":
      return `${field} must be one of ${params.allowedValues.join(", ")}`;
    case "const":
      return `${field} must be ${params.allowedValue}`;
    default:
      return field ? `${field} ${message}` : "must hold fields, such as `formatVersion: 1`";
  }
}
