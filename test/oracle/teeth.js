// npm run oracle:teeth -- [PART_OF_A_NAME] [MOST_PROGRAMS]: puts each fault of faults.ts into a copy of the
// checker, and says which generated program shows it first. It fails if none does.
const load = require("./load");

const SEEDS = 20_000;
const [only = "", most = SEEDS] = process.argv.slice(2);
const { FAULTS } = load("./faults");
const { generate } = load("./generate");
const sound = load("./compare");
const truths = new Map();

function firstToShow(fault) {
  const faulty = load("./compare", fault);
  for (let [seed, tried] = [1, 0]; seed <= SEEDS; seed++) {
    const program = generate(seed);
    if (!fault.needs.test(program.text.replaceAll("\n", " ") + JSON.stringify(program.options)))
      continue;
    if (tried++ >= Number(most)) break;
    // Most faults are out of the plain search's reach, so its answers serve for all of those.
    if (!truths.has(seed)) truths.set(seed, sound.truthOf(program));
    if (!truths.get(seed)) continue;
    try {
      const truth = fault.reachesPlainSearch ? faulty.truthOf(program) : truths.get(seed);
      const difference = truth && faulty.differenceFrom(truth, program);
      if (difference) return `seed ${seed}. ${difference}`;
    } catch (error) {
      return `seed ${seed}. It throws ${error}`;
    }
  }
  return undefined;
}

const chosen = FAULTS.filter(({ name }) => new RegExp(only).test(name));
let missed = 0;
for (const fault of chosen) {
  const shown = firstToShow(fault);
  if (!shown) missed++;
  console.log(`${fault.name}: ${shown ?? "MISSED"}`);
}
console.log(`${chosen.length - missed} of ${chosen.length} faults were caught.`);
process.exitCode = missed > 0 ? 1 : 0;
