// The real engine is too long for a client, so a client has one that repeats what it would say.
import { listCode } from "../common/sat/listing";
import type { Puzzle } from "../common/sat/puzzles";
import { Engine } from "./engine";
import { FormulaSearch, MARATHON_MODEL, type Marathon } from "./searches";

export const SCRIPTED_ENGINE = [
  "// The script is what propagate() finds. A number is a conflict, for which learn() names that level.",
  'const scripted = (script: ("open" | "solved" | number)[], model: number[]) => {',
  "  let at = 0, level = 0, target = 0, found: (typeof script)[number] | undefined;",
  "  return {",
  "    propagate() {",
  "      assert(level === target, `propagate() at level ${level}, and not ${target}`);",
  "      found ??= script[at++] ?? -1;",
  '      return typeof found === "number" ? "conflict" : found;',
  "    },",
  "    withDecision<T>(body: () => T): T {",
  '      assert(found === "open");',
  "      target = ++level; found = undefined;",
  "      try { return body(); } finally { level--; found = undefined; }",
  "    },",
  '    learn() { assert(typeof found === "number"); target = found as number; found = undefined; return target; },',
  '    model() { assert(found === "solved"); return model; },',
  "  };",
  "};",
];

export function scriptedCall(puzzle: Puzzle): string {
  const engine = new Engine(new FormulaSearch(puzzle), "exactly", (_rule, message) => {
    throw new Error(message);
  });
  const script: (string | number)[] = [];
  const search = (level: number): number[] | number => {
    for (;;) {
      const status = engine.propagate();
      if (status === "conflict") {
        const target = engine.learn();
        script.push(target);
        return target;
      }
      script.push(`"${status}"`);
      if (status === "solved") return engine.model();
      const result = engine.withDecision(() => search(level + 1));
      if (result !== level) return result;
    }
  };
  const result = search(0);
  const [model, test] =
    typeof result === "number" ? [[], "=== null"] : [result, "instanceof Array"];
  return `assert(solveBackjumping(scripted(${listCode(script)}, ${listCode(model)})) ${test})`;
}

export function marathonCall({ floor, lap, laps }: Marathon): string {
  const findings = [...Array<string>(lap[0].from - floor).fill("open"), ...lap.map(({ to }) => to)];
  const script = `[...Array(${floor}).fill("open"), ...Array(${laps}).fill(${JSON.stringify(findings)}).flat(), "solved"]`;
  return `assert(solveBackjumping(scripted(${script}, ${listCode(MARATHON_MODEL)})) instanceof Array)`;
}
