import { htmlDocument } from "../html/document";
import { fontsFor } from "../html/fonts";
import { markup, type Markup } from "../html/markup";
import { footerRule, PAGE_STYLE, STYLE } from "../html/style";

const CLASS_STYLE = `
.rl-pair { display: flex; gap: 2em; align-items: flex-start; }
.rl-pair > div { flex: 2 1 0; min-width: 0; }
.rl-pair > table { flex: 3 1 0; }
.rl-histogram { display: block; width: 100%; max-width: 30em; margin-top: .6em; font-size: 11px; text-anchor: middle; }
.rl-histogram rect { fill: #3f6fb5; }
.rl-histogram line { stroke: #888; }
.rl-share { display: inline-block; width: 4em; height: .55em; background: #8883; }
.rl-share span { display: block; height: 100%; background: #3f6fb5; }
.rl-names { font-size: .88em; }
.rl-written { break-inside: avoid; margin-top: 1.2em; }`;

/** A whole page for the instructor, in the style of the feedback. */
export function classPage(kind: string, title: string, aside: Markup, body: Markup): string {
  const { rules } = fontsFor(title + aside.html + body.html);
  const style = STYLE + PAGE_STYLE + CLASS_STYLE + footerRule(`${kind}: ${title}`) + rules;
  const header = markup`
    <header><div><p class="rl-muted">${kind}</p><h1><bdi>${title}</bdi></h1></div>${aside}</header>`;
  return htmlDocument(`${kind}: ${title}`, style, markup`${header}${body}`);
}

export function points(value: number): string {
  return String(Math.round(value * 100) / 100);
}
