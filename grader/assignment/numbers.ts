/** A number as people type it: `7.5`, `7,5`. Undefined if it is none; throws if it could be two. */
export function parseNumber(text: string): number | undefined {
  const bare = text.trim().replace("\u2212", "-");
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(bare)) {
    const readings = `${bare.replace(",", ".")} or ${bare.replace(",", "")}`;
    throw new Error(`"${bare}" may be ${readings}. Write the one that you mean`);
  }
  const isNumber = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d\d?)?$/i.test(bare);
  return isNumber ? Number(bare.replace(",", ".")) : undefined;
}
