import type { Evidence } from "../../checker/verdict";
import type { Markup } from "../html/markup";
import { arrow, box, label, line, WIDTH, type Picture, type Point } from "./svg";

type Conflict = Extract<Evidence, { type: "implication-graph" }>;
type Assignment = Conflict["assignments"][number];

/** The conflict's own node. No variable has this number. */
const CONFLICT = 0;
const [NODE, ROW] = [58, 40];
const [MOST_COLUMNS, MOST_ROWS] = [9, 10];

/** The implication graph behind a conflict, the cut that gives the learnt clause, and the jump. */
export function implicationPicture({
  assignments,
  conflict,
  learnt,
  jump,
}: Conflict): Picture | undefined {
  const assigned = new Map(assignments.map((it) => [Math.abs(it.literal), it]));
  const causesOf = (variable: number): number[] =>
    [
      ...new Set(
        (variable === CONFLICT ? conflict : assigned.get(variable)?.reason)?.map(Math.abs),
      ),
    ].filter((cause) => cause !== variable && assigned.has(cause));
  const inClause = new Set(learnt.map(Math.abs));
  const isFact = (variable: number): boolean => assigned.get(variable)?.level === 0;
  const beyondCut = reach([CONFLICT], (variable) =>
    causesOf(variable).filter((cause) => !inClause.has(cause) && !isFact(cause)),
  );
  // A large graph loses what led up to the learnt literals, and is left out if it is large still.
  const columns = [reach([...beyondCut], causesOf), new Set([...beyondCut, ...inClause])]
    .map((nodes) =>
      layers(
        [...assigned.keys(), CONFLICT].filter((it) => nodes.has(it)),
        beyondCut,
        causesOf,
      ),
    )
    .find((them) => them.length <= MOST_COLUMNS && them.every(({ length }) => length <= MOST_ROWS));
  if (!columns || columns.length < 2) return undefined;

  const height = Math.max(...columns.map(({ length }) => length)) * ROW + 50;
  const pitch = Math.min(130, (WIDTH - NODE - 6) / (columns.length - 1));
  const xOf = (column: number): number => NODE / 2 + 3 + column * pitch;
  const places = new Map(
    columns.flatMap((nodes, column) =>
      nodes.map((node, row): [number, Point] => [
        node,
        [xOf(column), 22 + ((row + 0.5) * (height - 34)) / nodes.length],
      ]),
    ),
  );
  const cut = xOf(columns.findIndex(([node]) => beyondCut.has(node)) - 0.5);
  const shapes = [
    ...[...places].flatMap(([node, place]) =>
      causesOf(node).flatMap((cause) => {
        const from = places.get(cause);
        return from ? edge(from, place, pitch, [...places.values()]) : [];
      }),
    ),
    ...[...places].flatMap(([node, place]) =>
      nodeShapes(place, assigned.get(node), inClause.has(node)),
    ),
    ...(cut > 0
      ? [
          line(
            [
              [cut, 18],
              [cut, height - 6],
            ],
            "rl-dashed rl-alarm",
          ),
          label([cut, 8], "cut", "rl-middle rl-strong"),
        ]
      : []),
    ...jumpShapes(jump, height + 30),
  ];
  return {
    title: "The implication graph",
    width: WIDTH,
    height: height + 56,
    shapes,
    caption:
      "An arrow means “helps to force”, @ gives the level, and decisions are square. " +
      "The bold literals, whose arrows cross the cut, cannot all be true: negated, they are the learnt clause.",
  };
}

function reach(starts: number[], next: (node: number) => number[]): Set<number> {
  const reached = new Set(starts);
  for (const node of reached) for (const other of next(node)) reached.add(other);
  return reached;
}

/** Each node goes to the right of its causes, and all beyond the cut to the right of the rest. */
function layers(
  nodes: number[],
  beyondCut: Set<number>,
  causesOf: (node: number) => number[],
): number[][] {
  const depths = new Map<number, number>();
  const columns: number[][] = [];
  for (const isBeyond of [false, true]) {
    const first = columns.length;
    for (const node of nodes.filter((it) => beyondCut.has(it) === isBeyond)) {
      const depth = Math.max(
        first,
        ...causesOf(node).map((cause) => (depths.get(cause) ?? -1) + 1),
      );
      depths.set(node, depth);
      (columns[depth] ??= []).push(node);
    }
  }
  return columns;
}

/** An edge that skips a column bends round whichever nodes are in its way. */
function edge([x, y]: Point, [toX, toY]: Point, pitch: number, nodes: Point[]): Markup {
  const [from, to]: Point[] = [
    [x + NODE / 2, y],
    [toX - NODE / 2, toY],
  ];
  if (toX - x < 1.5 * pitch) return arrow(from, to);
  const isClear = (bend: number): boolean =>
    nodes.every(([nodeX, nodeY]) =>
      [nodeX - NODE / 2, nodeX, nodeX + NODE / 2].every((at) => {
        const t = (at - from[0]) / (to[0] - from[0]);
        return (
          t <= 0 || t >= 1 || Math.abs(y + t * (toY - y) + 2 * t * (1 - t) * bend - nodeY) > 14
        );
      }),
    );
  const bend = [0, -20, 20, -40, 40, -60, 60, -80, 80, -100, 100].find(isClear) ?? -40;
  return arrow(from, to, "", [(from[0] + to[0]) / 2, (y + toY) / 2 + bend]);
}

function nodeShapes(place: Point, node: Assignment | undefined, isLearnt: boolean): Markup[] {
  if (!node)
    return [box(place, NODE, 24, 4, "rl-alarm"), label(place, "conflict", "rl-middle rl-strong")];
  return [
    box(place, NODE, 24, node.reason ? 12 : 0, isLearnt ? "rl-filled rl-heavy" : ""),
    label(place, `${node.literal} @${node.level}`, `rl-middle ${isLearnt ? "rl-strong" : ""}`),
  ];
}

function jumpShapes({ from, to }: Conflict["jump"], y: number): Markup[] {
  if (to >= from) return [];
  const xOf = (level: number): number => 60 + level * Math.min(60, 380 / from);
  const levels =
    from <= 16
      ? Array.from({ length: from + 1 }, (_, level) => level)
      : [...new Set([0, to, from])];
  return [
    label([0, y + 15], "Level", "rl-strong"),
    line([
      [xOf(0), y],
      [xOf(from), y],
    ]),
    ...levels.flatMap((level) => [
      line([
        [xOf(level), y - 3],
        [xOf(level), y + 3],
      ]),
      label([xOf(level), y + 15], String(level), "rl-middle"),
    ]),
    arrow([xOf(from), y - 5], [xOf(to), y - 5], "rl-heavy", [(xOf(from) + xOf(to)) / 2, y - 42]),
    label([xOf(from) + 14, y - 8], `the jump: from ${from} to ${to}`, "rl-strong"),
  ];
}
