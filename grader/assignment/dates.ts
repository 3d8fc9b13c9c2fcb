import { DateTime, Duration, FixedOffsetZone, IANAZone } from "luxon";

const TIME =
  /(?:^|T|[\s,]+(?:at\s+)?)(\d{1,2})(?::(\d\d)(?::(\d\d)(?:\.\d+)?)?\s*(?:([ap])\.?m\b\.?)?|\s*([ap])\.?m\b\.?)/i;
const YEAR_FIRST = ["yyyy-M-d", "yyyy/M/d", "yyyy.M.d"];
const NAMED_MONTH = ["d MMM yyyy", "d MMMM yyyy", "MMM d yyyy", "MMMM d yyyy", "d-MMM-yyyy"];
const EITHER_ORDER = ["d/M/yyyy", "M/d/yyyy", "d-M-yyyy", "M-d-yyyy"];
const DAY_FORMATS = [...YEAR_FIRST, ...NAMED_MONTH, "d.M.yyyy", ...EITHER_ORDER];
const ADVICE = "Write it like 2027-02-01 23:59";

/** Abbreviations are refused: CST has three meanings, and EST ignores summer time. */
export function parseZone(text: string): string {
  if (/^(Z|UTC|GMT)$/i.test(text)) return "UTC";
  const [, hours, minutes = "00"] = /^(?:UTC|GMT)?\s*([+-]\d\d?):?(\d\d)?$/i.exec(text) ?? [];
  if (hours) return FixedOffsetZone.parseSpecifier(`UTC${hours}:${minutes}`).name;
  if (text.includes("/") && IANAZone.isValidZone(text)) return text;
  throw new Error(`"${text}" is not a time zone. Write one like Europe/Berlin, UTC or +01:00`);
}

function parseDay(text: string): { year: number; month: number; day: number } {
  const bare = text
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i, "")
    .replace(/(?<=\d)(st|nd|rd|th)\b|(?<=[a-z])\.|(?<=\d)\.(?= [a-z])|,/gi, "")
    .replace(/\bsept\b/i, "Sep")
    .replace(/\s+/g, " ")
    .trim();
  const [first, ...others] = DAY_FORMATS.map((format) =>
    DateTime.fromFormat(bare, format, { locale: "en-US", zone: "UTC" }),
  ).filter((reading) => reading.isValid);
  if (!first) throw new Error(`"${text}" is not a date with a four-digit year. ${ADVICE}`);
  const rival = others.find((other) => !other.equals(first));
  if (rival) {
    throw new Error(`"${text}" may be ${first.toISODate()} or ${rival.toISODate()}. ${ADVICE}`);
  }
  return { year: first.year, month: first.month, day: first.day };
}

/** The last moment that a due date covers: a day, a minute or a second lasts to its end. */
export function parseDeadline(text: string, defaultZone?: string): DateTime {
  const time = TIME.exec(text);
  const [, hours = "23", minutes = "59", seconds = "59", halfDay = time?.[5]] = time ?? [];
  const day = parseDay(text.slice(0, time?.index));
  const rest = time ? text.slice(time.index + time[0].length).trim() : "";
  const zone = rest === "" ? defaultZone : parseZone(rest);
  if (zone === undefined) {
    throw new Error(`"${text}" has no time zone. Add one, such as timeZone: Europe/Berlin`);
  }
  const isNoTime = halfDay !== undefined && Number(hours) > 12;
  const hour = halfDay ? (Number(hours) % 12) + (/p/i.test(halfDay) ? 12 : 0) : Number(hours);
  const minute = time?.[5] ? 0 : Number(minutes);
  const clock = { hour, minute, second: Number(seconds), millisecond: 999 };
  const moment =
    hour === 24 && minute === 0
      ? DateTime.fromObject(day, { zone }).endOf("day")
      : DateTime.fromObject({ ...day, ...clock }, { zone });
  if (!moment.isValid || isNoTime) throw new Error(`"${text}" has no valid time. ${ADVICE}`);
  if ((hour < 24 && moment.hour !== hour) || moment.getPossibleOffsets().length > 1) {
    throw new Error(`"${text}" falls in a change of the clocks in ${zone}. Add its UTC offset`);
  }
  return moment;
}

/** `2 days`, `+12 hours`, `1 week`. Days are calendar days, so they keep the time of day. */
export function parseLength(text: string): Duration | undefined {
  const [, count, unit] = /^\+?(\d+(?:[.,]\d\d?)?)\s*(minute|hour|day|week)s?$/i.exec(text) ?? [];
  if (!unit) return undefined;
  return Duration.fromObject({ [unit.toLowerCase()]: Number(count.replace(",", ".")) });
}

export function showTime(time: number, zone: string): string {
  const moment = DateTime.fromMillis(time, { zone, locale: "en-US" });
  return `${moment.toFormat("yyyy-MM-dd HH:mm")} (${moment.zoneName})`;
}
