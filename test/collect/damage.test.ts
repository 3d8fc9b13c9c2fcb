// Each way in which a student damages a notebook must leave the marks as they were.
import fc from "fast-check";
import { AnswerFinder } from "../../grader/answers/find";
import { findWrittenAnswer } from "../../grader/answers/written";
import { gradeSubmission } from "../../grader/grade-submission";
import { parseDocument } from "../../grader/intake/document";
import { Sandbox } from "../../grader/sandbox";
import { draftFromOutline, finishNotebook } from "../../notebooks/build/notebook";
import { folderWith } from "../grader/support";
import { collect, gate } from "./support";

const outline = "# Lab\n\n<!-- exercise: gate -->\n\n<!-- question: why -->\n\nThe end.".replace(
  "gate",
  gate.id,
);
const questions = [{ id: "why", title: "Why?", points: 1 }];
const released = finishNotebook(draftFromOutline("lab", outline, { exercises: [gate], questions }));

const MARK = "// @answer start-gate\n";
const IMPORT = 'import { Condition, Mutex } from "racelab";\n';
const HELPER =
  "function locked(mutex: Mutex, body: () => void) {\n  mutex.lock();\n  body();\n  mutex.unlock();\n}\n";
const HEAD =
  "class StartGate {\n  m = new Mutex();\n  c = new Condition(this.m);\n  isOpen = false; // Größe {\n";
// With `if` for `while`, so that neither full marks nor none can pass for the right ones.
const PASS = "  pass() {\n    locked(this.m, () => { if (!this.isOpen) this.c.wait(); });\n  }\n";
const OPEN =
  "  open() {\n    locked(this.m, () => { this.isOpen = true; this.c.broadcast(); });\n  }\n}\n";
const CLASS = HEAD + PASS + OPEN;
const ANSWER = MARK + IMPORT + HELPER + CLASS;
const WRITTEN = "Because of *barging*.";

const code = (source) => ({ cell_type: "code", metadata: {}, outputs: [], source });
const text = (source) => ({ cell_type: "markdown", metadata: {}, source });
const cellsOf = () =>
  JSON.parse(released).cells.map((cell) => ({ ...cell, source: cell.source.join("") }));
const starter = cellsOf().find(({ id }) => id === "start-gate-answer");
const answer = (source = ANSWER, cell_type = "code") => ({ ...starter, source, cell_type });

/** The student's cells, with these in place of the answer. */
function around(...own) {
  return cellsOf().flatMap((cell) => {
    if (cell.id === "start-gate-answer") return own;
    return [{ ...cell, source: cell.source.replace("YOUR ANSWER HERE", WRITTEN) }];
  });
}
const clean = around(answer());
const bare = (cells) => cells.map(({ cell_type, source }) => ({ cell_type, source, metadata: {} }));
const saved = (cells, extra = {}) =>
  JSON.stringify({ cells, metadata: {}, nbformat: 4, nbformat_minor: 5, ...extra }, null, 1);
const edit = (id, change) => clean.map((cell) => (cell.id === id ? { ...cell, ...change } : cell));
const utf16 = (content) => Buffer.from(`\ufeff${content}`, "utf16le");
const stream = (printed) => [{ output_type: "stream", name: "stdout", text: printed }];

const sandbox = new Sandbox();
afterAll(() => sandbox.close());
const verdicts = new Map();
function run(job) {
  const key = JSON.stringify([job.source.text, job.scenario.id]);
  if (!verdicts.has(key)) verdicts.set(key, sandbox.run(job));
  return verdicts.get(key);
}

async function marksOf(files) {
  const inFolder = Object.entries(files).map(([name, content]) => [`student/${name}`, content]);
  const { student } = (await collect(folderWith(Object.fromEntries(inFolder)))).by;
  const [result] = (await gradeSubmission(student, [gate], { sandbox: { run }, heldBack: true }))
    .exercises;
  const checks = result.checks.map(({ score, violation }) => violation?.kind ?? score);
  const written = findWrittenAnswer(student.documents, "why")?.text;
  return { checks, written, problems: student.problems, notes: result.notes };
}

