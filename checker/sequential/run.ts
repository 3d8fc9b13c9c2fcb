import type { Node as AcornNode } from "acorn";
import { simple } from "acorn-walk";
import type * as ES from "estree";
import { CompileError } from "../compile/errors";
import { fileOf, outline } from "../compile/imports";
import { type ParsedModule, parseTypeScript } from "../compile/parse";
import { refuseUnknownName, refuseUnsupported } from "../compile/refusals";
import type { Host, Job } from "../job";
import { locate } from "../lines";
import { running } from "../runtime/bulk";
import { describeThrown } from "../runtime/describe";
import { Failure, ScenarioError } from "../runtime/failure";
import { CHECKS_MODULE } from "../runtime/program";
import { formatToken } from "../token";
import type { Evidence, Verdict, Violation, ViolationKind } from "../verdict";
import { racelabNames, standardNames } from "./globals";
import { instrument, METER, REACHED } from "./instrument";
import { Meter } from "./meter";

type Names = Record<string, unknown>;

const DEFAULT_MAX_STEPS = 100_000_000;
const MOST_FILES_KEPT = 64;
const parsedScenarioFiles = new Map<string, ParsedModule>();

/** A job, loaded to run as it is, but for a count of the answer's steps. */
export interface NativeCheck {
  meter: Meter;
  /** What the scenario exports under the name `run`. */
  exported: unknown;
  /** Loads the answer afresh, and hands its entry to `use`. */
  run(use: (entry: never) => void): Violation | undefined;
}

/** Runs a check that has one thread. */
export function runSequential(job: Job, host: Host): Verdict {
  const { scenario } = job;
  const { meter, exported, run } = loadNatively(job, host);
  if (scenario && typeof exported !== "function")
    throw new ScenarioError(`${scenario.file}.ts does not export ${scenario.run}.`);
  const violation = run((entry: () => void) => {
    if (!scenario) return entry();
    const args = JSON.parse(JSON.stringify(scenario.args)) as unknown[];
    (exported as (...args: unknown[]) => void)(entry, ...args);
  });
  // The scenario's inputs are a sample of all that there are.
  const found = { coverage: "sampled", explored: { steps: meter.steps } } as const;
  if (!violation) return { status: "passed", ...found };
  const replay = formatToken({ scenarioId: scenario?.id, witness: { turns: [], claim: "ends" } });
  return { status: "failed", ...found, violation: { ...violation, replay } };
}

export function loadNatively(job: Job, host: Host): NativeCheck {
  const { scenario, source } = job;
  const meter = new Meter(job.options.maxSteps ?? DEFAULT_MAX_STEPS, () =>
    host.onProgress?.({ phase: "sequential", states: 0 }),
  );
  const entry = scenario?.entry ?? "main";
  let loadAnswer: (() => Names) | undefined;
  const run: NativeCheck["run"] = (use) => {
    loadAnswer ??= compile(source.text, host, meter, {}, { entry });
    running.answer = meter.answer;
    try {
      const answer = loadAnswer()[entry];
      meter.row = 0;
      use(answer as never);
    } catch (thrown) {
      if (thrown instanceof ScenarioError) throw thrown;
      const message = `Uncaught ${describeThrown(thrown)}`;
      meter.failure ??= new Failure("exception", message, meter.rowOf(thrown));
    }
    running.answer = undefined;
    if (meter.refusal) throw meter.refusal;
    meter.endInput();
    if (!meter.failure) return undefined;
    const { kind, message, row } = meter.failure;
    const evidence = plain(meter.failure.evidence ?? meter.inputEvidence());
    return locate(source, { kind, message, row, evidence }, /limit|exception|forbidden/.test(kind));
  };
  const exported =
    scenario && loadScenarioFile(job, scenario.file, host, meter, new Map())[scenario.run];
  return { meter, exported, run };
}

function plain(evidence: Evidence[] | undefined): Evidence[] | undefined {
  return evidence && (JSON.parse(JSON.stringify(evidence)) as Evidence[]);
}

