import type { Source } from "../../checker/job";
import type { Violation } from "../../checker/verdict";
import type { Exercise } from "../../exercises/exercise";
import { InputError } from "../errors";
import { versionOf } from "../intake/entry";
import { MAX_ANSWER_CHARS, MAX_TOKENS_PER_STUDENT } from "../intake/limits";
import type { Cell, Document } from "../submission";
import { assemble } from "./assemble";
import { fingerprint } from "./fingerprint";
import { gather } from "./gather";
import { isLesson, markedIds, mentions } from "./marks";
import { rejoin, type WholeCell } from "./rejoin";
import { Scope } from "./scope";
import { withinTimeLimit } from "./time-limit";
import { bulkCell, byPosition, lineAt, readCell, type CodeCell, type Unit } from "./units";

export interface Answer {
  status: "answered";
  source: Source & { file: string };
  /** Why it cannot be compiled, if that is plain already. */
  violation?: Violation;
  notes: string[];
  /** One of the notes tells of it. */
  hasTypeError?: boolean;
}

export type Finding = Answer | { status: "untouched" | "absent" };

type Wanted = Pick<Exercise, "id" | "entry" | "starter">;

/** A declaration of the entry's name. */
interface Candidate {
  document: Document;
  cells: CodeCell[];
  entry: Unit;
}

/** A candidate with all that it brings along. */
interface Attempt extends Candidate {
  scope: Scope;
  units: Unit[];
  fingerprint: string;
}

const MAX_RIVALS_NAMED = 5;

/** Finds answers in one student's documents. Each cell is parsed at most once. */
export class AnswerFinder {
  private readonly parsed = new Map<Document, CodeCell[]>();

  private readonly rejoined = new Map<Document, WholeCell[]>();
  private tokensLeft = MAX_TOKENS_PER_STUDENT;

  constructor(private readonly documents: Document[]) {}

  /** Throws an `InputError` if the code is so long or tangled that reading it would hold up a batch. */
  find(exercise: Wanted): Finding {
    return withinTimeLimit(() => this.search(exercise));
  }

  private search(exercise: Wanted): Finding {
    const documents = this.documents.filter((document) => mentions(document, exercise));
    if (documents.length === 0) return { status: "absent" };
    const starter = readStarter(exercise);
    const candidates = documents.flatMap((document) =>
      candidatesIn(document, this.cellsOf(document, exercise), exercise),
    );
    const real: Attempt[] = [];
    for (const candidate of bestFirst(candidates, documents, exercise)) {
      const attempt = attemptOf(candidate, exercise);
      if (attempt.fingerprint !== starter.answer) real.push(attempt);
      if (real.length > MAX_RIVALS_NAMED) break;
    }
    if (real.length > 0) return answerOf(real[0], real.slice(1));

    for (const document of documents.toReversed()) {
      const cells = this.cellsOf(document, exercise);
      const answer = answerWithoutEntry(document, cells, exercise, starter.units);
      if (answer) return answer;
    }
    const marked = documents.some(({ cells }) => cells.flatMap(markedIds).includes(exercise.id));
    return { status: marked || candidates.length > 0 ? "untouched" : "absent" };
  }

  private read(cell: Cell, index: number): CodeCell {
    const token = /\w+|\S/g;
    while (this.tokensLeft >= 0 && token.test(cell.source)) this.tokensLeft--;
    if (this.tokensLeft >= 0) return readCell(cell, index);
    throw new InputError(
      `There is too much code to read: over ${MAX_TOKENS_PER_STUDENT} words and signs`,
    );
  }

  /** The code cells, and any other cell that seems to be this answer with its type changed. */
  private cellsOf(document: Document, { id, entry }: Wanted): CodeCell[] {
    const parsed = this.parsed.get(document) ?? [];
    this.parsed.set(document, parsed);
    const cells = this.rejoined.get(document) ?? rejoin(document.cells);
    this.rejoined.set(document, cells);
    return cells.flatMap((cell, index) => {
      const isBulk = cell.source.length > MAX_ANSWER_CHARS && !cell.source.includes(entry);
      const read = (): CodeCell =>
        isBulk ? bulkCell(cell, index) : (parsed[index] ??= this.read(cell, index));
      if (cell.type === "code" || markedIds(cell).includes(id)) return [read()];
      const mayBeCode = cell.source.includes(entry) && !isLesson(cell) && !hasQuotedCode(cell);
      return mayBeCode && read().units.every((unit) => !unit.fault) ? [read()] : [];
    });
  }
}

/** A fenced block beside other text is an example. A cell that is one such block may be an answer. */
function hasQuotedCode({ source }: Cell): boolean {
  const [before, ...rest] = source.split("```");
  return rest.length > 0 && !(rest.length === 2 && `${before}${rest[1]}`.trim() === "");
}

/** The rule of docs/submissions.md. Among equals the last is the best. */
function bestFirst(candidates: Candidate[], documents: Document[], { id }: Wanted): Candidate[] {
  const originalOf = ({ name }: Document): string => versionOf(name).original;
  const newest = new Map(documents.map((document) => [originalOf(document), document]));
  const merits = ({ document, entry }: Candidate): number[] =>
    [
      newest.get(originalOf(document)) === document,
      entry.cell.runs,
      entry.markedAs === id,
      documents.indexOf(document),
      // In a kernel, the student must hear of the error in what just ran.
      document.live === true || !entry.fault,
    ].map(Number);
  return candidates
    .map((candidate) => ({ candidate, merits: merits(candidate) }))
    .reverse()
    .sort((a, b) => b.merits.map((merit, at) => merit - a.merits[at]).find(Boolean) ?? 0)
    .map(({ candidate }) => candidate);
}

