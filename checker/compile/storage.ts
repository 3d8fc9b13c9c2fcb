import type { Scope } from "eslint";
import type * as ES from "estree";
import { rangeOf } from "./parse";

/** Where a variable lives. */
export interface Storage {
  /** In a box on the heap, which closures share. Otherwise in a register, and copied to closures. */
  boxed: boolean;
  /** It keeps its first value, so that reading it cannot race. */
  settled: boolean;
  /** Assigning to it is an error. */
  constant: boolean;
  /** The offset in the text before which it has no value. */
  readyAt: number;
}

const known = new WeakMap<Scope.Variable, Storage>();

export function storageOf(variable: Scope.Variable): Storage {
  let storage = known.get(variable);
  if (!storage) known.set(variable, (storage = decide(variable)));
  return storage;
}

function isVar(definition: Scope.Definition): boolean {
  return definition.type === "Variable" && definition.parent.kind === "var";
}

function decide(variable: Scope.Variable): Storage {
  const { defs, scope, references } = variable;
  const definition: Scope.Definition | undefined = defs[0];
  const constant =
    (definition?.type === "Variable" && definition.parent.kind === "const") ||
    definition?.type === "ImportBinding" ||
    scope.type === "class" ||
    scope.type === "function-expression-name";
  const reassigned = references.some(
    (reference) =>
      reference.isWrite() && !variable.identifiers.includes(reference.identifier as ES.Identifier),
  );
  const settled = constant || (defs.length <= 1 && !defs.some(isVar) && !reassigned);
  const readyAt = readyOffset(variable);
  const closures = references
    .filter(({ from }) => from.variableScope !== scope.variableScope)
    .map(({ from }) => outermostClosure(from, scope.variableScope));
  // A closure can take a copy only if it is made after the variable has its one value.
  const copyable =
    settled &&
    definition?.type !== "FunctionName" &&
    scope.type !== "switch" &&
    closures.every((closure) => createdAt(closure) >= readyAt);
  return { boxed: closures.length > 0 && !copyable, settled, constant, readyAt };
}

function readyOffset({ defs, scope, identifiers }: Scope.Variable): number {
  const definition: Scope.Definition | undefined = defs[0];
  if (!definition || defs.some(isVar)) return 0;
  if (definition.type === "ClassName") return rangeOf(definition.node)[1];
  if (definition.type !== "Variable" && definition.type !== "Parameter") return 0;
  const [, end] = rangeOf(identifiers[0]);
  if (definition.type === "Parameter") {
    const params = (scope.block as ES.Function).params;
    return params.every(({ type }) => type === "Identifier")
      ? 0
      : rangeOf(params[params.length - 1])[1];
  }
  const block = scope.block as ES.Node;
  const isLoopVariable = "right" in block && "left" in block && block.left === definition.parent;
  return Math.max(end, rangeOf(isLoopVariable ? block.right : definition.node)[1]);
}

function outermostClosure(from: Scope.Scope, owner: Scope.Scope): Scope.Scope {
  let closure = from.variableScope;
  while (closure.upper && closure.upper.variableScope !== owner) {
    closure = closure.upper.variableScope;
  }
  return closure;
}

function createdAt(closure: Scope.Scope): number {
  const block = closure.block as ES.Node;
  const hoisted = block.type === "FunctionDeclaration";
  if (!hoisted) return rangeOf(block)[0];
  // A declared function is made on entry to its block: after the parameters, before all else.
  const outer = closure.upper?.block as ES.Node;
  return "params" in outer ? rangeOf(outer.body)[0] : rangeOf(outer)[0];
}
