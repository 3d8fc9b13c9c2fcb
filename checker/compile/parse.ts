import { type Comment, parse, type Token } from "acorn";
import type { Scope } from "eslint";
import { analyze } from "eslint-scope";
import type * as ES from "estree";
import { transform } from "sucrase";
import { CompileError } from "./errors";
import { declareParameterProperties } from "./parameter-properties";

/** A module as plain JavaScript, on the same rows as the TypeScript that it came from. */
export interface ParsedModule {
  original: string;
  text: string;
  ast: ES.Program;
  scopes: Scope.ScopeManager;
  top: Scope.Scope;
  tokens: Token[];
  comments: Comment[];
}

export function parseTypeScript(original: string): ParsedModule {
  // JavaScript also ends a line at a lone CR, and our rows do not.
  const source = original.replace(/\r\n/g, "\n").replace(/\r/g, " ");
  const options = { transforms: ["typescript" as const], disableESTransforms: true };
  const module = parseJavaScript(syntaxChecked(() => transform(source, options)).code, source);
  const text = declareParameterProperties(module);
  return text === module.text ? module : parseJavaScript(text, source);
}

export function parseJavaScript(text: string, original: string = text): ParsedModule {
  const tokens: Token[] = [];
  const comments: Comment[] = [];
  const ast = syntaxChecked(() =>
    parse(text, {
      ecmaVersion: 2023,
      sourceType: "module",
      locations: true,
      ranges: true,
      onToken: tokens,
      onComment: comments,
    }),
  ) as ES.Program;
  const setup = { ecmaVersion: 2022, sourceType: "module", ignoreEval: true } as const;
  const scopes = analyze(ast, setup) as unknown as Scope.ScopeManager;
  const top = scopes.acquire(ast, true) as Scope.Scope;
  return { original, text, ast, scopes, top, tokens, comments };
}

function syntaxChecked<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    throw new CompileError(`Syntax error: ${message.replace(/ \(\d+:\d+\)$/, "")}.`, loc?.line);
  }
}

export function rangeOf(node: ES.Node): [number, number] {
  return node.range as [number, number];
}

export function textOf(module: ParsedModule, node: ES.Node): string {
  return module.text.slice(...rangeOf(node)).replace(/\s+/g, " ");
}
