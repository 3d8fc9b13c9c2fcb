import type { TimelineCall } from "../view/evidence";
import { arrow, box, fitted, fittedName, label, line, WIDTH, type Picture } from "./svg";

const [NAMES, ROW] = [96, 40];

/** A lane for each thread, and a bar for each call. Times are ranks from 0 to `length`. */
export function callsPicture(title: string, calls: TimelineCall[], length: number): Picture {
  const lanes = [...new Set(calls.map(({ thread }) => thread))];
  const xOf = (time: number): number => NAMES + (time * (WIDTH - NAMES - 4)) / Math.max(length, 1);
  const yOf = (lane: number): number => 26 + lane * ROW;
  const bars = calls.flatMap((call) => {
    const [from, to] = [xOf(call.start) + 3, xOf(call.end) - 3];
    const y = yOf(lanes.indexOf(call.thread));
    const own = calls.filter((other) => other !== call && other.thread === call.thread);
    const next = Math.min(length, ...own.map(({ start }) => (start > call.start ? start : length)));
    const isLast = next === length && to - from < 150 && from > WIDTH - 150;
    // A short bar's text runs on to the next call. At the right edge, it runs back instead.
    const before = Math.max(0, ...own.map(({ end }) => (end <= call.start ? end : 0)));
    const text = isLast
      ? label([to, y - 16], fitted(call.text, 1.1 * (to - xOf(before))), "rl-end")
      : label([from, y - 16], fitted(call.text, 1.1 * (xOf(next) - from)));
    return [box([(from + to) / 2, y], to - from, 10, 3, "rl-solid"), text];
  });
  const bottom = yOf(lanes.length - 1) + 20;
  return {
    title,
    width: WIDTH,
    height: bottom + 8,
    shapes: [
      ...lanes.flatMap((name, lane) => [
        label([0, yOf(lane)], fittedName(name, NAMES - 6), "rl-strong"),
        line(
          [
            [NAMES, yOf(lane)],
            [WIDTH, yOf(lane)],
          ],
          "rl-faint",
        ),
      ]),
      ...bars,
      label([NAMES, bottom], "time"),
      arrow([NAMES + 34, bottom], [NAMES + 110, bottom]),
    ],
    caption:
      "Calls that overlap may take effect in either order. One that ends before another starts must take effect first.",
  };
}
