// Valid TypeScript that the checker cannot run is racelab's fault, so a person marks it.
import type { Source } from "../checker/job";
import { lineText } from "../checker/lines";
import { undecidedNote } from "./marks";
import type { CheckResult } from "./result";
import type { SandboxVerdict } from "./sandbox";
import { typeScriptAccepts } from "./types/note";

/** A syntax error stands only if TypeScript too finds a fault on that row. */
export function withSyntaxConfirmed(verdict: SandboxVerdict, source: Source): SandboxVerdict {
  if (!verdict.violation?.unparsed) return verdict;
  const violation = { ...verdict.violation };
  delete violation.unparsed;
  if (!typeScriptAccepts(source.text, violation.row)) return { ...verdict, violation };
  const place =
    violation.row === undefined ? "of this answer" : `near ${lineText(source, violation.row)}`;
  const unsupported = `The syntax ${place}`;
  const message = `${unsupported} is not supported. Write it in a plainer way.`;
  return { ...verdict, status: "inconclusive", violation: { ...violation, message, unsupported } };
}

/** Why an exercise needs review: once for each feature, and once for each other undecided check. */
export function reviewNotes(checks: CheckResult[]): string[] {
  const notes = checks
    .filter(({ status }) => status === "inconclusive")
    .map(({ name, violation }) =>
      violation?.unsupported
        ? `${violation.unsupported} is valid TypeScript that racelab cannot run, so a person must mark ` +
          "this answer. To have it checked at once, write it another way."
        : undecidedNote(name),
    );
  return [...new Set(notes)];
}
