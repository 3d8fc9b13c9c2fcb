// What comes back from the sandbox is checked before it is believed. This is written out, and not
// left to ajv, whose loading would be a large part of a short `racelab explore`.
import type { Board } from "../../checker/play/board";
import { type Replay, type Verdict, VIOLATION_KINDS } from "../../checker/verdict";

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === "string";
const isFlag: Test = (value) => typeof value === "boolean";
const isCount: Test = (value) => Number.isInteger(value) && (value as number) >= 0;

function oneOf(...allowed: string[]): Test {
  return (value) => allowed.includes(value as string);
}

function optional(test: Test): Test {
  return (value) => value === undefined || test(value);
}

function listOf(test: Test): Test {
  return (value) => Array.isArray(value) && value.every(test);
}

function shape(fields: Record<string, Test>): Test {
  return (value) =>
    typeof value === "object" &&
    value !== null &&
    Object.entries(fields).every(([key, test]) => test((value as Record<string, unknown>)[key]));
}

const isTrace = shape({
  threads: listOf(shape({ name: isText })),
  steps: listOf(shape({ thread: isCount, kind: isText, text: isText })),
  ending: listOf(shape({ status: isText })),
  rounds: optional(isCount),
});

const isEvidence: Test = (value) =>
  shape({ type: isText })(value) &&
  (!shape({ type: oneOf("client") })(value) || shape({ code: isText })(value));

const isViolation = shape({
  kind: oneOf(...VIOLATION_KINDS),
  message: isText,
  line: optional(isCount),
  row: optional(isCount),
  preemptions: optional(isCount),
  replay: optional(isText),
  unsupported: optional(isText),
  trace: optional(isTrace),
  evidence: optional(listOf(isEvidence)),
});

const hasVerdictFields = shape({
  status: oneOf("passed", "failed", "inconclusive"),
  coverage: oneOf("exhaustive", "bounded", "sampled"),
  explored: optional(shape({ clients: optional(listOf(isText)), cutShort: optional(isFlag) })),
  unreached: optional(listOf(shape({ row: isCount, lastRow: isCount, nth: isCount }))),
  violation: optional(isViolation),
});

export function isVerdict(value: unknown): value is Verdict {
  if (!hasVerdictFields(value)) return false;
  const { status, violation } = value as Verdict;
  return status === "inconclusive" || (status === "failed") === (violation !== undefined);
}

export function isReplay(value: unknown): value is Replay {
  return shape({
    diverged: isFlag,
    violation: optional(isViolation),
    trace: optional(isTrace),
  })(value);
}

export function isBoard(value: unknown): value is Board {
  const isMove = shape({ name: isText, thread: isCount, to: isCount });
  return shape({
    positions: listOf(shape({ moves: listOf(isMove) })),
    refusal: optional(isViolation),
  })(value);
}
