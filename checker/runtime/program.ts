import type { Feature } from "../../kernel/features";
import type { Director } from "../clients/director";
import type { Author, Code, Site } from "../compile/code";
import { CompileError } from "../compile/errors";
import { fileOf } from "../compile/imports";
import {
  type CompiledUnit,
  compileFunction,
  compileModule,
  type ModuleSetup,
} from "../compile/module";
import { parseJavaScript, parseTypeScript } from "../compile/parse";
import type { Environment } from "../compile/unit";
import type { Host, Job, Origin } from "../job";
import { featuresImpliedBy } from "../token";
import { closure } from "./calls";
import { compiledOnce } from "./compiled";
import { ScenarioError } from "./failure";
import { ASYNC_GLOBALS, globals } from "./globals";
import { library } from "./library";
import { historyClass } from "./library/history";
import { operations } from "./operations";
import type { Runtime } from "./runtime";

/** What the main thread does, as fresh objects. The answer is the file with no name. */
export interface Plan {
  files: { name: string; load: (loaded: object) => object }[];
  entry: string;
  start?: { file: string; run: string; args: unknown[] };
}

export const CHECKS_MODULE = "racelab/checks";
/** The file that plays a generated client. No file on disk can have this name. */
export const CLIENT_MODULE = "racelab/client";

/** A job, compiled. */
export class Program {
  /** What a replay token stands for when it lists no features. Nothing else may depend on it. */
  readonly impliedFeatures = new Set<Feature>();
  private readonly files = new Map<string, Code>();
  private readonly libraryCode = new Map<string, object>();
  private readonly sites = new Map<Code, Site[]>();
  private codeIds = 0;

  constructor(
    private readonly job: Job,
    private readonly host: Host,
  ) {
    this.add("", job.source.text, "answer");
    if (job.scenario) this.addScenarioFile(job.scenario.file);
  }

  get reached(): Uint8Array {
    return this.host.reached ?? new Uint8Array();
  }

  /** How many threads a run may start at no extra cost. */
  get expectedThreads(): number {
    return this.host.director?.expectedThreads ?? 0;
  }

  get director(): Director {
    return this.host.director as Director;
  }

  reportProgress(): void {
    this.host.onProgress?.({ phase: "sampled", states: 0 });
  }

  get hasScenario(): boolean {
    return this.job.scenario !== undefined;
  }

  /** Those of the module that a function is in. */
  sitesOf(code: Code): Site[] {
    return this.sites.get(code) ?? [];
  }

  originOf(row: number): Origin {
    return this.job.source.origins?.[row - 1] ?? { line: row };
  }

  plan(m: Runtime): Plan {
    const { scenario } = this.job;
    const files = [...this.files].map(([name, code]) => ({
      name,
      load: closure(m, code, []) as () => object,
    }));
    if (!scenario) return { files, entry: "main" };
    const args = JSON.parse(JSON.stringify(scenario.args)) as unknown[];
    return {
      files,
      entry: scenario.entry,
      start: { file: scenario.file, run: scenario.run, args },
    };
  }

  library(m: Runtime, name: string): object {
    let value = this.libraryCode.get(name);
    if (!value) {
      const unit = compiledOnce(name, () =>
        compileFunction(String(library[name]), this.setup("library", name)),
      );
      value = closure(m, this.adopt(unit), []);
      this.libraryCode.set(name, value);
    }
    return value;
  }

  private addScenarioFile(name: string): void {
    if (this.files.has(name)) return;
    try {
      const text = this.job.scenario?.files[name];
      if (name === CHECKS_MODULE) this.add(name, checksModule(), "scenario");
      else if (text === undefined) throw new ScenarioError(`The scenario has no file "${name}".`);
      else this.add(name, text, "scenario");
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      throw new ScenarioError(`${name}.ts, line ${error.row}: ${error.message}`);
    }
  }

  private add(name: string, text: string, author: Author): void {
    const entry = author === "answer" ? (this.job.scenario?.entry ?? "main") : undefined;
    const neighbours =
      author === "answer" ? [] : [this.usesHistory, ...Object.keys(this.job.scenario?.files ?? {})];
    const unit = compiledOnce(JSON.stringify([author, name, entry, neighbours, text]), () => {
      const module = name === CHECKS_MODULE ? parseJavaScript(text) : parseTypeScript(text);
      return compileModule(module, { ...this.setup(author, name), entry });
    });
    for (const feature of featuresImpliedBy(unit)) this.impliedFeatures.add(feature);
    for (const needed of unit.needs) this.addScenarioFile(needed);
    this.files.set(name, this.adopt(unit));
  }

  /** Makes code this job's own, so that no earlier job can have any effect on the verdict. */
  private adopt({ code, codes, sites }: CompiledUnit): Code {
    for (const each of codes) each.id = this.codeIds++;
    for (const each of codes) this.sites.set(each, sites);
    for (const site of sites) site.visible = false;
    return code;
  }

  private get usesHistory(): boolean {
    return Object.values(this.job.scenario?.files ?? {}).some((text) => text.includes("History"));
  }

  private setup(author: Author, file: string): ModuleSetup {
    const { standard, primitives, checks } = globals();
    const racelab = globals()[author === "answer" ? "racelabForAnswers" : "racelab"];
    const names =
      author === "library" || file === CHECKS_MODULE || file === CLIENT_MODULE
        ? [standard, primitives]
        : [standard, racelab];
    const files = this.job.scenario?.files ?? {};
    const { usesHistory } = this;
    const environment: Environment = {
      global(name) {
        const holder = names.find((each) => Object.hasOwn(each, name));
        if (holder) return { value: holder[name] };
        return ASYNC_GLOBALS.has(name) ? "async" : undefined;
      },
      module(specifier) {
        if (specifier === "racelab") return racelab;
        if (author !== "scenario") return undefined;
        if (specifier !== CHECKS_MODULE)
          return Object.hasOwn(files, fileOf(specifier)) ? "file" : undefined;
        return usesHistory ? "file" : checks;
      },
    };
    return { author, file, environment, host: this.host, operations };
  }
}

function checksModule(): string {
  const names = Object.keys(globals().checks).join(", ");
  return `export const { ${names} } = $checks; export const History = (${String(historyClass)})();`;
}
