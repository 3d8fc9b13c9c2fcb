import type { Distribution } from "../../grader/class/overview";
import { markup, type Markup } from "../html/markup";
import { points } from "./page";

const WIDTH = 330;
const BASE = 92;
const TALLEST = 76;
const MAX_BANDS = 10;
const BAND_WIDTHS = [0.1, 0.25, 0.5, 1, 2, 5, 10, 20, 50, 100];

export function mean(scores: number[]): number {
  return scores.reduce((sum, score) => sum + score, 0) / scores.length;
}

export function median(scores: number[]): number {
  const sorted = scores.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** Bands of a round width, each named by its lowest mark. Full marks have a band to themselves. */
export function bandsOf({ scores, maxScore }: Distribution): { from: number; count: number }[] {
  const least = [maxScore, ...scores].every(Number.isInteger) ? 1 : 0;
  const fits = (width: number): boolean => width >= least && maxScore / width <= MAX_BANDS;
  const width = BAND_WIDTHS.find(fits) ?? maxScore / MAX_BANDS;
  const below = Array.from({ length: Math.ceil(maxScore / width) }, (_, i) => i * width);
  const bands = [...below, maxScore].map((from) => ({ from: Number(from.toFixed(9)), count: 0 }));
  for (const score of scores) (bands.findLast(({ from }) => from <= score) ?? bands[0]).count++;
  return bands;
}

export function histogram(distribution: Distribution): Markup {
  const bands = bandsOf(distribution);
  const step = WIDTH / bands.length;
  const most = Math.max(1, ...bands.map(({ count }) => count));
  const bars = bands.map(({ from, count }, i) => {
    const height = count === 0 ? 0 : Math.max(1, (TALLEST * count) / most);
    const middle = points((i + 0.5) * step);
    return markup`
      <rect x="${points((i + 0.1) * step)}" y="${points(BASE - height)}" width="${points(0.8 * step)}" height="${points(height)}"/>
      ${count > 0 && markup`<text x="${middle}" y="${points(BASE - height - 4)}" font-weight="600">${count}</text>`}
      <text x="${middle}" y="${BASE + 13}">${points(from)}</text>`;
  });
  const spoken = bands.map(({ from, count }) => `from ${points(from)}: ${count}`).join(", ");
  return markup`
    <svg class="rl-histogram" viewBox="0 0 ${WIDTH} ${BASE + 30}" role="img" aria-label="Students by mark; ${spoken}">
      ${bars}
      <line x1="0" x2="${WIDTH}" y1="${BASE}" y2="${BASE}"/>
      <text x="${WIDTH / 2}" y="${BASE + 27}" fill="#555">Students by mark, rounded down</text>
    </svg>`;
}

export function shareBar(part: number, whole: number): Markup {
  const percent = whole > 0 ? Math.min(100, Math.round((100 * part) / whole)) : 0;
  return markup`<span class="rl-share"><span style="width:${percent}%"></span></span>`;
}