function declaresEntry(unit: Unit, { entry }: Wanted): boolean {
  return unit.kind !== "type" && unit.kind !== "import" && unit.declares.includes(entry);
}

function candidatesIn(document: Document, cells: CodeCell[], exercise: Wanted): Candidate[] {
  return cells
    .flatMap((cell) => cell.units.filter((unit) => declaresEntry(unit, exercise)))
    .map((entry) => ({ document, cells, entry }));
}

function attemptOf(candidate: Candidate, exercise: Wanted): Attempt {
  const { document, cells, entry } = candidate;
  const scope = new Scope(cells, entry, exercise.entry, document.live ?? false);
  const units = gather(scope);
  return { ...candidate, scope, units, fingerprint: fingerprint(units) };
}

/** The fingerprints of the starter as an answer, and of each of its units. */
function readStarter(exercise: Wanted): { answer?: string; units: Set<string> } {
  const cell = readCell({ type: "code", source: exercise.starter }, 0);
  const [candidate] = candidatesIn({ name: "starter", cells: [] }, [cell], exercise);
  return {
    answer: candidate && attemptOf(candidate, exercise).fingerprint,
    units: new Set(["", ...cell.units.map((unit) => fingerprint([unit]))]),
  };
}

function placeOf({ document, entry }: Candidate): string {
  const within =
    document.cells.length > 1 ? entry.cell.name : `line ${lineAt(entry.cell, entry.start)}`;
  return `${within} of ${document.name}`;
}

function notesOn(chosen: Attempt, others: Attempt[]): string[] {
  const notes: string[] = [];
  const rivals = others.filter((other) => other.fingerprint !== chosen.fingerprint);
  // A kernel's history holds every earlier attempt, and those are no news.
  if (rivals.length > 0 && !chosen.document.live) {
    notes.push(
      `The answer in ${placeOf(chosen)} was checked, and not the one in ${rivals.map(placeOf).join(" or ")}. ` +
        (rivals.some(({ document }) => document !== chosen.document)
          ? "A later version of a file comes first. "
          : "") +
        "A cell marked as the answer comes before other cells, " +
        (rivals.some(({ entry }) => entry.fault)
          ? "code that parses before code that does not, "
          : "") +
        "and among equals the last counts.",
    );
  } else if (rivals.some(({ entry }) => byPosition(entry, chosen.entry) > 0)) {
    notes.push("The cell marked as the answer was checked, and not the version that ran after it.");
  }
  for (const { index, joinedUntil } of new Set(chosen.units.map(({ cell }) => cell))) {
    if (joinedUntil === undefined) continue;
    notes.push(
      `Cells ${index + 1} to ${joinedUntil + 1} hold pieces of one declaration, and were checked as one cell. ` +
        "Jupyter cannot run them apart.",
    );
  }
  if (!chosen.entry.cell.runs) {
    notes.push(`The answer in ${placeOf(chosen)} is not in a code cell. It was checked as code.`);
  }
  return notes;
}

function syntaxViolation(unit: Unit, source: Source, place?: string): Violation | undefined {
  if (!unit.fault) return undefined;
  const line = lineAt(unit.cell, unit.fault.position);
  const index = source.origins?.findIndex((row) => row.line === line && row.place === place);
  const row = index === undefined ? line : index + 1;
  const message = `Syntax error${place ? ` in ${place}` : ""}: ${unit.fault.message}`;
  return { kind: "compile", message, line, ...(row > 0 && { row }) };
}

function tooLong({ name }: Document): Answer {
  const message = `The answer, with its helpers, is longer than ${MAX_ANSWER_CHARS} characters.`;
  return {
    status: "answered",
    source: { text: "", file: name },
    violation: { kind: "limit", message },
    notes: [],
  };
}

function answerOf(chosen: Attempt, others: Attempt[]): Answer {
  const { document, scope, units } = chosen;
  const source = { ...assemble(units, scope), file: document.name };
  if (source.text.length > MAX_ANSWER_CHARS) return tooLong(document);
  const broken = units.find((unit) => unit.fault);
  const place = broken && broken.cell !== scope.entry.cell && broken.cell.name;
  const violation = broken && syntaxViolation(broken, source, place || undefined);
  return { status: "answered", source, violation, notes: notesOn(chosen, others) };
}

/** An answer cell with work in it, but in which the entry is renamed or misspelt. */
function answerWithoutEntry(
  document: Document,
  cells: CodeCell[],
  exercise: Wanted,
  starterUnits: Set<string>,
): Answer | undefined {
  const isMarked = (unit: Unit): boolean => unit.markedAs === exercise.id;
  const cell = cells.findLast(({ units }) => units.some(isMarked));
  const marked = cell?.units.filter(isMarked) ?? [];
  if (!cell || marked.some((unit) => declaresEntry(unit, exercise))) return undefined;
  const work = marked.filter(
    (unit) => (unit.fault || unit.kind !== "statement") && !starterUnits.has(fingerprint([unit])),
  );
  if (work.length === 0) return undefined;
  if (cell.text.length > MAX_ANSWER_CHARS) return tooLong(document);

  const source = { text: cell.text, file: document.name };
  const culprit = work.find((unit) => unit.fault) ?? work[work.length - 1];
  const line = lineAt(cell, culprit.start);
  const message = `The answer must declare \`${exercise.entry}\` at its top level, under exactly that name.`;
  const violation = syntaxViolation(culprit, source) ?? {
    kind: "compile",
    message,
    line,
    row: line,
  };
  return { status: "answered", source, violation, notes: [] };
}
