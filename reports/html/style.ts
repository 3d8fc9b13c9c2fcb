import { clipped, visible } from "../view/phrase";

/**
 * Every rule is scoped to `.racelab`. Text takes the host's colour, and the other colours are mixed
 * with it, so that one sheet suits light and dark themes. No meaning rests on colour alone.
 * Ticks and crosses are drawn, as a bare server has no font with them.
 */
const RULES = `
& { --red: color-mix(in srgb, #e5322d 78%, currentColor); --green: color-mix(in srgb, #16a05a 72%, currentColor);
  --muted: color-mix(in srgb, currentColor 70%, transparent); --rule: #8885; --wash: #8881;
  --mono: "racelab mono", var(--racelab-fonts, ui-monospace), ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace;
  font-family: var(--racelab-fonts, "racelab sans"), system-ui, -apple-system, "Segoe UI", sans-serif;
  line-height: 1.4; max-width: 62em; overflow-wrap: anywhere; text-align: left; }
& * { box-sizing: border-box; }
& p, & * + p { margin: .45em 0; text-align: left; }
& b { font-weight: 600; }
& small { font-size: .85em; font-weight: 400; color: var(--muted); }
& code, & pre { font-family: var(--mono); font-size: .9em; color: inherit; background: none; border: 0; padding: 0; white-space: pre-wrap; tab-size: 2; }
& pre { margin: 0; padding: .5em .8em; background: var(--wash); line-height: 1.4; }
& h2 { font-size: 1.45em; font-weight: 600; line-height: 1.2; margin: 0; }
& h3 { font-size: 1.1em; font-weight: 600; margin: 0 0 .3em; break-after: avoid; }
& h3 span { font-size: .9em; font-weight: 400; margin-left: .3em; }
& table { border: 0; border-collapse: collapse; margin: .6em 0; font-size: 1em; color: inherit; table-layout: auto; }
& table tr, & table tbody tr:nth-child(n), & table thead { background: none; border: 0; }
& tr { break-inside: avoid; }
& td, & th { border: 0; padding: .25em .9em .25em 0; text-align: left; vertical-align: baseline; max-width: none; }
& th { font-size: .88em; font-weight: 600; color: var(--muted); }
& .rl-pass { color: var(--green); }
& .rl-fail { color: var(--red); }
& .rl-muted, & .rl-open, & .rl-marks { color: var(--muted); }
& .rl-symbol { display: inline-block; width: .8em; height: .8em; line-height: .8; overflow: hidden; vertical-align: -.07em; background: currentColor; -webkit-text-fill-color: transparent; }
& .rl-symbol.rl-pass { clip-path: polygon(0 58%, 14% 44%, 35% 65%, 85% 8%, 100% 21%, 36% 94%); }
& .rl-symbol.rl-fail { clip-path: polygon(5% 19%, 19% 5%, 50% 36%, 81% 5%, 95% 19%, 64% 50%, 95% 81%, 81% 95%, 50% 64%, 19% 95%, 5% 81%, 36% 50%); }
& .rl-symbol.rl-open { clip-path: inset(40% 5%); }
& .rl-marks { white-space: nowrap; font-variant-numeric: tabular-nums; color: inherit; }
& .rl-title { display: flex; justify-content: space-between; align-items: baseline; gap: 1em; }
& .rl-title .rl-marks { font-size: 1.45em; line-height: 1.2; }
& .rl-title + p { margin-top: .1em; }
& .rl-opening, & .rl-account, & .rl-hint, & .rl-evidence { break-inside: avoid; }
& .rl-table td, & .rl-table th { border-bottom: 1px solid var(--rule); }
& .rl-evidence td { min-width: 4em; }
& .rl-wide { width: 100%; border-top: 1px solid var(--rule); }
& .rl-wide td { vertical-align: top; }
& .rl-tick { width: 1.7em; padding-right: 0; }
& .rl-outcome { width: 40%; }
& .rl-number { text-align: right; padding-right: 0; white-space: nowrap; width: 1%; }
& .rl-note, & .rl-hint { padding: .4em .8em; border-left: 3px solid var(--rule); background: var(--wash); }
& .rl-problem, & .rl-code { margin-top: 1.4em; }
& .rl-message { white-space: pre-line; }
& .rl-excerpt { padding: .3em .8em; background: #e5322d17; }
& .rl-excerpt small { margin-right: .8em; }
& .rl-story { list-style: none; counter-reset: sentence; margin: .5em 0; padding: 0; }
& .rl-story li { counter-increment: sentence; position: relative; padding-left: 2em; margin: .2em 0; }
& .rl-story li::before { content: counter(sentence); position: absolute; left: .25em; top: .2em; }
& .rl-story li::before, & .rl-badge { display: inline-block; width: 1.5em; height: 1.5em; border: 1px solid; border-radius: 50%;
  box-sizing: border-box; font-size: .8em; font-weight: 600; line-height: calc(1.5em - 2px); text-align: center; }
& .rl-flag { padding: 0 .45em; border-radius: .25em; background: #b3211d; color: #fff; font-size: .88em; font-style: normal; font-weight: 600; white-space: nowrap; }
& table.rl-schedule { width: 100%; table-layout: fixed; font-size: .93em; line-height: 1.3; margin: .8em 0; border-bottom: 1px solid var(--rule); }
& .rl-schedule td, & .rl-schedule th { padding: .08em .3em .08em .55em; }
& .rl-schedule th { border-bottom: 1px solid var(--rule); padding-bottom: .25em; vertical-align: bottom; }
& .rl-schedule code { font-size: .86em; }
& .rl-schedule .rl-head { font-size: 1em; color: var(--hue); }
& .rl-schedule .rl-gutter { width: 2.1em; padding: 0 0 0 .2em; }
& table .rl-line { width: 3em; padding-left: 0; padding-right: .4em; text-align: right; color: var(--muted); white-space: nowrap; font-variant-numeric: tabular-nums; }
& .rl-hue0 { --hue: color-mix(in srgb, #2b6fe0 80%, currentColor); }
& .rl-hue1 { --hue: color-mix(in srgb, #c97400 80%, currentColor); }
& .rl-hue2 { --hue: color-mix(in srgb, #0d9688 80%, currentColor); }
& .rl-hue3 { --hue: color-mix(in srgb, #9150d8 80%, currentColor); }
& .rl-hue4 { --hue: color-mix(in srgb, #6c8a12 80%, currentColor); }
& .rl-hue5 { --hue: color-mix(in srgb, #c2448f 80%, currentColor); }
& td.rl-running { border-left: 3px solid var(--hue); }
& td.rl-ready { border-left: 1px solid var(--hue); }
& td.rl-blocked { border-left: 1px dashed var(--hue); }
& .rl-turn { break-after: avoid; }
& .rl-turn td { padding-top: .3em; color: var(--muted); }
& .rl-turn b { color: var(--hue); }
& .rl-told > td { background: #8882; }
& .rl-fault > td { background: #e5322d24; }
& .rl-fault .rl-running { font-weight: 600; }
& table .rl-aside td { padding-top: .25em; padding-bottom: .25em; color: var(--muted); }
& .rl-cycle { border: 1.5px dashed; }
& .rl-cycle .rl-aside:first-child td { color: inherit; font-weight: 600; }
& .rl-evidence { margin: .8em 0; }
& .rl-caption { break-after: avoid; }
& .rl-picture { display: block !important; margin: .8em 0; break-inside: avoid; }
& .rl-picture + .rl-instead { display: none; }
& .rl-picture .rl-muted { font-size: .88em; }
& .rl-picture svg { display: block; max-width: 100%; height: auto; margin: 0; overflow: visible; direction: ltr; fill: none; stroke: currentColor; stroke-width: 1.1; }
& .rl-picture svg text { fill: currentColor; stroke: none; font-size: 12.5px; }
& .rl-picture svg .rl-middle { text-anchor: middle; }
& .rl-picture svg .rl-end { text-anchor: end; }
& .rl-picture svg .rl-strong { font-weight: 600; }
& .rl-picture svg .rl-solid { fill: currentColor; }
& .rl-picture svg .rl-filled { fill: #8883; }
& .rl-picture svg .rl-band { fill: #8882; stroke: none; }
& .rl-picture svg .rl-faint { stroke: #8886; }
& .rl-picture svg .rl-dashed { stroke-dasharray: 4 3; }
& .rl-picture svg .rl-heavy { stroke-width: 2; }
& .rl-picture svg .rl-thick { stroke-width: 7; }
& .rl-picture svg .rl-alarm { stroke: var(--red); stroke-width: 2; }
& .rl-picture svg .rl-ink { color: var(--hue); }
& .rl-replay, & .rl-alike { font-size: .93em; color: var(--muted); }
& .rl-replay code { display: inline-block; word-break: break-all; user-select: all; }
& .rl-alike ul { margin: 0; padding-left: 1.4em; }
& .rl-listing { width: 100%; font-size: .93em; line-height: 1.3; border-top: 1px solid var(--rule); border-bottom: 1px solid var(--rule); }
& .rl-listing td { padding: .04em .4em; }
& .rl-listing .rl-line { padding-right: .9em; }
& .rl-listing .rl-fault .rl-line { color: inherit; font-weight: 600; }
& .rl-listing .rl-unreached td { background: var(--wash); }
& .rl-listing .rl-unreached .rl-line { border-left: 2px dotted; }
& .rl-client { user-select: all; }
& .hljs-keyword, & .hljs-literal { color: color-mix(in srgb, #8a3fd1 70%, currentColor); }
& .hljs-title { color: color-mix(in srgb, #2b6fe0 65%, currentColor); }
& .hljs-string, & .hljs-number { color: color-mix(in srgb, #0d9688 70%, currentColor); }
& .hljs-comment { color: var(--muted); }
`;

