// Whole programs with numbers that grow, and generated ones that count in every way at once.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { runJob } from "../../checker";
import { seededRandom } from "../../checker/random";
import { loadExercise } from "../../exercises/load";
import { explore, host } from "./support";

const folder = path.join(__dirname, "growing");
const read = (...names) => readFileSync(path.join(folder, ...names), "utf8");

test.each(readdirSync(folder).filter((name) => name.endsWith(".ts")))("%s", (file) => {
  const text = read(file);
  const { status, violation, explored } = explore(text, { maxStates: 4000, maxSteps: 200_000 });
  expect(/^\/\/ expect: (.+)/.exec(text)[1].split("|")).toContain(violation?.kind ?? status);
  expect(violation?.trace.steps.length ?? 0).toBeLessThan(20);
  expect(explored.cutShort ?? false).toBe(file === "live-growing-ticket-ok.ts");
});

test.each([
  ["pass-peterson-counts-spins", "no-starvation", "exhaustive"],
  ["fail-one-always-yields-counting", "no-starvation", "starvation"],
  ["fail-flags-only-counts-spins", "both", "livelock"],
  ["fail-spin-gives-up", "both", "assertion"],
])("%s, under the check %s: %s", (answer, id, outcome) => {
  const { checks } = loadExercise(path.join(__dirname, "../../exercises/peterson-lock"));
  const { scenario, options } = checks.find((check) => check.id === id);
  const source = { text: read("peterson-lock", `${answer}.ts`) };
  const { violation, coverage } = runJob({ source, scenario, options }, host);
  expect(violation?.kind ?? coverage).toBe(outcome);
});

/** Values go from counter to counter. One is looked at in the end, and only on one path. */
function generated(seed) {
  const random = seededRandom(seed);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const places = ["local", "shared", "list[0]", "list[1]", "object.n", "hidden.n", "atomic"];
  const get = (place) => (place === "atomic" ? "atomic.get()" : place);
  const put = (place, value) =>
    place === "atomic" ? `atomic.set(${value})` : `${place} = ${value}`;
  const carried = (value) =>
    pick([
      value,
      value,
      `same(${value})`,
      `second(0, ${value})`,
      `Math.max(${value}, 0)`,
      `[${value}][0]`,
      `({ v: ${value} }).v`,
      `(${value} ?? 0)`,
      `+\`\${${value}}\``,
      `same.apply(null, [${value}])`,
    ]);
  const statement = () => {
    const [to, from] = [pick(places), pick(places)];
    return pick([
      put(to, `${get(to)} + 1`),
      put(to, `${get(to)} + 1`),
      put(to, `${get(to)} + ${carried(get(from))}`),
      put(to, carried(get(from))),
      `atomic.add(${carried(get(from))})`,
    ]);
  };
  const some = () => [statement(), statement(), statement()].join("; ");
  return `let shared = 0; const list = [0, 0], object = { n: 0 }, atomic = new Atomic(0);
    class Hidden { #n = 0; get n() { return this.#n; } set n(n) { this.#n = n; } }
    const hidden = new Hidden(), same = (x) => x, second = (_x, y) => y;
    function main() {
      let local = 0;
      for (let pass = 0; pass < 3; pass++) { if (choose(2)) { ${some()}; } else { ${some()}; } yieldNow(); }
      if (choose(2)) assert(${carried(get(pick(places)))} !== ${pick([1, 2, 3])});
    }`;
}

test("masking counters changes no verdict of the plain search", () => {
  const seeds = Array.from({ length: 50 * Number(process.env.RUNS ?? 1) }, (_, seed) => seed);
  const statuses = seeds.map((seed) => {
    const program = generated(seed);
    const { status } = explore(program, { reductions: false });
    expect([program, explore(program).status]).toEqual([program, status]);
    return status;
  });
  for (const status of ["passed", "failed"])
    expect(statuses.filter((each) => each === status).length).toBeGreaterThan(10);
});
