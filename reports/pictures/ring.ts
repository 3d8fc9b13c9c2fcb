import type { Markup } from "../html/markup";
import { arrow, box, fitted, fittedName, label, type Point } from "./svg";

export interface RingNode {
  title: string;
  detail?: string;
  /** A thread is round, and a thing is square. */
  isThread: boolean;
  /** On the arrow to the next node. */
  onward?: string;
}

const [HEIGHT, PITCH] = [38, 70];

export function nodeShapes([x, y]: Point, width: number, node: RingNode): Markup[] {
  const room = width - 14;
  return [
    box([x, y], width, HEIGHT, node.isThread ? 14 : 0, node.isThread ? "rl-filled" : ""),
    label([x, node.detail ? y - 8 : y], fittedName(node.title, room), "rl-middle rl-strong"),
    ...(node.detail ? [label([x, y + 8], fitted(node.detail, room * 1.1), "rl-middle")] : []),
  ];
}

/** Two or more nodes, clockwise from the top left, in two columns whose middles are `columns`. */
export function ring(
  nodes: RingNode[],
  [left, right]: Point,
  width: number,
): { shapes: Markup[]; height: number } {
  const rows = Math.ceil(nodes.length / 2);
  const yOf = (row: number): number => HEIGHT / 2 + 3 + row * PITCH;
  const places = nodes.map((_, i): Point => {
    if (i === 0) return [left, yOf(0)];
    return i <= rows ? [right, yOf(i - 1)] : [left, yOf(2 * rows - i)];
  });
  const shapes = nodes.flatMap((node, i) => {
    const [[x, y], [toX, toY]] = [places[i], places[(i + 1) % nodes.length]];
    const words = node.onward ?? "";
    if (x === toX) {
      const edge = (Math.sign(toY - y) * HEIGHT) / 2;
      return [arrow([x, y + edge], [x, toY - edge]), label([x + 8, (y + toY) / 2], words)];
    }
    const edge = (Math.sign(toX - x) * width) / 2;
    // With two nodes, both arrows run between the same pair.
    const shift = nodes.length === 2 ? (i === 0 ? -6 : 6) : 0;
    const text = fitted(words, right - left - width + 10);
    const textY = y + (shift > 0 ? 15 : shift - 10);
    const way =
      y === toY
        ? arrow([x + edge, y + shift], [toX - edge, y + shift])
        : arrow([x + edge, y], [toX, toY + HEIGHT / 2], "", [toX, y]);
    return [way, label([(x + toX) / 2, textY], text, "rl-middle")];
  });
  shapes.push(...nodes.flatMap((node, i) => nodeShapes(places[i], width, node)));
  return { shapes, height: yOf(rows - 1) + HEIGHT / 2 + 4 };
}