/** The class is doubled to outweigh Jupyter's own rules for tables and code. */
export function scoped(rules: string): string {
  return rules
    .replaceAll("&", ".racelab.racelab")
    .replace(/\s*\n\s*/g, " ")
    .trim();
}

export const STYLE = scoped(RULES);

export const PAGE_STYLE = `
html { background: #fff; color: #1a1d22; font-size: 16px; print-color-adjust: exact; }
body { margin: 0 auto; padding: 2.5em 1.5em; max-width: 56em; }
header { display: flex; justify-content: space-between; align-items: flex-end; gap: 2em; padding-bottom: .7em; border-bottom: 2px solid; }
header h1 { margin: 0; font-size: 2.2em; font-weight: 600; line-height: 1.15; }
header .rl-marks { font-size: 2.2em; line-height: 1.15; }
.racelab.racelab header p { margin: 0; font-size: .85em; letter-spacing: .08em; text-transform: uppercase; }
.racelab.racelab header div + div p { text-align: right; }
.racelab.racelab .rl-summary { margin-top: 0; border-top: 0; }
.racelab.racelab .rl-summary td { padding-top: .45em; padding-bottom: .45em; }
.racelab.racelab .rl-about { margin: 0; padding: .45em 0; border-bottom: 1px solid var(--rule); font-size: 1.1em; }
.rl-first { margin-top: 1.2em; padding: .7em 1em .5em; border: 1.5px solid; break-inside: avoid; }
.racelab.racelab .rl-first h2 { font-size: 1.15em; }
.rl-comment { margin: .8em 0; padding: .4em .8em .1em; border-left: 3px solid; background: var(--wash); }
.rl-comment > b, .rl-opening:has(+ .rl-prose) { display: block; break-after: avoid; }
.rl-prose, .rl-quote { padding-left: .9em; border-left: 1px solid var(--rule); }
.racelab.racelab [dir="auto"] { text-align: start; unicode-bidi: plaintext; }
a { color: inherit; text-decoration: none; }
section { margin-top: 2.6em; }
@page { margin: 16mm 17mm 18mm; font-size: 8.5pt; font-family: var(--racelab-fonts), sans-serif; color: #555;
  @bottom-right { content: counter(page) " / " counter(pages); } }
@media print {
  html { font-size: 10pt; }
  body { padding: 0; max-width: none; }
  .rl-unbroken { break-inside: avoid; }
  .rl-account:has(+ .rl-schedule, + .rl-picture) { break-after: avoid; }
  .rl-replay { break-before: avoid; }
  .rl-listing tr:nth-child(-n + 4), .rl-listing tr:nth-last-child(-n + 4):not(:last-child) { break-after: avoid; }
}`;

/** Puts `text` at the foot of each printed page. Every character is escaped, so none is CSS. */
export function footerRule(text: string): string {
  const escaped = [...visible(clipped(text, 80))].map(
    (c) => `\\${c.codePointAt(0)?.toString(16)} `,
  );
  return `@page { @bottom-left { content: "${escaped.join("")}"; } }`;
}
