// The racelab kernel. Jupyter starts it in the notebook's folder, with a connection file.
import { createRequire } from "node:module";
import { addMissingBuiltIns } from "../../checker/runtime/newer-built-ins";
import { setSession } from "../session";
import { CellRunner } from "./cell-runner";
import { provideImports } from "./imports";
import { declareNewerBuiltIns } from "./newer-types";
import { createServer } from "./server";
import { createSession, loadTslab } from "./tslab";

async function startKernel(connectionFile: string): Promise<void> {
  const tslab = loadTslab();
  const session = createSession(tslab, "racelab");
  setSession(session);
  provideImports(tslab, process.cwd());
  addMissingBuiltIns();
  declareNewerBuiltIns(tslab.ts);
  const runner = new CellRunner(tslab, process.cwd());

  process.on("SIGINT", () => runner.executor.interrupt());
  process.on("uncaughtException", (error) => console.error("Uncaught:", error));
  process.on("unhandledRejection", (reason) => console.error("Uncaught (in promise):", reason));

  await importEveryName(runner);
  await createServer(tslab, runner, session, connectionFile).init();
}

/** The grader lets an answer use these names without importing them, so the notebook does too. */
async function importEveryName(runner: CellRunner): Promise<void> {
  const names = Object.keys(createRequire(__filename)("racelab"));
  await runner.executor.execute(`import { ${names.join(", ")} } from "racelab";`);
  const { failure } = runner.outcome;
  if (failure) throw new Error(`"racelab" cannot be imported: ${failure.evalue}`);
}

const [connectionFile] = process.argv.slice(2);
if (connectionFile === undefined) {
  console.error("This is racelab's Jupyter kernel, which Jupyter starts. Run `racelab lab`.");
  process.exit(2);
}
startKernel(connectionFile).catch((error: unknown) => {
  console.error("The racelab kernel could not start:", error);
  process.exit(1);
});
