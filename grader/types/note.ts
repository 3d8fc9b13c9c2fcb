import { lineText } from "../../checker/lines";
import type { Finding } from "../answers/find";
import { withinTimeLimit } from "../answers/time-limit";
import { TypeService, type TypeFault } from "./service";

const LONGEST_MESSAGE = 300;
/** Hundreds of times what a real answer takes. */
const LIMIT_MS = 15_000;

let service: TypeService | undefined;

export function typeNote(where: string, message: string, more = 0): string {
  const others = more > 0 ? ` It has ${more} more.` : "";
  return (
    `Your answer has a type error on ${where}: ${message.slice(0, LONGEST_MESSAGE)}${others} ` +
    "Type errors cost no marks: the answer is checked by what it does."
  );
}

/** Adds what the notebook and the grader both say about an answer's first type error. */
export function withTypeNote(finding: Finding): Finding {
  if (finding.status !== "answered" || finding.violation) return finding;
  const [first, ...others] = faultsIn(finding.source.text) ?? [];
  if (!first) return finding;
  const note = typeNote(lineText(finding.source, first.row), first.message, others.length);
  return { ...finding, notes: [...finding.notes, note], hasTypeError: true };
}

/** Whether the syntax is right, and TypeScript has nothing else against `row`. */
export function typeScriptAccepts(text: string, row: number | undefined): boolean {
  return faultsIn(text)?.every((fault) => row !== undefined && fault.row !== row) ?? false;
}

function faultsIn(text: string): TypeFault[] | undefined {
  const warm = (service ??= new TypeService());
  try {
    return withinTimeLimit(() => warm.faultsIn(text), LIMIT_MS);
  } catch {
    // Types can be made to take for ever, or to overflow the stack. That is worth no note, but it
    // may have left the service half-way through.
    service = undefined;
    return [];
  }
}
