// A unit is the least that can be taken into an answer: a statement, or one variable or import of it.
import ts from "typescript";
import { effectsOf, type Effects } from "./effects";
import { idInMetadata, MARKER } from "./marks";
import { declaredNames, hoistedNames, outerReferences, type Reference } from "./names";
import { parseTolerantly, resetParser, type BrokenText, type SyntaxFault } from "./parse";
import type { WholeCell } from "./rejoin";

export interface CodeCell {
  /** The place among all of the document's cells, from 0. */
  index: number;
  /** As messages call it: `cell 4`. */
  name: string;
  text: string;
  lineStarts: number[];
  /** False for a Markdown or raw cell that is read as code. */
  runs: boolean;
  /** The place of the last cell that it was joined with, if it had been split. */
  joinedUntil?: number;
  units: Unit[];
}

export interface Unit {
  cell: CodeCell;
  start: number;
  end: number;
  kind: "import" | "type" | "variable" | "definition" | "statement";
  declares: string[];
  references: Reference[];
  /** The exercise whose marker it stands under, or whose metadata its cell has. */
  markedAs?: string;
  /** A unit has either syntax and effects, or a fault. */
  node?: ts.Node;
  effects?: Effects;
  fault?: SyntaxFault;
  /** The module that an import names. */
  module?: string;
}

const DECLARED_NAME =
  /^(?:(?:export|default|abstract|async)\s+)*(class|function|const|let|var|enum|interface|type)[\s*]+([\p{ID_Continue}$]+)/u;
const LATER_DEFINITION = /\n(?:export )?(?:class|function) ([\w$]+)/g;

function unitOf(cell: CodeCell, node: ts.Node, kind: Unit["kind"], declares: string[]): Unit {
  const references = kind === "import" ? [] : outerReferences(node);
  const effects = effectsOf(node, references);
  return { cell, start: node.getStart(), end: node.end, kind, declares, references, node, effects };
}

function importUnits(cell: CodeCell, statement: ts.ImportDeclaration): Unit[] {
  const clause = statement.importClause;
  const bindings = clause?.namedBindings;
  const named = !bindings ? [] : ts.isNamedImports(bindings) ? bindings.elements : [bindings];
  return [...(clause?.name ? [clause] : []), ...named].map((node) => ({
    ...unitOf(cell, node, "import", [node.name?.text ?? ""]),
    module: statement.moduleSpecifier.getText().slice(1, -1),
  }));
}

function unitsOf(cell: CodeCell, statement: ts.Statement): Unit[] {
  const modifiers = (ts.canHaveModifiers(statement) && ts.getModifiers(statement)) || [];
  const onlyAnnounces =
    modifiers.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword) ||
    (ts.isFunctionDeclaration(statement) && !statement.body);
  if (onlyAnnounces || ts.isExportDeclaration(statement) || ts.isEmptyStatement(statement))
    return [];
  if (ts.isImportDeclaration(statement)) return importUnits(cell, statement);
  if (ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement)) {
    return [unitOf(cell, statement, "type", [statement.name.text])];
  }
  if (ts.isVariableStatement(statement)) {
    const { declarations } = statement.declarationList;
    const nodes = declarations.length === 1 ? [statement] : declarations;
    return nodes.map((node) => unitOf(cell, node, "variable", declaredNames(node)));
  }
  const declares = declaredNames(statement);
  return declares.length > 0
    ? [unitOf(cell, statement, "definition", declares)]
    : [unitOf(cell, statement, "statement", hoistedNames(statement))];
}

function brokenUnit(cell: CodeCell, { start, end, fault }: BrokenText): Unit {
  const text = cell.text.slice(start, end).trimEnd();
  const [, keyword, name] = DECLARED_NAME.exec(text) ?? [];
  const isType = keyword === "interface" || keyword === "type";
  const kind = isType ? "type" : name ? "definition" : "statement";
  // Where recovery was given up, an answer inside is reported as broken, and not as missing.
  const inside = [...text.matchAll(LATER_DEFINITION)].map((match) => match[1]);
  const declares = name ? [name, ...inside] : inside;
  return { cell, start, end: start + text.length, kind, declares, references: [], fault };
}

function readUnits(cell: CodeCell): Unit[] {
  try {
    const { statements, broken } = parseTolerantly(cell.text);
    return [
      ...statements.flatMap((statement) => unitsOf(cell, statement)),
      ...broken.map((text) => brokenUnit(cell, text)),
    ].sort((a, b) => a.start - b.start);
  } catch (error) {
    if ((error as Error).name !== "RangeError") throw error;
    resetParser();
    const start = cell.text.search(/^(?!\s*(\/\/|import\b|$))/m);
    const fault = { position: start, message: "The code is nested too deeply to be read." };
    return [brokenUnit(cell, { start, end: cell.text.length, fault })];
  }
}

function nameOf({ name }: WholeCell, index: number): string {
  return name ?? `cell ${index + 1}`;
}

export function readCell(source: WholeCell, index: number): CodeCell {
  const runs = source.type === "code";
  const lines = source.source.replace(/\r\n?/g, "\n");
  const text = runs ? lines : lines.replace(/^[ \t]*(```|~~~).*$/gm, "");
  const lineStarts = [0, ...[...text.matchAll(/\n/g)].map((newline) => newline.index + 1)];
  const cell: CodeCell = {
    index,
    name: nameOf(source, index),
    text,
    lineStarts,
    runs,
    joinedUntil: source.joinedUntil,
    units: [],
  };
  cell.units = readUnits(cell);
  const markers = [...text.matchAll(MARKER)];
  for (const unit of cell.units) {
    const marker = markers.findLast(({ index: position }) => position <= unit.start);
    unit.markedAs = marker?.[1] ?? idInMetadata(source, "answer");
  }
  return cell;
}

/** A cell too long to be part of any answer is not parsed. An answer that uses it is too long too. */
export function bulkCell(whole: WholeCell, index: number): CodeCell {
  const { source: text, type } = whole;
  const cell: CodeCell = {
    index,
    name: nameOf(whole, index),
    text,
    lineStarts: [0],
    runs: type === "code",
    units: [],
  };
  const declarations = text.matchAll(new RegExp(DECLARED_NAME, "gmu"));
  const declares = [...new Set(Array.from(declarations, (match) => match[2]))];
  const fault = { position: 0, message: "The cell is too long to be read." };
  cell.units.push({
    cell,
    start: 0,
    end: text.length,
    kind: "definition",
    declares,
    references: [],
    fault,
  });
  return cell;
}

/** Negative when `a` comes before `b` in their document. */
export function byPosition(a: Unit, b: Unit): number {
  return a.cell.index - b.cell.index || a.start - b.start;
}

/** The line of a position in its cell, from 1. */
export function lineAt(cell: CodeCell, position: number): number {
  return cell.lineStarts.findLastIndex((start) => start <= position) + 1;
}
