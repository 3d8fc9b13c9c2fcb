// A file in a legacy code page does not say which. This picks the one that reads most like writing.
import { analyse } from "chardet";
import iconv from "iconv-lite";

export const WESTERN = "windows-1252";

/** What Windows and Excel save in, by region. The commoner comes first. */
const CODE_PAGES = [
  ...[WESTERN, "windows-1250", "windows-1251", "gb18030", "shift_jis", "euc-kr", "big5"],
  ...["windows-1254", "windows-1253", "windows-1255", "windows-1256", "macintosh", "cp850"],
];

const SAMPLE_BYTES = 20_000;

const LATIN = String.raw`\p{Script=Latin}`;
const ALPHABET = String.raw`[\p{Script=Cyrillic}\p{Script=Greek}\p{Script=Hebrew}\p{Script=Arabic}]`;
const SYLLABLE = String.raw`[\p{Script=Han}\p{Script=Hangul}]`;
const ACCENTED = String.raw`[\u00c0-\u024f]`;
const SIGN = String.raw`[^\p{ASCII}\p{L}\p{M}\s’´–—…·\u3000-\u30ff\uff01-\uff5e]`;

/** What a wrong code page makes of words. */
const ODDITIES = [
  String.raw`[\ufffd\x80-\x9f\p{Co}\uff61-\uff9f\u2500-\u259f¤¦¨¬¯¸ƒˆ˜†‡‰ˇ˘˛˝]`,
  String.raw`\p{L}${SIGN}+\p{L}|(?<!\w)[£¥©®¢¶§³¹¼½¾±]\p{Ll}|${ACCENTED}${SIGN}{2}|${SIGN}{3}`,
  String.raw`\p{Ll}(?!\p{ASCII})\p{Lu}|(?!\p{ASCII})\p{Ll}\p{Lu}|\p{Lu}(?!\p{ASCII})\p{Lu}\p{Ll}{2}`,
  String.raw`${LATIN}${ALPHABET}|${ALPHABET}${LATIN}|[a-z]${SYLLABLE}|${SYLLABLE}[a-z]`,
  String.raw`${ACCENTED}{3}|(?<!\p{L})${ACCENTED}{2}(?!\p{L})|[a-z]ø[íá]|ì[a-z]`,
].map((source) => new RegExp(source, "gu"));

/** Pairs of bytes that a code page defines, but that its language seldom needs. */
const RARE_PAIRS: Record<string, RegExp> = {
  gb18030: /^([\x81-\xa0\xa4-\xaf\xf8-\xfe].|.[^\xa1-\xfe])/s,
  "euc-kr": /^([^\xa1\xb0-\xc8].|.[^\xa1-\xfe])/s,
  shift_jis: /^[\x99-\xff]/,
  big5: /^[^\xa1-\xc6]/,
};

function countOddities(sample: Buffer, page: string): number {
  const text = iconv.decode(sample, page);
  const pairs = sample.toString("latin1").match(/[\x80-\xff].?/gs) ?? [];
  const rare = pairs.filter((pair) => RARE_PAIRS[page]?.test(pair)).length;
  return ODDITIES.reduce((sum, oddity) => sum + (text.match(oddity)?.length ?? 0), rare);
}

/** Only the words that hold a byte above 127: the ASCII around them is no evidence. */
function sampleOf(bytes: Buffer): Buffer {
  const words = bytes.toString("latin1", 0, 100 * SAMPLE_BYTES).split(/[\s",;]+/);
  const foreign = words.filter((word) => /[\x80-\xff]/.test(word)).join(" ");
  return Buffer.from(foreign.slice(0, SAMPLE_BYTES), "latin1");
}

export function guessCodePage(bytes: Buffer): string {
  const sample = sampleOf(bytes);
  const counts = CODE_PAGES.map((page) => countOddities(sample, page));
  const fewest = Math.min(...counts);
  const plausible = CODE_PAGES.filter((_, index) => counts[index] === fewest);
  if (plausible[0] === WESTERN) return WESTERN;
  // Letter frequencies mislead on a few names, so they only break a tie, and only when clear.
  const likely = analyse(sample)
    .filter(({ confidence }) => confidence >= 30)
    .map(({ name }) => name.toLowerCase());
  return likely.find((name) => plausible.includes(name)) ?? plausible[0];
}
