// A call of the client only adds a step to a plan. The plan is then played on one event loop, since
// a step can be due in the middle of the one before it.
import { spawn } from "racelab";
import type { Given, Rules } from "racelab/checks";
import { valueCode } from "../common/executor-code";
import { ODD_BUT_SETTLED } from "../common/odd-values";
import { past } from "../common/thresholds";
import { Editor, FRESH, type QueueClass, type Step } from "./editor";

interface Plan {
  Queue: QueueClass;
  queues: number;
  first?: Step;
  last?: Step;
}

/** What the client that is shown assumes, where a step does not say. */
const USUAL: Given = {
  to: 0,
  when: "now",
  hesitation: 0,
  send: "replies",
  reply: FRESH,
  error: FRESH,
};

const AT_ONCE = { when: "now", hesitation: 0 };

const PLAYER = `const steps: any[] = []; // Each is enqueued at its moment, after the one before.
let made = 0;
const heard = [0, 0];
const reach = async (moment: string) => {
  const step = steps[made];
  if (!step || step.due || (made > 0 && (step.when ?? "now") !== moment)) return;
  step.due = true;
  for (let i = 0; i < (step.hesitation ?? 0); i++) await null;
  const number = ++made;
  const hear = (failed: boolean) => (result: unknown) => {
    assert(step.ended && failed === step.failed && Object.is(result, step.result), "each caller gets its own outcome");
    if (++heard[step.to ?? 0] === steps.slice(0, made).filter((other) => other.to === step.to).length) externally(() => reach("when idle"));
    reach("on hearing");
  };
  queues[step.to ?? 0].enqueue(step.request).then(hear(false), hear(true));
  if (made === number) reach("now"), externally(() => made === number && reach("later"));
};
const send = (to: number) => (request: string) => {
  const step = steps.find((each) => (each.to ?? 0) === to && !each.ended);
  assert(step && !step.sent && step.request === request, "one at a time, in order");
  const how = step.send ?? "replies";
  [step.sent, step.failed] = [true, !how.includes("repl")];
  step.result = step.failed ? ("error" in step ? step.error : new Error(request)) : (step.reply ?? "reply " + steps.indexOf(step));
  reach("inside send");
  if (how === "throws") throw ((step.ended = true), step.result);
  return new Promise<string>((resolve, reject) => {
    const answer = () => { step.ended = true; (step.failed ? reject : resolve)(step.result); reach("on answering"); };
    if (how === "replies soon") (async () => { for (let i = 0; i < 8; i++) await null; answer(); })();
    else if (how.startsWith("has")) answer(); else if (how !== "hangs") externally(answer);
  });
};`;

export const rules: Rules<Plan> = {
  name: "queue",
  setup: { queues: { plain: [1] } },
  make: (Queue, { queues }) => ({ Queue, queues }),
  code: (_, { queues }) =>
    `${PLAYER}\nconst queues: RequestQueue[] = [];\nconst play = () => { for (let to = 0; to < ${queues}; to++) queues.push(new RequestQueue(send(to))); reach("now"); };`,
  roles: { editor: { runsAs: "main" } },
  operations: {
    enqueue: {
      by: "editor",
      values: {
        to: { plain: ({ queues }) => (queues === 1 ? [0] : [0, 1]) },
        request: { plain: ["a", "b", "c"], any: "text" },
        when: { plain: ["now", "later", "on hearing", "on answering", "inside send", "when idle"] },
        hesitation: { plain: [0], awkward: [1, 2, 3, 4, 5, 6] },
        send: {
          plain: ["replies", "rejects", "throws", "has replied", "has rejected", "replies soon"],
        },
        reply: { plain: [FRESH], any: "text" },
        error: { plain: [FRESH], any: "value", awkward: ODD_BUT_SETTLED },
        /** So many more calls like it follow at once. */
        copies: {
          plain: [0],
          random: (random, { numbers }) => (random() < 0.5 ? 0 : past(numbers, 3, 1100)),
        },
      },
      legal: ({ to, queues }) => to < queues,
      run(plan, { to, request, when, hesitation, send, reply, error, copies }) {
        for (let copy = 0; copy <= copies; copy++) {
          const step: Step = { to, request, when, hesitation, send, reply, error };
          // No call comes before the first, so it has nothing to wait for.
          if (copy > 0 || !plan.last) Object.assign(step, AT_ONCE);
          if (plan.last) plan.last.next = step;
          else plan.first = step;
          plan.last = step;
        }
      },
      code(_, given) {
        const unusual = Object.keys(USUAL).filter((key) => given[key] !== USUAL[key]);
        const fields = ["request", ...unusual].map((key) => `${key}: ${valueCode(given[key])}`);
        const step = `{ ${fields.join(", ")} }`;
        if (given.copies === 0) return `steps.push(${step})`;
        return `steps.push(${step}, ...Array.from({ length: ${given.copies} }, () => ({ ...${step}, when: "now", hesitation: 0 })))`;
      },
    },
  },
  atEnd(plan) {
    let editor: Editor | undefined;
    const play = (): void => {
      const { Queue, queues, first } = plan;
      plan.first = plan.last = undefined;
      editor = new Editor(Queue, queues);
      if (first) editor.start(first);
    };
    spawn(play, { name: "event loop" }).join();
    editor?.assertAllHeard();
  },
  endCode: () =>
    [
      "spawn(play).join();",
      'const due = steps.slice(0, made).filter((step, at) => !steps.slice(0, at + 1).some(({ to, send }) => to === step.to && send === "hangs"));',
      'assert(heard[0] + heard[1] === due.length, "every caller hears");',
    ].join("\n"),
};
