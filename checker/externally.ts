/**
 * Stands for work outside the program, such as a request. The adversary picks when `operation`
 * runs, and the promise then settles with its result.
 */
export function externally<T>(operation: () => T): Promise<T> {
  return new Promise<void>((resolve) => setTimeout(resolve)).then(operation);
}
