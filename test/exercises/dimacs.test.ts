import path from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { parseDimacs, readDimacs } from "../../exercises/dimacs";
import { folderWith } from "../grader/support";

const text = "c café\np cnf 3 2\n1 -3 0\n2 3 -1 0\n";
const formula = {
  variables: 3,
  clauses: [
    [1, -3],
    [2, 3, -1],
  ],
};
const read = (content) => readDimacs(path.join(folderWith({ "my.cnf": content }), "my.cnf"));

test.each(
  Object.entries({
    "UTF-8": text,
    "a byte-order mark and CRLF": `\ufeff${text.replaceAll("\n", "\r\n")}`,
    "UTF-16": Buffer.from(`\ufeff${text}`, "utf16le"),
    "UTF-16, big-endian": Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
    "Latin-1": Buffer.from(text, "latin1"),
    gzip: gzipSync(text),
    "SATLIB's ending": `${text}%\n0\n\n`,
  }),
)("reads %s", (_, content) => {
  expect(read(content)).toEqual(formula);
});

test.each([
  ["", "my.cnf: has no header"],
  ["1 2 0", 'my.cnf, line 1: found "1 2 0" where the header'],
  ["c\np wcnf 2 1\n5 1 2 0", 'line 2: found "p wcnf 2 1"'],
  ["p cnf 2 1\n1 2 0\np cnf 2 1", "line 3: this is a second header"],
  ["p cnf 2 1\n1, 2 0", 'line 2: "1," is not a literal'],
  ["p cnf 2 1\n1 -3 0", `line 2: "-3" is beyond the header's 2 variables`],
  ["p cnf 2 1\n1 2", "the last clause does not end with 0"],
  ["p cnf 2 2\n1 2\n-1 0", "announces 2 clauses, but 1 follow"],
  ["p cnf 2 1\n1 2 0 0", "announces 1 clauses, but 2 follow"],
  [Buffer.from("fd377a585a00", "hex"), "it is not text. Unpack it"],
  [gzipSync(text).subarray(0, 20), "my.cnf: cannot be read"],
])("refuses %j", (content, message) => {
  expect(() => read(content)).toThrow(message);
});

test("names a file that is not there", () => {
  expect(() => readDimacs("no-such.cnf")).toThrow("no-such.cnf: cannot be read: there is no such");
});

const formulas = fc.integer({ min: 1, max: 30 }).chain((variables) => {
  const literal = fc.integer({ min: -variables, max: variables }).filter((l) => l !== 0);
  return fc.array(fc.array(literal)).map((clauses) => ({ variables, clauses }));
});
const gaps = fc.array(fc.constantFrom(" ", "\t", "  ", "\n", "\r\n", "\r", "\nc 1 2 0\n"), {
  minLength: 1,
});
function written({ variables, clauses }, between = [" "]) {
  const words = clauses.flatMap((clause) => [...clause, 0]);
  const body = words.map((word, index) => `${word}${between[index % between.length]}`).join("");
  return `p cnf ${variables} ${clauses.length}\n${body}`;
}
const seeded = { seed: 7, numRuns: 300 };

test("any formula comes back, however it is laid out", () => {
  fc.assert(
    fc.property(formulas, gaps, (any, between) => {
      expect(parseDimacs(written(any, between))).toEqual(any);
    }),
    seeded,
  );
});

test("a file that was cut short is never taken for a formula", () => {
  const some = formulas.filter(({ clauses }) => clauses.length > 0);
  fc.assert(
    fc.property(some, fc.nat(), (any, at) => {
      const whole = written(any).trimEnd();
      expect(() => parseDimacs(whole.slice(0, at % whole.length))).toThrow(/^DIMACS text/);
    }),
    seeded,
  );
});

test("damaged text gives a well-formed formula or an error of ours", () => {
  const junk = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.constantFrom("-", "0", "%", "1e1", "9".repeat(400)),
  );
  fc.assert(
    fc.property(formulas, fc.nat(), fc.nat(3), junk, (any, where, cut, insert) => {
      const whole = written(any);
      const at = where % whole.length;
      let outcome;
      try {
        outcome = parseDimacs(whole.slice(0, at) + insert + whole.slice(at + cut));
      } catch (error) {
        expect(error.message).toMatch(/^DIMACS text(, line \d+)?: /);
        return;
      }
      const inRange = (l) => Number.isInteger(l) && l !== 0 && Math.abs(l) <= outcome.variables;
      expect(outcome.clauses.flat().every(inRange)).toBe(true);
    }),
    seeded,
  );
});
