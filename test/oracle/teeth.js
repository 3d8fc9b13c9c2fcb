// npm run oracle:teeth -- [NAME_PATTERN] [MOST_PROGRAMS]: puts each fault of faults.ts into a copy of
// the checker, and looks for a generated program that shows it. It fails if none does. Those that
// it finds go into caught.json, which oracle.test.ts compares on every run.
const { readFileSync, writeFileSync } = require("node:fs");
const path = require("node:path");
const load = require("./load");

const SEEDS = 40_000;
const CAUGHT = path.join(__dirname, "caught.json");

const [only = "", most = SEEDS] = process.argv.slice(2);
const { FAULTS } = load("./faults");
const { generate } = load("./generate");
const sound = load("./compare");
const caught = JSON.parse(readFileSync(CAUGHT, "utf8"));

function* programsFor({ name, needs }) {
  if (caught[name]) yield caught[name];
  for (let [seed, left] = [1, Number(most)]; seed <= SEEDS && left > 0; seed++) {
    const { text, counting, options } = generate(seed);
    if (!needs.test(text.replaceAll("\n", " ") + JSON.stringify(options))) continue;
    left--;
    yield { text, counting, options };
  }
}

function differenceWith(fault, faulty, program) {
  try {
    const truth = (fault.reachesPlainSearch ? faulty : sound).truthOf(program);
    return truth && faulty.differenceFrom(truth, program);
  } catch (error) {
    if (error.constructor.name === "Unsupported") return undefined;
    return `It throws ${error}`;
  }
}

function isCaught(fault) {
  const faulty = load("./compare", fault);
  for (const program of programsFor(fault)) {
    const difference = differenceWith(fault, faulty, program);
    // A program that differs without the fault shows nothing.
    if (!difference || differenceWith({}, sound, program)) continue;
    console.log(`Caught: ${fault.name}. ${difference}`);
    caught[fault.name] = program;
    const kept = FAULTS.flatMap(({ name }) => (caught[name] ? [[name, caught[name]]] : []));
    writeFileSync(CAUGHT, `${JSON.stringify(Object.fromEntries(kept), undefined, 2)}\n`);
    return true;
  }
  console.log(`MISSED: ${fault.name}.`);
  return false;
}

const chosen = FAULTS.filter(({ name }) => new RegExp(only).test(name));
const count = chosen.filter(isCaught).length;
console.log(`${count} of ${chosen.length} faults were caught.`);
process.exitCode = count < chosen.length ? 1 : 0;
