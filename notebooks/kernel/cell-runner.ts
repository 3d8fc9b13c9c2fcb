import { format, inspect, types } from "node:util";
import { markedExercise } from "../marker";
import type { CellError } from "../session";
import { InterruptGate, Interruption } from "./interrupt-gate";
import { blankExports, expandShorthands, hasTopLevelForAwait } from "./rewrite";
import type { Converted, Converter, Executor, Tslab } from "./tslab";

/** Why a cell failed, in the shape of Jupyter's `error` message. */
export interface Failure {
  ename: string;
  evalue: string;
  traceback: string[];
}

export interface Outcome {
  failure?: Failure;
  typeErrors: CellError[];
}

/** The global by which compiled cells find the gate. */
const GATE = "__racelabGate__";

/** tslab's executor, which keeps what went wrong for the caller instead of printing it. */
export class CellRunner {
  readonly executor: Executor;
  readonly gate: InterruptGate = new InterruptGate();
  /** Of the cell that ran last. */
  outcome: Outcome = { typeErrors: [] };
  private complaints: unknown[][] = [];

  constructor(
    private readonly tslab: Tslab,
    folder: string,
  ) {
    Object.defineProperty(globalThis, GATE, { value: this.gate });
    const plain = tslab.createConverter({ isJS: false, isBrowser: false });
    const mended: Converter = {
      ...plain,
      convert: (declarations, source) => this.convert(plain, declarations, source),
    };
    const executor = tslab.createExecutor(
      folder,
      { node: mended, browser: mended, close: () => plain.close() },
      { log: console.log, error: (...complaint) => this.complaints.push(complaint) },
    );
    this.executor = { ...executor, execute: (source) => this.execute(executor, source) };
  }

  private convert(converter: Converter, declarations: string, cell: string): Converted {
    const { ts } = this.tslab;
    const source = blankExports(ts, cell);
    const expanded = expandShorthands(ts, source);
    let converted = converter.convert(declarations, expanded);
    if (converted.diagnostics.length > 0 && expanded !== source) {
      // Report the columns of what the student wrote.
      converted = converter.convert(declarations, source);
    }
    this.outcome.typeErrors = converted.diagnostics
      .filter(({ fileName }) => fileName === undefined)
      .map(({ start, messageText }) => ({ line: start.line + 1, message: messageText }));
    converted.hasToplevelAwait ||= hasTopLevelForAwait(ts, source);
    if (converted.output) {
      const modifier = converted.hasToplevelAwait ? "async " : "";
      converted.output = `return ${GATE}.pass(${modifier}function () { ${converted.output}\n});`;
    }
    return converted;
  }

  /** Always true: told of a failure, tslab would drop the cells of the next 200 ms. */
  private async execute(executor: Executor, source: string): Promise<boolean> {
    this.outcome = { typeErrors: [] };
    this.complaints = [];
    const ok = await executor.execute(source).catch((error: unknown) => {
      this.complaints = [[error]];
      return false;
    });
    if (ok) {
      // A `@module` cell succeeds even when the compiler complains.
      for (const complaint of this.complaints) console.error(...complaint);
    } else if (this.complaints[0]?.length === 1) {
      this.outcome.failure = describeThrow(this.complaints[0][0]);
    } else {
      const lines = this.complaints.map((complaint) => format(...complaint));
      this.outcome.failure = describeCompileErrors(lines, source);
    }
    return true;
  }
}

function describeCompileErrors(lines: string[], source: string): Failure {
  const exercise = markedExercise(source);
  const traceback = [
    "TypeScript found an error, so this cell did not run (line:column):",
    ...lines,
  ];
  if (exercise !== undefined) {
    traceback.push(`check("${exercise}") does not look at types, so you can still run it.`);
  }
  return { ename: "CompileError", evalue: lines.join("\n"), traceback };
}

function describeThrow(thrown: unknown): Failure {
  if (!types.isNativeError(thrown)) {
    const evalue = inspect(thrown);
    return { ename: "Uncaught", evalue, traceback: [`Uncaught ${evalue}`] };
  }
  if (
    thrown instanceof Interruption ||
    /^(Interrupted asynchronously|Script execution was interrupted)/.test(thrown.message)
  ) {
    return { ename: "Interrupted", evalue: "", traceback: ["Interrupted."] };
  }
  // The stack's line numbers count in compiled code and would mislead, so only names are kept.
  const callers = [...(thrown.stack ?? "").matchAll(/^\s+at (.+) \(evalmachine\./gm)];
  return {
    ename: thrown.name,
    evalue: thrown.message,
    traceback: [
      `${thrown.name}: ${thrown.message}`,
      ...callers.map(([, name]) => `    in ${name}`),
    ],
  };
}
