import type { Evidence, ViolationKind } from "../../verdict";
import { immediate } from "./define";

/** The functions of `racelab/checks`, as `checks-api.ts` declares them. */
export function scenarioFunctions(): Record<string, object> {
  return {
    fail: immediate((m, [kind, message, evidence]) =>
      m.fail(
        kind as ViolationKind,
        String(message),
        evidence === undefined ? undefined : (JSON.parse(JSON.stringify(evidence)) as Evidence[]),
      ),
    ),
    pause: immediate((m) => void (m.pacer.inGroup = false)),
    // On the kernel a run's steps are the check's `maxSteps`.
    allowSteps: immediate(() => undefined),
    tryForSteps: immediate(() => undefined),
    label: immediate((m, [object, name]) => (m.observer?.labelled(object, String(name)), object)),
    note: immediate((m, [text], site) => m.observer?.logged(site, [text])),
    mustBePossible: immediate((m, [condition, message]) => {
      m.goals.set(
        String(message),
        (Boolean(condition) && !m.probing) || (m.goals.get(String(message)) ?? false),
      );
    }),
  };
}
