import type * as ES from "estree";
import { CompileError } from "../compile/errors";
import { parseTypeScript } from "../compile/parse";

export interface Schedule {
  picks: string[];
  /** Where the answer declares it. */
  row?: number;
}

const MOST_PICKS = 200;

/** Reads `const schedule = "A B B A"`, or the same as an array. None of the answer is run. */
export function readSchedule(text: string, entry: string): Schedule {
  const declarator = parseTypeScript(text)
    .ast.body.map((node) => (node.type === "ExportNamedDeclaration" ? node.declaration : node))
    .flatMap((node) => (node?.type === "VariableDeclaration" ? node.declarations : []))
    .findLast(({ id }) => id.type === "Identifier" && id.name === entry);
  const row = declarator?.loc?.start.line;
  const picks = declarator?.init && picksIn(declarator.init);
  if (!picks) {
    const example = `const ${entry} = "A B B A";`;
    throw new CompileError(`Write the schedule out, with no calculation: \`${example}\``, row);
  }
  if (picks.length > MOST_PICKS)
    throw new CompileError(`A schedule may have at most ${MOST_PICKS} steps.`, row);
  return { picks, row };
}

function picksIn(node: ES.Node): string[] | undefined {
  if (node.type === "ArrayExpression") {
    const names = node.elements.map((element) => element && textIn(element)?.trim());
    return names.every((name) => typeof name === "string") ? names : undefined;
  }
  return textIn(node)
    ?.split(/[\s,]+/)
    .filter(Boolean);
}

function textIn(node: ES.Node): string | undefined {
  if (node.type === "Literal") return typeof node.value === "string" ? node.value : undefined;
  if (node.type === "TemplateLiteral")
    return node.expressions.length === 0 ? (node.quasis[0].value.cooked ?? undefined) : undefined;
  if (node.type !== "BinaryExpression" || node.operator !== "+") return undefined;
  const [left, right] = [textIn(node.left), textIn(node.right)];
  return left === undefined || right === undefined ? undefined : left + right;
}
