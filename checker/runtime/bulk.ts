// One call of a built-in can do the work of a long loop. It is charged as one, before it runs.

/** The longest array, typed array or string that a built-in may make or walk. */
export const MOST_AT_ONCE = 2 ** 24;

/** The methods whose cost grows with the length of their receiver, and that call nothing back. */
export const BULK_METHODS: ReadonlySet<string> = new Set(
  `concat copyWithin fill flat includes indexOf join lastIndexOf reverse slice sort splice split
   toReversed toSorted toSpliced unshift with`.split(/\s+/),
);

export interface RunningAnswer {
  /** The row of the answer that is running. */
  row(): number | undefined;
  /** Fails the check if `items` is too many, and else counts them as steps. */
  workOn(items: number): void;
  /** Ends the check with no verdict. */
  refuse(feature: string, advice: string): never;
}

/** How the host's guards reach the check that is running. */
export const running: { answer: RunningAnswer | undefined } = { answer: undefined };

/** Runs no code of the program's. */
export function lengthOf(value: unknown): number {
  if (typeof value === "string" || Array.isArray(value)) return value.length;
  return isTypedArray(value) ? (Reflect.apply(typedLength, value, []) as number) : 0;
}

export function isTypedArray(value: unknown): value is Uint8Array {
  return Reflect.apply(typeName, value, []) !== undefined;
}

export function toLength(value: unknown): number {
  const length = Math.trunc(+(value as number));
  return length > 0 ? Math.min(length, Number.MAX_SAFE_INTEGER) : 0;
}

const [typeName, typedLength] = [Symbol.toStringTag, "length"].map(
  (key) =>
    Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Int8Array.prototype), key)
      ?.get as () => unknown,
);

export function tooMany(items: number): string {
  return `This needs too much memory: it works on ${items} items at once, and the most is ${MOST_AT_ONCE}.`;
}
