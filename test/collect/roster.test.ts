import iconv from "iconv-lite";
import { parseDocument } from "../../grader/intake/document";
import { matchRoster, readRoster } from "../../grader/roster";
import { notebookOf } from "../grader/support";
import { fileWith } from "./support";

const read = (content) => readRoster(fileWith("class.csv", content));
const usual = 'Student ID,Name\n007,"Œuvré, Zoë"\n8,Student Two\n';

describe("a roster is read", () => {
  test.each<[string, string | Buffer]>([
    ["as it should be", usual],
    ["with a byte-order mark and CRLF", `\ufeff${usual.replaceAll("\n", "\r\n")}`],
    [
      "as Excel's Unicode text",
      Buffer.from("\ufeffStudent ID\tName\n007\tŒuvré, Zoë\n8\tStudent Two", "utf16le"),
    ],
    ["in Windows-1252", iconv.encode(usual, "windows-1252")],
    ["with semicolons", "sep=;\nStudent ID;Name;\n007;Œuvré, Zoë;\n8;Student Two;\n"],
    ["under a title, with empty rows", `Students, spring\n,\n${usual}\n,\n`],
    ["under a title that is a heading too", `Name\n\n${usual}`],
    ["in other case and spacing", ' STUDENT_ID , name\n="007", "Œuvré, Zoë"\n8.0,Student Two'],
    ["with the header and a row repeated", `${usual}Student ID,Name\n8,Student Two\n`],
  ])("%s", async (_, content) => {
    expect((await read(content)).entries).toMatchObject([
      { id: "007", name: "Œuvré, Zoë" },
      { id: "8", name: "Student Two" },
    ]);
  });

  test.each([
    ["windows-1252", "Größe São Tomé Ñandú"],
    ["windows-1250", "Łódź Żółć Wrocław"],
    ["windows-1250", "Příliš žluťoučký kůň"],
    ["windows-1251", "Студент Первый"],
    ["gb18030", "学生张一"],
    ["shift_jis", "学生 ソ表さん"],
    ["euc-kr", "학생 하나 이름이 있는 사람은 여기에 있다"],
    ["macintosh", "Größe Café"],
  ])("in %s, with a warning that shows the guess: %s", async (page, name) => {
    const { entries, warnings } = await read(iconv.encode(`id,name\n1,${name}\n`, page));
    expect(entries[0].name).toBe(name);
    expect(warnings).toEqual([expect.stringContaining(`${page}, which makes line 2 "1,${name}"`)]);
    const { cells } = parseDocument("a.ipynb", iconv.encode(notebookOf(`// ${name}\n1`), page));
    expect(cells[0].source).toBe(`// ${name}\n1`);
  });

  test.each([
    ["", "it is empty"],
    ["id,name\n", "it lists nobody"],
    ["s1,s2\ns3,s4", /no row is a header.*"s1,s2"/],
    ["id,name\n1,One, Student", "line 2 has more cells than the header"],
    ['id,name\n1,A\n2,"B\n3,C', "line 3 leaves a quote open"],
    ["id,name\n1,A\n1,B", 'lines 2 and 3 differ, but both have "1"'],
    ["id,name\n1.23457E+11,A", "a spreadsheet has rounded"],
    ["PK\x03\x04\0", "Save it as CSV"],
  ])("or refused with the cause: %j", async (content, cause) => {
    await expect(read(content)).rejects.toThrow(cause);
    await expect(read(content)).rejects.toThrow("class.csv");
  });
});

describe("submissions are paired", () => {
  async function pair(content, senders) {
    const { entries, missing, unknown } = matchRoster(await read(content), senders);
    const lines = Object.fromEntries([...entries].map(([student, { line }]) => [student, line]));
    return { lines, missing: missing.map(({ label }) => label), unknown };
  }
  const from = (lms) => (name, lmsId) => ({ student: `${name}_${lmsId}`, lms, name, lmsId });
  const [canvas, moodle] = ["canvas", "moodle"].map(from);

  test("with a Canvas gradebook by id, and never with a namesake", async () => {
    const book =
      'Student,ID,SIS Login ID\n  Points Possible,,\n"One, A",1,a1\n"One, A",2,a2\n"Two, B",3,b\n';
    expect(
      await pair(book, [canvas("onea", "2"), canvas("onea", "1"), canvas("twob", "9")]),
    ).toEqual({
      lines: { onea_1: 3, onea_2: 4 },
      missing: ["b"],
      unknown: [{ student: "twob_9", reason: "It is not in the roster." }],
    });
  });

  test("with Moodle's worksheet under blind marking", async () => {
    const { lines } = await pair("Identifier,Grade\nParticipant 7,\nParticipant 8,", [
      moodle("Participant", "8"),
    ]);
    expect(lines).toEqual({ Participant_8: 3 });
  });

  test("by name in any order, unless two share it", async () => {
    const list =
      "First name,Surname,Email address\nZoë,van One,z@x\nA,Two,a1@x\nA,Two,a2@x\nB,Three,b@x";
    const senders = [
      canvas("vanonezoe", "1"),
      canvas("twoa", "2"),
      canvas("threeb", "3"),
      canvas("threeb", "4"),
    ];
    const { lines, unknown } = await pair(list, senders);
    expect(lines).toEqual({ vanonezoe_1: 2 });
    expect(unknown.map(({ reason }) => reason)).toEqual([
      expect.stringContaining("lines 3 and 4"),
      ...Array(2).fill(expect.stringContaining("so does another submission")),
    ]);
  });

  test("by id, login or e-mail in a plain folder, the exact spelling first", async () => {
    const list = "id,username,email\n42,,\n,ann,\n,Ann,\n,,bo@x\n,cy,";
    const senders = ["0042", "Ann", "ann", "BO"].map((student) => ({ student }));
    expect(await pair(list, senders)).toEqual({
      lines: { "0042": 2, ann: 3, Ann: 4, BO: 5 },
      missing: ["cy"],
      unknown: [],
    });
  });

  test("not by a student number that happens to be another's id in the LMS", async () => {
    const { lines } = await pair("id,name\n1,Two B\n2,One A\n3,Three C", [
      moodle("One A", "1"),
      moodle("Two B", "2"),
    ]);
    expect(lines).toEqual({ "One A_1": 3, "Two B_2": 2 });
  });
});
