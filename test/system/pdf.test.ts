import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installedBrowsers } from "../../reports/browser/installed";
import { bundledCandidates, programAt } from "../../reports/browser/launch";
import { resultToHtml } from "../../reports/html";
import { PdfPrinter } from "../../reports/pdf";
import { check, exercise, lostUpdate, result, resultFullOf } from "../reports/fixtures";

const page = resultToHtml(result([exercise([check("two threads", lostUpdate())])]));
const textOf = (pdf: Uint8Array) =>
  execFileSync("pdftotext", ["-", "-"], { input: pdf }).toString();

const folder = mkdtempSync(join(tmpdir(), "racelab-pdf-"));
afterAll(() => rmSync(folder, { recursive: true }));

describe("an installed browser", () => {
  const pidFile = join(folder, "pid");
  let printer: PdfPrinter;

  beforeAll(async () => {
    const wrapper = join(folder, "browser");
    const script = `#!/bin/sh\necho $$ > '${pidFile}'\nexec '${installedBrowsers()[0]}' "$@"\n`;
    writeFileSync(wrapper, script, { mode: 0o700 });
    printer = await PdfPrinter.open({
      browsers: [programAt("/no/such/chrome"), programAt(wrapper)],
    });
  });
  afterAll(() => printer.close());

  test("is used when the one before it does not start", async () => {
    expect(printer.passedOver).toEqual([expect.stringContaining("/no/such/chrome")]);
    const text = textOf(await printer.print(page));
    for (const words of ["student-01", "stale read", "this.count++", "1/1"]) {
      expect(text.replace(" / 1", "/1")).toContain(words);
    }
  });

  test("gives each of several overlapping calls its own page", async () => {
    const names = ["student-02", "student-03", "student-04"];
    const pdfs = await Promise.all(
      names.map((student) => printer.print(resultToHtml(result([], { student })))),
    );
    expect(pdfs.map((pdf) => /student-\d+/.exec(textOf(pdf))?.[0])).toEqual(names);
  });

  test("runs no script and makes no request, even for a page that is not escaped", async () => {
    let connections = 0;
    const server = createServer((_, response) => response.end()).on(
      "connection",
      () => connections++,
    );
    await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    const markup = `<img src="${url}"><link rel="stylesheet" href="${url}"><script>document.write(6 * 7)</script>`;
    try {
      expect(textOf(await printer.print(markup))).not.toContain("42");
      expect(textOf(await printer.print(resultToHtml(resultFullOf(markup))))).toContain("<script>");
      expect(connections).toBe(0);
    } finally {
      server.close();
    }
  });

  test("runs no script in the tabs that take over during a long batch", async () => {
    for (let number = 100; number < 160; number++) {
      const pdf = await printer.print(`<p>${number}</p><script>document.write("ran")</script>`);
      expect(textOf(pdf).trim()).toBe(String(number));
    }
  });

  test("is restarted after it is killed", async () => {
    process.kill(Number(readFileSync(pidFile, "utf8")), "SIGKILL");
    expect(textOf(await printer.print(page))).toContain("student-01");
  });
});

test.each(bundledCandidates())("$name prints text", async (candidate) => {
  const printer = await PdfPrinter.open({ browsers: [candidate] });
  try {
    expect(textOf(await printer.print(page))).toContain("stale read");
  } finally {
    await printer.close();
  }
});

describe("the bundled browser", () => {
  const NAMES = ["Łódź", "Студент", "طالب", "学生", "ひらがな", "학생", "छात्र"];
  const poppler = (tool: string, ...args: string[]) => execFileSync(tool, args).toString();
  const file = join(folder, "letter.pdf");
  let printer: PdfPrinter;

  beforeAll(async () => {
    process.env.RACELAB_BROWSER = "bundled";
    printer = await PdfPrinter.open({ paper: "letter" });
    delete process.env.RACELAB_BROWSER;
    const graded = [exercise([check("two threads", lostUpdate())])];
    writeFileSync(
      file,
      await printer.print(resultToHtml(result(graded, { name: NAMES.join(" ") }))),
    );
  });
  afterAll(() => printer.close());

  /** How a character looks on the page. Every empty box looks the same. */
  async function imageOf(character: string) {
    const html = resultToHtml(result([], { comment: character }));
    return execFileSync("pdftoppm", ["-r", "60", "-gray", "-"], {
      input: await printer.print(html),
    });
  }

  test("prints on Letter, with bookmarks and text that can be selected", () => {
    expect(poppler("pdfinfo", file)).toContain("612 x 792");
    const bookmarks = poppler("pdftohtml", "-xml", "-i", "-stdout", file)
      .split("<outline>")
      .slice(1)
      .join();
    for (const title of ["What to fix first", "A shared counter", "Problem 1"])
      expect(bookmarks).toContain(title);
    for (const name of ["Студент", "学生", "ひらがな", "학생"])
      expect(poppler("pdftotext", file, "-")).toContain(name);
  });

  test.each(["学生", "かな", "학생", "कख"])(
    "draws the two characters of %s differently",
    async (pair) => {
      const [first, second] = await Promise.all([...pair].map(imageOf));
      expect(first.equals(second)).toBe(false);
    },
  );
});

test("a browser that hangs is replaced, and the report is printed all the same", async () => {
  const [wrapper, pids] = [join(folder, "stoppable"), join(folder, "pids")];
  const { executablePath, ...options } = await bundledCandidates()[0].options();
  writeFileSync(wrapper, `#!/bin/sh\necho $$ >> '${pids}'\nexec '${executablePath}' "$@"\n`, {
    mode: 0o700,
  });
  const browser = {
    name: "stoppable",
    options: async () => ({ ...options, executablePath: wrapper }),
  };
  const printer = await PdfPrinter.open({ browsers: [browser], timeoutMs: 12_000 });
  const started = () => readFileSync(pids, "utf8").trim().split("\n").map(Number);
  try {
    const hung = started().at(-1);
    process.kill(hung, "SIGSTOP");
    expect(textOf(await printer.print(page))).toContain("student-01");
    expect(started().at(-1)).not.toBe(hung);
    expect(() => process.kill(hung, 0)).toThrow();
  } finally {
    await printer.close();
  }
});

test("a RACELAB_BROWSER that does not start is named in a warning", async () => {
  process.env.RACELAB_BROWSER = "/no/such/chrome";
  const printer = await PdfPrinter.open();
  try {
    expect(printer.warning).toMatch(/RACELAB_BROWSER was passed over \(\/no\/such\/chrome/);
  } finally {
    delete process.env.RACELAB_BROWSER;
    await printer.close();
  }
});
