import { List } from "../../kernel/model";
import type { Counters } from "../counters/counters";
import type { Folding } from "../counters/folding";
import { Frame } from "./frame";
import { Box, type HeapNode, nodeOf } from "./heap";

// The low two bits of a word say what it stands for.
const INTERNED = 1;
const REFERENCE = 2;
const special = (n: number): number => (n << 2) | 3;
const [UNDEFINED, NULL, FALSE, TRUE, MINUS_ZERO, LIST] = [0, 1, 2, 3, 4, 5].map(special);
export const [HOLE, ATTRIBUTES, SECTION] = [6, 7, 8].map(special);
const [SOME_NUMBER, SOME_STRING, FOLDED] = [9, 10, 11].map(special);

const NO_NUMBERS: number[] = [];

const FIRST_PATTERN = 16;

/** Turns values into words, and words into a 64-bit hash, kept as two halves. */
export class Hasher {
  a = 0;
  b = 0;
  /** The objects met since `begin`, in order. The hash holds only a mark for each. */
  refs: HeapNode[] = [];
  /** Counts words, as a measure of the search's effort that does not depend on the machine. */
  work = 0;
  counters: Counters | undefined = undefined;
  folding: Folding | undefined = undefined;
  /** The numbers folded since `begin`, in order. */
  folded: number[] = NO_NUMBERS;
  private readonly interned = new Map<unknown, number>();

  begin(): void {
    this.a = 0x243f6a88;
    this.b = 0x13198a2e;
    this.refs = [];
    this.folded = NO_NUMBERS;
  }

  /** Begins where an earlier hash ended. */
  resume({ a, b, refs, folded }: Pick<Hasher, "a" | "b" | "refs" | "folded">): void {
    this.a = a;
    this.b = b;
    this.refs = refs.slice();
    this.folded = folded.length > 0 ? folded.slice() : NO_NUMBERS;
  }

  /** A word that stands for several small values. */
  skipped(pattern: number): void {
    this.word(special(FIRST_PATTERN + pattern));
  }

  word(word: number): void {
    const a = Math.imul(this.a ^ word, 0x9e3779b1);
    const b = Math.imul(this.b + (a ^ (a >>> 15)), 0x85ebca6b);
    this.a = ((a ^ (a >>> 16)) + this.b) | 0;
    this.b = b ^ (b >>> 13);
    this.work++;
  }

  value(value: unknown): void {
    if (typeof value === "number") {
      if (this.folding && Math.abs(value) > this.folding.above) this.fold(value, this.folding);
      else if (value !== (value << 2) >> 2) this.constant(value);
      else this.word(value === 0 && 1 / value < 0 ? MINUS_ZERO : value << 2);
    } else if (value === undefined) {
      this.word(UNDEFINED);
    } else if (typeof value === "boolean") {
      this.word(value ? TRUE : FALSE);
    } else if (value === null) {
      this.word(NULL);
    } else if (typeof value !== "object" && typeof value !== "function") {
      this.constant(value);
    } else if (value instanceof List) {
      this.word(LIST);
      this.values(value.items);
    } else {
      this.node(value instanceof Frame || value instanceof Box ? value.node : nodeOf(value));
    }
  }

  /** Of a counter that decides nothing, only the type is state. */
  maskable(value: unknown, isMasked: boolean | undefined): void {
    if (isMasked && typeof value === "number") this.word(SOME_NUMBER);
    else if (isMasked && typeof value === "string") this.word(SOME_STRING);
    else this.value(value);
  }

  private fold(value: number, { modulus }: Folding): void {
    if (!Number.isFinite(value)) return this.constant(value);
    this.word(FOLDED);
    this.word(value % modulus);
    if (this.folded === NO_NUMBERS) this.folded = [];
    this.folded.push(value);
  }

  values(values: readonly unknown[]): void {
    this.word(values.length);
    for (const value of values) this.value(value);
  }

  node(node: HeapNode): void {
    if (node.kind === "intrinsic") return this.constant(node.target);
    this.word(REFERENCE);
    this.refs.push(node);
  }

  /** Hashes something that never changes by its identity. */
  constant(value: unknown): void {
    let id = this.interned.get(value);
    if (id === undefined) {
      this.interned.set(value, (id = this.interned.size));
      if (typeof value === "string") this.work += value.length;
    }
    this.word((id << 2) | INTERNED);
  }
}
