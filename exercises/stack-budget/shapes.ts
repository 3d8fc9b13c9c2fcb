// A shape lists a tree's blocks, each before those below it, left before right. A letter says which
// children a block has: "L", "R", "B" for both, or "." for none.

export const MOST_BLOCKS = 63;

/** How many of the `below` blocks under one go to its left. */
type Split = (below: number, depth: number) => number;

function joined(left: string, right: string): string {
  return (left ? (right ? "B" : "L") : right ? "R" : ".") + left + right;
}

function grown(size: number, split: Split, depth = 0): string {
  if (size === 0) return "";
  const toLeft = Math.max(0, Math.min(size - 1, split(size - 1, depth)));
  return joined(grown(toLeft, split, depth + 1), grown(size - 1 - toLeft, split, depth + 1));
}

/** The long way down turns left where `isLeft` says so, and has `side` blocks beside each step. */
function spine(isLeft: (depth: number) => boolean, side: number): Split {
  return (below, depth) => (isLeft(depth) ? below - side : side);
}

const TURNS = [
  (): boolean => true,
  (): boolean => false,
  (depth: number): boolean => depth % 2 > 0,
];

export function everyShape(size: number): string[] {
  if (size === 0) return [""];
  return Array.from({ length: size }, (_, toLeft) =>
    everyShape(toLeft).flatMap((left) =>
      everyShape(size - 1 - toLeft).map((right) => joined(left, right)),
    ),
  ).flat();
}

export function balanced(size: number): string {
  return grown(size, (below) => below >> 1);
}

export function rightChain(size: number): string {
  return grown(size, () => 0);
}

/** Trees that lean to the left, to the right, and to both in turn. */
export function leaning(size: number, side: number): string[] {
  return TURNS.map((isLeft) => grown(size, spine(isLeft, side)));
}

/** At every block, one side has a fixed share of what is below, or a fixed lead over the other side. */
export function lopsided(): string[] {
  const shares = [0.6, 0.66, 0.7, 0.75, 0.8, 0.85, 0.9];
  const splits: Split[] = [
    ...shares.map((share) => (below: number) => Math.floor(share * (below + 1))),
    ...[2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32].flatMap((lead) => [
      (below: number): number => Math.min(below - 1, (below + lead) >> 1),
      (below: number): number => (below + lead) >> 1,
    ]),
  ];
  const shapes = splits.flatMap((split) => [
    grown(MOST_BLOCKS, split),
    grown(MOST_BLOCKS, (below, depth) => below - split(below, depth)),
  ]);
  return [...new Set(shapes)];
}

/** Each way to repeat two or three steps down: to the left or the right, with a leaf beside it or none. */
export function periodic(): string[] {
  const steps = [0, 1].flatMap((side) => [spine(TURNS[0], side), spine(TURNS[1], side)]);
  const motifs = steps.flatMap((one) =>
    steps.flatMap((two) => [[one, two], ...steps.map((three) => [one, two, three])]),
  );
  const shapes = motifs.map((motif) =>
    grown(MOST_BLOCKS, (below, depth) => motif[depth % motif.length](below, depth)),
  );
  return [...new Set(shapes)];
}

/** A root with two chains, of which the shorter has `size` blocks. */
export function forks(size: number): string[] {
  const [short, long] = [size, MOST_BLOCKS - 1 - size].map((each) => leaning(each, 0));
  return [joined(short[0], long[1]), joined(long[0], short[1])];
}

/** Large trees split in one way, and those below some size in another. `numbers` suggest sizes. */
export function randomShape(random: () => number, numbers: number[]): string {
  const below = (count: number): number => Math.floor(random() * count);
  const near = numbers.filter((n) => Number.isInteger(n) && n > 1 && n < MOST_BLOCKS);
  const someSize = (): number =>
    near.length > 0 && below(2) ? near[below(near.length)] + below(3) - 1 : 1 + below(31);
  const someSplit = (side: number): Split => {
    const share = random();
    return [
      spine(TURNS[below(3)], side),
      spine(() => random() < share, side),
      (size: number): number => Math.round(size * share),
      (size: number): number => below(size + 1),
    ][below(4)];
  };
  const small = someSize();
  const [upper, lower] = [someSplit([0, 1, small][below(3)]), someSplit(below(2))];
  const size = below(4) ? MOST_BLOCKS : 1 + below(MOST_BLOCKS);
  return grown(size, (rest, depth) => (rest < small ? lower : upper)(rest, depth));
}

/** The same without a block that has one child, or without one side of a block that has two. */
export function smallerShapes(shape: string): string[] {
  const cuts = [...shape].flatMap((letter, at) => {
    if (letter === ".") return [];
    const [before, first] = [shape.slice(0, at), endOf(shape, at + 1)];
    if (letter !== "B") return [before + shape.slice(at + 1)];
    const second = endOf(shape, first);
    return [
      `${before}R${shape.slice(first)}`,
      `${before}L${shape.slice(at + 1, first)}${shape.slice(second)}`,
    ];
  });
  return [...new Set(cuts)].sort((a, b) => a.length - b.length);
}

function endOf(shape: string, start: number): number {
  let at = start;
  for (let open = 1; open > 0; at++) open += Number(shape[at] === "B") - Number(shape[at] === ".");
  return at;
}
