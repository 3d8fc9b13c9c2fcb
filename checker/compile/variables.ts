import type { Scope } from "eslint";
import type * as ES from "estree";
import type { Value } from "./builder";
import type { Context } from "./context";
import { refuse } from "./errors";
import { rangeOf } from "./parse";
import { refuseUnknownName } from "./refusals";
import { storageOf } from "./storage";
import { ABORT_CLASS } from "./unit";

export function scopeOf(
  cx: Context,
  node: ES.Node,
  type: Scope.Scope["type"],
): Scope.Scope | undefined {
  return cx.unit.module.scopes.scopes.find((scope) => scope.block === node && scope.type === type);
}

/** Gives a scope's variables their places, afresh each time that it is entered. */
export function enterScope(cx: Context, scope: Scope.Scope | undefined): void {
  for (const variable of scope?.variables ?? []) {
    if (cx.unit.fixed.has(variable)) continue;
    if (variable.defs.length === 0 && variable.references.length === 0) continue;
    const place = cx.declare(variable);
    const { boxed } = storageOf(variable);
    const hoisted = variable.defs.some(
      (def) => def.type === "Variable" && def.parent.kind === "var",
    );
    if (boxed) cx.move(place, hoisted ? "m.filledBox(undefined)" : "m.box()");
    else if (hoisted || scope?.type === "switch") cx.move(place, "undefined");
  }
}

export function declaredBy(cx: Context, id: ES.Identifier, scope?: Scope.Scope): Scope.Variable {
  const scopes = scope ? [scope] : cx.unit.module.scopes.scopes;
  for (const { set } of scopes) {
    const variable = set.get(id.name);
    if (variable?.identifiers.includes(id)) return variable;
  }
  throw new Error(`No scope declares ${id.name}.`);
}

export function initialise(cx: Context, variable: Scope.Variable, value: Value): void {
  const place = cx.placeOf(variable);
  if (!storageOf(variable).boxed) cx.move(place, value);
  else cx.attempt(`m.initialise(${cx.site(variable.name)}, ${place}, ${value})`);
}

/** A variable in a register can be used too early only by code that stands before it. */
function throwIfTooEarly(cx: Context, id: ES.Identifier, variable: Scope.Variable): void {
  const { boxed, readyAt } = storageOf(variable);
  if (boxed || rangeOf(id)[0] >= readyAt) return;
  const [definition] = variable.defs;
  const declared = rangeOf(variable.identifiers[0])[1];
  // In `{ a, b = a }` and in `(a, b = a)` the earlier name already has its value.
  const pattern = definition.type === "Variable" ? definition.node.id : undefined;
  const limit = definition.type === "Parameter" ? readyAt : pattern ? rangeOf(pattern)[1] : 0;
  if (rangeOf(id)[0] >= declared && rangeOf(id)[0] < limit && !isInOwnDefault(id, variable)) return;
  cx.throwError("ReferenceError", `Cannot access '${id.name}' before initialization`);
}

function isInOwnDefault(id: ES.Identifier, { identifiers, references }: Scope.Variable): boolean {
  const [start] = rangeOf(id);
  return references.some(
    ({ identifier, writeExpr }) =>
      identifier === identifiers[0] &&
      writeExpr &&
      rangeOf(writeExpr)[0] <= start &&
      start < rangeOf(writeExpr)[1],
  );
}

export function readVariable(cx: Context, id: ES.Identifier): Value {
  const variable = cx.unit.resolved.get(id);
  if (!variable) return readGlobal(cx, id);
  if (cx.unit.fixed.has(variable)) return cx.constant(cx.unit.fixed.get(variable));
  const { boxed, settled } = storageOf(variable);
  throwIfTooEarly(cx, id, variable);
  const place = cx.placeOf(variable);
  // The copy keeps `x + x++` right.
  if (!boxed) return settled ? place : cx.copy(place);
  return cx.obtain(`m.${settled ? "loadSettled" : "load"}(${cx.site(id.name)}, ${place})`);
}

function readGlobal(cx: Context, id: ES.Identifier): Value {
  const { unit } = cx;
  const found = unit.environment.global(id.name);
  if (!found && unit.author === "library") return cx.copy(`m.library("${id.name}")`);
  if (!found) refuseUnknownName(id);
  unit.usesAsync ||= found === "async";
  if (found === "async") return cx.copy(`m.eventLoop("${id.name}")`);
  if (found.value === ABORT_CLASS) return cx.copy(`m.abortClass("${id.name}")`);
  return cx.constant(found.value);
}

export function writeVariable(cx: Context, id: ES.Identifier, value: Value): void {
  const variable = cx.unit.resolved.get(id);
  if (!variable) {
    readGlobal(cx, id);
    refuse(id, `\`${id.name}\` is built in, and cannot be replaced. Give yours another name.`);
  }
  const { boxed, constant } = storageOf(variable);
  if (constant) return cx.throwError("TypeError", "Assignment to constant variable.");
  throwIfTooEarly(cx, id, variable);
  const place = cx.placeOf(variable);
  if (boxed) cx.attempt(`m.store(${cx.site(id.name)}, ${place}, ${value})`);
  else cx.move(place, value);
}

/** Each pass of a `for` loop has its own variables, which matters once a closure holds them. */
export function renewBoxes(cx: Context, scope: Scope.Scope | undefined): void {
  for (const variable of scope?.variables ?? []) {
    if (!storageOf(variable).boxed) continue;
    const place = cx.placeOf(variable);
    const value = cx.obtain(`m.load(${cx.site(variable.name)}, ${place})`);
    cx.move(place, `m.filledBox(${value})`);
  }
}
