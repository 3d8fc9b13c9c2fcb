// Each limit is met in a process with a small heap, beside a student whose file is sound.
import { spawnSync } from "node:child_process";
import { truncateSync } from "node:fs";
import path from "node:path";
import { zipSync } from "fflate";
import * as limits from "../../grader/intake/limits";
import { folderWith, notebookOf, root, zipOf } from "../grader/support";
import { gate } from "./support";

const sound = notebookOf("class StartGate { pass() {} }");
const numbered = (count, extension, content) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`${n}${extension}`, content]));

/** A zip whose entries all claim this size. */
function claiming(size, files) {
  const zip = Buffer.from(
    zipSync(Object.fromEntries(Object.keys(files).map((name) => [name, Buffer.from(files[name])]))),
  );
  for (let at = zip.indexOf("PK\x01\x02"); at >= 0; at = zip.indexOf("PK\x01\x02", at + 1))
    zip.writeUInt32LE(size, at + 24);
  return zip;
}

function withEntries(count) {
  const zip = zipOf({ "a.ts": "" });
  zip.writeUInt16LE(count, zip.length - 12);
  return zip;
}

const nested = (depth) =>
  depth === 0 ? zipOf({ "a.ipynb": sound }) : zipOf({ "z.zip": nested(depth - 1) });
const code = (length) => "a;".repeat(length / 2);
const mention = (length) => `class StartGate {}\n${code(length)}`;

const CASES: [name: string, content: string | Buffer, outcome: RegExp][] = [
  ["large.ipynb", "", /larger than 200 MB/],
  ["expands.zip", claiming(2 ** 31, { "a.ipynb": sound }), /larger than 200 MB/],
  ["lies.zip", claiming(10, { "a.ipynb": " ".repeat(1e6) }), /Cannot read.*too many bytes/],
  ["expands-in-all.zip", claiming(190 * 2 ** 20, numbered(50, ".ts", "1")), /more than 500 MB/],
  ["files.zip", zipOf(numbered(1001, ".ts", "")), /more than 1000 files/],
  [
    "entries.zip",
    zipOf({ "a.zip": zipOf(numbered(35_000, ".x", "")), "b.zip": withEntries(65_500) }),
    /too many entries/,
  ],
  ["nested-enough.zip", nested(limits.MAX_ZIP_NESTING - 1), /^answered/],
  ["nested.zip", nested(limits.MAX_ZIP_NESTING), /too many other zips/],
  ["deep.ipynb", "[".repeat(1e7), /nested more than/],
  ["wide.ipynb", `{"cells":[${"{},".repeat(5e6)}{}]}`, /too many lines or values/],
  ["wide-outputs.ipynb", sound.replace('"outputs":[', `$&${"[],".repeat(5e6)}0`), /^answered/],
  ["cells.ipynb", notebookOf(...Array(limits.MAX_CELLS + 1).fill("")), /more than 10000 cells/],
  ["code.ts", code(limits.MAX_CODE_CHARS + 2), /characters of code/],
  [
    "code-in-all.zip",
    zipOf(numbered(11, ".ts", code(limits.MAX_CODE_CHARS))),
    /submission holds more than/,
  ],
  ["answer.ts", `class StartGate { a = "${"x".repeat(limits.MAX_ANSWER_CHARS)}" }`, /^limit/],
  ["statements.ts", mention(limits.MAX_CODE_CHARS - 100), /^failed: .*too much code/],
  ["dense.ts", mention(limits.MAX_TOKENS_PER_STUDENT - 100), /^answered/],
  [
    "large-helper.ipynb",
    notebookOf("class StartGate { n = n }", `const n = 1;${code(1e6)}`),
    /^limit/,
  ],
  ["large-scratch.ipynb", notebookOf("class StartGate { pass() {} }", code(1e6)), /^answered/],
];

const SCRIPT = `
  const { openDownload } = require("./dist/grader/intake/collect");
  const { AnswerFinder } = require("./dist/grader/answers/find");
  const [source, exercise] = [process.argv[1], JSON.parse(process.argv[2])];
  openDownload(source).then(async ({ handins }) => {
    const outcomes = {};
    for (const handin of handins) {
      const { student, documents, problems } = await handin.read([exercise]);
      try {
        const { status, violation } = new AnswerFinder(documents).find(exercise);
        outcomes[student] = [violation?.kind ?? status, ...problems].join(" ");
      } catch (error) {
        outcomes[student] = "failed: " + error.message;
      }
    }
    console.log(JSON.stringify(outcomes));
  });`;

function outcomesIn(folder) {
  const { id, entry, starter } = gate;
  const args = [
    "--max-old-space-size=256",
    "-e",
    SCRIPT,
    folder,
    JSON.stringify({ id, entry, starter }),
  ];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

test("what passes a limit is refused with its cause, in a heap of 256 MB", () => {
  const folder = folderWith({ ...Object.fromEntries(CASES), "sound.ipynb": sound });
  truncateSync(path.join(folder, "large.ipynb"), limits.MAX_FILE_BYTES + 1);
  const expected = CASES.map(([name, , outcome]) => [
    path.parse(name).name,
    expect.stringMatching(outcome),
  ]);
  expect(outcomesIn(folder)).toEqual({ ...Object.fromEntries(expected), sound: "answered" });
});
