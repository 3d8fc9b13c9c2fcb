import { replayJob } from "../../checker";
import { replayedCheck } from "../../exercises/replayed-check";
import { AnswerFinder } from "../../grader/answers/find";
import { jobFor } from "../../grader/grade-submission";
import { host } from "../checker/support";
import tokens from "./released-tokens.json";
import { exerciseById, exercises } from "./run";

test.each(tokens)("$token replays on $mistake", ({ text, token, kind }) => {
  const check = replayedCheck(token, exercises);
  const document = { name: "answer.ts", cells: [{ type: "code" as const, source: text }] };
  const { source } = new AnswerFinder([document]).find(check.exercise);
  const { violation, diverged } = replayJob(jobFor(source, check), token, host);
  expect([violation?.kind, diverged]).toEqual([kind, false]);
});

describe("the frozen scenario", () => {
  const { token } = tokens.find((each) => each.token.startsWith("r1.monitor-semaphore.permits."));
  const scenario = { id: "monitor-semaphore.permits", files: {} };
  const having = (...checks) => [{ ...exerciseById("monitor-semaphore"), checks }];

  test("is not used for a check that still has a fixed scenario", () => {
    expect(replayedCheck(token, having({ scenario })).scenario).toBe(scenario);
  });

  test.each([
    ["generates its clients", having({ scenario: { ...scenario, clients: [] } })],
    ["does not exist", having()],
  ])("is used for a check that %s", (_, installed) => {
    const { files, file, run, clients } = replayedCheck(token, installed).scenario;
    expect(files[file]).toContain(`export function ${run}`);
    expect(clients).toBeUndefined();
  });

  test("is not found for a check or an exercise that was never built in", () => {
    expect(replayedCheck(token.replace("permits", "other"), having())).toBeUndefined();
    expect(replayedCheck(token.replace("monitor-", "my-"), exercises)).toBeUndefined();
  });
});
