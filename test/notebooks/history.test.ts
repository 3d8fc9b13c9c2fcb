import { liveCells } from "../../notebooks/history";

const target = { id: "queue", entry: "Queue" };
const answer = (body) => `// @answer queue\n${body}`;

/** Each run is a source, or a cell's id with a source. */
function live(...runs) {
  const history = runs.map((run, i) => {
    const [cellId, source] = Array.isArray(run) ? run : [undefined, run];
    return { cellId, source, count: i + 1, typeErrors: [] };
  });
  const { cells, answer, displaced } = liveCells(history, target);
  return { cells: cells.map((c) => c.count), answer: answer?.count, displaced: displaced?.count };
}

describe("without cell ids", () => {
  test("no answer is found before one has run", () => {
    expect(live("const q = 1; // class Queue", "new Queue()").answer).toBeUndefined();
  });

  test.each([
    ["another body", "class Queue { b = 2 }"],
    ["a syntax error", "class Queue { {{"],
    ["a misspelt entry", "class Qeueu {}"],
    ["nothing", ""],
  ])("a marked cell with %s replaces its earlier version", (_, body) => {
    expect(live(answer("class Queue { a = 1 }"), answer(body))).toEqual({ cells: [2], answer: 2 });
  });

  test("a helper that was deleted from the answer's cell is gone", () => {
    expect(
      live(answer("function help() {}\nclass Queue {}"), answer("class Queue {}")).cells,
    ).toEqual([2]);
  });

  test("a helper that was edited after the answer ran is taken as it is now", () => {
    expect(live("const size = 1;", answer("class Queue {}"), "const size = 2;").cells).toEqual([
      2, 3,
    ]);
  });

  test("a cell stays while it has a name that no later cell declares", () => {
    expect(live("const { a, b: [c] } = x;", "let a;", answer("")).cells).toEqual([1, 2, 3]);
    expect(live("const { a, b: [c] } = x;", "let a, c;", answer("")).cells).toEqual([2, 3]);
  });

  test("another answer's helper does not replace a cell of helpers", () => {
    const other = "// @answer stack\nconst size = 2;";
    expect(live("const size = 1;", other, answer("")).cells).toEqual([1, 2, 3]);
  });

  test("an answer whose marker was deleted displaces the marked version", () => {
    expect(live(answer("class Queue {}"), "export class Queue { a = 1 }")).toEqual({
      cells: [2],
      answer: 2,
      displaced: 1,
    });
  });
});

describe("with cell ids", () => {
  test("a cell's last run takes the place of the others, whatever it holds", () => {
    expect(live(["a", "const size = 1;"], ["b", answer("")], ["a", "1 + 1"]).cells).toEqual([3, 2]);
  });

  test("a scratch copy does not displace the answer", () => {
    expect(live(["a", answer("class Queue {}")], ["b", "class Queue {}"]).answer).toBe(1);
  });

  test("the handed-out cell is the answer even without its marker", () => {
    expect(live(["queue-answer", "class Queue {}"], ["b", "class Queue { a = 1 }"]).answer).toBe(1);
  });
});
