import { readFileSync } from "node:fs";
import path from "node:path";
import Ajv, { type SchemaObject, type ValidateFunction } from "ajv";
import { packageRoot } from "./package-root";
import type { Result } from "./result";

export function loadSchema(name: "result" | "assignment"): SchemaObject {
  const file = path.join(packageRoot, "schemas", `${name}.schema.json`);
  return JSON.parse(readFileSync(file, "utf8")) as SchemaObject;
}

let isResult: ValidateFunction | undefined;

/** Throws unless the result fits the published schema. */
export function assertValidResult(result: Result): void {
  isResult ??= new Ajv().compile(loadSchema("result"));
  if (isResult(result)) return;
  const [{ instancePath, message }] = isResult.errors ?? [];
  throw new Error(`The result does not fit its schema: ${instancePath} ${message}`);
}
