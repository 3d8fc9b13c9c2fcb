// One language service for the life of the process, so that the standard library is read only once.
import path from "node:path";
import ts from "typescript";
import { declaredNames } from "../answers/names";
import { packageRoot } from "../package-root";

export interface TypeFault {
  /** Of the text, from 1. */
  row: number;
  message: string;
}

const slashed = (file: string): string => file.split(path.sep).join("/");
const DIST = slashed(path.join(packageRoot, "dist"));
const LIBRARY = slashed(path.dirname(ts.getDefaultLibFilePath({})));
const [ANSWER, API] = [`${DIST}/answer.ts`, `${DIST}/index.d.ts`];

/** As lenient as the notebook's kernel. */
const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2025.d.ts", "lib.esnext.array.d.ts", "lib.esnext.collection.d.ts"],
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  strict: false,
  types: [],
  skipLibCheck: true,
  paths: { racelab: [API] },
};

/**
 * An answer is cut out of its notebook, and Node's own types are left out, so a name or module that
 * is unknown here proves nothing. The checker reports those that it really lacks. These are the
 * codes of the compiler's "Cannot find name", "… module" and "… namespace".
 */
const UNKNOWN_NAME: ReadonlySet<number> = new Set([
  2304, 2307, 2311, 2503, 2552, 2580, 2581, 2582, 2583, 2584, 2591, 2592, 2593, 2662, 2663, 2732,
  2792, 2833, 2867, 2868, 2882,
]);

export class TypeService {
  private text = "";
  private version = 0;
  private readonly service = ts.createLanguageService(this.host());
  private readonly apiNames = this.readApiNames();

  /** Undefined if there is a syntax error, which is the checker's to report. */
  faultsIn(text: string): TypeFault[] | undefined {
    const { statements } = ts.createSourceFile(ANSWER, text, ts.ScriptTarget.Latest);
    const own = new Set(statements.flatMap(namesDeclaredBy));
    const implied = this.apiNames.filter((name) => text.includes(name) && !own.has(name));
    this.load(`${text}\n;import { ${implied.join(", ")} } from "racelab";`);
    if (this.service.getSyntacticDiagnostics(ANSWER).length > 0) return undefined;
    return this.service
      .getSemanticDiagnostics(ANSWER)
      .flatMap(({ start = 0, code, messageText }) => {
        const message = typeof messageText === "string" ? messageText : messageText.messageText;
        if (start > text.length || UNKNOWN_NAME.has(code)) return [];
        return { row: text.slice(0, start).split("\n").length, message };
      });
  }

  private load(text: string): void {
    this.text = text;
    this.version++;
  }

  private readApiNames(): string[] {
    const program = this.service.getProgram();
    const [file, checker] = [program?.getSourceFile(API), program?.getTypeChecker()];
    const module = file && checker?.getSymbolAtLocation(file);
    return (module && checker?.getExportsOfModule(module).map(({ name }) => name)) ?? [];
  }

  /** An answer's imports can reach the library's and racelab's declarations, and no other file. */
  private host(): ts.LanguageServiceHost {
    const files = new Map<string, string | undefined>();
    const readFile = (file: string): string | undefined => {
      if (file === ANSWER) return this.text;
      const inside = [DIST, LIBRARY].some((it) => slashed(path.resolve(file)).startsWith(`${it}/`));
      if (!inside || !file.endsWith(".d.ts")) return undefined;
      if (!files.has(file)) files.set(file, ts.sys.readFile(file));
      return files.get(file);
    };
    return {
      getCompilationSettings: () => OPTIONS,
      getProjectVersion: () => String(this.version),
      getScriptFileNames: () => [API, ANSWER],
      getScriptVersion: (file) => (file === ANSWER ? String(this.version) : "0"),
      getScriptSnapshot: (file) => {
        const text = readFile(file);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
      getCurrentDirectory: () => DIST,
      getDefaultLibFileName: (options) => ts.getDefaultLibFilePath(options),
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
      readFile,
      fileExists: (file) => readFile(file) !== undefined,
    };
  }
}

function namesDeclaredBy(statement: ts.Statement): string[] {
  if (ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement))
    return [statement.name.text];
  if (!ts.isImportDeclaration(statement)) return declaredNames(statement);
  const bindings = statement.importClause?.namedBindings;
  return bindings && ts.isNamedImports(bindings)
    ? bindings.elements.map(({ name }) => name.text)
    : [];
}