/** The checks of an exercise share their files, and parsing those took a third of their time. */
function parseScenarioFile(text: string): ParsedModule {
  if (parsedScenarioFiles.size >= MOST_FILES_KEPT) parsedScenarioFiles.clear();
  const module = parsedScenarioFiles.get(text) ?? parseTypeScript(text);
  parsedScenarioFiles.set(text, module);
  return module;
}

function loadScenarioFile(
  job: Job,
  name: string,
  host: Host,
  meter: Meter,
  loaded: Map<string, Names>,
): Names {
  const files = job.scenario?.files ?? {};
  const fail = (kind: ViolationKind, message: string, evidence?: Evidence[]): never =>
    meter.fail(kind, message, plain(evidence));
  const allowSteps = (steps: number, input: () => Evidence[]): void => meter.allow(steps, input);
  const tryForSteps = (steps: number): void => meter.tryFor(steps);
  // With one thread there is no trace to write, and nobody to pause for.
  const label = (object: object): object => object;
  const nothing = (): void => undefined;
  const checks = { fail, allowSteps, tryForSteps, label, note: nothing, pause: nothing };
  // Rules for the kernel are loaded here too, for their data. What they import is then never called.
  const unused = job.options.sequential ? {} : { mustBePossible: nothing, History: nothing };
  const modules: Record<string, () => Names> = {
    [CHECKS_MODULE]: () => ({ ...checks, ...unused }),
  };
  for (const other of Object.keys(files))
    modules[other] = () => loadScenarioFile(job, other, host, meter, loaded);
  try {
    const use = { forKernel: !job.options.sequential };
    if (!loaded.has(name)) loaded.set(name, compile(files[name], host, meter, modules, use)());
    return loaded.get(name) as Names;
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    throw new ScenarioError(`${name}.ts, line ${error.row}: ${error.message}`);
  }
}

/** Returns a function that runs the module and gives its exports. Only an answer has an `entry`. */
function compile(
  text: string,
  host: Host,
  meter: Meter,
  modules: Record<string, () => Names>,
  { entry, forKernel }: { entry?: string; forKernel?: boolean },
): () => Names {
  const module = entry === undefined ? parseScenarioFile(text) : parseTypeScript(text);
  const racelab = racelabNames(meter);
  const names = { ...standardNames(meter), ...racelab };
  refuseUnsupported(module);
  const find = (specifier: string): Names | undefined =>
    specifier === "racelab"
      ? racelab
      : Object.hasOwn(modules, fileOf(specifier))
        ? modules[fileOf(specifier)]()
        : undefined;
  const parts = outline(module, { module: find }, entry);
  const given = new Map<string, unknown>([[METER, meter]]);
  given.set(REACHED, host.reached ?? new Uint8Array());
  const probed = operandsOfTypeof(module);
  for (const { identifier } of module.top.through) {
    const id = identifier as ES.Identifier;
    const isKnown = Object.hasOwn(names, id.name);
    const isOurs = id.name === "arguments" || id.name.startsWith(METER);
    // The kernel has more names, such as its event loop's, and its compiler refuses the rest.
    if (isOurs || (!isKnown && !forKernel && !probed.has(id))) refuseUnknownName(id);
    if (!/^(undefined|eval)$/.test(id.name))
      given.set(id.name, isKnown ? names[id.name] : undefined);
  }
  for (const { local, from } of parts.imports)
    if ("value" in from) given.set(local.name, from.value);
  const exports = [...parts.exports].map(([name, local]) => `${JSON.stringify(name)}: ${local}`);
  const body = `${instrument(module, parts, entry !== undefined)}\nreturn { ${exports.join(", ")} };`;
  const load = host.evaluate(`(function (${[...given.keys()].join(", ")}) {\n${body}\n})`) as (
    ...args: unknown[]
  ) => Names;
  return () => load(...given.values());
}

/** `typeof name` may ask about a name that does not exist. */
function operandsOfTypeof({ ast }: ParsedModule): Set<unknown> {
  const operands = new Set<unknown>();
  simple(ast as unknown as AcornNode, {
    UnaryExpression: ({ operator, argument }) => operator === "typeof" && operands.add(argument),
  });
  return operands;
}
