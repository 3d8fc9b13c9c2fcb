// Who is in the class, and which submission is whose.
import { InputError } from "./errors";
import { foldName, groupBy } from "./intake/entry";
import { columnOf, readTable, type Row, type Table } from "./intake/table";
import type { Sender } from "./submission";

/** A student's row. A field is absent where the roster has no such column, or an empty cell. */
export interface RosterEntry extends Row {
  /** What to call the student in a list: the first of login, id, e-mail and name. */
  label: string;
  /** The student number: Canvas's `SIS User ID`, Moodle's `ID number`, `OrgDefinedId`. */
  id?: string;
  /** The number in a download's names: Canvas's `ID`, or Moodle's `Identifier` less its word. */
  lmsId?: string;
  login?: string;
  email?: string;
  name?: string;
  section?: string;
}

export interface Roster extends Omit<Table, "rows"> {
  entries: RosterEntry[];
  /** Whether `lmsId` is surely the LMS's number. A bare `id` may be a student number instead. */
  hasLmsIds: boolean;
}

export interface RosterMatch {
  /** By `student`. No entry is given to two. */
  entries: Map<string, RosterEntry>;
  /** In the roster, with no submission that is certainly theirs. */
  missing: RosterEntry[];
  /** The submissions that are no entry's for certain. */
  unknown: { student: string; reason: string }[];
}

const HEADINGS = {
  id: [
    ...["SIS User ID", "ID number", "OrgDefinedId", "student id", "student number", "student no"],
    ...["Matrikelnummer", "SID", "id"],
  ],
  lmsId: ["Identifier", "Canvas ID", "participant id", "user id", "id"],
  login: ["SIS Login ID", "username", "login", "login id", "netid", "user"],
  email: ["email", "email address", "mail"],
  name: ["full name", "name", "student name", "student", "display name"],
  first: ["first name", "given name", "first", "forename", "Vorname", "prénom"],
  last: ["last name", "surname", "family name", "last", "Nachname", "nom"],
  section: ["section", "group"],
};

type Field = keyof typeof HEADINGS;

/** The rows of a Canvas gradebook that are nobody. */
const NOT_A_STUDENT = /^(points possible|student, test|test student)$/i;

