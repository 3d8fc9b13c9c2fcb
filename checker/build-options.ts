// Builds an answer with other settings, as `-D` does for C. Only so can a build assertion be tested.
import type * as ES from "estree";
import { CompileError, FalseBuildAssertion, refuse } from "./compile/errors";
import { parseTypeScript, rangeOf } from "./compile/parse";
import { machineFor } from "./concurrent";
import type { Host, Job } from "./job";
import type { Verdict } from "./verdict";

/** The job, with the check's `constants` written into the answer. No row moves. */
export function withConstants(job: Job): Job {
  const constants = Object.entries(job.options.constants ?? {});
  const text = constants.reduce(
    (code, [name, value]) => define(code, name, value),
    job.source.text,
  );
  return { ...job, source: { ...job.source, text } };
}

/** Passes if a build assertion of the answer is false. Nothing is run. */
export function expectBuildFailure(job: Job, host: Host): Verdict {
  const built = { coverage: "exhaustive", explored: { onlyBuilt: true } } as const;
  try {
    machineFor(job, host);
  } catch (error) {
    if (!(error instanceof FalseBuildAssertion)) throw error;
    return { status: "passed", ...built };
  }
  const message = `The code builds${withSettings(job)}. A buildAssert() should have refused it.`;
  return { status: "failed", ...built, violation: { kind: "wrong-result", message } };
}

/** Does `work`, which builds the answer. If a build assertion is false, it says with which settings. */
export function expectBuild<T>(job: Job, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof FalseBuildAssertion && job.options.constants)) throw error;
    const message = `The code should build${withSettings(job)}. ${error.message}`;
    throw new FalseBuildAssertion(message, error.row);
  }
}

function withSettings({ options }: Job): string {
  const settings = Object.entries(options.constants ?? {}).map((pair) => pair.join(" = "));
  return settings.length > 0 ? ` with ${settings.join(" and ")}` : "";
}

function define(code: string, name: string, value: number): string {
  const module = parseTypeScript(code);
  const definition = module.top.set.get(name)?.defs[0];
  const needed = `This check builds your code with its own value of \`${name}\`. Declare it at the top level, on one line, as \`const ${name} = ${value};\`, and use it.`;
  if (definition?.type !== "Variable" || !definition.node.init)
    throw new CompileError(needed, undefined);

  // The parsed text has lost its types, so it shares rows with the code, but not columns.
  const { id, init } = definition.node;
  const index = (id.loc as ES.SourceLocation).start.line - 1;
  const rows = code.split("\n");
  const old = module.text.slice(...rangeOf(init));
  const head = new RegExp(`(?<![\\w$])${name.replaceAll("$", "\\$")}\\s*(:[^=]*)?=[\\s(]*`).exec(
    rows[index],
  );
  const start = head ? head.index + head[0].length : 0;
  if (!head || !rows[index].startsWith(old, start)) refuse(id, needed);
  rows[index] = `${rows[index].slice(0, start)}${value}${rows[index].slice(start + old.length)}`;
  return rows.join("\n");
}
