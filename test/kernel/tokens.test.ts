// A token counts a thread's steps, so a kernel call that gains or loses a step breaks old tokens.
// These were made by racelab at commit f91a81c.
import { replayJob } from "../../checker";
import { host, jobOf } from "../checker/support";
import tokens from "./released-tokens.json";

test.each(tokens)("a released token still replays: $name", ({ text, token, message }) => {
  expect(replayJob(jobOf(text, { allowRaces: true }), token, host)).toMatchObject({
    diverged: false,
    violation: { message },
  });
});