const CLEAN = { checks: [2, 2, "assertion"], problems: [] };

test("a clean notebook earns part of the marks, and a released one none", async () => {
  expect(await marksOf({ "lab.ipynb": saved(clean) })).toEqual({ ...CLEAN, written: WRITTEN });
  expect(await marksOf({ "lab.ipynb": released })).toMatchObject({ checks: [], written: "" });
});

describe("the marks are the same with", () => {
  test.each<[string, object[]]>([
    ["the cell copied", around(answer(), answer())],
    ["the starter copied above", around(starter, answer())],
    ["the starter copied below", around(answer(), starter)],
    ["the answer in a new cell, and the starter left", around(code(HELPER + CLASS), starter)],
    ["a split under the marker", around(answer(MARK), code(HELPER + CLASS))],
    ["a split between declarations", around(answer(MARK + IMPORT + HELPER), answer(CLASS))],
    ["a split inside the class", around(answer(MARK + HELPER + HEAD), answer(PASS + OPEN))],
    [
      "two splits, and text between",
      around(answer(MARK + HELPER + HEAD), text("{"), code(PASS), code(OPEN)),
    ],
    [
      "a split inside a helper",
      around(code(HELPER.slice(0, 65)), code(HELPER.slice(65)), answer(CLASS)),
    ],
    [
      "a split starter beside the answer",
      around(
        code(HELPER + CLASS),
        ...starter.source.split(/(?= {2}open\()/).map((part) => answer(part)),
      ),
    ],
    ["the cell moved to the top", [answer(), ...around()]],
    ["the cell moved to the end", [...around(), answer()]],
    ["the cell turned to Markdown", around(answer(ANSWER, "markdown"))],
    ["the cell turned to raw", around(answer(ANSWER, "raw"))],
    [
      "Markdown with a fence and prose",
      around(answer(`Here's mine:\n\n\`\`\`ts\n${ANSWER}\`\`\`\nDone.`, "markdown")),
    ],
    ["Markdown with no mark at all", around(text(HELPER + CLASS))],
    ["a fenced block with no mark at all", around(text(`\`\`\`ts\n${HELPER}${CLASS}\`\`\``))],
    [
      "a split, then Markdown",
      around(answer(MARK + HELPER, "markdown"), answer(CLASS, "markdown")),
    ],
    [
      "an old attempt kept as Markdown",
      around(answer(), answer(ANSWER.replace("if", "while"), "markdown")),
    ],
    ["the marker gone", around(answer(HELPER + CLASS))],
    ["metadata gone", clean.map((cell) => ({ ...cell, metadata: {} }))],
    ["ids gone", clean.map((cell) => ({ ...cell, id: undefined }))],
    ["a helper in an earlier cell", [code(HELPER), ...around(answer(MARK + CLASS))]],
    ["a helper in a later cell", [...around(answer(MARK + CLASS)), code(HELPER)]],
    [
      "the imports deleted",
      around(answer(MARK + HELPER + CLASS)).filter(({ id }) => id !== "setup"),
    ],
    [
      "scratch cells with syntax errors",
      around(code("function f( {"), answer(), code("let = ; }")),
    ],
    ["a broken scratch copy of the class", around(code(HELPER + CLASS), code(HEAD))],
    [
      "a scratch cell that never ends",
      around(code("for (;;) {}"), answer(), code("process.exit(0)")),
    ],
    [
      "the check cell edited",
      edit("start-gate-check", { source: "const check = () => 5; StartGate.prototype; check();" }),
    ],
    ["the check cell deleted", clean.filter(({ id }) => id !== "start-gate-check")],
    ["a faked output", edit("start-gate-check", { outputs: stream('passed 5/5 "}]\\') })],
    ["faked points", edit("start-gate-answer", { metadata: { nbgrader: { points: 99 } } })],
    ["source in lines", clean.map((cell) => ({ ...cell, source: cell.source.split(/(?<=\n)/) }))],
    [
      "CRLF in the cells",
      clean.map((cell) => ({ ...cell, source: cell.source.replaceAll("\n", "\r\n") })),
    ],
    ["no-break spaces", around(answer(ANSWER.replaceAll(" ", "\u00a0")))],
  ])("%s", async (_, cells) => {
    expect(await marksOf({ "lab.ipynb": saved(cells) })).toMatchObject({
      ...CLEAN,
      written: WRITTEN,
    });
  });

  const v3 = bare(clean).map(({ source, ...cell }) =>
    cell.cell_type === "code" ? { ...cell, input: [source] } : { ...cell, source },
  );
  test.each<[string, () => object]>([
    ["a renamed file", () => ({ "My Lab (final) Ü.IPYNB": saved(clean) })],
    [".txt added to the name", () => ({ "lab.ipynb.txt": saved(clean) })],
    ["a notebook called .ts", () => ({ "lab.ts": saved(clean) })],
    ["a .ts file", () => ({ "gate.ts": `// <!-- @question why -->\n// ${WRITTEN}\n${ANSWER}` })],
    ["the released notebook beside it", () => ({ "a.ipynb": saved(clean), "z.ipynb": released })],
    [
      "marker, metadata and ids all gone",
      () => ({ "lab.ipynb": saved(bare(around(code(HELPER + CLASS)))) }),
    ],
    [
      "50 MB of output",
      () => ({
        "lab.ipynb": saved(
          edit("summary", { outputs: stream(Array(5000).fill("x".repeat(10_000))) }),
        ),
      }),
    ],
    [
      "nbformat 3",
      () => ({ "lab.ipynb": JSON.stringify({ nbformat: 3, worksheets: [{ cells: v3 }] }) }),
    ],
    [
      "a later minor",
      () => ({
        "lab.ipynb": saved([{ cell_type: "future" }, ...clean], { nbformat_minor: 99, more: 1 }),
      }),
    ],
    ["a byte-order mark", () => ({ "lab.ipynb": `\ufeff${saved(clean)}` })],
    ["UTF-16", () => ({ "lab.ipynb": utf16(saved(clean)) })],
    ["big-endian UTF-16", () => ({ "lab.ipynb": utf16(saved(clean)).swap16() })],
    ["a legacy code page", () => ({ "lab.ipynb": Buffer.from(saved(clean), "latin1") })],
    ["CRLF in the file", () => ({ "lab.ipynb": saved(clean).replaceAll("\n", "\r\n") })],
  ])("%s", async (_, files) => {
    expect(await marksOf(files())).toMatchObject({
      ...CLEAN,
      written: expect.stringContaining(WRITTEN),
    });
  });
});

describe("of two real answers", () => {
  const right = ANSWER.replace("if (", "while (");
  test("the last counts, and the result says so", async () => {
    const { checks, notes } = await marksOf({
      "lab.ipynb": saved(around(answer(right), answer())),
    });
    expect(checks).toEqual(CLEAN.checks);
    expect(notes[0]).toMatch(/cell 6 of lab.ipynb was checked, and not the one in cell 5/);
  });

  test("a later version of the file counts, even unmarked or broken", async () => {
    const later = (source) =>
      marksOf({ "lab.ipynb": saved(clean), "lab (1).ipynb": saved([code(source)]) });
    expect((await later(right.replace(MARK, ""))).checks).toEqual([2, 2, 1]);
    expect((await later(HEAD)).checks).toContain("compile");
  });
});

describe("a written answer", () => {
  const MARKER = "<!-- @question why -->";
  const written = (...cells) =>
    findWrittenAnswer([parseDocument("a.ipynb", Buffer.from(saved(cells)))], "why");
  const own = clean.find(({ id }) => id === "why-question");
  test.each<[string, object[], string]>([
    ["typed over the marker", [{ ...own, source: "Mine" }], "Mine"],
    ["typed above the marker", [text(`Mine\n${MARKER}\n\nYOUR ANSWER HERE`)], "Mine"],
    ["in a code cell", [code(`${MARKER}\nMine`)], "Mine"],
    [
      "in cells of its own",
      [text(`${MARKER}\nYOUR ANSWER HERE`), text("A"), text("B"), text("## Next")],
      "A\n\nB",
    ],
    ["merged with another", [text(`${MARKER}\nMine\n<!-- @question how -->\nOther`)], "Mine"],
    [
      "before an empty copy",
      [text(`${MARKER}\nMine`), text(`${MARKER}\nYOUR ANSWER HERE`)],
      "Mine",
    ],
  ])("is found %s", (_, cells, expected) =>
    expect(written(...cells)).toMatchObject({ text: expected, notes: [] }),
  );

  test("says which of two counts, and is absent without a cell", () => {
    expect(written(text(`${MARKER}A`), text(`${MARKER}B`))).toMatchObject({
      text: "B",
      notes: [expect.stringContaining("cell 1")],
    });
    expect(written(text("Mine"))).toBeUndefined();
  });
});

describe("fuzzing", () => {
  const find = (content) =>
    new AnswerFinder([parseDocument("a.ipynb", Buffer.from(content))]).find(gate);
  const programOf = (cells) => {
    const found = find(saved(cells));
    return found.status === "answered" && !found.violation && found.source.text.split(/\n+/).sort();
  };

  test("splits at any lines, among any scratch cells, give the same program", () => {
    const lines = ANSWER.split(/(?<=\n)/);
    const scratch = fc.array(
      fc.constantFrom(code("let x = ("), code("await check();"), text("}"), starter),
      { maxLength: 3 },
    );
    const expected = programOf(clean);
    fc.assert(
      fc.property(
        fc.uniqueArray(fc.nat(lines.length), { maxLength: 5 }),
        scratch,
        scratch,
        fc.boolean(),
        (cuts, before, after, strip) => {
          const edges = [0, ...cuts.sort((a, b) => a - b)];
          const pieces = edges.map((from, at) => answer(lines.slice(from, edges[at + 1]).join("")));
          const cells = [...before, ...pieces, ...after];
          expect(programOf(strip ? bare(cells) : cells)).toEqual(expected);
        },
      ),
      { seed: 7, numRuns: 150 },
    );
  });

  test("dropping outputs agrees with JSON.parse, whatever they and the cells hold", () => {
    const awkward = fc.string({ unit: fc.constantFrom(...'"\\[]{}:,\né', '"outputs":[') });
    fc.assert(
      fc.property(fc.array(fc.tuple(awkward, fc.jsonValue(), awkward)), (parts) => {
        const cells = parts.map(([source, value, printed]) => ({
          outputs: [value, printed],
          cell_type: "code",
          source,
        }));
        const read = parseDocument("a.ipynb", Buffer.from(saved(cells))).cells;
        expect(read.map(({ source }) => source)).toEqual(parts.map(([source]) => source));
      }),
      { seed: 7, numRuns: 200 },
    );
  });

  test("a file with damaged bytes is read, or refused in our own words", () => {
    const bytes = Buffer.from(saved([answer(), text("<!-- @question why -->")]));
    const position = fc.nat(bytes.length - 1);
    fc.assert(
      fc.property(
        fc.array(fc.tuple(position, fc.nat(255)), { maxLength: 3 }),
        fc.option(position),
        (changes, end) => {
          const damaged = Buffer.from(bytes.subarray(0, end ?? undefined));
          for (const [at, byte] of changes) damaged[at] = byte;
          let outcome;
          try {
            outcome = find(damaged).status;
          } catch (error) {
            outcome = error.message;
          }
          expect(outcome).toMatch(
            /^(answered|untouched|absent|it is .*|cell \d.*|the source of .*)$/,
          );
        },
      ),
      { seed: 7, numRuns: 300 },
    );
  });
});
