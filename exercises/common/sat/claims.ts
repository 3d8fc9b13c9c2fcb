import { findModel } from "./find-model";
import { show, variablesUpTo, type Formula } from "./logic";

/** Stops an answer for breaking a rule. The rule's name decides what evidence is shown. */
export type Reject = (rule: string, message: string) => never;

/** Reads what an answer says about a formula, and rejects what is malformed or untrue. */
export class Claims {
  constructor(
    private readonly formula: Formula,
    private readonly reject: Reject,
  ) {}

  /** Returns a copy, which the answer cannot change afterwards. */
  literals(value: unknown, what: string): number[] {
    if (!Array.isArray(value) && !(value instanceof Int32Array)) {
      this.reject(
        "no-array",
        `${what} is ${describe(value)}, where an array of literals is needed.`,
      );
    }
    const { variables } = this.formula;
    const literals: number[] = [];
    for (const item of value) {
      if (!Number.isInteger(item) || item === 0 || Math.abs(item) > variables) {
        this.reject(
          "no-literal",
          `${what} holds ${describe(item)}, which is not a literal. The variables are 1 to ${variables}, negated for false.`,
        );
      }
      literals.push(item);
    }
    return literals;
  }

  assignment(value: unknown, what: string): Set<number> {
    const literals = new Set(this.literals(value, what));
    const twice = [...literals].find((literal) => literals.has(-literal));
    if (twice)
      this.reject("both-signs", `${what}, ${show(literals)}, holds both ${twice} and ${-twice}.`);
    return literals;
  }

  model(result: unknown, whole = true): Set<number> {
    const model = this.assignment(result, "The result");
    const returned = `The solver returned ${show(result as number[])}`;
    if ((result as unknown[]).length > model.size)
      this.reject("repeated", `${returned}, which names a variable twice.`);
    const { variables, clauses } = this.formula;
    const missing = variablesUpTo(variables).find((v) => !model.has(v) && !model.has(-v));
    if (missing && whole)
      this.reject("partial", `${returned}, which has no literal for variable ${missing}.`);
    const broken = clauses.find((clause) => !clause.some((l) => model.has(l)));
    if (broken)
      this.reject("no-model", `${returned}, which does not satisfy the clause ${show(broken)}.`);
    return model;
  }

  noModel(): void {
    const model = findModel(this.formula);
    if (model)
      this.reject("satisfiable", `The solver returned null, but ${show(model)} is a model.`);
  }
}

export function describe(value: unknown): string {
  if (typeof value === "object" && value !== null) return "an object";
  return typeof value === "string" || typeof value === "function"
    ? `a ${typeof value}`
    : String(value);
}
