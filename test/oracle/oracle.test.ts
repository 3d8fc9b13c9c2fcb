import { readFileSync } from "node:fs";
import path from "node:path";
import * as api from "../../kernel/api";
import { KernelObject } from "../../kernel/model";
import { ThreadHandle } from "../../kernel/objects/threads";
import caught from "./caught.json";
import { comparisons, differenceFrom, truthOf } from "./compare";
import { FAULTS } from "./faults";
import { generate } from "./generate";
import { TOPICS } from "./topics";

/** As `Mutex.lock` and `spawn`. */
function exportedCalls() {
  return Object.entries({ ...api, Thread: ThreadHandle }).flatMap(([name, value]) => {
    if (typeof value !== "function") return [];
    if (!(value.prototype instanceof KernelObject)) return [name];
    return Reflect.ownKeys(value.prototype)
      .filter((key) => key !== "constructor")
      .map((key) => `${name}.${typeof key === "symbol" ? "iterator" : key}`);
  });
}

test("every call that the kernel exports comes up in generated programs", () => {
  const generated = new Set();
  for (let seed = 1; seed <= 20_000; seed++)
    generate(seed).calls.forEach((it) => generated.add(it));
  expect(exportedCalls().length).toBeGreaterThan(90);
  expect(exportedCalls().filter((call) => !generated.has(call))).toEqual([]);
});

test("each template makes the call that it is listed under", () => {
  const strays = Object.values(TOPICS)
    .flatMap(({ uses }) => Object.entries(uses))
    .filter(([call]) => call !== "code" && !call.endsWith(".iterator"))
    .flatMap(([call, templates]) =>
      templates.filter((text) => !text.includes(`${call.split(".").at(-1)}(`)),
    );
  expect(strays).toEqual([]);
});

test("the reductions change no verdict and lose no final state", () => {
  const verdicts = new Set();
  let compared = 0;
  for (const { seed, text, options, verdict, difference } of comparisons(1)) {
    if (difference)
      throw new Error(`Seed ${seed}. ${difference}\n${JSON.stringify(options)}\n${text}`);
    verdicts.add(verdict);
    if (++compared === 300) break;
  }
  expect([...verdicts]).toEqual(
    expect.arrayContaining(["passed", "deadlock", "data-race", "endless", "fatal", "exception"]),
  );
});

// `npm run oracle:teeth` has seen each of these programs differ when its fault is put in.
test.each(FAULTS)("it is not so that $name", ({ name, file, from }) => {
  expect(readFileSync(path.join(__dirname, "..", "..", file), "utf8")).toContain(from);
  expect(differenceFrom(truthOf(caught[name]), caught[name])).toBeUndefined();
});