function entryOf(row: Row, columns: Record<Field, number>): RosterEntry | undefined {
  const cell = (field: Field): string | undefined => row.cells[columns[field]] || undefined;
  // Brightspace puts # before each id, and data tools .0 after a number.
  const [id, login] = [cell("id"), cell("login")].map((text) =>
    text?.replace(/^#|(?<=^\d+)[.,]0$/g, ""),
  );
  const lmsId = cell("lmsId")?.replace(/^\p{L}[\p{L}/:*]* (?=\d+$)|(?<=^\d+)[.,]0$/u, "");
  const surname = cell("last") ?? (cell("first") && cell("name"));
  const name = [cell("first"), surname].filter(Boolean).join(" ") || cell("name");
  const [email, section] = [cell("email"), cell("section")];
  const label = login || id || email || name || lmsId;
  if (!label || NOT_A_STUDENT.test(name ?? "")) return undefined;
  return { ...row, label, id, lmsId, login, email, name, section };
}

/** One row may be there twice, as in two sections. Two people with one id cannot be told apart. */
function withoutRepeats(entries: RosterEntry[], file: string): RosterEntry[] {
  const identity = ({ id, lmsId, login, email, name, line }: RosterEntry): string =>
    JSON.stringify([id, lmsId, login, email, name, (id ?? lmsId ?? login ?? email) ? 0 : line]);
  const distinct = [...groupBy(entries, identity).values()].map(([first]) => first);
  for (const field of ["id", "lmsId", "login"] as const) {
    const rounded = distinct.find((entry) => /^\d[.,]\d+E\+\d+$/i.test(entry[field] ?? ""));
    const [value, [first, second] = []] =
      [...groupBy(distinct, (entry) => entry[field] ?? "")].find(
        ([text, same]) => text !== "" && same.length > 1,
      ) ?? [];
    const cause = rounded
      ? `line ${rounded.line} has the id "${rounded[field]}", which a spreadsheet has rounded`
      : second && `lines ${first.line} and ${second.line} differ, but both have "${value}"`;
    if (cause) throw new InputError(`Cannot use the roster ${file}: ${cause}.`);
  }
  return distinct;
}

/** Reads a list of students, or an LMS's gradebook or grading worksheet, as CSV. */
export async function readRoster(file: string): Promise<Roster> {
  const naming = Object.values({ ...HEADINGS, section: [] }).flat();
  const { rows, ...table } = await readTable(file, {
    name: "roster",
    isHeader: (cells) => columnOf(cells, ...naming) >= 0,
    needs: "a column such as student, id, username, email or name",
  });
  const columns = Object.fromEntries(
    Object.entries(HEADINGS).map(([field, headings]) => [
      field,
      columnOf(table.header, ...headings),
    ]),
  ) as Record<Field, number>;
  const entries = withoutRepeats(
    rows.flatMap((row) => entryOf(row, columns) ?? []),
    file,
  );
  if (entries.length === 0) throw new InputError(`Cannot use the roster ${file}: it lists nobody.`);
  const has = (...headings: string[]): boolean => columnOf(table.header, ...headings) >= 0;
  const isCanvas = has("ID") && has("Student") && has("Section", "SIS User ID", "SIS Login ID");
  const hasLmsIds = isCanvas || has("Identifier", "Canvas ID", "participant id");
  return { ...table, entries, hasLmsIds };
}

function squeeze(name: string): string {
  return foldName(name).replace(/[^\p{L}\p{N}]/gu, "");
}

/** `Jane Doe`, `Doe, Jane` and Canvas's `doejane` have a form in common. */
function formsOf(name: string): string[] {
  const words = name.split(/[\s,]+/).slice(0, 10);
  return words.map((_, at) => squeeze([...words.slice(at), ...words.slice(0, at)].join("")));
}

const unaccented = (text: string): string => text.normalize("NFKD").replace(/\p{M}/gu, "");
const unpadded = (text: string): string => foldName(text).replace(/^0+(?=\d+$)/, "");

interface Rule {
  ofEntry: (entry: RosterEntry) => (string | undefined)[];
  ofSender: (sender: Sender) => string | undefined;
  spell: (text: string) => string;
}

const hasNumber = ({ lms }: Sender): boolean =>
  lms === "canvas" || lms === "moodle" || lms === "brightspace";
const handles = ({ login, id, lmsId, email, name }: RosterEntry): (string | undefined)[] => [
  login,
  id,
  lmsId,
  email,
  name,
];
const names = ({ name }: RosterEntry): string[] => (name ? formsOf(name) : []);
const nameOf = ({ name, student }: Sender): string => squeeze(name ?? student);

/** Moodle numbers its participants from 1 for each assignment, so an equal number says little. */
function mayBeSame(entry: RosterEntry, sender: Sender): boolean {
  if (!entry.name || !sender.name) return sender.lms !== "moodle";
  return names(entry)
    .map(unaccented)
    .includes(unaccented(nameOf(sender)));
}

/** The surest first. */
const RULES: Rule[] = [
  {
    ofEntry: ({ lmsId }) => [lmsId],
    ofSender: (sender) => (hasNumber(sender) ? sender.lmsId : undefined),
    spell: unpadded,
  },
  { ofEntry: handles, ofSender: ({ student }) => student, spell: (text) => text },
  { ofEntry: handles, ofSender: ({ student }) => student, spell: unpadded },
  {
    ofEntry: ({ email }) => [email?.split("@")[0]],
    ofSender: ({ student }) => student,
    spell: foldName,
  },
  { ofEntry: names, ofSender: nameOf, spell: (text) => text },
  { ofEntry: names, ofSender: nameOf, spell: unaccented },
];

/** Pairs submissions with entries. Where a name fits two on either side, it pairs neither. */
export function matchRoster({ entries: all, hasLmsIds }: Roster, senders: Sender[]): RosterMatch {
  const entries = new Map<string, RosterEntry>();
  const free = new Set(all);
  const reasons = new Map<string, string>();
  let numbersAgree = false;
  for (const rule of RULES) {
    const keyed = [...free].flatMap((entry) =>
      [...new Set(rule.ofEntry(entry).flatMap((key) => (key ? [rule.spell(key)] : [])))].map(
        (key) => ({ key, entry }),
      ),
    );
    const byKey = groupBy(keyed, ({ key }) => key);
    const claims = senders
      .filter(({ student }) => !entries.has(student) && !reasons.has(student))
      .flatMap((sender) =>
        (byKey.get(rule.spell(rule.ofSender(sender) ?? "")) ?? [])
          // Where the roster has the LMS's numbers, a namesake with another number is somebody else.
          .filter(({ entry }) => !(numbersAgree && hasNumber(sender) && entry.lmsId))
          .filter(({ entry }) => rule !== RULES[0] || hasLmsIds || mayBeSame(entry, sender))
          .map(({ entry }) => ({ student: sender.student, entry })),
      );
    const byLine = groupBy(claims, ({ entry }) => String(entry.line));
    for (const [student, own] of groupBy(claims, (claim) => claim.student)) {
      const [{ entry }] = own;
      const lines = own
        .slice(0, 5)
        .map((claim) => claim.entry.line)
        .join(" and ");
      if (own.length > 1) {
        reasons.set(
          student,
          `It fits lines ${lines} of the roster. Add the LMS's ids to the roster.`,
        );
      } else if (byLine.get(String(entry.line))?.length !== 1) {
        reasons.set(
          student,
          `It fits line ${lines} of the roster, but so does another submission.`,
        );
      } else {
        entries.set(student, entry);
        free.delete(entry);
      }
    }
    if (rule === RULES[0]) numbersAgree = entries.size * 2 > senders.length;
  }
  const unknown = senders
    .filter(({ student }) => !entries.has(student))
    .map(({ student }) => ({
      student,
      reason: reasons.get(student) ?? "It is not in the roster.",
    }));
  return { entries, missing: [...free], unknown };
}
