// Collects what an answer needs: the helpers that it uses, and the statements that set those up.
import ts from "typescript";
import type { Scope } from "./scope";
import { byPosition, type Unit } from "./units";

/** Top-level code that uses one of these is trying something out. */
const EXPERIMENT_NAMES = new Set(
  "check explore replay spawn require process tslab setTimeout setInterval".split(" "),
);

function isPrint({ node }: Unit): boolean {
  return node !== undefined && /^console\s*\./.test(node.getText());
}

function isBuildAssertion({ kind, node }: Unit): boolean {
  return kind === "statement" && /^(\w+\.)?buildAssert\s*\(/.test(node?.getText() ?? "");
}

/** Whether a statement or variable runs the answer, the checker, or something from outside. */
function isExperiment(unit: Unit, scope: Scope): boolean {
  if (unit.kind !== "statement" && unit.kind !== "variable") return false;
  if (unit.effects?.awaits) return true;
  // `Answer.limit = 3` and `Answer.prototype.take = …` build the answer, and do not run it.
  const extendsAnswer =
    unit.effects?.writes.has(scope.entryName) &&
    [scope.entryName, "Object"].includes(unit.references[0]?.name);
  if (extendsAnswer) return false;
  return [...scope.reachedFrom(unit)].some(
    (used) =>
      used === scope.entry ||
      (used.module !== undefined && used.module !== "racelab") ||
      used.references.some(
        (reference) =>
          EXPERIMENT_NAMES.has(reference.name) &&
          (scope.resolve(reference, used)?.kind ?? "import") === "import",
      ),
  );
}

/** The declarations that a statement changes, itself or through the functions that it calls. */
function changedBy(statement: Unit, scope: Scope): Set<Unit> {
  const changed = new Set<Unit>();
  for (const unit of scope.reachedFrom(statement)) {
    for (const name of unit.effects?.writes ?? []) {
      const target = scope.resolve({ name, inType: false }, unit);
      if (target && target.kind !== "import") changed.add(target);
    }
    if (!unit.effects?.writesThroughAlias) continue;
    for (const used of [...scope.valuesUsedBy(statement), ...scope.valuesUsedBy(unit)]) {
      if (used.kind === "variable") changed.add(used);
    }
  }
  return changed;
}

/** `let table;`, `const table = []` and their like, which wait to be filled. */
function startsEmpty({ node, kind }: Unit): boolean {
  if (!node || kind !== "variable") return true;
  const variable = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
  const value = (variable as ts.VariableDeclaration).initializer?.getText() ?? "";
  return /^(|null|undefined|\[\s*\]|\{\s*\}|new (Map|Set|Section|\w*Array)\b.*)$/s.test(value);
}

/** Finds, for a helper, the top-level statements that set it up before the answer is first used. */
function initialiserFinder(scope: Scope, needed: Set<Unit>): (helper: Unit) => Unit[] {
  const { entry, units } = scope;
  const experiments = units.filter((unit) => !needed.has(unit) && isExperiment(unit, scope));
  const isScratch = new Set(experiments);
  const scratchCells = new Set(experiments.map(({ cell }) => cell));
  const changers = new Map(units.map((unit) => [unit, [] as Unit[]]));
  for (const unit of units) {
    if (unit.kind !== "statement" || unit.fault || isPrint(unit) || isScratch.has(unit)) continue;
    for (const changed of changedBy(unit, scope)) changers.get(changed)?.push(unit);
  }

  return (helper) => {
    const ready = byPosition(helper, entry) > 0 ? helper : entry;
    const firstUse = experiments.find((unit) => byPosition(unit, ready) > 0);
    const setsUp = (unit: Unit): boolean => {
      if (byPosition(unit, helper) < 0) return false;
      if (firstUse && byPosition(unit, firstUse) > 0) return false;
      if (unit.cell === helper.cell || unit.cell === entry.cell) return true;
      const inScratchCell = scratchCells.has(unit.cell);
      if (byPosition(unit, entry) < 0) return !inScratchCell || startsEmpty(helper);
      return !inScratchCell && (ready !== entry || startsEmpty(helper));
    };
    return changers.get(helper)?.filter(setsUp) ?? [];
  };
}

/** Calls that change the kernel's own tables, and so no helper. Only a whole program may configure it. */
const DEFINES_FOR_BOOT = ["defineInit", "defineThread"];
const SETS_KERNEL_UP = [
  ...DEFINES_FOR_BOOT,
  "configure",
  "connectIrq",
  "enableIrq",
  "setFatalErrorHandler",
  "expectHalt",
  "buildAssert",
];

/** The statements of the answer's own cell that set the kernel up before boot. */
function kernelSetUp(scope: Scope): Unit[] {
  const isProgram = scope.entryName === "main";
  const names = isProgram ? SETS_KERNEL_UP : DEFINES_FOR_BOOT;
  return scope.entry.cell.units.filter(
    (unit) =>
      (unit.kind === "statement" || unit.kind === "variable") &&
      unit.references.some(
        (reference) =>
          names.includes(reference.name) &&
          (scope.resolve(reference, unit)?.kind ?? "import") === "import",
      ) &&
      (isProgram ? !unit.effects?.awaits : !isExperiment(unit, scope)),
  );
}

/** The units that make up an answer, in the document's order. */
export function gather(scope: Scope): Unit[] {
  const needed = new Set([...scope.reachedFrom(scope.entry), ...kernelSetUp(scope)]);
  const initialisersOf = initialiserFinder(scope, needed);
  const assertions = scope.units.filter(isBuildAssertion);
  for (const unit of needed) {
    for (const initialiser of initialisersOf(unit)) needed.add(initialiser);
    // A build assertion changes nothing, and yet belongs with the constants that it guards.
    for (const assertion of unit.kind === "variable" ? assertions : []) {
      const isNear = assertion.cell === unit.cell || assertion.cell === scope.entry.cell;
      if (isNear && scope.reachedFrom(assertion).has(unit)) needed.add(assertion);
    }
    for (const reference of unit.references) {
      const used = scope.resolve(reference, unit);
      const foreignType = reference.inType && used?.kind === "import" && used.module !== "racelab";
      if (used && !foreignType) needed.add(used);
    }
  }
  return [...needed].sort(byPosition);
}
