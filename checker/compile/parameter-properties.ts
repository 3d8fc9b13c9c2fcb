import type { Node as AcornNode } from "acorn";
import { simple } from "acorn-walk";
import type * as ES from "estree";
import type { ParsedModule } from "./parse";

/**
 * TypeScript declares a constructor's parameter properties before the class's other fields, and
 * the stripper only assigns them. Returns the text with them declared, so keys keep their order.
 */
export function declareParameterProperties({ ast, text, original }: ParsedModule): string {
  const lines = original.split("\n");
  const insertions: [at: number, text: string][] = [];
  const isProperty = ({ name, loc }: ES.Identifier): boolean =>
    new RegExp(
      `\\b(public|private|protected|readonly)\\s+${name.replaceAll("$", "\\$")}(?![\\w$])`,
    ).test(lines[(loc?.start.line ?? 0) - 1].replace(/^.*\bconstructor\b/, ""));
  simple(ast as unknown as AcornNode, {
    ClassBody({ body, start }) {
      const members = body as ES.ClassBody["body"];
      if (!members.some(({ type }) => type === "PropertyDefinition")) return;
      for (const member of members) {
        if (member.type !== "MethodDefinition" || member.kind !== "constructor") continue;
        const params = member.value.params.map((param) =>
          param.type === "AssignmentPattern" ? param.left : param,
        );
        const names = params.flatMap((id) =>
          id.type === "Identifier" && isProperty(id) ? `${id.name};` : [],
        );
        insertions.push([start + 1, names.join("")]);
      }
    },
  });
  return insertions
    .sort(([first], [second]) => second - first)
    .reduce((result, [at, added]) => result.slice(0, at) + added + result.slice(at), text);
}
