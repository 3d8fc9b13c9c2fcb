import { folderWith } from "../grader/support";
import { racelab } from "./run";

const folder = folderWith();
const overview = racelab(folder, ["--help"]).stdout;
const commands = [...overview.split(/^Commands:|^Examples?:/m)[1].matchAll(/^ {2}([a-z-]+) /gm)]
  .map(([, name]) => name)
  .filter((name) => name !== "help");

test("the overview lists the commands, and has an example", () => {
  expect(commands).toEqual(expect.arrayContaining(["check", "grade", "doctor"]));
  expect(overview).toMatch(/^Examples?:\n {2}racelab /m);
});

test.each(commands)("racelab %s --help has an example, which uses options that exist", (name) => {
  const { status, stdout } = racelab(folder, [name, "--help"]);
  expect(status).toBe(0);
  const [usage, rest = ""] = stdout.split(/^Examples?:\n/m);
  const examples = rest.split("\n").filter((line) => line.startsWith(`  racelab ${name}`));
  expect(examples).not.toEqual([]);
  const options = examples.flatMap((line) => line.split(" -- ")[0].match(/--[a-z-]+/g) ?? []);
  for (const option of options) expect(usage).toContain(option);
});
