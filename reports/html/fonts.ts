import { readFileSync } from "node:fs";

const FACES = [
  { family: "racelab sans", font: "source-sans-3", weight: 400 },
  { family: "racelab sans", font: "source-sans-3", weight: 600 },
  { family: "racelab mono", font: "source-code-pro", weight: 400 },
];

let rules: string | undefined;

/** A page carries its own Latin fonts, so that it looks the same everywhere and loads nothing. */
export function fontRules(): string {
  rules ??= FACES.map(({ family, font, weight }) => {
    const file = require.resolve(`@fontsource/${font}/files/${font}-latin-${weight}-normal.woff2`);
    const url = `data:font/woff2;base64,${readFileSync(file, "base64")}`;
    return `@font-face { font-family: "${family}"; font-weight: ${weight}; src: url(${url}); }`;
  }).join("\n");
  return rules;
}
