import type { Verdict, Violation } from "../../checker/verdict";
import { resultToHtml } from "../../reports/html";
import { exerciseToHtml, verdictToHtml } from "../../reports/notebook";
import { highlighted } from "../../reports/html/highlight";
import { replayToText, resultToText, verdictToText } from "../../reports/text";
import {
  check,
  counter,
  exercise,
  lostUpdate,
  read,
  result,
  resultFullOf,
  trace,
  write,
} from "./fixtures";

const failed = (violation: Violation): Verdict => ({
  status: "failed",
  coverage: "exhaustive",
  violation,
});
const oneLine = (text: string) => text.replace(/\s+/g, " ");
const count = (text: string, part: string) => text.split(part).length - 1;

describe("a failure", () => {
  test("names and marks the stale read, and folds the check's own steps", () => {
    const text = verdictToText(failed(lostUpdate()), counter);
    expect(text).toContain("(1) A read `count = 0` on line 6.");
    expect(text).toMatch(/\(1\) ┃ reads count = 0 ◀ stale read +6 {2}this\.count\+\+;/);
    expect(text).toContain("B runs, as A is preempted");
    expect(text).toContain("At the start: count = 0");
    expect(text).not.toContain("spawns");
    expect(text).toContain("racelab replay counter.ts token-1");
  });

  test("tells of no lost update when the value was changed back", () => {
    const steps = [read(0, 0), write(1, 1), write(1, 0), write(0, 1, { previous: "0" })];
    const violation = { ...lostUpdate(), trace: trace(["A", "B"], steps) };
    expect(verdictToText(failed(violation), counter)).not.toContain("stale");
  });

  test("uses the lines of the student's own cells", () => {
    const origins = [1, 2, 3, 4, 5, 6].map((line) => ({ line: line + 10, place: "cell 4" }));
    expect(verdictToText(failed(lostUpdate()), { ...counter, origins })).toContain(
      "on line 16 of cell 4",
    );
  });

  test("without a schedule shows its line", () => {
    const verdict = failed({ kind: "compile", message: "Unexpected token", line: 2 });
    expect(verdictToText(verdict, counter)).toContain("line 2: count = 0;");
    expect(verdictToHtml(verdict, counter)).toContain("line 2");
  });

  test("folds the middle of a long schedule, which a replay shows whole", () => {
    const violation = lostUpdate();
    const filler = Array.from({ length: 100 }, (_, i) =>
      read(2, i, { row: 2 + (i % 2), location: "other" }),
    );
    violation.trace!.steps.splice(4, 0, ...filler);
    expect(verdictToText(failed(violation), counter)).toMatch(/9\d steps left out/);
    const replay = replayToText({ violation, diverged: false }, counter);
    expect(replay).not.toContain("left out");
    expect(replay).toContain("reads count = 50");
  });

  test("keeps eight threads within the terminal's width", () => {
    const names = [..."ABCDEFGH"];
    const steps = names.flatMap((_, thread) => [read(thread, thread), write(thread, thread + 1)]);
    const text = verdictToText(failed({ ...lostUpdate(), trace: trace(names, steps) }), counter, {
      width: 80,
    });
    expect(text).toContain("H runs");
    expect(Math.max(...text.split("\n").map((line) => line.length))).toBeLessThanOrEqual(80);
  });

  test("shows a conflict without the levels that play no part in it", () => {
    const assignments = [1, 2, 3, 4].map((literal) => ({ literal, level: literal }));
    const text = verdictToText(
      failed({
        kind: "limit",
        message: "Too many decisions.",
        evidence: [
          {
            type: "implication-graph",
            assignments: [...assignments, { literal: 5, level: 4, reason: [-4, 5] }],
            conflict: [-1, -5],
            learnt: [-1, -4],
            jump: { from: 4, to: 1 },
          },
        ],
      }),
      counter,
    );
    expect(oneLine(text)).toContain("1 1 decided 2–3 2, 3 no part in the conflict 4 4 decided");
    expect(oneLine(text)).toContain("from level 4 straight back to level 1");
  });
});

