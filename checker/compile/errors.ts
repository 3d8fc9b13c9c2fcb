/** The source cannot be run: its syntax is wrong, or it uses something that is not supported. */
export class CompileError extends Error {
  constructor(
    message: string,
    readonly row: number | undefined,
  ) {
    super(message);
  }
}

export function refuse(node: { loc?: { start: { line: number } } | null }, message: string): never {
  throw new CompileError(message, node.loc?.start.line);
}
