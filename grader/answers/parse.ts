// Splits a cell into top-level statements, so that a syntax error spoils only its own statement.
import ts from "typescript";

/** Positions count in the cell's text. */
export interface SyntaxFault {
  position: number;
  message: string;
}

export interface BrokenText {
  start: number;
  end: number;
  fault: SyntaxFault;
}

export interface ParsedText {
  statements: ts.Statement[];
  broken: BrokenText[];
}

/** Each error costs another parse. Past these limits the text is no program: the rest is one piece. */
const MAX_RECOVERIES = 100;
const MAX_REPARSED_CHARS = 2_000_000;

const UNCLOSED_COMMENT = 1010;

const DECLARATION =
  /^(import|function|async function|abstract class|const|let|var|enum|interface|type)\b/;
const NEVER_NESTED = /^(export\s|class\s|\/\/\s*@answer\s)/;

/** Parses part of a text. What comes before is blanked, so that positions stay the cell's own. */
function parseRange(text: string, start: number, end: number): [ts.Statement[], SyntaxFault?] {
  const padded = " ".repeat(start) + text.slice(start, end);
  const options = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    // As a module, so that `await` at the top level is parsed as in a notebook.
    setExternalModuleIndicator: (file: ts.SourceFile) =>
      void Object.assign(file, { externalModuleIndicator: true }),
  };
  const file = ts.createSourceFile("cell.ts", padded, options, true);
  // The public way to these is a whole Program, which costs far more than the parse.
  const { parseDiagnostics } = file as unknown as { parseDiagnostics: ts.DiagnosticWithLocation[] };
  const [first] = parseDiagnostics.toSorted((a, b) => a.start - b.start);
  if (!first) return [[...file.statements]];
  const message = ts.flattenDiagnosticMessageText(first.messageText, " ");
  // An open comment is reported where the text ends, which says nothing of where it is.
  const opening = padded.indexOf("/*", padded.lastIndexOf("*/") + 1);
  const inOpenComment = first.code === UNCLOSED_COMMENT && opening >= 0;
  const position = inOpenComment ? opening : Math.min(first.start, padded.trimEnd().length - 1);
  return [[...file.statements], { position, message }];
}

function indentAt(text: string, position: number): number {
  const lineStart = text.lastIndexOf("\n", position - 1) + 1;
  return text.slice(lineStart, position + 1).search(/\S|$/);
}

/** Where the next top-level statement seems to start, going by layout, since braces have failed. */
function nextStatementStart(text: string, from: number): number {
  const indent = indentAt(text, from);
  let afterClosingBrace = false;
  const lines = /\n([ \t]*)(\S.*)/g;
  lines.lastIndex = from;
  for (let match = lines.exec(text); match; match = lines.exec(text)) {
    const [, space, code] = match;
    const outermost = space.length <= indent;
    const starts = DECLARATION.test(code) || (afterClosingBrace && /^[\w$]/.test(code));
    if (NEVER_NESTED.test(code) || (outermost && starts)) return match.index + 1;
    afterClosingBrace = outermost && /^[})\]]+;?\s*$/.test(code);
  }
  return text.length;
}

function bracesLeftOpen(text: string): number {
  return text.split("{").length - text.split("}").length;
}

/** The start of the statement that a fault spoils. */
function spoiledFrom(text: string, statements: ts.Statement[], { position }: SyntaxFault): number {
  // What was complete before the last marker is another answer's.
  const marker = text.lastIndexOf("@answer", position);
  const before = statements.filter(
    (statement) => statement.getStart() <= position && statement.end > marker,
  );
  const last = before.at(-1);
  if (!last) return position;
  const onSameLine = !text.slice(last.end, position).includes("\n");
  const start = onSameLine ? last.getStart() : position;
  // One `}` too many ends a class early, without an error. What follows it is still that class's.
  if (bracesLeftOpen(text.slice(start, nextStatementStart(text, start))) < 0) {
    const owner = before.findLast(
      (statement) =>
        statement.getText().includes("{") &&
        indentAt(text, statement.getStart()) <= indentAt(text, before[0].getStart()) &&
        (ts.isClassLike(statement) ||
          ts.isFunctionLike(statement) ||
          ts.isVariableStatement(statement)),
    );
    if (owner) return owner.getStart();
  }
  // A statement that is cut short is often noticed only at the first word of the next.
  const previous = statements[statements.indexOf(last) - 1];
  const cutShort = previous && last.getStart() === position && !parsesAlone(text, previous);
  if (cutShort) return previous.getStart();
  const lineStart = text.lastIndexOf("\n", start - 1) + 1;
  const unfinished = before.find(
    (statement) => statement.getStart() >= lineStart && !statement.getText().endsWith(";"),
  );
  return Math.min(start, unfinished?.getStart() ?? start);
}

function parsesAlone(text: string, statement: ts.Statement): boolean {
  return parseRange(text, statement.getStart(), statement.end)[1] === undefined;
}

/** The end of the spoiled statement that starts at `start`. */
function spoiledUntil(text: string, statements: ts.Statement[], start: number): number {
  const own = statements.find((statement) => statement.getStart() === start)?.getText() ?? "";
  // Without indentation the layout says nothing, so the braces are trusted if they match.
  const isFlat = /^.*\{\s*\n\S/.test(own) && !/\n(class|function|export)\b|@answer/.test(own);
  const byBraces = isFlat && own.endsWith("}") && bracesLeftOpen(own) === 0;
  return nextStatementStart(text, byBraces ? start + own.length - 1 : start);
}

/** TypeScript's parser clears its memory only when a parse ends, so one that is cut off needs this. */
export function resetParser(): void {
  parseRange("", 0, 0);
}

export function parseTolerantly(text: string): ParsedText {
  const parsed: ParsedText = { statements: [], broken: [] };
  const recoveries = Math.min(MAX_RECOVERIES, MAX_REPARSED_CHARS / text.length);
  for (let from = 0; from < text.length;) {
    const [statements, fault] = parseRange(text, from, text.length);
    const start = fault ? Math.max(from, spoiledFrom(text, statements, fault)) : text.length;
    for (const statement of statements) {
      if (statement.getStart() < start) parsed.statements.push(statement);
    }
    if (!fault) break;

    let end =
      parsed.broken.length < recoveries ? spoiledUntil(text, statements, start) : text.length;
    let ownFault = parseRange(text, start, end)[1];
    while (!ownFault && end <= fault.position) {
      end = nextStatementStart(text, end + text.slice(end).search(/\S/));
      ownFault = parseRange(text, start, end)[1];
    }
    // The first fault is the more exact, unless the parser ran on into the next statement.
    parsed.broken.push({ start, end, fault: fault.position < end ? fault : (ownFault ?? fault) });
    from = end;
  }
  return parsed;
}
