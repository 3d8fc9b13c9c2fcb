import type { Violation } from "../verdict";

type Located = { loc?: { start: { line: number } } | null };

/** The source cannot be run: it is wrong, or it uses something that is forbidden. */
export class CompileError extends Error {
  constructor(
    message: string,
    readonly row: number | undefined,
  ) {
    super(message);
  }

  get violation(): Violation {
    return { kind: "compile", message: this.message, row: this.row };
  }
}

/** The parser gave up. As a rule the syntax is wrong, but only TypeScript itself can tell. */
export class Unparsed extends CompileError {
  override get violation(): Violation {
    return { ...super.violation, unparsed: true };
  }
}

/** A `buildAssert` has refused the code, which some checks want of it. */
export class FalseBuildAssertion extends CompileError {}

/** Valid TypeScript that racelab cannot run. The fault is not the author's, so it is no failure. */
export class Unsupported extends CompileError {
  /** `feature` is singular, and can open a sentence. */
  constructor(
    readonly feature: string,
    advice: string,
    row: number | undefined,
  ) {
    super(`${feature} is not supported. ${advice}`, row);
  }

  override get violation(): Violation {
    return { ...super.violation, unsupported: this.feature };
  }
}

export function refuse(node: Located, message: string): never {
  throw new CompileError(message, node.loc?.start.line);
}

export function unsupported(node: Located, feature: string, advice: string): never {
  throw new Unsupported(feature, advice, node.loc?.start.line);
}
