// A page carries its own fonts, so that it looks the same everywhere and loads nothing. Each font
// comes in slices, and a page gets only those that hold one of its characters.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Font } from "fontkit";

interface Typeface {
  family: string;
  /** The npm package. */
  source: string;
  /** How its files' names end, for each weight. */
  weights: Record<string, string>;
}

interface Slice {
  typeface: Typeface;
  name: string;
  ranges: string;
  bounds: [number, number][];
}

const SANS: Typeface = {
  family: "racelab sans",
  source: "@fontsource/source-sans-3",
  weights: { 400: "400", 600: "600" },
};
const MONO: Typeface = {
  family: "racelab mono",
  source: "@fontsource/source-code-pro",
  weights: { 400: "400" },
};
const [ARABIC, DEVANAGARI, CHINESE, JAPANESE, KOREAN] = [
  "arabic",
  "devanagari",
  "sc",
  "jp",
  "kr",
].map((script): Typeface => ({
  family: `racelab ${script}`,
  source: `@fontsource-variable/noto-sans-${script}`,
  weights: { "100 900": "wght" },
}));

/** Those that need no glyph, and those that are known to be in both Latin fonts. */
const PLAIN = /[\0-\xff‘’“”–—…•\s\p{Default_Ignorable_Code_Point}]/gu;

export interface PageFonts {
  rules: string;
  /** The characters that none of the fonts has. */
  missing: string[];
}

export function fontsFor(text: string): PageFonts {
  const fallbacks = fallbacksFor(text);
  const used = new Set([SANS, MONO].flatMap(slicesOf).filter(({ name }) => name === "latin"));
  const missing: string[] = [];
  for (const character of new Set(text.replace(PLAIN, ""))) {
    const point = character.codePointAt(0) as number;
    const mono = sliceWith(point, [MONO]);
    const slice = sliceWith(point, [SANS, ...fallbacks]);
    if (mono) used.add(mono);
    if (slice) used.add(slice);
    else missing.push(character);
  }
  const families = [SANS, ...fallbacks]
    .filter((typeface) => [...used].some((slice) => slice.typeface === typeface))
    .map(({ family }) => `"${family}"`);
  const faces = [...used].map(faceRules).join("");
  return { rules: `${faces}:root { --racelab-fonts: ${families.join(", ")}; }`, missing };
}

/** The three languages draw shared characters differently, and only their own letters tell which. */
function fallbacksFor(text: string): Typeface[] {
  const first = /[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text)
    ? JAPANESE
    : /\p{sc=Hangul}/u.test(text)
      ? KOREAN
      : CHINESE;
  return [...new Set([ARABIC, DEVANAGARI, first, CHINESE, JAPANESE, KOREAN])];
}

/** A slice's ranges promise more than it has, so its own table of glyphs is asked too. */
function sliceWith(point: number, typefaces: Typeface[]): Slice | undefined {
  for (const typeface of typefaces) {
    const slice = slicesOf(typeface).find(
      (it) =>
        it.bounds.some(([from, to]) => from <= point && point <= to) && glyphsOf(it).has(point),
    );
    if (slice) return slice;
  }
  return undefined;
}

function remembered<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>();
  return (key) => made.get(key) ?? (made.set(key, make(key)).get(key) as Value);
}

function folderOf({ source }: Typeface): string {
  return dirname(require.resolve(`${source}/package.json`));
}

function fileOf({ typeface, name }: Slice, weight: string): Buffer {
  const stem = typeface.source.split("/")[1];
  return readFileSync(join(folderOf(typeface), "files", `${stem}-${name}-${weight}-normal.woff2`));
}

const slicesOf = remembered((typeface: Typeface): Slice[] => {
  const list = readFileSync(join(folderOf(typeface), "unicode.json"), "utf8");
  return Object.entries(JSON.parse(list) as Record<string, string>).map(([name, ranges]) => ({
    typeface,
    name: name.replace(/[[\]]/g, ""),
    ranges,
    bounds: ranges.split(",").map((range) => {
      const [from, to = from] = range.slice(2).split("-");
      return [parseInt(from, 16), parseInt(to, 16)];
    }),
  }));
});

const glyphsOf = remembered((slice: Slice): Set<number> => {
  // Loaded here, as most pages have only plain characters.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { create } = require("fontkit") as typeof import("fontkit");
  const font = create(fileOf(slice, Object.values(slice.typeface.weights)[0])) as Font;
  return new Set(font.characterSet.filter((point) => font.hasGlyphForCodePoint(point)));
});

const faceRules = remembered((slice: Slice): string =>
  Object.entries(slice.typeface.weights)
    .map(([weight, ending]) => {
      const url = `data:font/woff2;base64,${fileOf(slice, ending).toString("base64")}`;
      return `@font-face { font-family: "${slice.typeface.family}"; font-weight: ${weight}; unicode-range: ${slice.ranges}; src: url(${url}); }\n`;
    })
    .join(""),
);
