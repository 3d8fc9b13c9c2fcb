import { type Comment, parse, type Token, tokenizer, tokTypes } from "acorn";
import type { Scope } from "eslint";
import { analyze } from "eslint-scope";
import type * as ES from "estree";
import { transform } from "sucrase";
import { type CompileError, Unparsed, Unsupported } from "./errors";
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
  const module = parseJavaScript(stripTypes(source), source);
  const text = declareParameterProperties(module);
  return text === module.text ? module : parseJavaScript(text, source);
}

export function parseJavaScript(text: string, original: string = text): ParsedModule {
  const tokens: Token[] = [];
  const comments: Comment[] = [];
  let ast: ES.Program;
  try {
    ast = parse(text, {
      ecmaVersion: 2026,
      sourceType: "module",
      locations: true,
      ranges: true,
      onToken: tokens,
      onComment: comments,
    }) as ES.Program;
  } catch (error) {
    throw newerSyntax(text, error as ParserError) ?? syntaxError(error as ParserError);
  }
  refuseNewerPatterns(tokens);
  const setup = { ecmaVersion: 2022, sourceType: "module", ignoreEval: true } as const;
  const scopes = analyze(ast, setup) as unknown as Scope.ScopeManager;
  const top = scopes.acquire(ast, true) as Scope.Scope;
  resolveArguments(scopes, top);
  return { original, text, ast, scopes, top, tokens, comments };
}

type ParserError = Error & { pos?: number; loc?: { line: number } };

function stripTypes(source: string): string {
  try {
    const options = { transforms: ["typescript" as const], disableESTransforms: true };
    return transform(withYieldOperands(source), options).code;
  } catch (error) {
    throw syntaxError(error as ParserError);
  }
}

/** The stripper cannot read `(yield)`, `[yield, 1]` or `a ? yield : b`, so each gets an operand. */
function withYieldOperands(source: string): string {
  if (!/\byield\s*[)\],:/]/.test(source)) return source;
  const tokens: Token[] = [];
  try {
    for (const token of tokenizer(source, { ecmaVersion: "latest" })) tokens.push(token);
  } catch {
    // The parser will say what is wrong.
  }
  const textAt = (index: number): string =>
    tokens[index] ? source.slice(tokens[index].start, tokens[index].end) : "";
  return tokens.reduceRight((text, { end }, index) => {
    if (textAt(index) !== "yield") return text;
    const [before, after] = [textAt(index - 1), textAt(index + 1)];
    const isName = [".", "?."].includes(before) || (after === ":" && before !== "?");
    const isBare = !isName && [")", "]", ",", ":"].includes(after);
    return isBare ? `${text.slice(0, end)} void 0${text.slice(end)}` : text;
  }, source);
}

/** The analysis overlooks `arguments` in a parameter's default. */
function resolveArguments(scopes: Scope.ScopeManager, top: Scope.Scope): void {
  for (const reference of scopes.scopes.flatMap(({ references }) => references)) {
    if (reference.identifier.name !== "arguments") continue;
    let scope: Scope.Scope | null = reference.from;
    while (scope && !scope.set.has("arguments")) scope = scope.upper;
    const variable = scope?.set.get("arguments");
    if (!variable || variable === reference.resolved) continue;
    reference.resolved = variable;
    variable.references.push(reference);
  }
  top.through = top.through.filter(({ resolved }) => !resolved);
}

function syntaxError({ message, loc }: ParserError): CompileError {
  return new Unparsed(`Syntax error: ${message.replace(/ \(\d+:\d+\)$/, "")}.`, loc?.line);
}

/** What the stripper has read and left in, and the parser does not know. */
function newerSyntax(text: string, { pos = 0, loc }: ParserError): CompileError | undefined {
  if (text[pos] === "@")
    return new Unsupported("A decorator", "Wrap the class or method by hand.", loc?.line);
  if (!/\baccessor$/.test(text.slice(0, pos).trimEnd())) return undefined;
  return new Unsupported("`accessor`", "Use a plain field, or `get` and `set`.", loc?.line);
}

/** ES2025's patterns would run on some versions of Node and not on others. */
function refuseNewerPatterns(tokens: Token[]): void {
  for (const { type, value, loc } of tokens as (Token & { value: ES.RegExpLiteral["regex"] })[]) {
    if (type !== tokTypes.regexp) continue;
    try {
      parse(`/${value.pattern}/${value.flags}`, { ecmaVersion: 2024 });
    } catch {
      const feature = "A regular expression with modifiers or a repeated group name";
      throw new Unsupported(feature, "Use flags, and a name for each group.", loc?.start.line);
    }
  }
}

export function rangeOf(node: ES.Node): [number, number] {
  return node.range as [number, number];
}

export function textOf(module: ParsedModule, node: ES.Node): string {
  return module.text.slice(...rangeOf(node)).replace(/\s+/g, " ");
}