test.each([
  ["exhaustive", { states: 1234 }, "every schedule (1,234 states)"],
  ["exhaustive", { steps: 70 }, "Ran to the end in 70 steps"],
  [
    "bounded",
    { preemptionBound: 2, depth: 300 },
    "up to 2 preemptions and 300 steps. There were too many",
  ],
  ["sampled", { samples: 500 }, "500 random schedules. There were too many"],
] as const)("a pass with %s coverage says what was explored", (coverage, explored, words) => {
  expect(oneLine(verdictToText({ status: "passed", coverage, explored }, counter))).toContain(
    words,
  );
});

test("a replay that no longer fails does not claim that the code is right", () => {
  const text = oneLine(replayToText({ diverged: true, trace: lostUpdate().trace }, counter));
  expect(text).toContain("only part of the way. Another one still may");
});

describe("a result", () => {
  const checks = [
    check("alone"),
    check("two threads", lostUpdate()),
    check("other threads", { ...lostUpdate("P", "Q"), message: "It ends at 7." }),
    check("throws", { kind: "exception", message: "Boom", row: 2 }),
  ];
  const graded = result([exercise(checks), exercise([], { status: "missing", answer: undefined })]);

  test.each([resultToText, resultToHtml])("explains once the checks that fail alike", (render) => {
    const output = render(graded);
    expect(count(output, "is preempted")).toBe(1);
    expect(count(output, "see problem 1")).toBe(2);
    expect(count(output, "see problem 2")).toBe(1);
    expect(output).toContain("It ends at 7.");
    expect(output).toContain("No answer found");
  });

  test.each([resultToText, resultToHtml])("gives only the hint of the first of them", (render) => {
    const alike = ["First hint.", "Second hint."].map((hint) =>
      check(hint[0], lostUpdate(), { hint }),
    );
    const output = render(result([exercise(alike)]));
    expect(output).toContain("First hint.");
    expect(output).not.toContain("Second hint.");
  });

  test("does not say that a check which was not run fails in the same way", () => {
    const unrun = check("later", lostUpdate(), { note: "Not run." });
    const output = resultToText(result([exercise([check("first", lostUpdate()), unrun])]));
    expect(count(output, "see problem 1")).toBe(2);
    expect(output).not.toContain("fail in the same way");
  });

  test("marks the offending lines in the listing", () => {
    const listing = resultToHtml(graded).split('<table class="rl-listing">')[1];
    const marked = [...listing.matchAll(/<tr class="rl-fault"><td class="rl-line">(\d+)/g)];
    expect(marked.map(([, line]) => line)).toEqual(["2", "6"]);
  });

  test("is coloured only on request", () => {
    expect(resultToText(graded, { colour: false })).not.toContain("\x1b");
    expect(resultToText(graded, { colour: true })).toContain("\x1b[31m");
  });
});

describe("a student's text", () => {
  test("stays text in HTML", () => {
    const full = resultFullOf(`"'><marquee onstart=x>$a$ [link](b)`);
    for (const html of [resultToHtml(full), exerciseToHtml(full.exercises[0])]) {
      expect(html).toContain("marquee");
      expect(html).not.toMatch(/<marquee|"'>|href="b"/);
    }
  });

  test.each([false, true])("cannot steer the terminal (colour: %s)", (colour) => {
    const text = resultToText(resultFullOf("\x1b[2J\x07\x9b\r\u202e"), { colour });
    for (const control of ["\x1b[2J", "\x07", "\x9b", "\r", "\u202e"])
      expect(text).not.toContain(control);
    expect(text).toContain("\\u001b[2J");
  });

  test("is kept out of the replay command", () => {
    const text = verdictToText(failed(lostUpdate()), { ...counter, file: "$(date).ts" });
    expect(text).toContain("racelab replay FILE token-1");
  });
});

test("a fragment's styles reach nothing outside it", () => {
  const [, css] = /<style>(.*)<\/style>/s.exec(exerciseToHtml(exercise([check("alone")])))!;
  const selectors = [...css.matchAll(/([^{}]+)\{/g)].flatMap(([, list]) => list.split(","));
  expect(selectors.length).toBeGreaterThan(10);
  expect(selectors.filter((selector) => !selector.trim().startsWith(".racelab"))).toEqual([]);
});

test("highlighting carries a comment across lines, with balanced tags on each", () => {
  expect(highlighted(["/* a", "b */"]).map(({ html }) => html)).toEqual([
    '<span class="hljs-comment">/* a</span>',
    '<span class="hljs-comment">b */</span>',
  ]);
});
