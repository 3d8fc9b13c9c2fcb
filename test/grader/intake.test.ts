import { symlinkSync } from "node:fs";
import path from "node:path";
import { parseDocument } from "../../grader/intake/document";
import { collect } from "../collect/support";
import { folderWith, notebookOf, zipOf } from "./support";

const code = "// é\nconst a = 1;\n";
const notebook = notebookOf(code);

describe("a notebook is read", () => {
  const cell = { cell_type: "code", source: ["// é\n", "const a = 1;\n"] };
  test.each<[string, string | Buffer]>([
    ["with its source in lines", JSON.stringify({ cells: [cell], nbformat: 4 })],
    [
      "in nbformat 3",
      JSON.stringify({ worksheets: [{ cells: [{ cell_type: "code", input: code }] }] }),
    ],
    ["with a byte-order mark", `\ufeff${notebook}`],
    ["in UTF-16", Buffer.from(`\ufeff${notebook}`, "utf16le")],
    ["in big-endian UTF-16 without a mark", Buffer.from(notebook, "utf16le").swap16()],
    ["in a legacy code page", Buffer.from(notebook, "latin1")],
  ])("%s", (_, content) => {
    const { cells } = parseDocument("a.ipynb", Buffer.from(content));
    expect(cells).toMatchObject([{ type: "code", source: code }]);
  });

  test.each([
    ["", "empty"],
    [notebook.slice(0, 40), "cut short"],
    ["<!DOCTYPE html><html>", "HTML export"],
    ["%PDF-1.7", "PDF export"],
    ["[]", "no cells"],
    ["null", "no cells"],
    ['{"cells":[null]}', "cell 1 is damaged"],
    ['{"cells":[{"source":7}]}', "not text"],
    ["PK\x03\x04\0\0", "not a text file"],
  ])("or refused with the cause: %j", (content, cause) => {
    expect(() => parseDocument("a.ipynb", Buffer.from(content))).toThrow(cause);
  });
});

test("a stray byte in UTF-8 spoils only itself", () => {
  const bytes = Buffer.concat([Buffer.from("let größe; // "), Buffer.from([0xff])]);
  expect(parseDocument("a.ts", bytes).cells[0].source).toContain("größe");
});

async function overview(source: string, except?: string) {
  const submissions = Object.values((await collect(source, { except })).by);
  return Object.fromEntries(
    submissions.map(({ student, documents, problems }) => [
      student,
      [...documents.map(({ name }) => name), ...problems],
    ]),
  );
}

const zipFile = (name: string, bytes: Buffer) => path.join(folderWith({ [name]: bytes }), name);

describe("a class", () => {
  const files = {
    "a.b.ipynb": notebook,
    "a.b.ts": code,
    "Zoë/work/lab.ipynb": notebook,
    "Zoë/report.pdf": "%PDF-",
    "Zoë/.ipynb_checkpoints/lab-checkpoint.ipynb": notebook,
    "__MACOSX/._a.b.ipynb": "junk",
    "cut.ipynb": notebook.slice(0, 40),
    "empty/": "",
    "export.pdf": "%PDF-",
    "zipped.zip": zipOf({ "lab.ts": code }),
    "roster.csv": "student",
  };
  const expected = {
    "a.b": ["a.b.ipynb", "a.b.ts"],
    Zoë: ["work/lab.ipynb"],
    cut: [expect.stringMatching(/cut\.ipynb.*cut short/)],
    empty: ["No .ipynb or .ts file was handed in."],
    export: [expect.stringContaining("only export.pdf")],
    zipped: ["zipped.zip/lab.ts"],
  };

  test("is the same from a folder, a zip, and a zip of the folder", async () => {
    const wrapped = Object.entries(files).map(([name, content]) => [`all/${name}`, content]);
    expect(await overview(folderWith(files))).toEqual(expected);
    expect(await overview(zipFile("x.zip", zipOf(files)))).toEqual(expected);
    expect(await overview(zipFile("x.zip", zipOf(Object.fromEntries(wrapped))))).toEqual(expected);
  });

  test("may be one student's folder in a zip", async () => {
    const zip = zipFile("x.zip", zipOf({ "one/lab.ts": code }));
    expect(await overview(zip)).toEqual({ one: ["lab.ts"] });
  });

  test("does not take in its own results", async () => {
    const folder = folderWith({ "a.ts": code, "out/grades.csv": "" });
    expect(await overview(folder, path.join(folder, "out"))).toEqual({ a: ["a.ts"] });
  });

  test("outlives a damaged zip entry, and one that points outside", async () => {
    const zip = zipOf({ "a.ts": code, "b.ts": "DAMAGE", "../c.ts": code });
    zip.write("damage", zip.indexOf("DAMAGE"));
    const file = zipFile("x.zip", zip);
    expect(await overview(file)).toEqual({ a: ["a.ts"], b: [expect.stringContaining("damaged")] });
    expect((await collect(file)).skipped).toEqual(["../c.ts"]);
  });

  test("is not read through a link to somewhere else", async () => {
    const folder = folderWith();
    symlinkSync(path.join(folderWith({ "s.ts": code }), "s.ts"), path.join(folder, "a.ts"));
    expect(await overview(folder)).toEqual({ a: [expect.stringContaining("links outside")] });
  });

  test("that is absent, empty or no zip is refused", async () => {
    await expect(overview("no-such-folder")).rejects.toThrow(/no-such-folder.*no such file/);
    await expect(overview(folderWith())).rejects.toThrow("no submissions");
    await expect(overview(zipFile("x.zip", Buffer.from("no")))).rejects.toThrow(/x\.zip.*zip file/);
  });
});
