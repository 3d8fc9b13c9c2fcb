// npm run oracle -- [PROGRAMS] [FIRST_SEED]: the long form of oracle.test.ts.
const { comparisons } = require("./load")("./compare");

const [wanted = 20_000, firstSeed = 1] = process.argv.slice(2).map(Number);
const verdicts = {};
let [compared, differing] = [0, 0];
for (const { seed, text, counting = text, options, verdict, difference } of comparisons(
  firstSeed,
)) {
  verdicts[verdict] = (verdicts[verdict] ?? 0) + 1;
  if (difference) {
    differing++;
    console.log(
      `// Seed ${seed}. ${difference}\n// options: ${JSON.stringify(options)}\n${counting}`,
    );
  }
  if (++compared % 1000 !== 0 && compared < wanted) continue;
  const tally = `${compared} programs compared, ${differing} differ`;
  console.log(`Seeds ${firstSeed} to ${seed}: ${tally}. ${JSON.stringify(verdicts)}`);
  if (compared >= wanted) break;
}
process.exitCode = differing > 0 ? 1 : 0;
