import type { Node as AcornNode } from "acorn";
import { full } from "acorn-walk";
import type * as ES from "estree";
import { constantOf, NotConstant } from "../compile/constants";
import type { ParsedModule } from "../compile/parse";
import { Unit } from "../compile/unit";

/** Values to try. The numbers ascend, and neither list has a value twice. */
export interface Suggested {
  numbers: number[];
  texts: string[];
}

const LONGEST_TEXT = 32;
const WIDEST_SHIFT = 53;
/** A shift by a variable starts again after so many. */
const BITS_IN_A_WORD = 32;
const FOLDED = /^(Identifier|(Unary|Binary|Member|Call)Expression)$/;
const FOLDED_GLOBALS = new Set(["Math", "Number", "Object"]);

/** The first value that does not fit. */
const WRAPS_AT = new Map([
  ["Int8Array", 2 ** 7],
  ["Uint8Array", 2 ** 8],
  ["Uint8ClampedArray", 2 ** 8],
  ["Int16Array", 2 ** 15],
  ["Uint16Array", 2 ** 16],
  ["setInt8", 2 ** 7],
  ["setUint8", 2 ** 8],
  ["setInt16", 2 ** 15],
  ["setUint16", 2 ** 16],
  ["fromCharCode", 2 ** 16],
]);

export function walk(root: ES.Node, visit: (node: ES.Node) => void): void {
  full(root as AcornNode, (node) => visit(node as ES.Node));
}

/** Reads the values that parts of an answer suggest. None of the answer is run. */
export class Suggestions {
  private readonly unit: Unit;
  /** What is stored under each property's name, on any object. */
  private readonly properties = new Map<string, ES.Node[]>();
  private readonly own = new Map<ES.Node, unknown[]>();

  constructor(module: ParsedModule) {
    this.unit = new Unit(module, "answer", "", {
      global: (name) => (FOLDED_GLOBALS.has(name) ? { value: {} } : undefined),
      module: () => undefined,
    });
    walk(module.ast, (node) => {
      if (/^(Property|PropertyDefinition|MethodDefinition)$/.test(node.type)) {
        const { key, value } = node as ES.Property;
        this.store(key, value);
      } else if (node.type === "AssignmentExpression" && node.left.type === "MemberExpression") {
        if (!node.left.computed) this.store(node.left.property, node.right);
      }
    });
  }

  /** What these nodes suggest, with all that defines the variables and properties that they read. */
  of(roots: ES.Node[]): Suggested {
    const values = new Set<unknown>();
    const pending = new Set(roots);
    for (const root of pending) {
      walk(root, (node) => {
        if (!this.own.has(node)) this.own.set(node, this.valuesOf(node));
        for (const value of this.own.get(node) ?? []) values.add(value);
        for (const definition of this.definitionsOf(node)) pending.add(definition);
      });
    }
    return {
      numbers: [...values].filter((it): it is number => Number.isFinite(it)).sort((a, b) => a - b),
      texts: [...values].filter(
        (it): it is string => typeof it === "string" && it.length <= LONGEST_TEXT,
      ),
    };
  }

  private store(key: ES.Node, value: ES.Node | null): void {
    if (!value || !("name" in key)) return;
    const stored = this.properties.get(key.name) ?? [];
    stored.push(value);
    this.properties.set(key.name, stored);
  }

  private definitionsOf(node: ES.Node): ES.Node[] {
    if (node.type === "MemberExpression" && !node.computed && "name" in node.property)
      return this.properties.get(node.property.name) ?? [];
    const variable = this.unit.resolved.get(node);
    if (!variable) return [];
    return [
      ...variable.defs.flatMap((it) => (it.type === "FunctionName" ? [it.node] : [])),
      ...variable.references.flatMap(({ writeExpr }) => (writeExpr as ES.Node | null) ?? []),
    ];
  }

  private valuesOf(node: ES.Node): unknown[] {
    if (node.type === "Literal") return ["bigint" in node ? Number(node.value) : node.value];
    if (node.type === "TemplateLiteral") return [this.folded(node)];
    const values: unknown[] = [];
    if (FOLDED.test(node.type)) values.push(this.number(node));
    const name = node.type === "MemberExpression" && !node.computed ? node.property : node;
    if (name.type === "Identifier") values.push(WRAPS_AT.get(name.name));
    if ("operator" in node && "right" in node && /^(<<|>>)/.test(node.operator)) {
      const bits = this.number(node.right);
      if (bits === undefined) values.push(BITS_IN_A_WORD);
      else if (Number.isInteger(bits) && bits >= 0 && bits <= WIDEST_SHIFT) values.push(2 ** bits);
    }
    return values;
  }

  private number(node: ES.Node): number | undefined {
    const value = this.folded(node);
    return typeof value === "number" ? value : undefined;
  }

  private folded(node: ES.Node): unknown {
    try {
      return constantOf(this.unit, node);
    } catch (thrown) {
      if (thrown instanceof NotConstant) return undefined;
      throw thrown;
    }
  }
}
