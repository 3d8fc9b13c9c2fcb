// The time stamps in downloads, as ISO 8601. Undefined where one cannot be read for certain.
import { DateTime, IANAZone, Info } from "luxon";

const LOCALES = ["en", "fr", "es", "pt", "nl", "de"];
const CLOCK = /(?<![\d/-])(\d{1,2})[:_.h]?(\d\d)(?:\s*([ap])\.?\s?m\.?)?$/i;
const HOURS_FROM_UTC: Record<string, string> = {
  ...{ "": "", Z: "", UTC: "", GMT: "", CET: "+1", CEST: "+2" },
  ...{ EST: "-5", EDT: "-4", CDT: "-5", MST: "-7", MDT: "-6", PST: "-8", PDT: "-7" },
};

let monthNames: string[][] | undefined;

function monthOf(word: string): number | undefined {
  monthNames ??= LOCALES.map((locale) => Info.months("long", { locale }));
  const months = monthNames.map(
    (names) => names.findIndex((name) => name.toLowerCase().startsWith(word)) + 1,
  );
  return months.find((month) => month > 0);
}

function dayOf(text: string): { year?: number; month?: number; day?: number } {
  const numbers = text.match(/\d+/g)?.map(Number) ?? [];
  if (/^\d{4}-\d\d?-\d\d?\b/.test(text))
    return { year: numbers[0], month: numbers[1], day: numbers[2] };
  if (numbers.length !== 2) return {};
  const month = text
    .toLowerCase()
    .match(/\p{L}{3,}/gu)
    ?.map(monthOf)
    .findLast(Boolean);
  return { year: Math.max(...numbers), month, day: Math.min(...numbers) };
}

/** `Sep 24, 2024 926 PM`, `24 septembre 2024 2126`. It has no seconds and no zone. */
export function brightspaceTime(text: string): string | undefined {
  const clock = text.length < 60 ? CLOCK.exec(text) : null;
  if (!clock) return undefined;
  const [, hours, minutes, half] = clock;
  const { year, month, day } = dayOf(text.slice(0, clock.index));
  if (!year || !month || !day || year < 2000 || (half && Number(hours) > 12)) return undefined;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const time = DateTime.utc(year, month, day, hour, Number(minutes));
  return time.toISO({ includeOffset: false, suppressMilliseconds: true }) ?? undefined;
}

/** `2015-02-02 14:58:23.948203 America/Los_Angeles`. To nbgrader, no zone means UTC. */
export function nbgraderTime(text: string): string | undefined {
  const [, day, time, name] =
    /^(\d{4}-\d\d-\d\d)[ T](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(\S*)$/.exec(text.trim()) ?? [];
  if (day === undefined) return undefined;
  const offset = Object.hasOwn(HOURS_FROM_UTC, name)
    ? HOURS_FROM_UTC[name]
    : /^([+-]\d\d):?(\d\d)?$/.exec(name)?.slice(1).filter(Boolean).join(":");
  if (offset === undefined && !(name.includes("/") && IANAZone.isValidZone(name))) return undefined;
  const zone = offset === undefined ? name : `UTC${offset}`;
  return DateTime.fromISO(`${day}T${time}`, { zone }).toUTC().toISO() ?? undefined;
}
