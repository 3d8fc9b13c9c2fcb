/**
 * A way to hash states so that those which are alike but for their large numbers match. It is not
 * sound, and only suggests rounds: each is then tried on the real numbers.
 */
export interface Folding {
  /** Numbers up to this size are hashed as they are. */
  above: number;
  /** Of the others, the remainder is kept, and how they lie among one another. */
  modulus: number;
}

/** Numbers that are this far apart, or further, are just apart. */
const FAR = 2;

/** For each of a state's large numbers, where it lies once the gaps between them are closed up. */
export function ranks(numbers: number[], { above }: Folding): number[] {
  const rankOf = new Map<number, number>();
  let [previous, rank] = [above, 0];
  for (const size of numbers.map(Math.abs).sort((a, b) => a - b)) {
    rankOf.set(size, (rank += Math.min(FAR, Math.ceil(size - previous))));
    previous = size;
  }
  return numbers.map((number) => Math.sign(number) * (rankOf.get(Math.abs(number)) as number));
}
