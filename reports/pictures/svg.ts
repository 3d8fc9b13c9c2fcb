// What the pictures are drawn with. Shapes take the text's colour, so they suit any theme and
// greyscale. There are no ids or markers, as a notebook holds many pictures in one page.
import stringWidth from "string-width";
import { markup, type Markup } from "../html/markup";

export type Point = [x: number, y: number];

export interface Picture {
  title: string;
  width: number;
  height: number;
  shapes: Markup[];
  caption?: string;
}

export const WIDTH = 640;
/** Generous for the 12.5-unit type, so that a fallback font fits too. */
const CHARACTER = 7;

const tidy = (value: number): string => String(Math.round(value * 10) / 10);

/** Cuts a text to what fits in `width`. */
export function fitted(text: string, width: number): string {
  const room = Math.max(Math.floor(width / CHARACTER), 2);
  if (text.length < 400 && stringWidth(text) <= room) return text;
  const kept = [...text.slice(0, 400)].slice(0, room);
  while (stringWidth(kept.join("")) > room - 1) kept.pop();
  return `${kept.join("")}…`;
}

/** Cuts a name in the middle, as its end is often all that tells it from others: `forks[3]`. */
export function fittedName(name: string, width: number): string {
  if (fitted(name, width) === name) return name;
  const end = [...name].slice(-5).join("");
  return fitted(name, width - stringWidth(end) * CHARACTER) + end;
}

export function label([x, y]: Point, text: string, look = ""): Markup {
  return markup`<text x="${tidy(x)}" y="${tidy(y + 4.3)}" class="${look}">${text}</text>`;
}

export function box(
  [x, y]: Point,
  width: number,
  height: number,
  radius: number,
  look = "",
): Markup {
  return markup`<rect x="${tidy(x - width / 2)}" y="${tidy(y - height / 2)}" width="${tidy(width)}" height="${height}" rx="${radius}" class="${look}"/>`;
}

export function line(points: Point[], look = ""): Markup {
  return markup`<path d="M${points.map((point) => point.map(tidy).join(" ")).join("L")}" class="${look}"/>`;
}

/** Straight, or else a curve that bends towards `via`. */
export function arrow(from: Point, to: Point, look = "", via?: Point): Markup {
  const [x, y] = to;
  const [fromX, fromY] = via ?? from;
  const angle = Math.atan2(y - fromY, x - fromX);
  const barb = (turn: number): Point => [
    x - 8 * Math.cos(angle + turn),
    y - 8 * Math.sin(angle + turn),
  ];
  const [start, bend, end] = [from, via ?? from, to].map((point) => point.map(tidy).join(" "));
  return markup`<path d="M${start}Q${bend} ${end}" class="${look}"/>${line([barb(0.4), to, barb(-0.4)], `rl-solid ${look}`)}`;
}

/** A viewer that strips styles strips SVG too, and would leave its labels. `hidden` prevents that. */
export function pictureMarkup({ title, width, height, shapes, caption }: Picture): Markup {
  return markup`
    <div class="rl-picture" hidden style="display:none">
      <p class="rl-caption"><b>${title}</b></p>
      <svg viewBox="0 0 ${tidy(width)} ${tidy(height)}" style="width:${tidy(width / 14)}em" role="img" aria-label="${title}">${shapes}</svg>
      ${caption && markup`<p class="rl-muted">${caption}</p>`}
    </div>`;
}
