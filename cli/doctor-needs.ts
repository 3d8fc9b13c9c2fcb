// What `racelab doctor` tries. Each part is loaded by its own probe, as loading may be what fails.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { causeOf } from "../grader/errors";
import { packageRoot } from "../grader/package-root";
import { Sandbox } from "../grader/sandbox";
import { findJupyter, HOW_TO_INSTALL } from "../notebooks/jupyter";
import { jupyterDataFolder, KERNEL } from "../notebooks/kernelspec";

export interface Need {
  name: string;
  neededFor: string;
  /** Says what it found, or throws an error that says how to get it. */
  probe(): Promise<string>;
}

const OLDEST_NODE = [20, 19];
const REINSTALL = "Install racelab again, with the Node that will run it.";
const REGISTER = "Run `racelab lab --no-start`.";

async function node(): Promise<string> {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if ((major - OLDEST_NODE[0] || minor - OLDEST_NODE[1]) >= 0) return process.version;
  throw new Error(
    `This is ${process.version}. Install Node ${OLDEST_NODE.join(".")} or later, from nodejs.org.`,
  );
}

async function checker(): Promise<string> {
  const sandbox = new Sandbox();
  const source = { text: "function main() { assert(choose(2) === 0); }" };
  const { violation, note } = await sandbox.run({ source, options: {} });
  await sandbox.close();
  if (violation?.kind === "assertion") return "it found the bug in a small program";
  throw new Error(`${note ?? violation?.message ?? "It missed a bug."}\n${REINSTALL}`);
}

async function browser(): Promise<string> {
  const { PdfPrinter } = await import("../reports/pdf.js").catch((error: unknown) => {
    throw new Error(`${causeOf(error).split("\n")[0]}\n${REINSTALL}`);
  });
  const printer = await PdfPrinter.open();
  await printer.print("<p>racelab</p>").finally(() => printer.close());
  return "it printed a page";
}

async function jupyter(): Promise<string> {
  const found = findJupyter();
  if (!found) throw new Error(HOW_TO_INSTALL);
  return found.name;
}

async function kernel(): Promise<string> {
  const file = path.join(jupyterDataFolder(), "kernels", KERNEL.name, "kernel.json");
  if (!existsSync(file)) throw new Error(`It is not registered with Jupyter. ${REGISTER}`);
  let argv: string[];
  try {
    argv = (JSON.parse(readFileSync(file, "utf8")) as { argv: string[] }).argv.slice(0, 2);
  } catch (error) {
    throw new Error(`${file} is damaged. ${REGISTER}`, { cause: error });
  }
  const gone = argv.find((each) => !existsSync(each));
  if (gone) throw new Error(`It starts ${gone}, which is no longer there. ${REGISTER}`);
  if (!argv[1].startsWith(packageRoot + path.sep)) {
    throw new Error(`It starts another copy of racelab, ${argv[1]}. ${REGISTER}`);
  }
  try {
    // The one part that is not JavaScript, and may be lacking for this kind of machine.
    createRequire(require.resolve("tslab"))("zeromq");
  } catch (error) {
    const cause = causeOf(error).split("\n")[0];
    throw new Error(`Its library zeromq does not load: ${cause}\n${REINSTALL}`, { cause: error });
  }
  return file;
}

export const NEEDS: Need[] = [
  { name: "Node", neededFor: "everything", probe: node },
  { name: "The checker's sandbox", neededFor: "everything", probe: checker },
  { name: "A browser", neededFor: "PDFs", probe: browser },
  { name: "Jupyter", neededFor: "notebooks", probe: jupyter },
  { name: "The notebook kernel", neededFor: "notebooks", probe: kernel },
];

export function queueNeed(url: string): Need {
  const probe = async (): Promise<string> => {
    const { connect, shownAddress } = await import("../grader/queue/connection.js");
    const redis = await connect(url).catch((error: unknown) => {
      throw new Error(`${causeOf(error)}\nOn Debian, a server is: sudo apt install redis-server`);
    });
    redis.disconnect();
    return shownAddress(url);
  };
  return { name: "Redis", neededFor: "grading with --queue", probe };
}
