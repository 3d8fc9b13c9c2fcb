import type { Scope } from "eslint";
import type * as ES from "estree";
import type { Assembled, Value } from "./builder";
import type { Author, Code, Site } from "./code";
import { type ParsedModule, rangeOf } from "./parse";

/** Stands, among the globals, for a class of `library/abort.ts`, which each run makes afresh. */
export const ABORT_CLASS = Symbol("a class of abort.ts");

/** What a module may name without declaring it, and may import. */
export interface Environment {
  /** A value that is the same in every run, or a name that the event loop's library defines. */
  global(name: string): { value: unknown } | "async" | undefined;
  /** The exports of a built-in module, "file" for another of the scenario's, or undefined. */
  module(specifier: string): Record<string, unknown> | "file" | undefined;
}

/** One module being compiled: what all its functions share. */
export class Unit {
  readonly constants: unknown[] = [];
  readonly sites: Site[] = [];
  readonly codes: Code[] = [];
  readonly sources: string[] = [];
  /** The variable that each identifier refers to. */
  readonly resolved = new Map<ES.Node, Scope.Variable>();
  /** Imports of built-in modules, which need no storage. */
  readonly fixed = new Map<Scope.Variable, unknown>();
  /** The private names of the classes being compiled, innermost last. */
  readonly privateNames: Map<string, PrivateName>[] = [];
  usesAsync = false;
  /** See `Code`. A function of the library asks for it with the directive "use atomic". */
  isAtomic = false;
  private readonly constantIndex = new Map<unknown, number>();

  constructor(
    readonly module: ParsedModule,
    readonly author: Author,
    readonly file: string,
    readonly environment: Environment,
  ) {
    for (const scope of module.scopes.scopes) {
      for (const { identifier, resolved } of scope.references) {
        if (resolved) this.resolved.set(identifier as ES.Node, resolved);
      }
    }
  }

  /** What a name stands for, if it is a global or is imported from a built-in module. */
  builtIn(id: ES.Identifier): { value: unknown } | undefined {
    const variable = this.resolved.get(id);
    if (variable) return this.fixed.has(variable) ? { value: this.fixed.get(variable) } : undefined;
    const found = this.environment.global(id.name);
    return found === "async" ? undefined : found;
  }

  textOf(node: ES.Node): string | undefined {
    if (this.author === "library") return undefined;
    const text = this.module.text.slice(...rangeOf(node));
    return "static" in node && node.static ? text.replace(/^static\s*/, "") : text;
  }

  constant(value: unknown): Value {
    if (value === undefined || value === null || typeof value === "boolean") return String(value);
    if (Number.isInteger(value) && (value as number) >= 0 && !Object.is(value, -0)) {
      return `(${String(value)})`;
    }
    // A plain word is safe to write out, and V8 is faster with it.
    if (typeof value === "string" && /^\w*$/.test(value)) return `"${value}"`;
    let index = this.constantIndex.get(value);
    if (index === undefined) {
      index = this.constants.push(value) - 1;
      this.constantIndex.set(value, index);
    }
    return `K[${index}]`;
  }

  site(row: number, text: string, argument?: string): Value {
    if (this.author === "library" && !this.isAtomic) return "f.site";
    const { author, file } = this;
    return `S[${this.sites.push({ author, file, row, text, argument, visible: false }) - 1}]`;
  }

  addCode(
    head: Pick<Code, "name" | "kind" | "row" | "arity" | "text" | "usesSuper">,
    { source, ...body }: Assembled,
  ): Value {
    const { author, file, isAtomic } = this;
    this.sources.push(source);
    return `C[${this.codes.push({ id: 0, author, file, isAtomic, ...head, ...body, run: unlinked }) - 1}]`;
  }
}

export interface PrivateName {
  key: string;
  kind: "field" | "method" | "accessor";
}

function unlinked(): never {
  throw new Error("This code has not been linked.");
}
