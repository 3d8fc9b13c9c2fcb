import type { Rules } from "racelab/checks";
import { linesFor, poolCode, SLOW_CODE, valueCode } from "../common/executor-code";
import { MANY } from "../common/executors";
import { ODD_OBJECTS } from "../common/odd-values";
import { FRESH, Screen } from "./screen";

export const rules: Rules<Screen> = {
  name: "box",
  setup: { workers: { plain: [MANY] } },
  make: (Box, { workers }, name) => new Screen(Box, workers, name),
  code: (name, { workers }) =>
    linesFor(name, [
      ...poolCode(workers),
      ...SLOW_CODE,
      "const [freed#, jobs#] = [new Semaphore(0), new MessageQueue<() => void>(1000)];",
      "const stuck# = () => { freed#.take(); freed#.give(); };",
      'spawn(() => { for (;;) jobs#.get()?.(); }, { name: "ui", server: true });',
      "const ui# = { submit: (job: () => void) => void jobs#.put(job) };",
      "const latest# = new Atomic<any>({ shown: true });",
      `const mayWait# = () => ${workers === MANY ? "latest#.get().search" : "true"};`,
      "const box# = new SearchBox<unknown>(ui#, pool#, (query) => {",
      "  const request = latest#.get();",
      "  request.search?.();",
      '  return query !== request.query ? {} : "finds" in request ? request.finds : request;',
      "}, (result) => {",
      "  const request = latest#.get();",
      '  assert(!request.shown && Object.is(result, "finds" in request ? request.finds : request), "only the latest, once");',
      "  request.shown = true;",
      '  if (request.again === "from show") ask#({ ...request, again: "never" });',
      "});",
      "const ask# = (what: any) => { latest#.set({ ...what, shown: false }); box#.request(what.query); };",
      'const type# = (what: any) => ui#.submit(() => { ask#(what); if (what.again === "at once") ask#(what); });',
    ]),
  roles: { user: { count: 1 } },
  operations: {
    type: {
      by: "user",
      values: {
        query: { plain: ["c", "ca"], any: "text" },
        search: { plain: ["quick", "slow", "stuck"] },
        finds: { plain: [FRESH], any: "value", awkward: ODD_OBJECTS },
        again: { plain: ["never"], awkward: ["at once", "from show"] },
      },
      run: (screen, { query, search, finds, again }) =>
        screen.type({ query, search, finds, again }),
      code(name, { query, search, finds, again }) {
        const fields = [
          `query: ${valueCode(query)}`,
          search !== "quick" && linesFor(name, [`search: ${search}#`]),
          finds !== FRESH && `finds: ${valueCode(finds)}`,
          again !== "never" && `again: "${again}"`,
        ];
        return `${linesFor(name, ["type#"])}({ ${fields.filter(Boolean).join(", ")} })`;
      },
    },
    finish: { run: ({ slow }) => slow.finishOne(), code: (name) => linesFor(name, ["finish#()"]) },
  },
  atRest: (screen) => screen.atRest(),
  atEnd: (screen) => screen.atEnd(),
  endCode: (name) =>
    linesFor(name, [
      'assert(latest#.get().shown || mayWait#(), "no earlier search holds up the last request");',
      "finishAll#(); freed#.give(); settle();",
      'assert(latest#.get().shown, "the last request is answered");',
    ]),
};
