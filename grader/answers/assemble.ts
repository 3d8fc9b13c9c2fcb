// Joins an answer's units into one program, and records where each of its rows came from.
import ts from "typescript";
import type { Origin, Source } from "../../checker/job";
import type { Scope } from "./scope";
import { lineAt, type CodeCell, type Unit } from "./units";

/** What each unit's declared names are called in the program, where that differs. */
type Renames = Map<Unit, Map<string, string>>;

/** Two cells may each have a helper of one name. In one program, the further one needs another. */
function renameClashes(units: Unit[], scope: Scope): Renames {
  const mentioned = new Set(units.flatMap((unit) => unit.references.map(({ name }) => name)));
  const taken = new Set<string>();
  const renames: Renames = new Map();
  const inAnswerCell = units.filter((unit) => unit.cell === scope.entry.cell);
  for (const unit of new Set([scope.entry, ...inAnswerCell, ...units])) {
    if (unit.kind === "type") continue;
    const names = new Map<string, string>();
    for (const name of new Set(unit.declares)) {
      let fresh = name;
      for (let n = 2; taken.has(fresh) || (fresh !== name && mentioned.has(fresh)); n++) {
        fresh = `${name}_${n}`;
      }
      taken.add(fresh);
      if (fresh !== name) names.set(name, fresh);
    }
    renames.set(unit, names);
  }
  return renames;
}

/** Cells in the document's order, except that each comes after those that it uses. */
function orderCells(units: Unit[], scope: Scope): CodeCell[] {
  const waiting = new Map(units.map(({ cell }) => [cell, new Set<CodeCell>()]));
  for (const unit of units) {
    for (const { cell } of scope.valuesUsedBy(unit)) {
      if (cell !== unit.cell) waiting.get(unit.cell)?.add(cell);
    }
  }
  const ordered: CodeCell[] = [];
  while (waiting.size > 0) {
    const ready = [...waiting]
      .filter(([, uses]) => ![...uses].some((cell) => waiting.has(cell)))
      .map(([cell]) => cell);
    const next = ready.find((cell) => cell !== scope.entry.cell) ?? ready[0] ?? [...waiting][0][0];
    ordered.push(next);
    waiting.delete(next);
  }
  return ordered;
}

/** The names of racelab are in scope anyway, so that importing one as itself says nothing. */
function isImplied({ node, module }: Unit): boolean {
  return module === "racelab" && !!node && ts.isImportSpecifier(node) && !node.propertyName;
}

function importText({ node, module, declares: [name] }: Unit, local: string = name): string {
  const from = `from ${JSON.stringify(module)};`;
  if (node && ts.isImportSpecifier(node)) {
    const imported = node.propertyName?.getText() ?? name;
    return `import { ${imported === local ? local : `${imported} as ${local}`} } ${from}`;
  }
  // With esModuleInterop, as in a notebook, racelab's default export is all of it.
  const whole = module === "racelab" || (node && ts.isNamespaceImport(node));
  return `import ${whole ? "* as " : ""}${local} ${from}`;
}

function codeOf(unit: Unit, scope: Scope, renames: Renames): string {
  const { cell, node } = unit;
  if (unit.kind === "import") return importText(unit, renames.get(unit)?.get(unit.declares[0]));
  let code = "";
  let copied = unit.start;
  for (const reference of unit.references) {
    const target = reference.inType ? undefined : scope.resolve(reference, unit);
    const fresh = target && renames.get(target)?.get(reference.name);
    if (!fresh) continue;
    code += cell.text.slice(copied, reference.start);
    code += reference.shorthand ? `${reference.name}: ${fresh}` : fresh;
    copied = reference.start + reference.name.length;
  }
  code += cell.text.slice(copied, unit.end);
  if (node && ts.isVariableDeclaration(node)) {
    return `${node.parent.getFirstToken()?.getText()} ${code};`;
  }
  // Its new neighbour above may end without a semicolon.
  return /^[[(`+\-/<]/.test(code) ? `;${code}` : code.replace(/^export[ \t]+default[ \t]+/, "");
}

/** A unit's text with the comments around it, and the position where that starts. */
function withComments(unit: Unit, code: string): { text: string; start: number } {
  const { cell, node } = unit;
  if (!node || !ts.isSourceFile(node.parent)) {
    const indent = /(?<=^|\n)[ \t]*$/.exec(cell.text.slice(0, unit.start))?.[0] ?? "";
    return { text: unit.fault ? indent + code : code, start: unit.start };
  }
  const start = ts.getLeadingCommentRanges(node.parent.text, node.pos)?.[0].pos ?? unit.start;
  const end = ts.getTrailingCommentRanges(cell.text, unit.end)?.at(-1)?.end ?? unit.end;
  return {
    text: cell.text.slice(start, unit.start) + code + cell.text.slice(unit.end, end),
    start,
  };
}

export function assemble(gathered: Unit[], scope: Scope): Required<Source> {
  const units = gathered.filter((unit) => !isImplied(unit));
  const renames = renameClashes(units, scope);
  const rows: string[] = [];
  const origins: Origin[] = [];
  for (const cell of orderCells(units, scope)) {
    const place = cell === scope.entry.cell ? {} : { place: cell.name };
    const lines = cell.text.split("\n");
    let lastLine = Infinity;
    for (const unit of units.filter((candidate) => candidate.cell === cell)) {
      const { text, start } = withComments(unit, codeOf(unit, scope, renames));
      const first = lineAt(cell, start);
      const spaced = first - 1 > lastLine && lines[first - 2].trim() === "";
      lastLine = spaced ? first - 2 : first - 1;
      for (const row of (spaced ? `\n${text}` : text).split("\n")) {
        rows.push(row);
        origins.push({ line: ++lastLine, ...place });
      }
    }
  }
  return { text: rows.join("\n"), origins };
}
