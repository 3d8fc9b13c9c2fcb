// What an answer's own text says about the clients that are worth trying on it.
import type { Node as AcornNode } from "acorn";
import { fullAncestor } from "acorn-walk";
import type * as ES from "estree";
import { parseTypeScript } from "../compile/parse";
import { type Numbered, statementsOf } from "../reach/statements";
import { type Suggested, Suggestions, walk } from "./suggestions";

/** A statement that has not run, with the values in the tests that guard it. */
export interface Target extends Suggested {
  index: number;
}

export class Steering {
  /** Literals, constant expressions, 2^k for a shift by k, and where a small typed array wraps. */
  readonly numbers: number[];
  /** The short string literals. */
  readonly texts: string[];
  private readonly statements: Map<ES.Node, Numbered>;
  private readonly suggestions: Suggestions;
  private readonly holders = new Map<ES.Node, ES.Node | undefined>();

  constructor(sourceText: string) {
    const module = parseTypeScript(sourceText);
    this.statements = statementsOf(module);
    this.suggestions = new Suggestions(module);
    fullAncestor(module.ast as unknown as AcornNode, (node, _state, ancestors) => {
      this.holders.set(node as ES.Node, ancestors.at(-2) as ES.Node | undefined);
    });
    const code = module.ast.body.filter(({ type }) => type !== "ImportDeclaration");
    ({ numbers: this.numbers, texts: this.texts } = this.suggestions.of(code));
  }

  /** The outermost statements that have not run. Of several in a row, the first stands for all. */
  targets(reached: Uint8Array): Target[] {
    const isUnreached = (node: ES.Node): boolean => {
      const numbered = this.statements.get(node);
      return numbered !== undefined && !reached[numbered.index];
    };
    return [...this.statements.values()].flatMap(({ node, index }) => {
      if (reached[index]) return [];
      const path = this.pathFrom(node);
      const waitsForAnother = path.some(
        (part, at) =>
          (at > 0 && isUnreached(part)) || statementsBefore(part, path[at + 1]).some(isUnreached),
      );
      if (waitsForAnother) return [];
      const guards = path.flatMap((part, at) => guardsOf(part, path[at + 1]));
      return [{ index, ...this.suggestions.of(guards) }];
    });
  }

  /** The node, and all that hold it, from the inside out. */
  private pathFrom(node: ES.Node): ES.Node[] {
    const path: ES.Node[] = [];
    for (let at: ES.Node | undefined = node; at; at = this.holders.get(at)) path.push(at);
    return path;
  }
}

function statementsBefore(part: ES.Node, holder: ES.Node | undefined): ES.Node[] {
  // A function is hoisted, so it may be called although the statements above it never ran.
  if (part.type === "FunctionDeclaration") return [];
  const list: ES.Node[] =
    holder?.type === "BlockStatement"
      ? holder.body
      : holder?.type === "SwitchCase"
        ? holder.consequent
        : [];
  return list.slice(0, Math.max(list.indexOf(part), 0));
}

/** The tests that decide whether `holder` goes on to `part`. */
function guardsOf(part: ES.Node, holder: ES.Node | undefined): ES.Node[] {
  const earlier = statementsBefore(part, holder).flatMap(exitTests);
  if (!holder) return earlier;
  if (holder.type === "LogicalExpression") return part === holder.right ? [holder.left] : [];
  if (holder.type === "SwitchStatement" && part.type === "SwitchCase") {
    // `default` is guarded by every other case, and an empty case falls through to the next.
    const at = holder.cases.indexOf(part);
    const first = holder.cases.findLastIndex((it, i) => i < at && it.consequent.length > 0) + 1;
    const cases = part.test ? holder.cases.slice(first, at) : holder.cases;
    return [holder.discriminant, ...cases.flatMap(({ test }) => test ?? [])];
  }
  return "test" in holder && holder.test && holder.test !== part
    ? [...earlier, holder.test]
    : earlier;
}

/** The tests of an earlier statement that may keep the code after it from running. */
function exitTests(statement: ES.Node): ES.Node[] {
  const tests: ES.Node[] = [];
  let exits = /^(Do)?WhileStatement$/.test(statement.type);
  walk(statement, (node) => {
    if ("test" in node && node.test) tests.push(node.test);
    exits ||= /^(Return|Throw|Break|Continue)Statement$/.test(node.type);
  });
  return exits ? tests : [];
}
